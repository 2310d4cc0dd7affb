#include "core/project/contour_study.h"
#include "ui/section/section_editor.h"
#include "ui/section/section_panel.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"
#include "ui/widgets/size_handles.h"

#include <QCoreApplication>

namespace batten::ui {
namespace {

/// Its callbacks outlive it, so they hold the editor and not `this`.
class DrawingPanel {
    Q_DECLARE_TR_FUNCTIONS(batten::ui::SectionEditor)

public:
    explicit DrawingPanel(SectionEditor& editor)
        : editor_(&editor), form_(*editor.form()), study_(editor.inputs()),
          place_(editor.selection()), length_(unitOf(study_.unit)) {}

    void describe() {
        form_.heading(tr("Section"));
        describeShapeChoice();
        if (study_.shape) {
            describeSizes();
        }
        editor_->describeMaterial("material", tr("Material"), study_.material,
                                  setter<std::string>(tr("Change material"),
                                                      [](SectionStudy& s, const std::string& name) {
                                                          s.material = name;
                                                      }),
                                  tr("none"));
        if (study_.shape) {
            describeShapeButtons();
        } else if (!study_.regions.empty()) {
            describeSelection();
        }
        if (form_.fold("drawingOptions", tr("Unit, scale and contours"))) {
            describeScale();
            describeContours();
        }
    }

private:
    template <class Value>
    std::function<void(const Value&)>
    setter(const QString& text, std::function<void(SectionStudy&, const Value&)> set) const {
        return [editor = editor_, text, set = std::move(set)](const Value& value) {
            editor->change(text, [&](SectionStudy& study) { set(study, value); });
        };
    }

    void describeShapeChoice() {
        QStringList titles;
        for (const auto& [kind, name] : shapeNames) {
            titles << shapeTitle(kind);
        }
        titles << tr("Drawn");
        const auto current = study_.shape ? static_cast<int>(study_.shape->shape.kind)
                                          : static_cast<int>(shapeNames.size());
        form_.choice("shape", tr("Shape"), titles, current, [editor = editor_](int index) {
            const Bounds bounds = boundsOf(editor->canvas().scene());
            editor->replaceDrawing(tr("Change shape"), [&](SectionStudy& study) {
                if (index == std::ssize(shapeNames)) {
                    convertToRegions(study);
                    return;
                }
                const double height = bounds.high.y - bounds.low.y;
                const double usual = height > 0 ? height : 0.1 / metresPer(study.unit);
                study.regions.clear();
                study.shape = {
                    typicalShape(shapeNames[index].value, snapped(usual, roundStep(usual / 100)))};
            });
        });
    }

    void describeSizes() {
        const SectionShape& named = *study_.shape;
        for (const Size size : sizesOf(named.shape.kind)) {
            form_.quantity(qs(nameOf(sizeNames, size)), sizeTitle(size), named.shape[size], length_,
                           setter<double>(tr("Change size"),
                                          [size](SectionStudy& study, double value) {
                                              study.shape->shape[size] = value;
                                          }),
                           {.positive = true});
        }
        const auto radius = [&](const char* id, const QString& label,
                                double SectionShape::* field) {
            form_.quantity(id, label, named.*field, length_,
                           setter<double>(tr("Change radius"),
                                          [field](SectionStudy& study, double value) {
                                              (*study.shape).*field = value;
                                          }),
                           {.min = 0});
        };
        const ShapeKind kind = named.shape.kind;
        const bool round = kind == ShapeKind::Round || kind == ShapeKind::Tube;
        if (!round && kind != ShapeKind::Rectangle) {
            radius("innerRadius", tr("Inner radius"), &SectionShape::innerRadius);
        }
        if (!round && kind != ShapeKind::IBeam) {
            radius("outerRadius", tr("Outer radius"), &SectionShape::outerRadius);
        }
    }

    void describeShapeButtons() {
        form_.buttons(
            {{"editVertices", tr("Edit vertices"),
              [editor = editor_] { editor->change(tr("Edit vertices"), convertToRegions); }},
             {"startEmpty", tr("Draw my own"), [editor = editor_] {
                  editor->change(tr("Delete shape"),
                                 [](SectionStudy& study) { study.shape.reset(); });
                  editor->canvas().chooseTool("polygon");
              }}});
    }

    /// The list gives the keyboard what a click gives the mouse.
    void describeSelection() {
        QStringList titles{tr("nothing")};
        std::vector<SectionPlace> places{{}};
        for (int region = 0; region < std::ssize(study_.regions); ++region) {
            titles << tr("Region %1").arg(region + 1);
            places.push_back({region});
            for (int hole = 1; hole <= std::ssize(study_.regions[region].holes); ++hole) {
                titles << "  " + tr("Hole %1").arg(hole);
                places.push_back({region, hole});
            }
        }
        const auto chosen = std::ranges::find(places, SectionPlace{place_.region, place_.loop});
        form_.choice("selection", tr("Selected"), titles, static_cast<int>(chosen - places.begin()),
                     [editor = editor_, places](int index) { editor->select(places[index]); });
        if (place_.region < 0) {
            return;
        }
        if (place_.loop == 0) {
            describeRegion();
        } else {
            form_.buttons(
                {{"fillHole", tr("Fill with a region"), [editor = editor_, place = place_] {
                      editor->change(tr("Fill hole"), [place](SectionStudy& study) {
                          study.regions.push_back({.outline = loopAt(study, place)});
                      });
                      editor->select({static_cast<int>(editor->inputs().regions.size()) - 1});
                  }}});
        }
        const SectionLoop& loop = loopAt(study_, place_);
        if (const auto circle = circleOf(loop)) {
            describeCircle(*circle);
        } else if (loop.contour.empty()) {
            describeRadius(loop);
            describeVertices(loop);
        } else {
            form_.note("follows", tr("Follows the contour “%1”.").arg(qs(loop.contour)));
        }
    }

    void describeRegion() {
        const int index = place_.region;
        const SectionRegion& region = study_.regions[index];
        editor_->describeMaterial(
            "regionMaterial", tr("Its material"), region.material,
            setter<std::string>(tr("Change material"),
                                [index](SectionStudy& s, const std::string& name) {
                                    s.regions[index].material = name;
                                }),
            tr("as the section"));
        if (!region.thickness) {
            return;
        }
        form_.quantity("sheetThickness", tr("Thickness"), *region.thickness, length_,
                       setter<double>(tr("Change thickness"),
                                      [index](SectionStudy& study, double value) {
                                          study.regions[index].thickness = value;
                                      }),
                       {.positive = true});
        form_.check("sheetClosed", tr("Closed"), region.closed,
                    setter<bool>(tr("Close sheet"), [index](SectionStudy& study, bool closed) {
                        study.regions[index].closed = closed;
                    }));
    }

    void describeCircle(SectionCircle circle) {
        const auto set = setter<SectionCircle>(
            tr("Change circle"), [place = place_](SectionStudy& study, SectionCircle value) {
                setCircle(loopAt(study, place), value);
            });
        form_.quantity("circleDiameter", tr("Diameter"), 2 * circle.radius, length_,
                       [=](double diameter) { set({circle.centre, diameter / 2}); },
                       {.positive = true});
        form_.quantity("circleX", tr("Centre x"), circle.centre.x, length_,
                       [=](double x) { set({{x, circle.centre.y}, circle.radius}); });
        form_.quantity("circleY", tr("Centre y"), circle.centre.y, length_,
                       [=](double y) { set({{circle.centre.x, y}, circle.radius}); });
    }

    void describeRadius(const SectionLoop& loop) {
        std::optional<double> shared = 0;
        if (!loop.radii.empty()) {
            const auto [least, most] = std::ranges::minmax(loop.radii);
            shared = place_.vertex >= 0 ? loop.radii[place_.vertex]
                     : least == most    ? std::optional(most)
                                        : std::nullopt;
        }
        form_.optionalQuantity(
            "radius", place_.vertex >= 0 ? tr("Corner radius") : tr("All radii"), shared, length_,
            tr("various"),
            setter<std::optional<double>>(
                tr("Change radius"),
                [place = place_](SectionStudy& study, std::optional<double> value) {
                    SectionLoop& edited = loopAt(study, place);
                    edited.radii.resize(edited.points.size());
                    for (int i = 0; i < std::ssize(edited.radii); ++i) {
                        if (place.vertex < 0 || place.vertex == i) {
                            edited.radii[i] = value.value_or(0);
                        }
                    }
                }),
            {.min = 0});
    }

    void describeVertices(const SectionLoop& loop) {
        auto* table = static_cast<DataTable*>(form_.custom("vertices", [editor = editor_] {
            auto* made = new DataTable;
            made->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            made->setFixedHeight(made->fontMetrics().height() * 9);
            QObject::connect(made, &DataTable::rowsChosen, editor, [editor, made] {
                const std::vector<int> rows = made->chosenRows();
                editor->select({editor->selection().region, editor->selection().loop,
                                rows.size() == 1 ? rows.front() : -1});
            });
            return made;
        }));
        const SectionPlace place{place_.region, place_.loop};
        table->setSource(
            {.columns = {{"x", length_},
                         {"y", length_},
                         {tr("R"), length_, TableSource::Entry::Number, {.min = 0}}},
             .rowCount = static_cast<int>(loop.points.size()),
             .cell = [loop](int row, int column) -> Table::Cell {
                 const double radius = loop.radii.empty() ? 0 : loop.radii[row];
                 return std::array{loop.points[row].x, loop.points[row].y, radius}[column];
             },
             .apply = setter<std::vector<TableSource::Edit>>(
                 tr("Edit vertices"),
                 [place](SectionStudy& study, const std::vector<TableSource::Edit>& edits) {
                     applyEdits(loopAt(study, place), edits);
                 }),
             .grows = true,
             .removeRows = setter<std::vector<int>>(
                 tr("Delete vertices"), [place](SectionStudy& study, const std::vector<int>& rows) {
                     removeVertices(study, place, rows);
                 })});
        if (place_.vertex >= 0 && table->chosenRows() != std::vector{place_.vertex}) {
            table->chooseRows({place_.vertex});
        }
    }

    static void applyEdits(SectionLoop& loop, const std::vector<TableSource::Edit>& edits) {
        for (const auto& [row, column, value] : edits) {
            if (static_cast<std::size_t>(row) >= section::maxVertices) {
                throw Error(tr("a section can have at most %1 vertices")
                                .arg(section::maxVertices)
                                .toStdString());
            }
            loop.points.resize(std::max<std::size_t>(loop.points.size(), row + 1));
            if (column == 2 || !loop.radii.empty()) {
                loop.radii.resize(loop.points.size());
            }
            Vec2& point = loop.points[row];
            (column == 0   ? point.x
             : column == 1 ? point.y
                           : loop.radii[row]) = std::get<double>(value);
        }
    }

    void describeScale() {
        QStringList symbols;
        for (const auto& [unit, name] : lengthUnitNames) {
            symbols << qs(name);
        }
        form_.choice("unit", tr("Unit"), symbols, static_cast<int>(study_.unit),
                     [editor = editor_](int index) {
                         editor->replaceDrawing(tr("Change unit"), [index](SectionStudy& study) {
                             const LengthUnit unit = lengthUnitNames[index].value;
                             scaleDrawing(study, metresPer(study.unit) / metresPer(unit));
                             study.unit = unit;
                         });
                     });
        form_.quantity("scale", tr("Scale by"), 1, unitOf(Quantity::Number),
                       [editor = editor_](double factor) {
                           editor->replaceDrawing(tr("Scale"), [factor](SectionStudy& study) {
                               scaleDrawing(study, factor);
                           });
                       },
                       {.min = 1e-6, .max = 1e6});
    }

    void describeContours() {
        QStringList titles{tr("choose…")};
        for (const Study& other : editor_->project().studies) {
            const ContourStudy* source = other.as<ContourStudy>();
            if (source != nullptr && source->contour.closed && source->contour.dimensions == 2) {
                titles << qs(other.name);
            }
        }
        if (titles.size() == 1) {
            form_.note("noContours",
                       tr("A closed contour study can be an outline or a hole here."));
            return;
        }
        form_.choice(
            "contour", tr("Use contour"), titles, 0, [editor = editor_, titles](int index) {
                if (index > 0) {
                    editor->replaceDrawing(tr("Use contour"), [&](SectionStudy& study) {
                        study.shape.reset();
                        addDrawn(study, {.outline = {.contour = titles[index].toStdString()}},
                                 editor->project());
                    });
                }
            });
    }

    SectionEditor* editor_;
    PropertyForm& form_;
    const SectionStudy& study_;
    SectionPlace place_;
    Unit length_;
};

} // namespace

void describeDrawing(SectionEditor& editor) {
    DrawingPanel(editor).describe();
}

} // namespace batten::ui
