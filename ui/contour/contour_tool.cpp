#include "ui/contour/contour_tool.h"

#include "core/base/text.h"
#include "core/contour/editing.h"
#include "ui/widgets/labels.h"

namespace batten::ui {

std::optional<ContourTool::CurvePlace> ContourTool::curveUnder(const Pointer& pointer,
                                                               double reach) const {
    const SharedSolution solution = editor_.currentSolution();
    const auto where = solution ? curveNear(*solution, lens(), pointer.pixel, reach) : std::nullopt;
    if (!where) {
        return std::nullopt;
    }
    return CurvePlace{contour::spanAt(contour(), solution->result, *where),
                      pointAt(solution->result, *where)};
}

void ContourTool::drawCoordinates(QPainter& painter, Vec3 position) const {
    const Lens view = lens();
    const Vec2 seen = view.projection.flat(position);
    const QString label = qs(text(seen.x, "; ", seen.y, ' ', unitOf(contour().unit).symbol));
    const QPointF anchor = view.toPixel(position) + QPointF(10, 10);
    drawLabel(painter,
              labelBox(painter.font(), anchor, Qt::AlignBottom | Qt::AlignRight, label, view.area),
              label, theme().ink, theme());
}

} // namespace batten::ui
