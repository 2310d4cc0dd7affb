#include "ui/widgets/keys.h"

#include "ui/widgets/labels.h"

#include <QAction>
#include <QKeyEvent>

namespace batten::ui {

Vec2 arrowDirection(const QKeyEvent& event) {
    const auto along = [&event](Qt::Key less, Qt::Key more) {
        return event.key() == less ? -1.0 : event.key() == more ? 1.0 : 0.0;
    };
    return {along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Down, Qt::Key_Up)};
}

Vec2 nudgeOf(const QKeyEvent& event) {
    return (event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1) * arrowDirection(event);
}

void setTipWithKeys(QAction* action, const QString& text, const QString& more) {
    const QString keys = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(plainToolTip((keys.isEmpty() ? text : text + " (" + keys + ')') +
                                    (more.isEmpty() ? more : '\n' + more)));
}

} // namespace batten::ui
