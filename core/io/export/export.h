#pragma once

#include "core/base/error.h"
#include "core/base/length_unit.h"
#include "core/geometry/bezier.h"

#include <QByteArray>
#include <QString>

// Curves to CAD and drawing formats.
namespace batten::io {

enum class CurveFormat { Dxf, Iges, Svg, Csv };

struct ExportedCurve {
    std::string name;
    std::vector<Bezier> pieces; ///< End to end.
    bool closed = false;
    /// How far the pieces may lie from the true curve; 0 if that is cubic. The file states it.
    double tolerance = 0;
};

/// The chords of a sampled CSV stay this close to the curve, as a fraction of its size.
inline constexpr double samplingTolerance = 1e-5;

/// The format that a path's extension names: .dxf, .igs or .iges, .svg, .csv.
std::optional<CurveFormat> curveFormatOf(const QString& path);

/// The contents of a file. Curves whose z is 0 throughout are written as plane curves.
QByteArray curveFile(const std::vector<ExportedCurve>& curves, LengthUnit unit, CurveFormat format);

/// Writes atomically, in the format that the extension picks, and returns what the user should know
/// of the file's accuracy. Throws Error.
Warnings exportCurves(const std::vector<ExportedCurve>& curves, LengthUnit unit,
                      const QString& path);

} // namespace batten::io
