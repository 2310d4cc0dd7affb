#pragma once

#include "core/base/error.h"
#include "ui/shell/document.h"
#include "ui/widgets/drawing.h"

#include <QWidget>

class QBoxLayout;
class QSplitter;
class QToolBar;

namespace batten::ui {

class BackgroundJob;
class PropertyForm;

/// One page of one study: a tool bar, a centre and a properties panel. An edit goes to the
/// document, and comes back as a call of refresh(), before the edit returns.
class Editor : public QWidget {
    Q_OBJECT

public:
    Editor(Document& document, Study study);

    Document& document() const { return document_; }
    const Project& project() const { return document_.project(); }
    const Study& study() const { return study_; }
    Unit unit(Quantity quantity) const { return unitOf(quantity, document_.units()); }

    /// The study's inputs. Do not keep the reference across an edit.
    template <StudyValue T>
    const T& value() const {
        return *study_.as<T>();
    }

    /// Replaces the inputs, as one undo step named `text`. See Document::edit for `mergeKey`.
    template <StudyValue T>
    void setValue(const QString& text, T inputs, const QString& mergeKey = {}) {
        Study next = study_;
        next.set(std::move(inputs));
        setStudy(text, std::move(next), mergeKey);
    }

    /// Calls `change(T&)` on a copy of the inputs and sets that. If it throws Error, nothing
    /// changes and the user is told why.
    template <StudyValue T, class Change>
    bool edit(const QString& text, const Change& change, const QString& mergeKey = {}) {
        T next = value<T>();
        try {
            change(next);
        } catch (const Error& error) {
            refuse(error);
            return false;
        }
        setValue(text, std::move(next), mergeKey);
        return true;
    }

    /// Tells the user why something was not done.
    void refuse(const Error& error);

    /// Calls refresh(), now or when next shown. For changes of selection and of view options.
    void invalidate();

    QToolBar* toolBar() const { return toolBar_; }
    PropertyForm* form() const { return form_; }

    /// A row of the form that chooses among the project's materials and the library's. With a
    /// `none` text, that is a choice too, and stands for the empty name.
    void describeMaterial(const QString& id, const QString& label, const std::string& current,
                          const std::function<void(const std::string&)>& set,
                          const QString& none = {});

    /// For File → Export and Edit, while this editor is on show.
    const QList<QAction*>& exportActions() const { return exportActions_; }
    const QList<QAction*>& editActions() const { return editActions_; }

    /// The workspace calls this after each change of the document.
    void follow(const Study& study);

    /// Puts the keyboard in the drawing.
    void focusCentre();

signals:
    /// For the status bar. The hints of the centre's tools are passed on without help.
    void hintChanged(const QString& hint);
    void materialsRequested();

protected:
    /// Makes every view show the study as it is now. Called only while the editor is on show:
    /// first when it appears, then after each change of the project, the units or the palette.
    virtual void refresh() = 0;

    /// Call once, with all its canvases and plots in it.
    void setCentre(QWidget* centre);

    /// A job whose progress and Cancel button show beside the tool bar.
    BackgroundJob* addJob(const QString& text);

    /// An entry of File → Export that asks for a path. `write` may throw Error.
    QAction* addExport(const QString& id, const QString& text, const QString& filters,
                       std::function<Warnings(const QString& path)> write);

    /// An entry of File → Export for a picture as PNG, SVG or PDF, the size of `view`.
    QAction* addFigureExport(const QString& id, const QString& text, const QWidget* view,
                             std::function<Figure()> figure);

    /// An entry of the Edit menu. Its shortcut works while the editor is on show, unless a field
    /// or a table uses the key. Add it to the tool bar yourself if it belongs there.
    QAction* addEditAction(const QString& id, const QString& text, const QString& iconName,
                           const QKeySequence& shortcut, const std::function<void()>& run);

    bool event(QEvent* event) override;

private:
    void setStudy(const QString& text, Study next, const QString& mergeKey);

    Document& document_;
    Study study_;
    Study previous_; ///< Keeps the last inputs alive for the caller of an edit.
    QToolBar* toolBar_;
    QBoxLayout* topRow_;
    QSplitter* splitter_;
    PropertyForm* form_;
    QList<QAction*> exportActions_;
    QList<QAction*> editActions_;
    bool stale_ = true;
    bool refreshing_ = false;
};

} // namespace batten::ui
