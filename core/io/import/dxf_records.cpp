#include "core/io/import/dxf_records.h"

#include "core/base/text.h"
#include "core/io/import/cell.h"
#include "core/io/import/notices.h"

#include <algorithm>
#include <charconv>

namespace batten::io::importing {

double Group::number() const {
    const char* begin = value.data();
    const char* end = begin + value.size();
    double parsed = 0;
    // Programs that heed the locale write decimal commas.
    if (value.empty() || (plainNumber(begin, end, '.', parsed) != end &&
                          plainNumber(begin, end, ',', parsed) != end)) {
        throw Error(text("line ", line, ": ", cited(value), " is not a number"));
    }
    return parsed;
}

int Group::integer() const {
    const double whole = number();
    if (whole != std::floor(whole) || std::abs(whole) > 2e9) {
        throw Error(text("line ", line, ": ", cited(value), " is not a whole number in range"));
    }
    return static_cast<int>(whole);
}

std::string_view GroupReader::nextLine() {
    const auto* end = std::ranges::find_if(rest_, [](char c) { return c == '\n' || c == '\r'; });
    const std::string_view line(rest_.begin(), end);
    rest_.remove_prefix(line.size());
    rest_.remove_prefix(rest_.starts_with("\r\r\n") ? 3
                        : rest_.starts_with("\r\n") ? 2
                        : rest_.empty()             ? 0
                                                    : 1);
    ++line_;
    return trimmed(line);
}

std::optional<Group> GroupReader::next() {
    while (!rest_.empty()) {
        const std::string_view code = nextLine();
        if (code.empty()) {
            continue;
        }
        Group group;
        const auto [stop, fault] = std::from_chars(code.begin(), code.end(), group.code);
        if (fault != std::errc() || stop != code.end()) {
            throw Error(text("line ", line_, ": ", cited(code), " is not a DXF group code"));
        }
        group.value = nextLine();
        group.line = line_;
        if (group.code != 999) {
            return group;
        }
    }
    return std::nullopt;
}

Record::Record(GroupReader& reader) : start_(reader) {
    const auto first = reader.next();
    if (!first) {
        return;
    }
    type_ = first->value;
    line_ = first->line;
    start_ = reader;
    GroupReader ahead = reader;
    for (auto group = ahead.next(); group && group->code != 0; group = ahead.next()) {
        const int code = group->code;
        const bool kept = (code > 0 && code < 80) || (code >= 210 && code < 240);
        if (kept && groups_[slotOf(code)].code == 0) {
            groups_[slotOf(code)] = *group;
        }
        reader = ahead;
    }
}

double Record::number(int code, double fallback) const {
    const Group& group = groups_[slotOf(code)];
    return group.code == 0 ? fallback : group.number();
}

int Record::integer(int code, int fallback) const {
    const Group& group = groups_[slotOf(code)];
    return group.code == 0 ? fallback : group.integer();
}

Vec3 Record::point(int code) const {
    return {number(code), number(code + 10), number(code + 20)};
}

void Record::refuse(const std::string& problem) const {
    throw Error(text("line ", line_, ": the ", legible(type_), ' ', problem));
}

} // namespace batten::io::importing
