#pragma once

#include "core/io/export/export.h"

// One writer a format. The curves have been checked, and have unique names of one line.
namespace batten::io::exporting {

using Curves = std::vector<ExportedCurve>;

std::string dxfText(const Curves& curves, LengthUnit unit);
std::string igesText(const Curves& curves, LengthUnit unit);
std::string svgText(const Curves& curves, LengthUnit unit);
std::string sampledCsvText(const Curves& curves, LengthUnit unit);

/// The box round the control points.
struct Box {
    Vec3 low;
    Vec3 high;

    double size() const { return norm(high - low); }
    bool plane() const { return low.z == 0 && high.z == 0; }
};

Box boxOf(std::span<const ExportedCurve> curves);

/// "exact" or "within 0.001 mm of the true curve".
std::string accuracyOf(const ExportedCurve& curve, LengthUnit unit);

} // namespace batten::io::exporting
