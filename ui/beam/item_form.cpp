#include "core/beam/editing.h"
#include "core/project/beam_tables.h"
#include "ui/beam/beam_editor.h"
#include "ui/beam/conversions.h"
#include "ui/beam/forms.h"
#include "ui/beam/section_view.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"
#include "ui/widgets/size_handles.h"

#include <QCoreApplication>

namespace batten::ui::beams {
namespace {

using beam::Beam;
using Optional = std::optional<double>;

Optional ifDifferent(double value, double other) {
    return value != other ? Optional(value) : std::nullopt;
}

/// Its callbacks outlive it, so they hold the editor and not `this`.
class ItemForm {
    Q_DECLARE_TR_FUNCTIONS(batten::ui::BeamEditor)

public:
    ItemForm(BeamEditor& editor, const Item& item)
        : editor_(&editor), form_(*editor.form()), beam_(editor.beam()), item_(item) {}

    void describe() {
        form_.heading(tr("%1 %2 of %3")
                          .arg(title(item_.kind))
                          .arg(item_.index + 1)
                          .arg(countLike(beam_, item_)));
        switch (item_.kind) {
        case Item::Kind::Segment:
            describeSegment(beam_.segments[item_.index]);
            break;
        case Item::Kind::Support:
            describeSupport(beam_.supports[item_.index]);
            break;
        case Item::Kind::Load:
            describeLoad(loadOf(beam_, item_));
            break;
        case Item::Kind::Mass:
            describePosition();
            form_.quantity("pointMass", tr("Mass"), beam_.masses[item_.index].mass,
                           editor_->unit(Quantity::Mass),
                           setter<beam::PointMass>([](auto& own, double mass) { own.mass = mass; }),
                           {.positive = true});
            break;
        default:
            describePosition();
        }
        form_.buttons({{"deselect", tr("Back to the member"), [editor = editor_] {
                            editor->select({});
                            editor->focusCentre();
                        }}});
    }

private:
    /// A callback that runs `set(Value& item, entry)` as one edit.
    template <class Value, class Entry = double, class Set>
    std::function<void(Entry)> setter(Set set) const {
        return [editor = editor_, item = item_, set](Entry entry) {
            editor->editItem(tr("Change %1").arg(title(item.kind).toLower()), item,
                             [&](Beam& next) {
                                 withList(next, item, [&]<class Held>(std::vector<Held>& list) {
                                     if constexpr (std::is_same_v<Held, Value>) {
                                         set(list[item.index], entry);
                                     }
                                 });
                             });
        };
    }

    static QString rightEnd() { return "   " + tr("right end"); }

    void describePosition() {
        form_.quantity(
            "x", tr("Position"), positionOf(beam_, item_), editor_->unit(Quantity::Length),
            [editor = editor_, item = item_](double x) {
                editor->editItem(tr("Move"), item, [&](Beam& next) { moveItem(next, item, x); });
            },
            placeRules(beam_));
    }

    void describeSupport(const beam::Support& support) {
        using beam::Support;
        form_.choice("supportType", tr("Type"), titles(beam::supportTypeNames),
                     static_cast<int>(support.type),
                     setter<Support, int>([](Support& own, int index) {
                         setSupportType(own, beam::supportTypeNames[index].value);
                     }));
        describePosition();
        const auto optional = [&](const QString& id, const QString& label, double Support::* number,
                                  Quantity quantity, const FieldRules& rules) {
            form_.optionalQuantity(
                id, label, ifDifferent(support.*number, 0), editor_->unit(quantity), tr("none"),
                setter<Support, Optional>(
                    [number](Support& own, Optional value) { own.*number = value.value_or(0); }),
                rules);
        };
        optional("settlement", tr("Settlement"), &Support::settlement, Quantity::SmallLength, {});
        for (const SpringKind& spring : springKinds()) {
            if (!holds(support.type, spring.freedom) || support.*spring.stiffness != 0) {
                optional(spring.key, tr("%1 spring").arg(spring.title), spring.stiffness,
                         spring.quantity, {.min = 0});
            }
        }
    }

    void describeLoad(const beam::Load& load) {
        using beam::Load;
        form_.choice("loadType", tr("Type"), titles(beam::loadTypeNames),
                     static_cast<int>(load.type),
                     setter<Load, int>([length = lengthOf(beam_)](Load& own, int index) {
                         setLoadType(own, beam::loadTypeNames[index].value, length);
                     }));
        const Unit unit = editor_->unit(loadQuantity(load.type));
        const Unit length = editor_->unit(Quantity::Length);
        if (isDistributed(load.type)) {
            form_.quantity("from", tr("From"), load.x, length,
                           setter<Load>([end = lengthOf(beam_)](Load& own, double x) {
                               // Past its other end, the load keeps as much width as fits.
                               own.endX = x < own.endX
                                              ? own.endX
                                              : tidied(std::min(own.endX + x - own.x, end), end);
                               own.x = x;
                           }),
                           placeRules(beam_));
            form_.quantity("to", tr("To"), load.endX, length,
                           setter<Load>([](Load& own, double x) { own.endX = x; }),
                           placeRules(beam_));
        } else {
            describePosition();
        }
        form_.quantity("value", tr("Value"), load.value, unit, setter<Load>(setLoadStart));
        if (isDistributed(load.type)) {
            form_.optionalQuantity("valueEnd", rightEnd(), ifDifferent(load.endValue, load.value),
                                   unit, tr("same"),
                                   setter<Load, Optional>([](Load& own, Optional value) {
                                       own.endValue = value.value_or(own.value);
                                   }));
            describeTotal(load);
        }
        form_.note("sign", signConvention(load.type));
        if (beam_.loadCases.size() > 1) {
            describeOwner();
        }
    }

    void describeOwner() {
        QStringList names;
        for (const beam::LoadCase& loadCase : beam_.loadCases) {
            names << qs(loadCase.name);
        }
        form_.choice("loadCase", tr("Load case"), names, static_cast<int>(item_.loadCase),
                     [editor = editor_, item = item_](std::size_t to) {
                         editor->addItem(tr("Move to another case"), [&](Beam& next) {
                             next.loadCases[to].loads.push_back(loadOf(next, item));
                             removeItem(next, item, editor->mirrors());
                             return Item{item.kind, next.loadCases[to].loads.size() - 1, to};
                         });
                     });
    }

    void describeTotal(const beam::Load& load) {
        using beam::Load;
        const auto totalOf = [](const Load& own) {
            return (own.value + own.endValue) / 2 * (own.endX - own.x);
        };
        const bool twists = load.type == beam::LoadType::TorqueDistributed;
        form_.quantity("total", tr("Total"), totalOf(load),
                       editor_->unit(twists ? Quantity::Moment : Quantity::Force),
                       setter<Load>([totalOf](Load& own, double total) {
                           if (!(own.x < own.endX)) {
                               throw Error(tr("the load must end after it starts").toStdString());
                           }
                           if (totalOf(own) == 0) {
                               own.value = own.endValue = 1;
                           }
                           const double factor = total / totalOf(own);
                           own.value *= factor;
                           own.endValue *= factor;
                       }));
    }

    void describeSegment(const beam::Segment& segment) {
        using beam::Segment;
        form_.quantity("length", tr("Length"), segment.length, editor_->unit(Quantity::Length),
                       setter<Segment>([](Segment& own, double length) { own.length = length; }),
                       {.max = beam::maxMagnitude, .positive = true});
        QStringList choices = sectionChoices(editor_->project());
        if (!choices.contains(sectionChoice(segment))) {
            choices << sectionChoice(segment);
        }
        form_.choice("section", tr("Section"), choices,
                     static_cast<int>(choices.indexOf(sectionChoice(segment))),
                     setter<Segment, int>([editor = editor_, choices](Segment& own, int index) {
                         chooseSection(own, choices[index], editor->project());
                     }));
        if (segment.section) {
            describeSection(segment);
        }
        for (const auto& entry : beam::propertyNames) {
            if (!segment.section || segment[entry.value]) {
                describeLaw(entry.value, segment[entry.value]);
            }
        }
        form_.buttons({{"split", tr("Split"), [editor = editor_] { editor->splitSelected(); }},
                       {"merge", tr("Merge with next"),
                        [editor = editor_, index = item_.index] { editor->mergeWithNext(index); },
                        canMerge(beam_, item_.index)}});
    }

    void describeSection(const beam::Segment& segment) {
        using beam::Segment;
        const beam::Section& section = *segment.section;
        editor_->describeMaterial(
            "material", tr("Material"), segment.material,
            setter<Segment, const std::string&>(
                [](Segment& own, const std::string& name) { own.material = name; }),
            segment.hasShape() ? QString() : tr("the study's own"));
        const Unit unit = editor_->unit(Quantity::SmallLength);
        for (const Size size :
             segment.hasShape() ? sizesOf(section.start.kind) : std::span<const Size>()) {
            const QString id = qs(nameOf(sizeNames, size));
            form_.quantity(id, sizeTitle(size), section.start[size], unit,
                           setter<Segment>([size](Segment& own, double value) {
                               setStartSize(*own.section, size, value);
                           }),
                           {.min = 0});
            form_.optionalQuantity(
                id + "End", rightEnd(), ifDifferent(section.end[size], section.start[size]), unit,
                tr("same"), setter<Segment, Optional>([size](Segment& own, Optional value) {
                    setEndSize(*own.section, size, value);
                }),
                {.min = 0});
        }
        auto* view = static_cast<SectionView*>(
            form_.custom("crossSection", [this] { return new SectionView(*editor_); }));
        view->showSections(crossSections(editor_->sketch(), item_.index));
        if (!segment.hasShape()) {
            form_.buttons({{"openSection", tr("Open the section"),
                            [editor = editor_, name = section.study] {
                                editor->document().setCurrentStudy(name);
                            },
                            findStudy(editor_->project(), section.study) != nullptr}});
        }
    }

    void describeLaw(beam::Property property, const std::optional<beam::Law>& law) {
        using beam::Segment;
        const QString id = qs(nameOf(beam::propertyNames, property));
        const Unit unit = editor_->unit(quantityOf(property));
        form_
            .optionalQuantity(id, title(property), law ? Optional(law->start) : std::nullopt, unit,
                              tr("none"),
                              setter<Segment, Optional>([property](Segment& own, Optional value) {
                                  setLawStart(own[property], value);
                              }),
                              {.min = 0})
            ->setToolTip(longTitle(property));
        if (!law) {
            return;
        }
        form_.optionalQuantity(id + "End", rightEnd(), ifDifferent(law->end, law->start), unit,
                               tr("same"),
                               setter<Segment, Optional>([property](Segment& own, Optional value) {
                                   setLawEnd(*own[property], value);
                               }),
                               {.min = 0});
        if (law->start == law->end) {
            return;
        }
        form_.choice(id + "Fit", "   " + tr("curve by"), titles(beam::fitNames),
                     static_cast<int>(law->fit),
                     setter<Segment, int>([property](Segment& own, int index) {
                         own[property] = withFit(*own[property], beam::fitNames[index].value);
                     }));
        form_.quantity(id + "Curve", "   " + title(law->fit).toLower(), law->parameter,
                       law->fit == beam::Fit::Exponent ? Unit() : unit,
                       setter<Segment>([property](Segment& own, double value) {
                           own[property]->parameter = value;
                       }));
    }

    BeamEditor* editor_;
    PropertyForm& form_;
    const Beam& beam_;
    Item item_;
};

} // namespace

void describeItem(BeamEditor& editor, const Item& item) {
    ItemForm(editor, item).describe();
}

} // namespace batten::ui::beams
