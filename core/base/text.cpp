#include "core/base/text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace batten {
namespace {

template <class... Format>
std::string printed(double value, Format... format) {
    std::array<char, 64> buffer{};
    // Adding zero turns -0 into 0.
    const auto end = std::to_chars(buffer.begin(), buffer.end(), value + 0.0, format...);
    return {buffer.data(), end.ptr};
}

/// 2.5e+07 becomes 2.5e7.
std::string withShortExponent(std::string number) {
    const auto mark = number.find('e');
    if (mark != std::string::npos) {
        number.replace(mark + 1, std::string::npos, std::to_string(std::stoi(&number[mark + 1])));
    }
    return number;
}

} // namespace

std::string rounded(double value, int digits) {
    const double size = std::abs(value);
    if (size < 1e7 && size >= std::pow(10.0, digits) - 0.5) {
        return printed(value, std::chars_format::fixed, 0);
    }
    return withShortExponent(printed(value, std::chars_format::general, digits));
}

std::string exact(double value) {
    if (std::abs(value) < 1e7 && value == std::round(value)) {
        return printed(value, std::chars_format::fixed);
    }
    return withShortExponent(printed(value));
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double value = 0;
    const char* const begin = text.data();
    const char* const end = begin + text.size();
    const auto parsed = std::from_chars(begin, end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

} // namespace batten
