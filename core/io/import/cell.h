#pragma once

#include "core/base/length_unit.h"

#include <cstdint>
#include <string>
#include <vector>

// What one cell of a point table says.
namespace batten::io::importing {

/// Starts a workbook cell that was stored as a number, and so has a decimal point and no doubt.
inline constexpr char storedNumberMark = '\x01';

/// A unit that a file may state. Those that a drawing cannot have are converted to `nearest`.
struct FileUnit {
    std::string_view name;
    double millimetres;
    LengthUnit nearest;
};

/// The unit that a word such as "mm", "[in]" or "см" names, or null.
const FileUnit* unitNamed(std::string_view word);

struct Cell {
    std::string_view text; ///< Trimmed and without its quotes.
    std::optional<double> value;
    const FileUnit* unit = nullptr; ///< Typed beside the number.
    bool grouped = false;           ///< A whole number with points or commas between thousands.

    bool isText() const { return !value && !text.empty(); }
};

/// Takes thousands separators, typographic signs, Fortran exponents and a unit after the number.
Cell readCell(std::string_view text, char decimal);

/// Without spaces of any kind or control characters at its ends.
std::string_view trimmed(std::string_view text);

/// Text that stands where a number was meant: "1O.5", "n/a", "#DIV/0!".
bool isSpoiltNumber(std::string_view text);

/// The words of a label in lower case, parted at punctuation, digits and camel-case humps.
std::vector<std::string> wordsOf(std::string_view label);

/// Whether `word` is in a list that has a space before and after each entry.
bool isAmong(std::string_view word, std::string_view list);

inline bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// As plainNumber, for a number that has an exponent or many digits.
const char* longNumber(const char* begin, const char* end, char decimal, double& value);

/// Reads sign, digits, fraction and exponent. Returns where the number ends, or null if there is
/// none. Up to 15 digits and their power of ten are exact doubles, so one division rounds
/// correctly.
inline const char* plainNumber(const char* begin, const char* end, char decimal, double& value) {
    static constexpr std::array powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = begin != end && *begin == '-';
    const char* at = begin + (negative || (begin != end && *begin == '+') ? 1 : 0);
    std::uint64_t mantissa = 0;
    const auto readDigits = [&] {
        const char* first = at;
        for (; at != end && isDigit(*at); ++at) {
            mantissa = 10 * mantissa + static_cast<unsigned>(*at - '0');
        }
        return static_cast<std::size_t>(at - first);
    };
    const std::size_t whole = readDigits();
    std::size_t fraction = 0;
    if (at != end && *at == decimal) {
        ++at;
        fraction = readDigits();
    }
    if (whole + fraction == 0) {
        return nullptr;
    }
    if (whole + fraction >= powers.size() || (at != end && (*at == 'e' || *at == 'E'))) {
        return longNumber(begin, end, decimal, value);
    }
    const double size = static_cast<double>(static_cast<std::int64_t>(mantissa)) / powers[fraction];
    value = negative ? 0 - size : size;
    return at;
}

} // namespace batten::io::importing
