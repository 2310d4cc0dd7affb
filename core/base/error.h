#pragma once

#include <array>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace batten {

/// Where a fault lies, so that a canvas can mark it. The message names the place in words as well.
struct Place {
    std::optional<double> x;                    ///< Along a member, in metres.
    std::optional<std::array<double, 2>> point; ///< In a drawing, in the drawing's unit.
};

/// Bad input or an unsolvable model. The message is plain text for the user: cause and place.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& message, Place place = {})
        : std::runtime_error(message), place_(place) {}

    const Place& place() const { return place_; }

private:
    Place place_;
};

/// Things that the user should know, but that do not stop the work.
using Warnings = std::vector<std::string>;

} // namespace batten
