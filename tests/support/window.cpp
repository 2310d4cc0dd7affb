#include "tests/support/window.h"

#include "core/io/project_file.h"
#include "ui/shell/background_job.h"
#include "ui/shell/settings.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>
#include <QTabBar>
#include <QTemporaryDir>
#include <QTextDocumentFragment>
#include <QTimer>

#include <deque>

namespace batten::test {
namespace {

Qt::MouseButtons heldButtons;

auto& expectedDialogs() {
    static std::deque<std::function<void(QWidget&)>> uses;
    return uses;
}

QString messageOf(const QWidget& dialog) {
    const auto* box = qobject_cast<const QMessageBox*>(&dialog);
    return box != nullptr ? QTextDocumentFragment::fromHtml(box->text()).toPlainText()
                          : dialog.windowTitle();
}

void useDialog(const QPointer<QWidget>& dialog) {
    try {
        if (expectedDialogs().empty()) {
            throw std::runtime_error("unexpected dialog: " + messageOf(*dialog).toStdString());
        }
        const auto use = expectedDialogs().front();
        expectedDialogs().pop_front();
        use(*dialog);
    } catch (const std::exception& error) {
        QTest::qFail(error.what(), __FILE__, __LINE__);
    }
    if (dialog && dialog->isVisible() && QTest::currentTestFailed()) {
        dialog->close();
    }
}

class DialogWatcher : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Show && !event->spontaneous()) {
            auto* dialog = qobject_cast<QDialog*>(watched);
            if (dialog != nullptr && dialog->isModal()) {
                QTimer::singleShot(0, dialog, [dialog] { useDialog(dialog); });
            }
        }
        return false;
    }
};

void sendMouse(QWidget* widget, QEvent::Type type, QPointF at, Qt::KeyboardModifiers modifiers) {
    QMouseEvent event(type, at, widget->mapToGlobal(at),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, heldButtons,
                      modifiers);
    QApplication::sendEvent(widget, &event);
}

} // namespace

void isolateFromUser() {
    static const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(folder, qEnvironmentVariable("BATTEN_TEST_HOME", home.path()).toUtf8());
    }
    qputenv("QT_LOGGING_RULES", "qt.qpa.*=false");
}

void watchDialogs() {
    ui::setUpApplication();
    qApp->installEventFilter(new DialogWatcher(qApp));
}

Window::Window(ui::Workbench workbench, std::optional<Project> project)
    : MainWindow(std::move(workbench)) {
    expectedDialogs().clear();
    heldButtons = {};
    document().setUnits(UnitSystem::Millimetre);
    resize(1400, 900);
    show();
    activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(this));
    if (project) {
        document().reset(std::move(*project));
    }
    settle();
}

void Window::showPage(int page) {
    auto* tabs = shown<QTabBar>(*this, "pages");
    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(page).center());
    QApplication::processEvents();
}

void Window::trigger(const QString& id) {
    QAction* action = editor() != nullptr ? editor()->findChild<QAction*>(id) : nullptr;
    action = action != nullptr ? action : findChild<QAction*>(id);
    if (action == nullptr || !action->isEnabled()) {
        throw std::runtime_error("there is no enabled action " + id.toStdString());
    }
    action->trigger();
    QApplication::processEvents();
}

void Window::settle() {
    constexpr int patienceMilliseconds = 300'000;
    QApplication::processEvents();
    QVERIFY(QTest::qWaitFor(
        [this] {
            return std::ranges::none_of(findChildren<ui::BackgroundJob*>(),
                                        &ui::BackgroundJob::running);
        },
        patienceMilliseconds));
    QApplication::processEvents();
}

Project example(const QString& name) {
    return io::loadProject(":/examples/" + name + ".batten").project;
}

QWidget* findVisible(const QWidget& parent, const QString& id, const QMetaObject& type) {
    for (QWidget* widget : parent.findChildren<QWidget*>(id.isEmpty() ? QString() : id)) {
        if (widget->isVisible() && type.cast(widget) != nullptr) {
            return widget;
        }
    }
    throw std::runtime_error("no " + std::string(type.className()) + " \"" + id.toStdString() +
                             "\" is on show");
}

void press(QWidget* widget, QPointF at, Qt::KeyboardModifiers modifiers) {
    moveTo(widget, at, modifiers);
    widget->setFocus(Qt::MouseFocusReason);
    heldButtons = Qt::LeftButton;
    sendMouse(widget, QEvent::MouseButtonPress, at, modifiers);
}

void moveTo(QWidget* widget, QPointF to, Qt::KeyboardModifiers modifiers) {
    sendMouse(widget, QEvent::MouseMove, to, modifiers);
}

void release(QWidget* widget, QPointF at, Qt::KeyboardModifiers modifiers) {
    heldButtons = {};
    sendMouse(widget, QEvent::MouseButtonRelease, at, modifiers);
    QApplication::processEvents();
}

void click(QWidget* widget, QPointF at, Qt::KeyboardModifiers modifiers) {
    press(widget, at, modifiers);
    release(widget, at, modifiers);
}

void drag(QWidget* widget, QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) {
    constexpr int steps = 4;
    press(widget, from, modifiers);
    for (int step = 1; step <= steps; ++step) {
        moveTo(widget, from + (to - from) * step / steps, modifiers);
    }
    release(widget, to, modifiers);
}

void click(const QWidget& parent, const QString& id) {
    QApplication::processEvents();
    auto* button = shown<QAbstractButton>(parent, id);
    // A check box takes clicks only on its mark and its text, at the left.
    QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(10, button->height() / 2));
    QApplication::processEvents();
}

void typeInto(const QWidget& parent, const QString& id, const QString& text) {
    auto* field = shown<QLineEdit>(parent, id);
    field->setFocus();
    field->selectAll();
    QTest::keyClick(field, Qt::Key_Backspace);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, QString(letter), {});
    }
    QTest::keyClick(field, Qt::Key_Return);
    QApplication::processEvents();
}

void choose(const QWidget& parent, const QString& id, const QString& text) {
    auto* box = shown<QComboBox>(parent, id);
    const int index = box->findText(text);
    if (index < 0) {
        throw std::runtime_error(id.toStdString() + " has no entry " + text.toStdString());
    }
    box->setCurrentIndex(index);
    QApplication::processEvents();
}

void expectDialog(std::function<void(QWidget& dialog)> use) {
    expectedDialogs().push_back(std::move(use));
}

void answerDialog(const QString& button, QString* said) {
    expectDialog([button, said](QWidget& dialog) {
        if (said != nullptr) {
            *said = messageOf(dialog);
        }
        for (QPushButton* candidate : dialog.findChildren<QPushButton*>()) {
            if (candidate->text().remove('&').startsWith(button)) {
                QTest::mouseClick(candidate, Qt::LeftButton);
                return;
            }
        }
        throw std::runtime_error(("no " + button + " in: " + messageOf(dialog)).toStdString());
    });
}

void chooseFile(const QString& path) {
    expectDialog([path](QWidget& dialog) {
        if (qobject_cast<QFileDialog*>(&dialog) == nullptr) {
            throw std::runtime_error("not a file dialog: " + messageOf(dialog).toStdString());
        }
        shown<QLineEdit>(dialog, "fileNameEdit")->setText(path);
        static_cast<QDialog&>(dialog).accept();
    });
}

int dialogsAwaited() {
    return static_cast<int>(expectedDialogs().size());
}

} // namespace batten::test
