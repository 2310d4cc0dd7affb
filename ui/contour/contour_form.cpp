#include "ui/contour/contour_form.h"

#include "core/base/text.h"
#include "core/contour/editing.h"
#include "core/project/contour_tables.h"
#include "ui/contour/contour_canvas.h"
#include "ui/contour/contour_editor.h"
#include "ui/contour/point_table.h"
#include "ui/contour/tools.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

#include <QCoreApplication>
#include <QSlider>

namespace batten::ui {
namespace {

struct ContourForm {
    Q_DECLARE_TR_FUNCTIONS(ContourForm)
};

// The slider runs from no fairing, then in even ratios from 1e-5 to 1e-2 of the shape's size.
constexpr double finestShare = 1e-5;
constexpr double sliderDecades = 3;

void describeFairing(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const contour::Contour& contour = editor.contour();
    const SharedSolution& solution = editor.scene().solution;
    const double size = solution                 ? solution->extent.diagonal()
                        : contour.points.empty() ? 0
                                                 : contour::extentOf(contour).diagonal();
    const auto set = [&editor](double tolerance, const QString& mergeKey) {
        editor.editContour(
            ContourForm::tr("Change tolerance"),
            [=](contour::Contour& next) { next.tolerance = tolerance; }, mergeKey);
    };
    form.heading(ContourForm::tr("Fairing"));
    form.quantity("tolerance", ContourForm::tr("Tolerance"), contour.tolerance,
                  unitOf(contour.unit), [set](double tolerance) { set(tolerance, {}); },
                  {.min = 0, .max = contour::maxCoordinate})
        ->setToolTip(ContourForm::tr(
            "How far the curve may pass from each point. At 0 it passes through them all."));
    const bool faired = contour.tolerance > 0 && size > 0;
    const double position =
        faired ? std::log10(contour.tolerance / (size * finestShare)) / sliderDecades : 0;
    form.slider("fairing", ContourForm::tr("Exact … fair"), position,
                [set, size](double to) {
                    const double tolerance =
                        to > 0 ? size * finestShare * std::pow(10, sliderDecades * to) : 0;
                    set(parseNumber(rounded(tolerance, 2)).value_or(0), "fairing");
                })
        ->setEnabled(size > 0);
}

void describeResults(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const SharedSolution& solution = editor.scene().solution;
    const contour::Result none;
    const contour::Result& result = solution ? solution->result : none;
    const LengthUnit unit = editor.contour().unit;
    const auto tone =
        editor.currentSolution() ? PropertyForm::Tone::Plain : PropertyForm::Tone::Muted;
    const auto row = [&](const QString& id, const QString& label, const std::string& value) {
        form.value(id, label, solution ? qs(value) : QString("–"), tone);
    };
    row("maxDeviation", ContourForm::tr("Largest deviation"),
        format(result.maxDeviation, unitOf(unit), 3));
    row("inflections", ContourForm::tr("Inflections"), text(result.inflections.size()));
    row("smallestRadius", ContourForm::tr("Smallest radius"), smallestRadiusText(result, unit));
    row("length", ContourForm::tr("Length"), format(result.length, unitOf(unit), 6));
    row("pieces", ContourForm::tr("Pieces"), text(result.pieces.size()));
    for (std::size_t i = 0; i < result.warnings.size(); ++i) {
        form.note(QString("warning%1").arg(i), sentence(result.warnings[i]),
                  PropertyForm::Tone::Bad);
    }
    constexpr std::size_t fewestRipples = 30;
    if (result.inflections.size() > fewestRipples &&
        10 * result.inflections.size() > editor.contour().points.size()) {
        form.note("noisy", ContourForm::tr("The curve follows the noise in these points. Raise the "
                                           "tolerance to find the fair line among them."));
    }
    if (editor.cancelled()) {
        form.buttons(
            {{"solveAgain", ContourForm::tr("Fit again"), [&editor] { editor.solveAgain(); }}});
    }
}

/// By span, these are the spans between selected points or, if none is, those that leave them.
std::vector<std::size_t> stiffnessTargets(const contour::Contour& contour,
                                          const std::vector<std::size_t>& selection) {
    if (contour.stiffnessAt == contour::StiffnessAt::Points) {
        return selection;
    }
    std::vector<std::size_t> spans;
    for (std::size_t i = 0; i < selection.size(); ++i) {
        const bool joined =
            selection[(i + 1) % selection.size()] == (selection[i] + 1) % contour.points.size();
        if (joined && selection[i] < contour.spanCount()) {
            spans.push_back(selection[i]);
        }
    }
    if (spans.empty()) {
        spans.assign(selection.begin(), std::ranges::lower_bound(selection, contour.spanCount()));
    }
    return spans;
}

/// The value that all the points share, if they do.
template <class Read>
std::optional<double> sharedValue(const contour::Contour& contour,
                                  std::span<const std::size_t> indices, const Read& read) {
    const double first = read(contour.points[indices.front()]);
    const auto same = [&](std::size_t index) { return read(contour.points[index]) == first; };
    return std::ranges::all_of(indices, same) ? std::optional(first) : std::nullopt;
}

void describeStiffness(ContourEditor& editor) {
    const contour::Contour& contour = editor.contour();
    const std::vector<std::size_t> targets = stiffnessTargets(contour, editor.selection());
    if (targets.empty()) {
        return;
    }
    const bool bySpan = contour.stiffnessAt == contour::StiffnessAt::Spans;
    const QString label = !bySpan                          ? ContourForm::tr("Stiffness")
                          : editor.selection().size() == 1 ? ContourForm::tr("Stiffness to next")
                                                           : ContourForm::tr("Span stiffness");
    const auto set = [&editor](std::optional<double> stiffness, const QString& mergeKey = {}) {
        if (stiffness) {
            editor.editContour(
                ContourForm::tr("Change stiffness"),
                [&](contour::Contour& next) {
                    contour::setStiffness(next, stiffnessTargets(next, editor.selection()),
                                          *stiffness);
                },
                mergeKey);
        }
    };
    const auto stiffness =
        sharedValue(contour, targets, [](const contour::Point& point) { return point.stiffness; });
    editor.form()->optionalQuantity("stiffness", label, stiffness, {}, ContourForm::tr("various"),
                                    set, stiffnessRules());
    // From 0.01 to 100, with 1 in the middle.
    const double position =
        0.5 + std::log10(std::max(stiffness.value_or(1), contour::minStiffness)) / 4;
    editor.form()->slider("stiffnessSlider", ContourForm::tr("Soft … stiff"), position,
                          [set, first = targets.front()](double to) {
                              set(parseNumber(rounded(std::pow(10, 4 * to - 2), 2)),
                                  QString("stiffness %1").arg(first));
                          });
}

void describeSelection(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const contour::Contour& contour = editor.contour();
    const std::vector<std::size_t>& selection = editor.selection();
    form.heading(selection.size() == 1 ? ContourForm::tr("Point %1 of %2")
                                             .arg(selection.front() + 1)
                                             .arg(contour.points.size())
                                       : ContourForm::tr("%1 points").arg(selection.size()));
    for (int axis = 0; axis < contour.dimensions; ++axis) {
        const QString name(QChar("xyz"[axis]));
        const auto value = sharedValue(contour, selection, [axis](const contour::Point& point) {
            return point.position[axis];
        });
        form.optionalQuantity(
            name, name, value, unitOf(contour.unit), ContourForm::tr("various"),
            [&editor, axis](std::optional<double> to) {
                if (to) {
                    editor.editContour(ContourForm::tr("Move points"), [&](contour::Contour& next) {
                        next.points.update(editor.selection(), [&](contour::Point& point) {
                            point.position[axis] = *to;
                        });
                    });
                }
            },
            coordinateRules());
    }
    describeStiffness(editor);
    form.check("corner", ContourForm::tr("Corner"),
               allMarked(contour, selection, &contour::Point::corner),
               [&editor](bool) { editor.toggleMark(&contour::Point::corner); });
    form.check("pinned", ContourForm::tr("Pinned: exact when faired"),
               allMarked(contour, selection, &contour::Point::pinned),
               [&editor](bool) { editor.toggleMark(&contour::Point::pinned); });
}

} // namespace

void describeContour(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    form.describe([&] {
        describeFairing(editor);
        describeResults(editor);
        if (editor.canvas().tool()->description().id == stiffnessToolId) {
            form.heading(ContourForm::tr("Brush"));
            form.quantity(
                "brush", ContourForm::tr("Stiffness"), editor.options().brushStiffness, {},
                [&editor](double stiffness) {
                    editor.options().brushStiffness = stiffness;
                    editor.invalidate();
                },
                stiffnessRules());
        } else if (!editor.selection().empty()) {
            describeSelection(editor);
        }
        describeBlueprint(editor);
        describeCurveSettings(editor);
        describeDisplay(editor);
    });
}

QString promptFor(const ContourStudy& study, const QString& toolId) {
    if (study.contour.points.size() > 1 || (toolId != selectToolId && toolId != drawToolId)) {
        return {};
    }
    if (study.blueprint && study.blueprint->pixelSize == 1) {
        return ContourForm::tr(
            "Calibrate the blueprint with the ruler, then click along the line to trace it.");
    }
    if (toolId != drawToolId) {
        return ContourForm::tr("Choose the Draw tool (D) and click to place points.");
    }
    return study.blueprint || !study.contour.points.empty()
               ? ContourForm::tr("Click along the line to place points.")
               : ContourForm::tr("Click to place points, or add a blueprint to trace.");
}

bool allMarked(const contour::Contour& contour, std::span<const std::size_t> indices,
               bool contour::Point::* mark) {
    return std::ranges::all_of(indices,
                               [&](std::size_t index) { return contour.points[index].*mark; });
}

} // namespace batten::ui
