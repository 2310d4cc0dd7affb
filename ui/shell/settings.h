#pragma once

#include "core/project/units.h"

#include <QStringList>

// What the window remembers from one run to the next.
namespace batten::ui {

/// Names the application, so that its settings and data folders are found, and sets its look.
void setUpApplication();

enum class Appearance { System, Light, Dark };

Appearance appearance();
void setAppearance(Appearance wanted);

UnitSystem preferredUnits();
void setPreferredUnits(UnitSystem units);

/// Newest first; only files that still exist.
QStringList recentFiles();
void addRecentFile(const QString& path);

/// A folder, made if need be, under the user's application data.
QString dataFolder(const QString& name);

} // namespace batten::ui
