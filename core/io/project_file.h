#pragma once

#include "core/base/error.h"
#include "core/project/project.h"

#include <QByteArray>
#include <QString>

namespace batten::io {

inline constexpr int projectVersion = 1;
inline constexpr std::size_t maxStudies = 10'000;

struct LoadedProject {
    Project project;
    Warnings warnings;
};

/// Throws Error, naming the line or the key, if the text is not a project.
LoadedProject parseProject(const QByteArray& bytes);
LoadedProject loadProject(const QString& path);

QByteArray projectText(const Project& project);

/// Atomic: on failure it throws Error and the old file is intact.
void saveProject(const Project& project, const QString& path);

} // namespace batten::io
