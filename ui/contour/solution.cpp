#include "ui/contour/solution.h"

#include "core/contour/editing.h"

namespace batten::ui {

double ContourSolution::stiffnessAt(contour::Location where) const {
    const std::size_t span = contour::spanAt(contour, result, where);
    const double start = contour.points[span].stiffness;
    if (contour.stiffnessAt == contour::StiffnessAt::Spans) {
        return start;
    }
    const std::size_t next = (span + 1) % contour.points.size();
    const double from = result.parameters[span];
    const double to = next == 0 ? result.knots.back() : result.parameters[next];
    const double share = to > from ? (parameterAt(result, where) - from) / (to - from) : 0;
    return std::lerp(start, contour.points[next].stiffness, std::clamp(share, 0.0, 1.0));
}

SharedSolution solveForViews(const contour::Contour& contour, const Progress& progress) {
    auto solution = std::make_shared<ContourSolution>();
    solution->contour = contour;
    solution->result = contour::solve(contour, stage(progress, 0, 0.9));
    solution->profile = contour::profileOf(contour, solution->result, stage(progress, 0.9, 1));
    solution->extent = contour::extentOf(contour);

    std::size_t index = 0;
    for (const Bezier& piece : solution->result.pieces) {
        if (index++ % ContourSolution::piecesInBox == 0) {
            solution->boxes.push_back({piece.points[0], piece.points[0]});
        }
        for (const Vec3& control : piece.points) {
            solution->boxes.back().add(control);
        }
    }
    const bool bySpan = contour.stiffnessAt == contour::StiffnessAt::Spans;
    const auto [softest, stiffest] = std::minmax_element(
        contour.points.begin(),
        bySpan ? contour.points.from(contour.spanCount()) : contour.points.end(),
        [](const contour::Point& a, const contour::Point& b) { return a.stiffness < b.stiffness; });
    solution->softest = softest->stiffness;
    solution->stiffest = stiffest->stiffness;
    return solution;
}

} // namespace batten::ui
