#include "core/base/text.h"
#include "core/contour/editing.h"
#include "ui/contour/contour_tool.h"
#include "ui/widgets/labels.h"

namespace batten::ui {
namespace {

constexpr double brushRadius = 14;

class StiffnessTool : public ContourTool {
    Q_DECLARE_TR_FUNCTIONS(StiffnessTool)

public:
    explicit StiffnessTool(ContourEditor& editor)
        : ContourTool(
              editor,
              {stiffnessToolId, tr("Paint stiffness"), "paintbrush", Qt::Key_B,
               tr("Brush along the curve to set its stiffness: stiffer parts run straighter. Shift "
                  "paints it back to 1."),
               Qt::CrossCursor}) {}

    void hover(const Pointer& pointer) override { pixel_ = pointer.pixel; }
    void leave() override { pixel_.reset(); }

    void press(const Pointer& pointer) override {
        // The stroke follows the curve as it was, so that the curve cannot slip from under it.
        curve_ = editor().currentSolution();
        pixel_ = pointer.pixel;
        beginEditing();
        drag(pointer);
    }

    void drag(const Pointer& pointer) override {
        const QLineF stroke(pixel_.value_or(pointer.pixel), pointer.pixel);
        pixel_ = pointer.pixel;
        if (!curve_) {
            return;
        }
        std::vector<std::size_t> touched;
        const int dabs = 1 + static_cast<int>(2 * stroke.length() / brushRadius);
        for (int dab = 1; dab <= dabs; ++dab) {
            addTouched(stroke.pointAt(static_cast<double>(dab) / dabs), touched);
        }
        std::ranges::sort(touched);
        touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
        const double stiffness =
            pointer.modifiers.testFlag(Qt::ShiftModifier) ? 1 : editor().options().brushStiffness;
        editor().editContour(tr("Paint stiffness"), [&](contour::Contour& next) {
            contour::setStiffness(next, touched, stiffness);
        });
    }

    void paint(QPainter& painter) const override {
        if (!pixel_) {
            return;
        }
        painter.setPen(QPen(theme().series[3], 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(*pixel_, brushRadius, brushRadius);
        const SharedSolution& solution = editor().scene().solution;
        if (const auto where =
                solution ? curveNear(*solution, lens(), *pixel_, brushRadius) : std::nullopt) {
            const QString label =
                tr("stiffness %1").arg(qs(rounded(solution->stiffnessAt(*where), 3)));
            const QRectF box = labelBox(painter.font(), *pixel_ + QPointF(brushRadius, brushRadius),
                                        Qt::AlignBottom | Qt::AlignRight, label, lens().area);
            drawLabel(painter, box, label, theme().ink, theme());
        }
    }

private:
    /// The span or point nearest the brush, and all that lie wholly under it.
    void addTouched(QPointF centre, std::vector<std::size_t>& touched) const {
        const Lens view = lens();
        const auto where = curveNear(*curve_, view, centre, brushRadius);
        if (!where) {
            return;
        }
        const auto& points = curve_->contour.points;
        const std::size_t count = points.size();
        const auto distanceTo = [&](std::size_t i) {
            return QLineF(view.toPixel(points[i % count].position), centre).length();
        };
        const bool bySpan = curve_->contour.stiffnessAt == contour::StiffnessAt::Spans;
        const std::size_t span = contour::spanAt(curve_->contour, curve_->result, *where);
        touched.push_back(bySpan || distanceTo(span) < distanceTo(span + 1) ? span
                                                                            : (span + 1) % count);
        const std::size_t reach = bySpan ? 1 : 0;
        const std::size_t limit = bySpan ? curve_->contour.spanCount() : count;
        const auto covered = [&](std::size_t i) {
            return distanceTo(i) < brushRadius && distanceTo(i + reach) < brushRadius;
        };
        for (std::size_t i = span + 1; i < limit && covered(i); ++i) {
            touched.push_back(i);
        }
        for (std::size_t i = span + 1 - reach; i > 0 && covered(i - 1); --i) {
            touched.push_back(i - 1);
        }
    }

    SharedSolution curve_;
    std::optional<QPointF> pixel_;
};

} // namespace

std::unique_ptr<Tool> makeStiffnessTool(ContourEditor& editor) {
    return std::make_unique<StiffnessTool>(editor);
}

} // namespace batten::ui
