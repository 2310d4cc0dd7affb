#include "core/project/beam_tables.h"
#include "ui/beam/beam_editor.h"
#include "ui/beam/forms.h"
#include "ui/beam/sketch_labels.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

namespace batten::ui::beams {
namespace {

using Tone = PropertyForm::Tone;

/// The tables have the rest.
constexpr std::size_t mostListed = 6;

/// The value, with its change from the pinned one.
QString compared(double value, std::optional<double> pinned, const Unit& unit) {
    const double change = pinned && *pinned != 0 ? 100 * (std::abs(value / *pinned) - 1) : 0;
    return formatted(value, unit) +
           (std::abs(change) < 0.05 ? QString() : QString::asprintf("  (%+.1f\u00a0%%)", change));
}

void describeReactions(BeamEditor& editor, const Presentation& made) {
    if (made.options.shown.kind > Shown::Kind::Combination || made.peaks.empty()) {
        return;
    }
    for (const beam::CaseResult& one : casesShown(*made.outcome, made.options.shown)) {
        const std::vector<beam::Reaction>& reactions = one.response.reactions();
        for (std::size_t i = 0; reactions.size() <= mostListed && i < reactions.size(); ++i) {
            const QString words = reactionText(reactions, i, made.options.units);
            editor.form()->value(
                QString("reaction%1").arg(i + 1), BeamEditor::tr("Reaction %1").arg(i + 1),
                words.isEmpty() ? formatted(0, editor.unit(Quantity::Force)) : words);
        }
    }
}

void describeModes(BeamEditor& editor, const Presentation& made) {
    const std::vector<beam::Mode>& modes = made.outcome->result->modes;
    const SharedOutcome& ghost = made.options.ghost;
    for (std::size_t i = 0; i < modes.size(); ++i) {
        if (i < mostListed || made.options.shown == Shown{Shown::Kind::Mode, i}) {
            const bool pinned = ghost && i < ghost->result->modes.size();
            editor.form()->value(
                QString("frequency%1").arg(i + 1), BeamEditor::tr("Mode %1").arg(i + 1),
                compared(modes[i].frequency,
                         pinned ? std::optional(ghost->result->modes[i].frequency) : std::nullopt,
                         editor.unit(Quantity::Frequency)));
        }
    }
}

void describeChecks(BeamEditor& editor, const Presentation& made) {
    for (std::size_t i = 0; i < made.checks.size(); ++i) {
        const Check& check = made.checks[i];
        const Unit unit = editor.unit(check.quantity);
        if (i < mostListed || !check.met) {
            const char* relation =
                check.isFloor ? (check.met ? "≥" : "<") : (check.met ? "≤" : ">");
            const QString figures =
                QString("%1 %2 %3")
                    .arg(formatted(check.value, unit), relation, formatted(check.limit, unit))
                    .replace(' ', QChar::Nbsp);
            // The worst case need not be the one on show.
            const QString name =
                made.outcome->result->cases.size() > 1 && !check.worstCase.isEmpty()
                    ? BeamEditor::tr("%1 in “%2”").arg(check.title, check.worstCase)
                    : check.title;
            editor.form()->note(QString("check%1").arg(i + 1),
                                QString("%1 %2: %3").arg(check.met ? "✓" : "✗", name, figures),
                                check.met ? Tone::Good : Tone::Bad);
        }
    }
}

} // namespace

void describeResults(BeamEditor& editor) {
    PropertyForm& form = *editor.form();
    const Presentation* made = editor.presentation();
    form.heading(BeamEditor::tr("Results"));
    if (editor.cancelled()) {
        form.buttons(
            {{"solveAgain", BeamEditor::tr("Solve again"), [&editor] { editor.solveAgain(); }}});
    }
    if (made == nullptr) {
        return;
    }
    if (made->mass) {
        form.value("mass", BeamEditor::tr("Mass"),
                   compared(*made->mass, made->pinnedMass, editor.unit(Quantity::Mass)));
    }
    if (!made->outcome->result) {
        form.note("unsolved", BeamEditor::tr("Not solved; the drawing says why."), Tone::Bad);
        return;
    }
    for (const Peak& peak : made->peaks) {
        form.value("peak_" + qs(nameOf(beam::fieldNames, peak.field)),
                   peak.field == beam::Field::AxialDisplacement ? BeamEditor::tr("Stretch")
                                                                : title(peak.field),
                   compared(peak.extreme.value, peak.pinned, editor.unit(quantityOf(peak.field))));
    }
    describeReactions(editor, *made);
    describeModes(editor, *made);
    describeChecks(editor, *made);
    const Warnings& warnings = made->outcome->result->warnings;
    for (std::size_t i = 0; i < warnings.size(); ++i) {
        form.note(QString("warning%1").arg(i + 1),
                  "⚠ " + inUnits(warnings[i], made->options.units));
    }
}

} // namespace batten::ui::beams
