#pragma once

#include "tests/support/test.h"
#include "ui/shell/editor.h"
#include "ui/shell/main_window.h"

#include <QUndoStack>

// Using the window as a person does.
namespace batten::test {

/// Call before making the QApplication: no display is needed, and the user's settings and recovery
/// files are left alone.
void isolateFromUser();

/// Call after making it. From then on a dialog that no test expects fails the test, not hangs it.
void watchDialogs();

/// A shown, active window with a project open on its first study. Register only the editors under
/// test: `Window window({.kinds = {ui::beamKind()}}, example("tie-rod"));`
class Window : public ui::MainWindow {
public:
    explicit Window(ui::Workbench workbench, std::optional<Project> project = {});

    const Project& project() const { return document().project(); }
    int undoSteps() const { return document().undoStack().index(); }

    /// The current study's inputs.
    template <StudyValue T>
    const T& value() const {
        return editor()->value<T>();
    }

    /// Clicks a tab of the current study.
    void showPage(int page);

    /// Triggers an action by its object name, the current editor's before any other.
    void trigger(const QString& id);

    /// Runs the event loop until no background job is running.
    void settle();
};

/// resources/examples/NAME.batten.
Project example(const QString& name);

/// The visible widget with that object name, or any if the name is empty. Throws if there is none.
QWidget* findVisible(const QWidget& parent, const QString& id, const QMetaObject& type);

template <class Widget = QWidget>
Widget* shown(const QWidget& parent, const QString& id = {}) {
    return static_cast<Widget*>(findVisible(parent, id, Widget::staticMetaObject));
}

void press(QWidget* widget, QPointF at, Qt::KeyboardModifiers modifiers = {});
/// With the left button down if press() came last.
void moveTo(QWidget* widget, QPointF to, Qt::KeyboardModifiers modifiers = {});
void release(QWidget* widget, QPointF at, Qt::KeyboardModifiers modifiers = {});
void click(QWidget* widget, QPointF at, Qt::KeyboardModifiers modifiers = {});
void drag(QWidget* widget, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});

/// Clicks a button or a check box.
void click(const QWidget& parent, const QString& id);
/// Replaces a field's text by typing, and presses Enter.
void typeInto(const QWidget& parent, const QString& id, const QString& text);
/// Picks the entry of a combo box.
void choose(const QWidget& parent, const QString& id, const QString& text);

// Dialogs block the test, so say beforehand what to do with each, in order.

void expectDialog(std::function<void(QWidget& dialog)> use);
/// Clicks the button whose text, without its "&", starts so. `said` receives the message.
void answerDialog(const QString& button, QString* said = nullptr);
void chooseFile(const QString& path);
/// How many expected dialogs have not appeared.
int dialogsAwaited();

} // namespace batten::test
