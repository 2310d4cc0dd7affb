#include "core/io/import/drawing.h"

#include "core/io/import/chaining.h"
#include "core/io/import/dxf_file.h"
#include "core/io/import/dxf_records.h"
#include "core/io/import/notices.h"
#include "core/io/import/points.h"
#include "core/io/import/sampling.h"

#include <map>

namespace batten::io::importing {
namespace {

/// With escapes such as \U+0416 decoded. The layers that programs make by themselves give no name.
std::string nameOfLayer(std::string_view layer) {
    QString name = QString::fromStdString(legible(layer, 1000));
    for (qsizetype at = name.indexOf("\\U+"); at >= 0; at = name.indexOf("\\U+", at + 1)) {
        bool valid = false;
        const QChar letter(name.mid(at + 3, 4).toUShort(&valid, 16));
        if (valid) {
            name.replace(at, 7, letter);
        }
    }
    return name == "0" || name == "Default" ? "" : legible(name.toStdString());
}

/// Removes the POINT entities, and returns them as one curve a layer.
std::vector<ImportedCurve> takePoints(std::vector<Path>& paths) {
    std::vector<ImportedCurve> curves;
    std::map<std::string_view, std::size_t> curveOf;
    for (const Path& path : paths) {
        if (path.controls.size() == 1) {
            const auto [entry, fresh] = curveOf.try_emplace(path.layer, curves.size());
            if (fresh) {
                curves.push_back({.name = nameOfLayer(path.layer), .dimensions = 3});
                checkCurveCount(curves.size());
            }
            curves[entry->second].points.push_back(path.front());
        }
    }
    std::erase_if(paths, [](const Path& path) { return path.controls.size() == 1; });
    return curves;
}

} // namespace

bool isDrawing(std::string_view text) {
    try {
        const auto first = GroupReader(text.substr(0, 1 << 16)).next();
        return first && first->code == 0 && (first->value == "SECTION" || first->value == "EOF");
    } catch (const Error&) {
        return false;
    }
}

void readDrawing(std::string_view text, ImportResult& result, const Progress& progress) {
    const bool outlines = result.used.purpose == ImportPurpose::Outlines;
    std::vector<Path> paths = dxfPaths(text, result, stage(progress, 0, 0.6));
    std::vector<ImportedCurve> dotted = takePoints(paths);
    paths = chained(std::move(paths), result.notices);
    checkCurveCount(paths.size() + dotted.size());
    std::size_t points = 0;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        advance(progress, 0.6 + 0.4 * static_cast<double>(i) / static_cast<double>(paths.size()));
        ImportedCurve curve = outlines ? polygonPoints(paths[i])
                                       : splinePoints(paths[i], result.used.smooth, result.notices);
        curve.name = nameOfLayer(paths[i].layer);
        points += curve.points.size();
        checkPointCount(points);
        if (curve.points.size() > 1) {
            result.curves.push_back(std::move(curve));
        }
    }
    if (outlines && !paths.empty() && !dotted.empty()) {
        notify(result.notices, "the drawing's POINT entities were left out");
    } else {
        tidyPoints(dotted, result, {});
        result.curves.insert(result.curves.end(), dotted.begin(), dotted.end());
    }
    if (result.curves.empty()) {
        const bool leftOut =
            !result.notices.empty() && result.notices.back().find("left out") != std::string::npos;
        throw Error("the drawing has no curves, and no two points to make one" +
                    (leftOut ? "; " + result.notices.back() : ""));
    }
}

} // namespace batten::io::importing
