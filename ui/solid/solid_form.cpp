#include "core/base/text.h"
#include "core/project/solid_tables.h"
#include "ui/solid/solid_editor.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

#include <QSlider>

namespace batten::ui {
namespace {

using Tone = PropertyForm::Tone;

std::optional<int> wholeOf(std::optional<double> value) {
    return value ? std::optional(qRound(*value)) : std::nullopt;
}

} // namespace

void SolidEditor::describeCase() {
    form()->heading(tr("Solid check"));
    if (result_ && result_->cases.size() > 1) {
        QStringList names;
        for (const solid::CaseResult& each : result_->cases) {
            names << qs(each.name);
        }
        form()->choice("case", tr("Case"), names, static_cast<int>(case_), [this](int index) {
            chosenCase_ = result_->cases[index].name;
            chosenScale_.reset();
            showCase(index);
            invalidate();
        });
    }
    const BeamStudy& study = value<BeamStudy>();
    const auto describeFlag = [&](const char* id, bool solid::Options::* flag, const QString& label,
                                  const QString& tip) {
        const auto set = [this, flag, label](bool on) {
            editOptions(label, [=](solid::Options& options) { options.*flag = on; });
        };
        form()->check(id, label, study.solid.*flag, set)->setToolTip(tip);
    };
    describeFlag("holdTwist", &solid::Options::holdTwist, tr("Hold against twist"),
                 tr("Keeps every cross-section from turning, as a floor would."));
    if (std::ranges::count(study.beam.supports, beam::SupportType::Roller, &beam::Support::type) >
        0) {
        describeFlag("bearings", &solid::Options::bearings, tr("Rollers are bearings"),
                     tr("Lets the member turn in its rollers, as a shaft does."));
    }
    if (study.solid.plugs || fault_) {
        describeFlag("plugs", &solid::Options::plugs, tr("Join with plugs"),
                     tr("Joins sections that do not overlap, such as a stub and a tube."));
    }
    if (result_ && !result_->cases.empty() && result_->cases[case_].verdict.trustsBeam()) {
        if (const auto& worst = result_->cases[worstCaseOf(*result_)];
            !worst.verdict.trustsBeam()) {
            form()->note("otherCase", tr("Beam theory does not hold in “%1”.").arg(qs(worst.name)),
                         Tone::Bad);
        }
    }
    for (std::size_t i = 0; result_ && i < result_->warnings.size(); ++i) {
        form()->note(QString("warning%1").arg(i), sentence(result_->warnings[i]));
    }
}

void SolidEditor::describeMotion() {
    if (!scene_.deformed) {
        return;
    }
    const auto setScale = [this](double scale) {
        chosenScale_ = scale;
        invalidate();
    };
    // The slider's middle is the natural scale, and its travel is finer toward rest.
    const double most = 4 * scene_.deformed->naturalScale;
    form()->heading(tr("Motion"));
    form()->quantity("scale", tr("Scale factor"), scene_.scale, {}, setScale,
                     {.min = 0, .max = 1e12});
    form()
        ->slider("scaleSlider", {}, std::sqrt(scene_.scale / most),
                 [=](double position) {
                     setScale(parseNumber(rounded(most * position * position, 2)).value_or(0));
                 })
        ->setAccessibleName(tr("Scale of the motion"));
    form()->check("ghost", tr("Show the member at rest"), scene_.ghost, [this](bool on) {
        scene_.ghost = on;
        invalidate();
    });
}

void SolidEditor::describeResults() {
    if (!result_) {
        return;
    }
    const UnitSystem units = document().units();
    if (!result_->cases.empty()) {
        const Table table = solidCaseTable(*result_, units);
        form()->heading(qs(table.title));
        for (std::size_t i = 1; i < table.columns.size(); ++i) {
            form()->value(
                QString("largest%1").arg(i), qs(table.columns[i].title),
                formatted(std::get<double>(table.rows[case_][i]), table.columns[i].unit, 3));
        }
        form()->value("error", tr("Estimated error"), qs(percentText(result_->caseErrors[case_])));
        if (scene_.map == SolidMap::Stress) {
            form()->note("peaks", qs(stressNote()));
        }
    }
    if (const std::string note = facetNote(result_->model); !note.empty()) {
        form()->note("facets", qs(note));
    }
    if (form()->fold("body", tr("Mass and cells"))) {
        for (const auto& row : solidModelTable(*result_, units).rows) {
            const QString name = qs(std::get<std::string>(row[0]));
            form()->value(name, name, qs(std::get<std::string>(row[1])));
        }
    }
}

void SolidEditor::describeSettings() {
    const solid::Options& options = value<BeamStudy>().solid;
    // A refusal may ask for a change here.
    if (!form()->fold("settings", tr("Advanced"), options.degree || options.slices)) {
        return;
    }
    form()
        ->quantity("accuracy", tr("Accuracy"), options.accuracy, unit(Quantity::Percent),
                   [this](double accuracy) {
                       editOptions(tr("Change accuracy"),
                                   [=](solid::Options& next) { next.accuracy = accuracy; });
                   },
                   {.min = 1e-5, .max = 0.5})
        ->setEnabled(!options.degree);
    form()->optionalQuantity("degree", tr("Degree"), options.degree, {}, tr("automatic"),
                             [this](std::optional<double> degree) {
                                 editOptions(tr("Change degree"), [=](solid::Options& next) {
                                     next.degree = wholeOf(degree);
                                 });
                             },
                             {.min = 1, .max = solid::maxDegree, .whole = true});
    form()->optionalQuantity("slices", tr("Slices"), options.slices, {}, tr("automatic"),
                             [this](std::optional<double> slices) {
                                 editOptions(tr("Change slices"), [=](solid::Options& next) {
                                     next.slices = wholeOf(slices);
                                 });
                             },
                             {.min = 1, .max = solid::maxSlices, .whole = true});
}

} // namespace batten::ui
