#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace batten {

/// The words that stand for an enumeration's values in files and on the command line.
template <class Enum>
struct Named {
    Enum value;
    std::string_view name;
};

template <class Enum, std::size_t N>
using Names = std::array<Named<Enum>, N>;

template <class Enum, std::size_t N>
constexpr std::string_view nameOf(const Names<Enum, N>& names, Enum value) {
    for (const auto& entry : names) {
        if (entry.value == value) {
            return entry.name;
        }
    }
    return {};
}

template <class Enum, std::size_t N>
constexpr std::optional<Enum> valueOf(const Names<Enum, N>& names, std::string_view name) {
    for (const auto& entry : names) {
        if (entry.name == name) {
            return entry.value;
        }
    }
    return std::nullopt;
}

} // namespace batten
