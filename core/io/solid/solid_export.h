#pragma once

#include "core/base/error.h"
#include "core/project/project.h"

#include <QString>

#include <optional>

namespace batten::io {

/// Whether the path ends in .vtu or .inp.
bool isSolidFormat(const QString& path);

/// Writes a beam study's CalculiX and Abaqus deck, with a step for the named load case or
/// combination, or else for each. Throws Error.
Warnings exportDeck(const Study& study, const Project& project, const QString& path,
                    const std::optional<std::string>& loadCase = {});

/// Writes a beam study's solid: its results for ParaView (.vtu), or a CalculiX and Abaqus deck
/// (.inp). The file holds the named load case or combination, or else all of them. Throws Error.
Warnings exportSolid(const Study& study, const Project& project, const QString& path,
                     const std::optional<std::string>& loadCase);

} // namespace batten::io
