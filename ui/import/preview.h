#pragma once

#include "core/io/import/import.h"

namespace batten::ui {

/// A curve thinned for drawing, as seen along the axis in which the curves spread least.
struct CurveSketch {
    std::vector<Vec2> line;
    std::vector<Vec2> points; ///< Empty if there are too many to tell apart.
    bool closed = false;
};

/// All that the import dialog shows for one set of options.
struct ImportPreview {
    io::ImportResult result;
    std::vector<CurveSketch> sketches; ///< One a curve.
    std::array<int, 2> axes{0, 1};     ///< Those drawn across and up.
};

/// Reads the source. Safe off the UI thread.
ImportPreview makePreview(const io::ImportSource& source, const io::ImportOptions& options,
                          const Progress& progress);

} // namespace batten::ui
