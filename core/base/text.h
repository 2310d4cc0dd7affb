#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

// Numbers to and from text, whatever the locale.
namespace batten {

/// Rounded to `digits` significant digits, with an exponent only when very large or small.
std::string rounded(double value, int digits = 6);

/// The shortest text that reads back as the same value.
std::string exact(double value);

/// The whole of `text` as a finite number with a decimal point.
std::optional<double> parseNumber(std::string_view text);

/// Joins text and numbers into a message; floating-point numbers are rounded.
template <class... Parts>
std::string text(const Parts&... parts) {
    std::string joined;
    const auto append = [&joined]<class Part>(const Part& part) {
        if constexpr (std::is_floating_point_v<Part>) {
            joined += rounded(part);
        } else if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>) {
            joined += std::to_string(part);
        } else {
            joined += part;
        }
    };
    (append(parts), ...);
    return joined;
}

} // namespace batten
