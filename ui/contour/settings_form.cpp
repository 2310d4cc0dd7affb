#include "core/contour/editing.h"
#include "core/contour/parameters.h"
#include "ui/contour/contour_canvas.h"
#include "ui/contour/contour_editor.h"
#include "ui/contour/contour_form.h"
#include "ui/contour/point_table.h"
#include "ui/contour/tools.h"
#include "ui/contour/wording.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

#include <QComboBox>

namespace batten::ui {
namespace {

struct SettingsForm {
    Q_DECLARE_TR_FUNCTIONS(SettingsForm)
};

/// The end's derivative as the curve has it now, so that holding it changes nothing at first.
Vec3 presentDerivative(const ContourEditor& editor, bool atStart) {
    const SharedSolution solution = editor.currentSolution();
    return solution ? contour::endDerivative(solution->result, atStart) : Vec3{};
}

void describeEnd(ContourEditor& editor, bool atStart) {
    PropertyForm& form = *editor.form();
    const contour::Contour& contour = editor.contour();
    const auto member = atStart ? &contour::Contour::start : &contour::Contour::end;
    const contour::End& end = contour.*member;
    const QString id = atStart ? "start" : "end";
    form.choice(id, atStart ? SettingsForm::tr("Start") : SettingsForm::tr("End"),
                ContourWords::endTypes(), static_cast<int>(end.type),
                [&editor, member, atStart](int index) {
                    const auto type = static_cast<contour::EndType>(index);
                    const Vec3 value = type == contour::EndType::Derivative
                                           ? presentDerivative(editor, atStart)
                                           : Vec3{};
                    editor.editContour(SettingsForm::tr("Change end condition"),
                                       [&](contour::Contour& next) {
                                           next.*member = {type, value, (next.*member).extras};
                                       });
                });
    const bool first = end.type == contour::EndType::Derivative;
    if (!first && end.type != contour::EndType::SecondDerivative) {
        return;
    }
    for (int axis = 0; axis < contour.dimensions; ++axis) {
        const QChar name("xyz"[axis]);
        form.quantity(
            id + name, QString(first ? "d%1/dt" : "d²%1/dt²").arg(name), end.value[axis], {},
            [&editor, member, axis](double value) {
                editor.editContour(
                    SettingsForm::tr("Change end condition"),
                    [&](contour::Contour& next) { (next.*member).value[axis] = value; });
            },
            coordinateRules());
    }
}

void describeParameter(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const contour::Contour& contour = editor.contour();
    form.choice(
        "parameterization", SettingsForm::tr("Parameter t"), ContourWords::parameterizations(),
        static_cast<int>(contour.parameterization), [&editor](int index) {
            editor.editContour(SettingsForm::tr("Change parameter"), [index](
                                                                         contour::Contour& next) {
                contour::setParameterization(next, static_cast<contour::Parameterization>(index));
            });
        });
    if (contour.parameterization != contour::Parameterization::Angle) {
        return;
    }
    for (const auto coordinate : {&Vec2::x, &Vec2::y}) {
        const QString name = coordinate == &Vec2::x ? "x" : "y";
        form.optionalQuantity(
            "centre" + name, SettingsForm::tr("Centre %1").arg(name),
            contour.centre ? std::optional(*contour.centre.*coordinate) : std::nullopt,
            unitOf(contour.unit), SettingsForm::tr("mean"),
            [&editor, coordinate](std::optional<double> value) {
                editor.editContour(SettingsForm::tr("Move centre"), [&](contour::Contour& next) {
                    Vec2 centre = contour::centreOf(next);
                    centre.*coordinate = value.value_or(0);
                    next.centre = value ? std::optional(centre) : std::nullopt;
                });
            },
            coordinateRules());
    }
}

void describeSpace(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const ContourStudy& study = editor.inputs();
    QStringList units;
    for (const auto& unit : lengthUnitNames) {
        units << qs(unit.name);
    }
    form.choice("unit", SettingsForm::tr("Unit"), units, static_cast<int>(study.contour.unit),
                [&editor](int index) {
                    editor.edit<ContourStudy>(SettingsForm::tr("Change unit"),
                                              [index](ContourStudy& next) {
                                                  convertUnit(next, lengthUnitNames[index].value);
                                              });
                });
    form.check("space", SettingsForm::tr("Points in 3D"), study.contour.dimensions == 3,
               [&editor](bool on) {
                   editor.edit<ContourStudy>(SettingsForm::tr("Change dimensions"),
                                             [on](ContourStudy& next) {
                                                 contour::setDimensions(next.contour, on ? 3 : 2);
                                                 next.view = ContourView::XY;
                                             });
               })
        ->setEnabled(!study.contour.points.empty());
    if (study.contour.dimensions == 3) {
        form.choice("view", SettingsForm::tr("View"), {"x–y", "x–z", "y–z"},
                    static_cast<int>(study.view), [&editor](int index) {
                        editor.edit<ContourStudy>(SettingsForm::tr("Change view"),
                                                  [index](ContourStudy& next) {
                                                      next.view = contourViewNames[index].value;
                                                  });
                    });
    }
}

void describeBlueprintPlace(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const Blueprint& blueprint = *editor.inputs().blueprint;
    const Unit length = unitOf(editor.contour().unit);
    const auto place = [&editor](Similarity (*change)(const Blueprint&, double)) {
        return [&editor, change](double value) {
            editor.placeBlueprint(SettingsForm::tr("Place blueprint"),
                                  change(*editor.inputs().blueprint, value));
        };
    };
    form.quantity("pixelSize", SettingsForm::tr("One pixel"), blueprint.pixelSize, length,
                  place([](const Blueprint& now, double size) {
                      return Similarity{.scale = size / now.pixelSize};
                  }),
                  {.max = contour::maxCoordinate, .positive = true});
    form.quantity("rotation", SettingsForm::tr("Rotation"), blueprint.rotation,
                  unitOf(Quantity::Degrees), place([](const Blueprint& now, double angle) {
                      return Similarity{.turn = angle - now.rotation};
                  }));
    form.quantity("blueprintX", SettingsForm::tr("Top left x"), blueprint.position.x, length,
                  place([](const Blueprint& now, double x) {
                      return Similarity{.shift = {x - now.position.x, 0}};
                  }),
                  coordinateRules());
    form.quantity("blueprintY", SettingsForm::tr("Top left y"), blueprint.position.y, length,
                  place([](const Blueprint& now, double y) {
                      return Similarity{.shift = {0, y - now.position.y}};
                  }),
                  coordinateRules());
}

void describeReferences(ContourEditor& editor) {
    for (const Study& other : editor.project().studies) {
        if (other.as<ContourStudy>() == nullptr || other.name == editor.study().name) {
            continue;
        }
        const bool shown = std::ranges::count(editor.inputs().references, other.name) > 0;
        const QString name =
            editor.form()->fontMetrics().elidedText(qs(other.name), Qt::ElideMiddle, 170);
        editor.form()->check("reference " + qs(other.name),
                             SettingsForm::tr("Reference: %1").arg(name), shown,
                             [&editor, name = other.name](bool on) {
                                 editor.edit<ContourStudy>(SettingsForm::tr("Change references"),
                                                           [&](ContourStudy& next) {
                                                               std::erase(next.references, name);
                                                               if (on) {
                                                                   next.references.push_back(name);
                                                               }
                                                           });
                             });
    }
}

} // namespace

void describeCurveSettings(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const contour::Contour& contour = editor.contour();
    if (!form.fold("curveFold", SettingsForm::tr("Curve"), true)) {
        return;
    }
    form.choice("stiffnessAt", SettingsForm::tr("Stiffness"), ContourWords::stiffnessKinds(),
                static_cast<int>(contour.stiffnessAt),
                [&editor](int index) {
                    editor.editContour(SettingsForm::tr("Change kind of stiffness"),
                                       [index](contour::Contour& next) {
                                           contour::setStiffnessAt(
                                               next, static_cast<contour::StiffnessAt>(index));
                                       });
                })
        ->setToolTip(SettingsForm::tr("By span, the curvature jumps where the stiffness does. By "
                                      "point, it stays continuous."));
    describeParameter(editor);
    if (!contour.closed) {
        describeEnd(editor, true);
        describeEnd(editor, false);
    }
    describeSpace(editor);
}

void describeBlueprint(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    const auto& blueprint = editor.inputs().blueprint;
    if (!blueprint && editor.contour().points.empty()) {
        form.buttons({{"addBlueprint", SettingsForm::tr("Add a blueprint…"),
                       [&editor] { editor.chooseBlueprint(); }}});
    }
    if (!blueprint || !form.fold("blueprintFold", SettingsForm::tr("Blueprint"), true)) {
        return;
    }
    if (!editor.blueprintFault().isEmpty()) {
        form.note("blueprintFault", editor.blueprintFault(), PropertyForm::Tone::Bad);
    }
    const auto tool = [&editor](const char* id) {
        return [&editor, id] { editor.canvas().chooseTool(id); };
    };
    form.buttons({{"calibrate", SettingsForm::tr("Calibrate"), tool(calibrateToolId)},
                  {"level", SettingsForm::tr("Level"), tool(levelToolId)},
                  {"origin", SettingsForm::tr("Origin"), tool(originToolId)}});
    form.slider(
        "opacity", SettingsForm::tr("Opacity"), blueprint->opacity, [&editor](double opacity) {
            editor.edit<ContourStudy>(
                SettingsForm::tr("Change opacity"),
                [opacity](ContourStudy& next) { next.blueprint->opacity = opacity; }, "opacity");
        });
    form.check("pointsFollow", SettingsForm::tr("Points move with it"),
               editor.options().pointsFollowBlueprint, [&editor](bool on) {
                   editor.options().pointsFollowBlueprint = on;
                   editor.invalidate();
               });
    if (form.fold("placeFold", SettingsForm::tr("Blueprint's place"))) {
        describeBlueprintPlace(editor);
    }
}

void describeDisplay(ContourEditor& editor) {
    PropertyForm& form = *editor.form();
    if (!form.fold("showFold", SettingsForm::tr("Show"), true)) {
        return;
    }
    // From a tenth to ten times the usual length.
    const ContourDisplay& display = editor.options().display;
    form.slider("combGain", SettingsForm::tr("Comb length"), 0.5 + std::log10(display.combGain) / 2,
                [&editor](double to) {
                    editor.options().display.combGain = std::pow(10, 2 * to - 1);
                    editor.options().display.comb = true;
                    editor.invalidate();
                });
    form.check("markers", SettingsForm::tr("Inflections and smallest radius"), display.markers,
               [&editor](bool on) {
                   editor.options().display.markers = on;
                   editor.invalidate();
               });
    describeReferences(editor);
}

} // namespace batten::ui
