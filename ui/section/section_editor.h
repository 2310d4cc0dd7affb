#pragma once

#include "core/project/section_drawing.h"
#include "core/project/section_editing.h"
#include "ui/section/section_canvas.h"
#include "ui/shell/editor.h"

namespace batten::ui {

/// Exact properties follow each edit at once, and torsion follows in the background.
class SectionEditor : public Editor {
    Q_OBJECT

public:
    SectionEditor(Document& document, Study study);

    const SectionStudy& inputs() const { return value<SectionStudy>(); }
    SectionCanvas& canvas() const { return *canvas_; }

    /// As Editor::edit.
    bool change(const QString& text, const std::function<void(SectionStudy&)>& action,
                const QString& mergeKey = {}) {
        return edit<SectionStudy>(text, action, mergeKey);
    }

    /// As change(), for a drawing that may lie elsewhere: the view is fitted to it.
    void replaceDrawing(const QString& text, const std::function<void(SectionStudy&)>& action);

    const SectionPlace& selection() const { return selection_; }
    void select(SectionPlace place);

    /// Absent while the drawing is unsound.
    const std::optional<section::Properties>& properties() const { return properties_; }

    /// Whether the user cancelled the torsion of the section as it is.
    bool cancelled() const { return cancelled_; }
    void solveAgain();

    void importDrawing();

protected:
    void refresh() override;

private:
    void addViewActions();
    void addCommands();
    void analyse();
    void startTorsion();
    void showFault(const Error& error);
    void removeSelection();

    SectionCanvas* canvas_;
    BackgroundJob* job_;
    SectionPlace selection_;

    std::optional<Project> analysed_;
    SectionScene scene_;
    std::optional<section::Properties> properties_;
    std::optional<section::Section> section_; ///< What the newest job was given.
    int request_ = 0;                         ///< Its number.
    int delivered_ = 0;
    bool startedInGesture_ = false;
    bool cancelled_ = false;
    bool fitPending_ = true;
};

} // namespace batten::ui
