#pragma once

#include "core/base/error.h"
#include "core/project/project.h"

#include <QString>

#include <optional>

namespace batten::io {

/// Writes a beam study's solid: its results for ParaView (.vtu), or a CalculiX and Abaqus deck
/// (.inp). The file holds the named load case or combination, or else all of them. Throws Error.
Warnings exportSolid(const Study& study, const Project& project, const QString& path,
                     const std::optional<std::string>& loadCase);

} // namespace batten::io
