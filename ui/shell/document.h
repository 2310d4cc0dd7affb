#pragma once

#include "core/project/project.h"
#include "core/project/units.h"

#include <QObject>

#include <optional>

class QUndoStack;

namespace batten::ui {

/// The open project and its history. Every edit swaps one project value for another; studies share
/// their inputs, so that is cheap.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const Project& project() const { return project_; }
    QUndoStack& undoStack() const { return *undoStack_; }
    bool modified() const;

    /// Another project, with no history.
    void reset(Project project);

    /// One undo step, unless nothing changes. Successive edits with the same `mergeKey`, such as
    /// nudges of one item, are one step. `show` names a study to make current.
    void edit(const QString& text, Project next, const QString& mergeKey = {},
              const std::string& show = {});

    /// The edits between begin and commit are one undo step; cancel takes them all back.
    void beginGesture();
    void commitGesture();
    void cancelGesture();
    bool inGesture() const { return gesture_.has_value(); }

    /// The study on show; empty only if the project has none. Undo returns to the one it changes.
    const std::string& currentStudy() const { return current_; }
    void setCurrentStudy(const std::string& name);

    UnitSystem units() const { return units_; }
    void setUnits(UnitSystem units);

signals:
    /// The project, the current study or the display units changed.
    void changed();
    /// Another project is about to take this one's place.
    void aboutToReset();

private:
    struct State {
        Project project;
        std::string current;
    };
    struct Gesture {
        State before;
        QString text;
    };
    class Swap;

    void adopt(const State& state);

    Project project_;
    std::string current_;
    std::optional<Gesture> gesture_;
    UnitSystem units_ = UnitSystem::Millimetre;
    QUndoStack* undoStack_;
};

/// Adds studies, under names that are not yet taken, as one undo step, and shows the first.
void addStudies(Document& document, const QString& text, std::vector<Study> studies);

} // namespace batten::ui
