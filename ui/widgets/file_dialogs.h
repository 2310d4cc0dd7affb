#pragma once

#include "core/base/error.h"

#include <QStringList>

#include <functional>

class QWidget;

// The platform's file and message dialogs, as every part of the window uses them.
namespace batten::ui {

/// Empty if cancelled. Dialogs start in the folder last used.
QString askOpenPath(QWidget* parent, const QString& title, const QString& filters);

/// `suggestion` is a name or a path. A typed name gets the chosen filter's extension.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QString& filters);

/// Asks for a path and writes there, showing any Error or warnings. Returns the path if written.
QString exportThroughDialog(QWidget* parent, const QString& title, const QString& suggestion,
                            const QString& filters,
                            const std::function<Warnings(const QString& path)>& write);

/// Asks in plain text, and returns the index of the chosen answer. The first is the default, and
/// the last is what Esc gives.
int ask(QWidget* parent, const QString& headline, const QString& detail,
        const QStringList& answers);

void showError(QWidget* parent, const QString& headline, const std::exception& error);

/// Shows nothing if there are none.
void showWarnings(QWidget* parent, const QString& headline, const Warnings& warnings);

} // namespace batten::ui
