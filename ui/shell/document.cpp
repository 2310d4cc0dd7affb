#include "ui/shell/document.h"

#include "core/project/material_library.h"
#include "ui/widgets/labels.h"

#include <QUndoStack>

namespace batten::ui {

class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, const QString& text, State before, State after, QString mergeKey)
        : QUndoCommand(plainMenuText(text)), document_(document), before_(std::move(before)),
          after_(std::move(after)), mergeKey_(std::move(mergeKey)) {}

    void undo() override { document_.adopt(before_); }
    void redo() override { document_.adopt(after_); }
    int id() const override { return mergeKey_.isEmpty() ? -1 : 0; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = static_cast<const Swap&>(*other);
        if (next.mergeKey_ != mergeKey_ || next.after_.current != after_.current) {
            return false;
        }
        after_ = next.after_;
        setObsolete(after_.project == before_.project);
        return true;
    }

private:
    Document& document_;
    State before_;
    State after_;
    QString mergeKey_;
};

Document::Document(QObject* parent) : QObject(parent), undoStack_(new QUndoStack(this)) {
    project_.materials = materialLibrary();
}

bool Document::modified() const {
    return !undoStack_->isClean();
}

void Document::reset(Project project) {
    emit aboutToReset();
    gesture_.reset();
    undoStack_->clear();
    current_.clear();
    adopt({std::move(project), {}});
}

void Document::adopt(const State& state) {
    project_ = state.project;
    if (findStudy(project_, state.current) != nullptr) {
        current_ = state.current;
    } else if (findStudy(project_, current_) == nullptr) {
        current_ = project_.studies.empty() ? "" : project_.studies.front().name;
    }
    emit changed();
}

void Document::edit(const QString& text, Project next, const QString& mergeKey,
                    const std::string& show) {
    if (next == project_) {
        return;
    }
    State after{std::move(next), show.empty() ? current_ : show};
    if (gesture_) {
        gesture_->text = text;
        adopt(after);
    } else {
        undoStack_->push(new Swap(*this, text, {project_, current_}, std::move(after), mergeKey));
    }
}

void Document::beginGesture() {
    if (!gesture_) {
        gesture_ = Gesture{{project_, current_}, {}};
    }
}

void Document::commitGesture() {
    auto gesture = std::exchange(gesture_, std::nullopt);
    if (!gesture || gesture->text.isEmpty()) {
        return;
    }
    if (gesture->before.project == project_) {
        emit changed();
        return;
    }
    undoStack_->push(
        new Swap(*this, gesture->text, std::move(gesture->before), {project_, current_}, {}));
}

void Document::cancelGesture() {
    const auto gesture = std::exchange(gesture_, std::nullopt);
    if (gesture && !gesture->text.isEmpty()) {
        adopt(gesture->before);
    }
}

void Document::setCurrentStudy(const std::string& name) {
    if (name != current_ && findStudy(project_, name) != nullptr) {
        current_ = name;
        emit changed();
    }
}

void Document::setUnits(UnitSystem units) {
    if (std::exchange(units_, units) != units) {
        emit changed();
    }
}

void addStudies(Document& document, const QString& text, std::vector<Study> studies) {
    if (studies.empty()) {
        return;
    }
    Project next = document.project();
    const std::size_t first = next.studies.size();
    for (Study& study : studies) {
        study.name = unusedStudyName(next, study.name);
        Study(study).visitReferences([&next](Reference kind, const std::string& name) {
            if (kind == Reference::Material && materialLibrary().contains(name)) {
                next.materials.try_emplace(name, materialLibrary().at(name));
            }
        });
        next.studies.push_back(std::move(study));
    }
    const std::string show = next.studies[first].name;
    document.edit(text, std::move(next), {}, show);
}

} // namespace batten::ui
