#pragma once

#include "core/geometry/vector.h"

#include <QString>

class QAction;
class QKeyEvent;

// What keys mean in every editor.
namespace batten::ui {

/// An arrow key as a unit step, with y up; zero for any other key.
Vec2 arrowDirection(const QKeyEvent& event);

/// The same, ten steps long with Shift.
Vec2 nudgeOf(const QKeyEvent& event);

/// Sets a tool tip of the text with the action's shortcut, and `more` on a second line.
void setTipWithKeys(QAction* action, const QString& text, const QString& more = {});

} // namespace batten::ui
