#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/io/export/writers.h"

namespace batten::io::exporting {

std::string sampledCsvText(const Curves& curves, LengthUnit unit) {
    const int dimensions = boxOf(curves).plane() ? 2 : 3;
    const bool named = curves.size() > 1;
    std::string csv = named ? "curve," : "";
    for (int axis = 0; axis < dimensions; ++axis) {
        csv += text("xyz"[axis], '_', nameOf(lengthUnitNames, unit),
                    axis + 1 < dimensions ? ',' : '\n');
    }
    for (const ExportedCurve& curve : curves) {
        const std::string label = named ? csvField(curve.name) + ',' : "";
        for (const Vec3 point :
             flatten(curve.pieces, samplingTolerance * boxOf({&curve, 1}).size())) {
            csv += label;
            for (int axis = 0; axis < dimensions; ++axis) {
                csv += exact(point[axis]) + (axis + 1 < dimensions ? ',' : '\n');
            }
        }
    }
    return csv;
}

} // namespace batten::io::exporting
