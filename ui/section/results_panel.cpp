#include "core/project/section_tables.h"
#include "core/section/solve.h"
#include "ui/section/section_editor.h"
#include "ui/section/section_panel.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

namespace batten::ui {
namespace {

using Tone = PropertyForm::Tone;

/// Shows the figures with the given keys, and takes them off the list.
void describeChosen(PropertyForm& form, std::vector<SectionFigure>& figures,
                    std::initializer_list<std::string_view> keys, Tone tone) {
    for (const std::string_view key : keys) {
        const auto found = std::ranges::find(figures, key, &SectionFigure::key);
        if (found != figures.end()) {
            form.value(qs(key), qs(found->name), qs(found->value), tone);
            figures.erase(found);
        }
    }
}

void describeSharpCorners(SectionEditor& editor, const std::vector<section::SharpCorner>& corners) {
    const double reach = std::ranges::max(corners, {}, &section::SharpCorner::reach).reach;
    const double radius = snapped(2 * reach, roundStep(reach / 4));
    editor.form()->note("singular",
                        SectionEditor::tr("Stress is singular at sharp inner corners. They are "
                                          "ringed on the stress map, and left out above."));
    SectionStudy rounded = editor.inputs();
    if (!editor.canvas().scene().resultLags && filletCorners(rounded, corners, radius)) {
        editor.form()->buttons(
            {{"fillet",
              SectionEditor::tr("Fillet to %1").arg(formatted(radius, unitOf(rounded.unit))),
              [&editor, rounded] {
                  editor.setValue(SectionEditor::tr("Fillet corners"), rounded);
              }}});
    }
}

void describeParts(PropertyForm& form, const section::Result& result) {
    // The report lists the rest.
    constexpr std::size_t mostShown = 12;
    const std::vector<section::Part>& parts = result.torsion.parts;
    if (parts.size() < 2 || !form.fold("parts", SectionEditor::tr("Each part"))) {
        return;
    }
    for (std::size_t number = 1; number <= std::min(parts.size(), mostShown); ++number) {
        const section::Part& part = parts[number - 1];
        const QString id = QString("part%1").arg(number);
        form.value(id, SectionEditor::tr("Part %1").arg(number), qs(section::regionsText(part)),
                   Tone::Muted);
        for (const SectionFigure& figure : partFigures(part, result.properties)) {
            form.value(id + qs(figure.key), qs(figure.name), qs(figure.value));
        }
    }
}

/// Returns the figures that it left for later.
std::vector<SectionFigure> describeTorsion(SectionEditor& editor) {
    PropertyForm& form = *editor.form();
    const SectionScene& scene = editor.canvas().scene();
    form.heading(SectionEditor::tr("Torsion"));
    form.quantity("accuracy", SectionEditor::tr("Accuracy"), editor.inputs().options.accuracy,
                  unitOf(Quantity::Percent),
                  [&editor](double accuracy) {
                      editor.change(SectionEditor::tr("Change accuracy"), [=](SectionStudy& study) {
                          study.options.accuracy = accuracy;
                      });
                  },
                  {.min = section::finestAccuracy, .max = 0.5});
    if (!scene.result) {
        if (editor.cancelled()) {
            form.buttons({{"solveAgain", SectionEditor::tr("Solve again"),
                           [&editor] { editor.solveAgain(); }}});
        } else if (!editor.canvas().fault()) {
            form.note("solving", SectionEditor::tr("Solving…"));
        }
        return {};
    }
    std::vector<SectionFigure> figures = torsionFigures(*scene.result, scene.units);
    describeChosen(form, figures,
                   {"J", "J_bounds", "shear_centre", "warping_constant", "stress_per_torque"},
                   scene.resultLags ? Tone::Muted : Tone::Plain);
    const Warnings& warnings = scene.result->warnings;
    for (std::size_t index = 0; index < warnings.size(); ++index) {
        form.note(QString("warning%1").arg(index), sentence(warnings[index]), Tone::Bad);
    }
    if (!scene.result->torsion.sharpCorners.empty()) {
        describeSharpCorners(editor, scene.result->torsion.sharpCorners);
    }
    describeParts(form, *scene.result);
    return figures;
}

} // namespace

void describeResults(SectionEditor& editor) {
    const std::optional<section::Properties>& properties = editor.properties();
    if (!properties) {
        return;
    }
    PropertyForm& form = *editor.form();
    std::vector<SectionFigure> figures = geometryFigures(*properties);
    std::ranges::copy(stiffnessFigures(*properties, editor.document().units()),
                      std::back_inserter(figures));
    form.heading(SectionEditor::tr("Properties"));
    describeChosen(form, figures, {"area", "Ixx", "Iyy", "mass_per_length"}, Tone::Plain);
    std::ranges::copy(describeTorsion(editor), std::back_inserter(figures));
    if (form.fold("moreFigures", SectionEditor::tr("More figures"))) {
        for (const SectionFigure& figure : figures) {
            form.value(qs(figure.key), qs(figure.name), qs(figure.value));
        }
    }
}

} // namespace batten::ui
