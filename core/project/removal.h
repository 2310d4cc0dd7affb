#pragma once

#include "core/project/project.h"

namespace batten {

/// Removes a study and clears each reference to it. A study that can do without, such as a contour
/// that only shows it behind, drops the cleared reference. Those that cannot are removed as well,
/// and their names are returned.
std::vector<std::string> removeStudy(Project& project, const std::string& name);

} // namespace batten
