#include "core/io/csv.h"

#include "core/base/text.h"

namespace batten::io {

std::string csvField(std::string_view text, char separator) {
    std::string field(text);
    const auto first = text.find_first_not_of(' ');
    if (first != std::string_view::npos &&
        std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos) {
        field.insert(0, 1, '\'');
    }
    if (field.find_first_of(std::string("\"\r\n;") + separator) == std::string::npos) {
        return field;
    }
    std::string quoted = "\"";
    for (const char c : field) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

std::string csvText(const Table& table, char separator) {
    std::string csv;
    const auto endField = [&](std::size_t column) {
        csv += column + 1 < table.columns.size() ? separator : '\n';
    };
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        csv += csvField(heading(table.columns[i]), separator);
        endField(i);
    }
    for (const auto& row : table.rows) {
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            if (i < row.size()) {
                const double* number = std::get_if<double>(&row[i]);
                const double scale = table.columns[i].unit.scale;
                // The digits past the fifteenth of a converted value are the conversion's noise.
                csv += number == nullptr ? csvField(std::get<std::string>(row[i]), separator)
                       : scale == 1      ? exact(*number)
                                         : rounded(*number / scale, 15);
            }
            endField(i);
        }
    }
    return csv;
}

} // namespace batten::io
