#include "core/base/text.h"
#include "core/section/element.h"
#include "ui/section/section_editor.h"
#include "ui/section/section_panel.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

namespace batten::ui {
namespace {

using section::Element;
using OptionsChange = std::function<void(section::Options&)>;

/// As a fraction, if it is a simple one.
QString fractionText(double value) {
    constexpr int largestDenominator = 240;
    for (int below = 1; below <= largestDenominator; ++below) {
        if (const double above = std::round(value * below);
            std::abs(value * below - above) < 1e-9) {
            return qs(below == 1 ? text(above + 0.0) : text(above, '/', below));
        }
    }
    return qs(rounded(value, 4));
}

/// An element's nodes, each as large as its share of a uniform load, and hollow if that is
/// negative.
class NodalLoadsView : public QWidget {
public:
    NodalLoadsView() { setFixedHeight(104); }

    void setLoads(Element element, section::NodalLoads loads) {
        element_ = element;
        loads_ = loads;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const bool square = section::isRectangular(element_);
        const QPolygonF corners = square ? QPolygonF{{-38, 38}, {38, 38}, {38, -38}, {-38, -38}}
                                         : QPolygonF{{-44, 38}, {44, 38}, {0, -38}};
        const Theme& theme = Theme::of(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(rect().center());
        painter.setPen(theme.muted);
        painter.setBrush(theme.body);
        painter.drawPolygon(corners);
        const auto node = [&](QPointF at, double load) {
            const double radius = std::clamp(17 * std::sqrt(std::abs(load)), 1.0, 12.0);
            painter.setPen(QPen(load < 0 ? theme.bad : theme.accent, 1.5));
            painter.setBrush(load < 0 ? theme.background : theme.accent);
            painter.drawEllipse(at, radius, radius);
        };
        const int steps = square ? 2 : 3;
        for (qsizetype i = 0; i < corners.size(); ++i) {
            const QPointF side = corners[(i + 1) % corners.size()] - corners[i];
            for (int step = 0; step < steps; ++step) {
                node(corners[i] + side * step / steps, step == 0 ? loads_.corner : loads_.side);
            }
        }
    }

private:
    Element element_ = Element::Quad8;
    section::NodalLoads loads_;
};

void changeOptions(SectionEditor& editor, const OptionsChange& change) {
    editor.change(SectionEditor::tr("Change element"),
                  [&change](SectionStudy& study) { change(study.options); });
}

void describeCornerShare(SectionEditor& editor, const section::Options& options) {
    PropertyForm& form = *editor.form();
    const std::span<const double> presets = section::cornerSharePresets(options.element);
    const double share = options.cornerShare.value_or(presets.front());
    QStringList titles;
    for (const double preset : presets) {
        titles << (titles.isEmpty() ? SectionEditor::tr("Classical, %1")
                                    : SectionEditor::tr("Non-negative, %1"))
                      .arg(fractionText(preset));
    }
    const auto chosen = static_cast<int>(std::ranges::find(presets, share) - presets.begin());
    if (chosen == titles.size()) {
        titles << SectionEditor::tr("Your own");
    }
    const auto set = [&editor](double value) {
        changeOptions(editor, [value](section::Options& edited) { edited.cornerShare = value; });
    };
    form.choice(
        "sharePreset", SectionEditor::tr("Preset"), titles, chosen,
        [set, presets, share](int i) { set(i < std::ssize(presets) ? presets[i] : share); });
    form.quantity("cornerShare", SectionEditor::tr("Corner share"), share, unitOf(Quantity::Number),
                  set, {.min = -section::largestCornerShare, .max = section::largestCornerShare});
    if (!(std::abs(share) <= section::largestCornerShare)) {
        return;
    }
    const section::NodalLoads loads = section::nodalLoads(options.element, share);
    static_cast<NodalLoadsView*>(form.custom("nodalLoads", [] {
        return new NodalLoadsView;
    }))->setLoads(options.element, loads);
    form.value("cornerLoad", SectionEditor::tr("Corner's load"), fractionText(loads.corner));
    form.value("sideLoad", SectionEditor::tr("Side node's load"), fractionText(loads.side));
    form.note("shareOrder",
              SectionEditor::tr("Halving the cells cuts the error in J by 16 with the classical "
                                "share, and only by 4 with any other. The bounds hold for all."));
}

void describeGrid(SectionEditor& editor, const section::Options& options) {
    PropertyForm& form = *editor.form();
    form.check("fixedGrid", SectionEditor::tr("Fixed grid"), options.grid.has_value(),
               [&editor](bool fixed) {
                   changeOptions(editor, [fixed](section::Options& edited) {
                       edited.grid = fixed ? std::optional(std::array{16, 16}) : std::nullopt;
                   });
               });
    for (int axis = 0; options.grid && axis < 2; ++axis) {
        form.integer(axis == 0 ? "gridX" : "gridY",
                     SectionEditor::tr("Cells along %1").arg(axis == 0 ? 'x' : 'y'),
                     (*options.grid)[axis], 1, section::maxUnknowns, [&editor, axis](int count) {
                         changeOptions(editor, [=](section::Options& edited) {
                             (*edited.grid)[axis] = count;
                         });
                     });
    }
}

} // namespace

void describeAdvanced(SectionEditor& editor) {
    PropertyForm& form = *editor.form();
    if (!form.fold("advanced", SectionEditor::tr("Advanced"))) {
        return;
    }
    const section::Options options = editor.inputs().options;
    form.choice("element", SectionEditor::tr("Element"),
                {SectionEditor::tr("10-node triangle"), SectionEditor::tr("9-node triangle"),
                 SectionEditor::tr("9-node square"), SectionEditor::tr("8-node square"),
                 SectionEditor::tr("Hermite rectangle")},
                static_cast<int>(options.element), [&editor](int index) {
                    changeOptions(editor, [index](section::Options& edited) {
                        const Element element = section::elementNames[index].value;
                        edited = {.accuracy = edited.accuracy,
                                  .element = element,
                                  .grid = isRectangular(element) ? edited.grid : std::nullopt};
                    });
                });
    if (sharesCentre(options.element)) {
        describeCornerShare(editor, options);
    }
    if (options.element == Element::Hermite) {
        form.choice("continuity", SectionEditor::tr("Continuity"),
                    {SectionEditor::tr("At interfaces"), SectionEditor::tr("At mid-sides")},
                    static_cast<int>(options.continuity), [&editor](int index) {
                        changeOptions(editor, [index](section::Options& edited) {
                            edited.continuity = section::continuityNames[index].value;
                        });
                    });
    }
    if (isRectangular(options.element)) {
        describeGrid(editor, options);
    }
}

} // namespace batten::ui
