#pragma once

#include "core/geometry/vector.h"

#include <array>
#include <optional>
#include <string>
#include <string_view>

// An ASCII DXF file as records, read in place. dxflib's reader is not used: it takes broken numbers
// for 0, allocates whatever a count in the file asks for, and cannot name a line.
namespace batten::io::importing {

/// A code on one line and its value on the next.
struct Group {
    int code = 0;
    std::string_view value;
    std::size_t line = 0; ///< Of the value.

    /// Each throws Error, naming the line, if the value is not of that kind.
    double number() const;
    int integer() const;
};

/// A position in a DXF text. A copy looks ahead.
class GroupReader {
public:
    explicit GroupReader(std::string_view text) : rest_(text) {}

    /// The next group that is not a comment; nothing at the end. Throws Error if there is no code.
    std::optional<Group> next();

private:
    std::string_view nextLine();

    std::string_view rest_;
    std::size_t line_ = 0;
};

/// A group with code 0 and those that follow it, up to the next such group.
class Record {
public:
    /// Reads one record. At the end of the text, the type is empty.
    explicit Record(GroupReader& reader);

    std::string_view type() const { return type_; }

    /// Calls visit(const Group&) on each group after the first, for codes that repeat.
    template <class Visit>
    void forEach(const Visit& visit) const {
        GroupReader reader = start_;
        for (auto group = reader.next(); group && group->code != 0; group = reader.next()) {
            visit(*group);
        }
    }

    // The first group with a code up to 79 or from 210 to 239, or a default if there is none.
    std::string_view word(int code) const { return groups_[slotOf(code)].value; }
    double number(int code, double fallback = 0) const;
    int integer(int code, int fallback = 0) const;
    /// From the codes of X, Y and Z, which are ten apart.
    Vec3 point(int code) const;

    /// Throws Error: "line 12: the SPLINE " and `problem`.
    [[noreturn]] void refuse(const std::string& problem) const;

private:
    static constexpr int slotOf(int code) { return code < 210 ? code : code - 130; }

    GroupReader start_;
    std::string_view type_;
    std::size_t line_ = 0;
    std::array<Group, 110> groups_;
};

} // namespace batten::io::importing
