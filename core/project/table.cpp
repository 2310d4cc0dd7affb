#include "core/project/table.h"

#include "core/base/text.h"

#include <algorithm>

namespace batten {
namespace {

/// Characters, not bytes: UTF-8 continuation bytes take no room.
std::size_t printedWidth(const std::string& text) {
    return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0) != 0x80; });
}

} // namespace

Table summaryTable(std::string title,
                   const std::vector<std::pair<std::string, std::string>>& rows) {
    Table table{std::move(title), {{}, {}}};
    for (const auto& [name, value] : rows) {
        table.rows.push_back({name, value});
    }
    return table;
}

std::string heading(const Table::Column& column) {
    return column.unit.symbol.empty() ? column.title : column.title + ", " + column.unit.symbol;
}

std::string cellText(const Table::Cell& cell, const Unit& unit, int digits) {
    const double* number = std::get_if<double>(&cell);
    return number != nullptr ? rounded(*number / unit.scale, digits) : std::get<std::string>(cell);
}

std::string plainText(const Table& table) {
    const std::size_t count = table.columns.size();
    std::vector<std::vector<std::string>> lines;
    if (std::ranges::any_of(table.columns, [](const auto& c) { return !c.title.empty(); })) {
        std::ranges::transform(table.columns, std::back_inserter(lines.emplace_back()), heading);
    }
    std::vector<bool> numeric(count);
    for (const auto& row : table.rows) {
        auto& line = lines.emplace_back(count);
        for (std::size_t i = 0; i < std::min(count, row.size()); ++i) {
            line[i] = cellText(row[i], table.columns[i].unit);
            numeric[i] = numeric[i] || std::holds_alternative<double>(row[i]);
        }
    }
    std::vector<std::size_t> widths(count);
    for (const auto& line : lines) {
        for (std::size_t i = 0; i < count; ++i) {
            widths[i] = std::max(widths[i], printedWidth(line[i]));
        }
    }
    std::string printed = table.title.empty() ? "" : table.title + '\n';
    for (const auto& line : lines) {
        for (std::size_t i = 0; i < count; ++i) {
            const std::string padding(widths[i] - printedWidth(line[i]), ' ');
            printed += "  ";
            printed += numeric[i] ? padding + line[i] : line[i] + padding;
        }
        printed.erase(printed.find_last_not_of(' ') + 1);
        printed += '\n';
    }
    return printed;
}

} // namespace batten
