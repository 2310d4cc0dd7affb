#pragma once

namespace batten::solid {

/// The settings of a beam's solid check.
struct Options {
    bool operator==(const Options&) const = default;
};

} // namespace batten::solid
