#include "ui/shell/editor.h"

#include "core/project/material_library.h"
#include "ui/shell/background_job.h"
#include "ui/shell/job_bar.h"
#include "ui/widgets/figure_export.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"
#include "ui/widgets/tool_surface.h"

#include <QApplication>
#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QSplitter>
#include <QToolBar>

#include <set>

namespace batten::ui {

Editor::Editor(Document& document, Study study)
    : document_(document), study_(std::move(study)), previous_(study_), toolBar_(new QToolBar),
      topRow_(new QHBoxLayout), splitter_(new QSplitter), form_(new PropertyForm) {
    toolBar_->setIconSize({20, 20});
    toolBar_->setMinimumHeight(34);
    topRow_->addWidget(toolBar_, 1);

    auto* panel = new QScrollArea;
    panel->setObjectName("properties");
    panel->setWidget(form_);
    panel->setWidgetResizable(true);
    panel->setFrameShape(QFrame::NoFrame);
    panel->setFocusPolicy(Qt::NoFocus);
    panel->setMinimumWidth(fontMetrics().averageCharWidth() * 42);
    splitter_->addWidget(panel);
    splitter_->setChildrenCollapsible(false);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(topRow_);
    layout->addWidget(splitter_, 1);

    connect(form_, &PropertyForm::foldToggled, this, &Editor::invalidate);
    connect(form_, &PropertyForm::slideStarted, &document, &Document::beginGesture);
    connect(form_, &PropertyForm::slideFinished, &document, &Document::commitGesture);
}

void Editor::setCentre(QWidget* centre) {
    splitter_->insertWidget(0, centre);
    splitter_->setStretchFactor(0, 1);
    splitter_->setSizes({QWIDGETSIZE_MAX / 4096, 1});
    for (const ToolSurface* surface : findChildren<ToolSurface*>()) {
        connect(surface, &ToolSurface::hintChanged, this, &Editor::hintChanged);
    }
}

void Editor::focusCentre() {
    for (ToolSurface* surface : findChildren<ToolSurface*>()) {
        if (surface->isVisible()) {
            surface->setFocus();
            if (surface->tool() != nullptr) {
                emit hintChanged(surface->tool()->description().hint);
            }
            return;
        }
    }
}

void Editor::setStudy(const QString& text, Study next, const QString& mergeKey) {
    Project edited = project();
    const auto found = std::ranges::find(edited.studies, study_.name, &Study::name);
    if (found != edited.studies.end()) {
        *found = std::move(next);
        document_.edit(text, std::move(edited), mergeKey);
    }
}

void Editor::refuse(const Error& error) {
    emit hintChanged(sentence(error.what()));
    QWidget* focused = QApplication::focusWidget();
    showRefusal(focused != nullptr ? focused : this, sentence(error.what()));
}

void Editor::follow(const Study& study) {
    previous_ = std::exchange(study_, study);
    invalidate();
}

void Editor::invalidate() {
    stale_ = true;
    if (refreshing_) {
        return;
    }
    const QScopedValueRollback guard(refreshing_, true);
    // A result that arrives during a refresh asks for another.
    while (isVisible() && std::exchange(stale_, false)) {
        refresh();
    }
}

bool Editor::event(QEvent* event) {
    const bool handled = QWidget::event(event);
    if (event->type() == QEvent::Show && stale_) {
        invalidate();
    } else if (event->type() == QEvent::PaletteChange) {
        // Later, when the children have the new palette too.
        QMetaObject::invokeMethod(this, &Editor::invalidate, Qt::QueuedConnection);
    }
    return handled;
}

void Editor::describeMaterial(const QString& id, const QString& label, const std::string& current,
                              const std::function<void(const std::string&)>& set,
                              const QString& none) {
    std::set<std::string> known{current};
    for (const Materials* materials : {&project().materials, &materialLibrary()}) {
        for (const auto& entry : *materials) {
            known.insert(entry.first);
        }
    }
    if (!none.isEmpty()) {
        known.emplace();
    }
    const std::vector names(known.begin(), known.end());
    QStringList options;
    for (const std::string& name : names) {
        options << (name.empty() ? none : qs(name));
    }
    options << tr("Edit materials…");
    const auto chosen = static_cast<int>(std::distance(known.begin(), known.find(current)));
    form_->choice(id, label, options, chosen, [this, names, set](int index) {
        if (index == std::ssize(names)) {
            invalidate();
            emit materialsRequested();
            return;
        }
        const std::string& name = names[index];
        document_.beginGesture();
        if (materialLibrary().contains(name)) {
            Project next = project();
            next.materials.try_emplace(name, materialLibrary().at(name));
            document_.edit(tr("Add material"), std::move(next));
        }
        set(name);
        document_.commitGesture();
    });
}

BackgroundJob* Editor::addJob(const QString& text) {
    auto* job = new BackgroundJob(this);
    topRow_->addWidget(new JobBar(*job, text, this));
    return job;
}

QAction* Editor::addExport(const QString& id, const QString& text, const QString& filters,
                           std::function<Warnings(const QString& path)> write) {
    auto* action = new QAction(text, this);
    action->setObjectName(id);
    connect(action, &QAction::triggered, this, [this, filters, write = std::move(write)] {
        const QString path =
            exportThroughDialog(this, tr("Export"), qs(study_.name), filters, write);
        if (!path.isEmpty()) {
            emit hintChanged(tr("Wrote %1").arg(path));
        }
    });
    exportActions_.append(action);
    return action;
}

QAction* Editor::addFigureExport(const QString& id, const QString& text, const QWidget* view,
                                 std::function<Figure()> figure) {
    return addExport(id, text, figureFilters(),
                     [view, figure = std::move(figure)](const QString& path) {
                         exportFigure(figure(), view->size(), path);
                         return Warnings();
                     });
}

QAction* Editor::addEditAction(const QString& id, const QString& text, const QString& iconName,
                               const QKeySequence& shortcut, const std::function<void()>& run) {
    QAction* action = addAction(text, shortcut);
    action->setObjectName(id);
    if (!iconName.isEmpty()) {
        action->setIcon(icon(iconName));
    }
    connect(action, &QAction::triggered, this, run);
    editActions_.append(action);
    return action;
}

} // namespace batten::ui
