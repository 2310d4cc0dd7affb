#pragma once

#include <string>

namespace batten {

/// The keys of a project-file object that this version does not know. Each value that is saved as
/// an object carries its own, so they follow it through edits and survive a save.
struct Extras {
    std::string json;

    bool operator==(const Extras&) const = default;
};

} // namespace batten
