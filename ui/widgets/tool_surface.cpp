#include "ui/widgets/tool_surface.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"

#include <QActionGroup>
#include <QMouseEvent>

#include <cmath>

namespace batten::ui {
namespace {

constexpr double dragThreshold = 3;
constexpr double zoomPerNotch = 1.25;

Pointer pointerOf(const QMouseEvent& event) {
    return {event.position(), event.modifiers()};
}

} // namespace

ToolSurface::ToolSurface(QWidget* parent) : QWidget(parent), toolActions_(new QActionGroup(this)) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

ToolSurface::~ToolSurface() = default;

QAction* ToolSurface::addTool(std::unique_ptr<Tool> tool) {
    Tool* added = tools_.emplace_back(std::move(tool)).get();
    const Tool::Description& about = added->description();
    QAction* action = toolActions_->addAction(about.text);
    if (!about.icon.isEmpty()) {
        action->setIcon(icon(about.icon));
    }
    action->setObjectName(about.id);
    action->setCheckable(true);
    action->setShortcut(about.shortcut);
    setTipWithKeys(action, about.text, about.hint);
    connect(action, &QAction::triggered, this, [this, added] {
        activate(added);
        setFocus();
    });
    if (tools_.size() == 1) {
        action->setChecked(true);
        activate(added);
    }
    return action;
}

void ToolSurface::chooseTool(const QString& id) {
    for (QAction* action : toolActions_->actions()) {
        if (action->objectName() == id) {
            action->trigger();
        }
    }
}

void ToolSurface::activate(Tool* tool) {
    if (tool != tool_) {
        cancelTool();
    }
    tool_ = tool;
    setCursor(tool->description().cursor);
    emit hintChanged(tool->description().hint);
    update();
}

bool ToolSurface::cancelTool() {
    const bool wasPressed = std::exchange(pressed_, false);
    const bool cancelled = tool_ != nullptr && tool_->cancel();
    update();
    return cancelled || wasPressed;
}

bool ToolSurface::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Enter:
        if (tool_ != nullptr) {
            emit hintChanged(tool_->description().hint);
        }
        break;
    case QEvent::Leave:
        if (tool_ != nullptr && !pressed_) {
            tool_->leave();
            update();
        }
        break;
    case QEvent::ShortcutOverride:
        // Undo or delete in the middle of a drag would pull the model from under the tool.
        if (pressed_) {
            event->accept();
            return true;
        }
        break;
    case QEvent::Hide:
    case QEvent::WindowBlocked:
        if (pressed_) {
            cancelTool();
        }
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void ToolSurface::beginPress(const QMouseEvent& event, void (Tool::*handler)(const Pointer&)) {
    lastPixel_ = event.position();
    if (event.button() == Qt::MiddleButton) {
        panning_ = true;
    } else if (event.button() == Qt::LeftButton && tool_ != nullptr) {
        pressPixel_ = event.position();
        pressed_ = true;
        dragging_ = false;
        (tool_->*handler)(pointerOf(event));
        update();
    } else if (pressed_) {
        cancelTool();
    }
}

void ToolSurface::mousePressEvent(QMouseEvent* event) {
    beginPress(*event, &Tool::press);
}

void ToolSurface::mouseDoubleClickEvent(QMouseEvent* event) {
    beginPress(*event, &Tool::doubleClick);
}

void ToolSurface::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - std::exchange(lastPixel_, event->position());
    if (panning_) {
        pan(moved);
    } else if (pressed_) {
        dragging_ = dragging_ || QLineF(pressPixel_, lastPixel_).length() >= dragThreshold;
        if (dragging_) {
            tool_->drag(pointerOf(*event));
        }
    } else if (tool_ != nullptr) {
        tool_->hover(pointerOf(*event));
    }
    update();
}

void ToolSurface::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton) {
        panning_ = false;
    } else if (event->button() == Qt::LeftButton && std::exchange(pressed_, false)) {
        tool_->release(pointerOf(*event));
        update();
    }
}

void ToolSurface::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    zoom(event->position(), std::pow(zoomPerNotch, event->angleDelta().y() / notch));
}

void ToolSurface::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape) {
        if (!cancelTool() && !tools_.empty()) {
            toolActions_->actions().front()->trigger();
        }
    } else if (pressed_ || (tool_ != nullptr && tool_->key(*event))) {
        update();
    } else if (key == Qt::Key_F) {
        fit();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(rect().center(), key == Qt::Key_Minus ? 1 / zoomPerNotch : zoomPerNotch);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace batten::ui
