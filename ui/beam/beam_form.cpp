#include "core/base/text.h"
#include "core/beam/editing.h"
#include "core/design/suggestion.h"
#include "ui/beam/beam_editor.h"
#include "ui/beam/conversions.h"
#include "ui/beam/forms.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

#include <QCoreApplication>

namespace batten::ui::beams {
namespace {

using beam::Beam;
using Optional = std::optional<double>;

/// Its callbacks outlive it, so they hold the editor and not `this`.
class BeamForm {
    Q_DECLARE_TR_FUNCTIONS(batten::ui::BeamEditor)

public:
    explicit BeamForm(BeamEditor& editor)
        : editor_(&editor), form_(*editor.form()), beam_(editor.beam()),
          shown_(editor.options().shown) {}

    void describeMember() {
        form_.heading(tr("Member"));
        form_
            .quantity("memberLength", tr("Length"), lengthOf(beam_),
                      editor_->unit(Quantity::Length),
                      setter<double>(tr("Change length"), stretchTo),
                      {.max = beam::maxMagnitude, .positive = true})
            ->setToolTip(tr("Stretches the segments, and all that stands on them"));
        form_.choice("align", tr("Straight line"), titles(beam::alignNames),
                     static_cast<int>(beam_.align),
                     setter<int>(tr("Change alignment"), [](Beam& next, int index) {
                         next.align = beam::alignNames[index].value;
                     }));
        form_.integer(
            "modes", tr("Natural modes"), beam_.modes, 0, beam::maxModes,
            setter<int>(tr("Change modes"), [](Beam& next, int count) { next.modes = count; }));
        form_.check("shearDeformation", tr("Shear deformation"), beam_.shearDeformation,
                    setter<bool>(tr("Change shear deformation"),
                                 [](Beam& next, bool on) { next.shearDeformation = on; }));
    }

    void describeCase() {
        if (shown_.kind == Shown::Kind::Combination) {
            describeCombination();
        } else if (shown_.kind == Shown::Kind::LoadCase && !beam_.loadCases.empty()) {
            describeLoadCase();
        } else if (shown_.kind == Shown::Kind::Mode) {
            form_.check("animate", tr("Animate the mode"), editor_->animates(),
                        [editor = editor_](bool on) { editor->setAnimates(on); });
        }
        form_.buttons({{"addLoadCase", tr("New load case"), adder([](Beam& next) {
                            next.loadCases.push_back({freeName(next, tr("Load case"))});
                            return Shown{Shown::Kind::LoadCase, next.loadCases.size() - 1};
                        })},
                       {"addCombination", tr("New combination"), adder([](Beam& next) {
                            beam::Combination all{freeName(next, tr("Combination"))};
                            for (const beam::LoadCase& loadCase : next.loadCases) {
                                all.factors[loadCase.name] = 1;
                            }
                            next.combinations.push_back(all);
                            return Shown{Shown::Kind::Combination, next.combinations.size() - 1};
                        }),
                        !beam_.loadCases.empty()}});
    }

    void describeLimits() {
        using design::Limits;
        if (!form_.fold("limits", tr("Limits"))) {
            return;
        }
        const auto& design = editor_->inputs().design;
        const Limits limits = design ? design->limits : Limits();
        const Unit small = editor_->unit(Quantity::SmallLength);
        FieldRules rules{.positive = true, .names = design::namedLengths(beam_)};
        rules.names["L"] = lengthOf(beam_);
        const auto isWhole = [](const design::DeflectionLimit& one) {
            return !one.from && !one.to;
        };
        const auto whole = std::ranges::find_if(limits.deflection, isWhole);
        form_.optionalQuantity(
            "deflectionLimit", tr("Deflection"),
            whole != limits.deflection.end() ? Optional(whole->max) : std::nullopt, small,
            tr("none"), limiter([isWhole](Limits& next, Optional max) {
                const auto found = std::ranges::find_if(next.deflection, isWhole);
                if (!max) {
                    std::erase_if(next.deflection, isWhole);
                } else if (found == next.deflection.end()) {
                    next.deflection.push_back({*max});
                } else {
                    found->max = *max;
                }
            }),
            rules);
        const auto row = [&](const char* id, const QString& label, Optional Limits::* limit,
                             Quantity quantity) {
            form_.optionalQuantity(
                id, label, limits.*limit, editor_->unit(quantity), tr("none"),
                limiter([limit](Limits& next, Optional value) { next.*limit = value; }), rules);
        };
        row("stressLimit", tr("Normal stress"), &Limits::stress, Quantity::Stress);
        row("vonMisesLimit", tr("Von Mises stress"), &Limits::vonMises, Quantity::Stress);
        row("axialLimit", tr("Stretch"), &Limits::axialDisplacement, Quantity::SmallLength);
        row("twistLimit", tr("Twist"), &Limits::twist, Quantity::Angle);
        row("frequencyLimit", tr("First frequency"), &Limits::minFrequency, Quantity::Frequency);
        form_.note("limitsNote",
                   tr("They hold in every case. A deflection may be typed as L/400 or span/400."));
    }

private:
    template <class Entry, class Set>
    std::function<void(Entry)> setter(const QString& text, Set set) const {
        return [editor = editor_, text, set](Entry entry) {
            editor->editBeam(text, [&](Beam& next) { set(next, entry); });
        };
    }

    std::function<void(Optional)>
    limiter(std::function<void(design::Limits&, Optional)> set) const {
        return [editor = editor_, set = std::move(set)](Optional value) {
            editor->edit<BeamStudy>(tr("Change limit"), [&](BeamStudy& study) {
                study.design = study.design.value_or(design::Design());
                set(study.design->limits, value);
                if (study.design->limits.minFrequency) {
                    study.beam.modes = std::max(study.beam.modes, 1);
                }
                if (study.design == design::Design()) {
                    study.design.reset();
                }
            });
        };
    }

    /// Adds a load case or a combination, and shows it.
    std::function<void()> adder(std::function<Shown(Beam&)> add) const {
        return [editor = editor_, add = std::move(add)] {
            Shown added;
            if (editor->editBeam(tr("Add case"), [&](Beam& next) {
                    added = add(next);
                    if (added.index >= beam::maxCases) {
                        throw Error(text("a beam can have at most ", beam::maxCases, " of them"));
                    }
                })) {
                editor->showCase(added);
            }
        };
    }

    static std::string freeName(const Beam& beam, const QString& stem) {
        return unusedCaseName(beam, stem.toStdString());
    }

    void describeName(const std::string& name,
                      const std::function<void(Beam&, const std::string&)>& rename) {
        form_.text(
            "caseName", tr("Name"), qs(name),
            setter<QString>(tr("Rename case"), [name, rename](Beam& next, const QString& typed) {
                const std::string wanted = typed.trimmed().toStdString();
                if (wanted != name) {
                    requireFreeCaseName(next, wanted);
                    rename(next, wanted);
                }
            }));
    }

    template <class Case>
    void describeCaseButtons(std::vector<Case> Beam::* list,
                             const std::function<void(Beam&)>& remove) {
        form_.buttons({{"duplicateCase", tr("Duplicate"), adder([list, shown = shown_](Beam& next) {
                            Case copy = (next.*list)[shown.index];
                            copy.name = unusedCaseName(next, copy.name);
                            (next.*list).push_back(copy);
                            return Shown{shown.kind, (next.*list).size() - 1};
                        })},
                       {"deleteCase", tr("Delete"), [editor = editor_, remove] {
                            editor->editBeam(tr("Delete case"), remove);
                        }}});
    }

    void describeLoadCase() {
        const std::size_t index = shown_.index;
        form_.heading(tr("Load case"));
        describeName(beam_.loadCases[index].name, [index](Beam& next, const std::string& name) {
            renameLoadCase(next, index, name);
        });
        form_.check("selfWeight", tr("Self-weight"), beam_.loadCases[index].selfWeight,
                    setter<bool>(tr("Change self-weight"), [index](Beam& next, bool on) {
                        next.loadCases[index].selfWeight = on;
                    }));
        describeCaseButtons(&Beam::loadCases, [index](Beam& next) { removeLoadCase(next, index); });
    }

    void describeCombination() {
        const std::size_t index = shown_.index;
        const beam::Combination& combination = beam_.combinations[index];
        form_.heading(tr("Combination"));
        describeName(combination.name, [index](Beam& next, const std::string& name) {
            next.combinations[index].name = name;
        });
        // A factor on a case that does not exist gets a row too, so that it can be cleared.
        std::vector<std::string> names;
        names.reserve(beam_.loadCases.size());
        for (const beam::LoadCase& loadCase : beam_.loadCases) {
            names.push_back(loadCase.name);
        }
        for (const auto& entry : combination.factors) {
            if (std::ranges::count(names, entry.first) == 0) {
                names.push_back(entry.first);
            }
        }
        for (std::size_t row = 0; row < names.size(); ++row) {
            const std::string& name = names[row];
            const auto factor = combination.factors.find(name);
            form_.optionalQuantity(
                QString("factor%1").arg(row + 1),
                form_.fontMetrics().elidedText(qs(name), Qt::ElideRight, 110) + " ×",
                factor != combination.factors.end() ? Optional(factor->second) : std::nullopt, {},
                tr("not in it"),
                setter<Optional>(tr("Change factor"), [index, name](Beam& next, Optional value) {
                    next.combinations[index].factors.erase(name);
                    if (value) {
                        next.combinations[index].factors[name] = *value;
                    }
                }));
        }
        describeCaseButtons(&Beam::combinations, [index](Beam& next) {
            next.combinations.erase(next.combinations.begin() + index);
        });
    }

    BeamEditor* editor_;
    PropertyForm& form_;
    const Beam& beam_;
    Shown shown_;
};

} // namespace

void describeBeam(BeamEditor& editor) {
    editor.form()->describe([&editor] {
        if (const auto& item = editor.selection()) {
            describeItem(editor, *item);
        } else {
            BeamForm form(editor);
            form.describeMember();
            form.describeCase();
            form.describeLimits();
        }
        describeResults(editor);
    });
}

} // namespace batten::ui::beams
