#pragma once

#include <QCursor>
#include <QKeySequence>
#include <QWidget>

#include <memory>

class QActionGroup;

namespace batten::ui {

struct Pointer {
    QPointF pixel;
    Qt::KeyboardModifiers modifiers;

    /// Holding Ctrl or Alt turns snapping off.
    bool snaps() const { return !modifiers.testAnyFlags(Qt::ControlModifier | Qt::AltModifier); }
};

/// One way of using the left button on a surface. It owns its cursor, shortcut and status hint.
class Tool {
public:
    struct Description {
        QString id; ///< The object name of its action.
        QString text;
        QString icon;
        QKeySequence shortcut;
        QString hint;
        Qt::CursorShape cursor = Qt::ArrowCursor;
    };

    explicit Tool(Description description) : description_(std::move(description)) {}
    virtual ~Tool() = default;

    const Description& description() const { return description_; }

    /// Movement with no button down.
    virtual void hover(const Pointer& /*pointer*/) {}
    virtual void leave() {}
    virtual void press(const Pointer& /*pointer*/) {}
    /// Starts once the pointer is a few pixels from the press, so a click moves nothing.
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }

    /// Esc, a change of tool, or the loss of the mouse; no release follows. Returns whether there
    /// was anything to cancel. If not, Esc goes back to the first tool.
    virtual bool cancel() { return false; }

    /// Returns whether it used the key.
    virtual bool key(const QKeyEvent& /*event*/) { return false; }

    /// Drawn over the surface, in pixels.
    virtual void paint(QPainter& /*painter*/) const {}

private:
    Description description_;
};

/// The base of canvases and plots: routes the left button and the keys to the current tool, and
/// turns the wheel, the middle button and F, + and − into zoom, pan and fit.
class ToolSurface : public QWidget {
    Q_OBJECT

public:
    explicit ToolSurface(QWidget* parent = nullptr);
    ~ToolSurface() override;

    /// Returns a checkable action for a tool bar. The first tool is the default.
    QAction* addTool(std::unique_ptr<Tool> tool);
    void chooseTool(const QString& id);
    Tool* tool() const { return tool_; }

    /// From a left press to its release or cancellation.
    bool pressed() const { return pressed_; }

    /// Shows everything.
    virtual void fit() = 0;

signals:
    /// The current tool's hint. An Editor passes it on to the status bar.
    void hintChanged(const QString& hint);

protected:
    virtual void zoom(QPointF about, double factor) = 0;
    virtual void pan(QPointF pixels) = 0;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void activate(Tool* tool);
    bool cancelTool();
    void beginPress(const QMouseEvent& event, void (Tool::*handler)(const Pointer&));

    std::vector<std::unique_ptr<Tool>> tools_;
    QActionGroup* toolActions_;
    Tool* tool_ = nullptr;
    QPointF pressPixel_;
    QPointF lastPixel_;
    bool pressed_ = false;
    bool dragging_ = false;
    bool panning_ = false;
};

} // namespace batten::ui
