#include "core/beam/editing.h"
#include "core/io/beam/beam_csv.h"
#include "core/io/files.h"
#include "ui/beam/beam_editor.h"
#include "ui/beam/beam_views.h"
#include "ui/beam/diagram_stack.h"
#include "ui/beam/item_columns.h"
#include "ui/beam/titles.h"
#include "ui/beam/tools.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace batten::ui {

using namespace beams;

namespace {

std::vector<beam::Field> fieldsOnShow(const BeamEditor& editor) {
    if (editor.options().fields || editor.presentation() == nullptr) {
        return editor.options().fields.value_or(std::vector<beam::Field>());
    }
    std::vector<beam::Field> fields;
    for (const Diagram& diagram : editor.presentation()->diagrams) {
        fields.push_back(diagram.field);
    }
    return fields;
}

void toggleField(BeamEditor& editor, beam::Field field) {
    std::vector<beam::Field> fields = fieldsOnShow(editor);
    if (std::erase(fields, field) == 0) {
        fields.insert(std::ranges::upper_bound(fields, field), field);
    }
    editor.changeOptions([&](DiagramOptions& options) { options.fields = fields; });
}

void addButton(QToolBar* bar, QAction* action, const QString& about = {}) {
    setTipWithKeys(action, action->toolTip(), about);
    bar->addAction(action);
}

} // namespace

void BeamEditor::buildPalette() {
    toolBar()->addAction(member_->addTool(makeSelectTool(*this, *member_, *member_)));
    profile_->addTool(makeSelectTool(*this, *profile_, *profile_))->setObjectName({});
    for (auto& group : makePaletteTools(*this)) {
        toolBar()->addSeparator();
        for (auto& tool : group) {
            QAction* action = member_->addTool(std::move(tool));
            toolBar()->addAction(action);
            allowDropping(toolBar()->widgetForAction(action), action, member_);
        }
    }
    toolBar()->addSeparator();
}

void BeamEditor::buildActions() {
    QAction* halve = addEditAction("splitSegment", tr("&Split in half"), "beam-split",
                                   Qt::SHIFT | Qt::Key_S, [this] { splitSelected(); });
    QAction* join = addEditAction("mergeSegments", tr("Mer&ge with next"), "beam-merge", Qt::Key_J,
                                  [this] { mergeWithNext(selection_->index); });
    QAction* duplicate = addEditAction("duplicateItem", tr("Du&plicate"), "copy", tr("Ctrl+D"),
                                       [this] { duplicateSelected(); });
    QAction* remove = addEditAction("deleteItem", tr("&Delete"), "trash-2", QKeySequence::Delete,
                                    [this] { removeSelected(); });
    QAction* paste = addEditAction("pasteProfile", tr("P&aste stiffness table"), {},
                                   QKeySequence::Paste, [this] { pasteProfile(); });
    addEditAction("selectNext", tr("Select &next item"), {}, Qt::Key_N, [this] { selectNext(1); });
    addEditAction("selectPrevious", tr("Select pre&vious item"), {}, Qt::SHIFT | Qt::Key_N,
                  [this] { selectNext(-1); });
    QAction* mirror =
        addEditAction("mirror", tr("M&irrored editing"), "beam-mirror", Qt::Key_Y, [this] {
            mirrors_ = !mirrors_;
            invalidate();
        });
    mirror->setCheckable(true);
    addButton(toolBar(), mirror, tr("Repeats each edit on the other half of the member."));
    addButton(toolBar(), duplicate);
    addButton(toolBar(), remove);
    toolBar()->addSeparator();
    for (QWidget* view : std::initializer_list<QWidget*>{member_, profile_}) {
        view->addActions({halve, join, duplicate, remove, paste});
    }
    followers_.emplace_back([=, this] {
        const bool isSegment = selection_ && selection_->kind == Item::Kind::Segment;
        halve->setEnabled(isSegment);
        join->setEnabled(isSegment && canMerge(beam(), selection_->index));
        duplicate->setEnabled(selection_.has_value());
        remove->setEnabled(selection_.has_value());
    });
}

void BeamEditor::buildViewControls() {
    cases_ = new QComboBox;
    cases_->setObjectName("shownCase");
    cases_->setToolTip(tr("The load case, combination or mode on show"));
    cases_->setAccessibleName(tr("Case on show"));
    cases_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    cases_->setMinimumContentsLength(14);
    connect(cases_, &QComboBox::currentIndexChanged, this,
            [this](int index) { showCase(showables(beam()).at(index)); });
    toolBar()->addWidget(cases_);

    auto* menu = new QMenu(this);
    const auto addChoice = [this](QMenu* parent, const QString& id, const QString& text,
                                  const std::function<void()>& run, std::function<bool()> on) {
        QAction* action = parent->addAction(text, this, run);
        action->setObjectName(id);
        action->setCheckable(true);
        followers_.emplace_back([action, on = std::move(on)] { action->setChecked(on()); });
    };
    addChoice(
        menu, "showUsual", tr("&Automatic"),
        [this] {
            options_.fields.reset();
            options_.property.reset();
            invalidate();
        },
        [this] { return !options_.fields && !options_.property; });
    menu->addSeparator();
    for (const auto& entry : beam::fieldNames) {
        const beam::Field field = entry.value;
        addChoice(
            menu, "show_" + qs(entry.name), title(field), [=, this] { toggleField(*this, field); },
            [=, this] { return std::ranges::count(fieldsOnShow(*this), field) > 0; });
    }
    menu->addSeparator();
    QMenu* profiles = menu->addMenu(tr("&Profile"));
    for (const auto& entry : beam::propertyNames) {
        const beam::Property property = entry.value;
        addChoice(
            profiles, "show_" + qs(entry.name), longTitle(property),
            [=, this] { changeOptions([=](DiagramOptions& next) { next.property = property; }); },
            [=, this] { return profile_->property() == property; });
    }
    auto* button = new QToolButton;
    button->setText(tr("Dia&grams"));
    button->setIcon(icon("chart-spline"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    toolBar()->addWidget(button);

    QAction* pin = addEditAction("pinResult", tr("Pin resu&lt"), "pin", Qt::Key_G, [this] {
        options_.ghost = options_.ghost ? nullptr : presentation_->outcome;
        invalidate();
    });
    pin->setCheckable(true);
    addButton(toolBar(), pin, tr("Keeps the present diagrams as a ghost to compare against."));
    followers_.emplace_back([this, pin] {
        pin->setChecked(options_.ghost != nullptr);
        pin->setEnabled(options_.ghost || (presentation_ && presentation_->outcome->result));
    });
}

void BeamEditor::buildExports() {
    addExport("exportResults", tr("&Results as CSV…"), tr("CSV table (*.csv)"),
              [this](const QString& path) {
                  const SharedOutcome outcome =
                      solved_ ? presentation_->outcome : outcomeOf(study(), project());
                  if (outcome->fault) {
                      throw Error(*outcome->fault);
                  }
                  io::writeFile(path, QByteArray::fromStdString(io::beamResultsCsv(
                                          beam(), *outcome->result, document().units())));
                  return Warnings();
              });
    addFigureExport("exportDiagrams", tr("Picture of the member and its &diagrams…"), plots_,
                    [this] {
                        std::vector<const Plot*> all = diagrams_->plots();
                        all.insert(all.begin(), {member_, profile_});
                        return stackedFigure(all);
                    });
    addFigureExport("exportMember", tr("Picture of the &member…"), member_,
                    [this] { return member_->figure(); });
}

void BeamEditor::showControls() {
    for (const auto& follow : followers_) {
        follow();
    }
    const std::vector<Shown> all = showables(beam());
    QStringList names;
    for (const Shown shown : all) {
        names << title(beam(), shown);
    }
    const QSignalBlocker blocker(cases_);
    if (cases_->property("names").toStringList() != names) {
        cases_->setProperty("names", names);
        cases_->clear();
        cases_->addItems(names);
    }
    cases_->setEnabled(!all.empty());
    cases_->setCurrentIndex(static_cast<int>(std::ranges::find(all, options_.shown) - all.begin()));
}

void BeamEditor::selectNext(int direction) {
    const auto kinds = static_cast<int>(itemKinds.size());
    Item item = selection_.value_or(Item{itemKinds[direction > 0 ? kinds - 1 : 0]});
    item.index += direction;
    if (selection_ && exists(beam(), item)) {
        select(item);
        return;
    }
    const auto from = static_cast<int>(std::ranges::find(itemKinds, item.kind) - itemKinds.begin());
    for (int step = 1; step <= kinds; ++step) {
        item = {itemKinds[(from + kinds + direction * step) % kinds]};
        item.loadCase = item.kind == Item::Kind::Load ? activeLoadCase_ : 0;
        if (const std::size_t count = countLike(beam(), item); count > 0) {
            item.index = direction > 0 ? 0 : count - 1;
            select(item);
            return;
        }
    }
}

void BeamEditor::pasteProfile() {
    editBeam(tr("Paste stiffness table"), [this](beam::Beam& next) {
        pasteSegments(next, *profile_->property(), document().units());
    });
}

} // namespace batten::ui
