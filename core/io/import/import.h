#pragma once

#include "core/base/error.h"
#include "core/base/length_unit.h"
#include "core/base/progress.h"
#include "core/contour/contour.h"
#include "core/geometry/polygon.h"
#include "core/project/study.h"

#include <QByteArray>
#include <QString>

// Curves from point tables (text or XLSX) and from DXF drawings.
namespace batten::io {

inline constexpr std::size_t maxImportedPoints = contour::maxPoints;
inline constexpr std::size_t maxImportedCurves = 10'000;
inline constexpr std::size_t maxUnpackedBytes = std::size_t{256} << 20; ///< Of a workbook.
inline constexpr std::size_t maxDrawingEntities = 1'000'000; ///< With every block expanded.
inline constexpr int maxBlockDepth = 32;
inline constexpr int maxSplineDegree = 25;

/// A contour made from a drawing stays this close to it, as a fraction of the curve's size.
inline constexpr double drawingTolerance = 1e-5;

/// The contents of a file or of the clipboard.
struct ImportSource {
    QByteArray bytes;
    std::string name; ///< For curves that have no name of their own.
};

/// Throws Error if the file cannot be read.
ImportSource importSource(const QString& path);

enum class ImportFormat { Text, Workbook, Drawing };

enum class ImportPurpose {
    Contours, ///< Points for a spline to pass through.
    Outlines, ///< Closed plane polygons; curves are cut finely enough to keep areas to 1e-5.
};

/// Where the rows under one header part into curves.
enum class Split { Never, AtBlankRows };

inline constexpr Names<Split, 2> splitNames{
    {{Split::Never, "never"}, {Split::AtBlankRows, "blank-rows"}}};

/// The user's corrections. Whatever is left empty is guessed.
struct ImportOptions {
    ImportPurpose purpose = ImportPurpose::Contours;
    std::optional<std::string> encoding; ///< Such as "windows-1251".
    std::optional<char> separator;       ///< A space stands for any run of spaces and tabs.
    std::optional<char> decimal;         ///< '.' or ','.
    std::optional<std::string> sheet;    ///< By name, or by number from 1.
    std::vector<std::string> columns;    ///< Two or three, by header or by number from 1.
    std::optional<Split> split;
    std::optional<LengthUnit> unit; ///< The unit of the numbers in the file.
    bool reorder = false;           ///< Put the points of each curve in order along it.
    bool smooth = false; ///< Slight bends between a drawing's straight lines are not corners.

    bool operator==(const ImportOptions&) const = default;
};

struct ImportedCurve {
    std::string name;         ///< Unique within the result.
    std::vector<Vec3> points; ///< A closed curve does not repeat its first.
    int dimensions = 2;       ///< With 2, every z is 0.
    bool closed = false;
    std::vector<std::size_t> corners; ///< Rising indices of points at which the spline breaks.
    bool scrambled = false;           ///< The points look out of order, so offer `reorder`.
    contour::End start;               ///< Where a drawing's spline has end conditions of its own.
    contour::End end;
};

/// The first rows of a table, as they were split.
struct TablePreview {
    struct Row {
        std::size_t line = 0; ///< From 1.
        std::vector<std::string> cells;
    };
    std::vector<std::string> sheets;
    std::vector<std::string> headers;             ///< One a column; empty where a column has none.
    std::vector<std::vector<std::size_t>> chosen; ///< The columns, from 0, of each curve in a row.
    std::vector<Row> rows;
    std::optional<std::size_t> faultyLine;
};

struct ImportResult {
    ImportFormat format = ImportFormat::Text;
    ImportOptions used; ///< The options, with each guess that was made filled in.
    TablePreview table; ///< Empty for a drawing.
    std::vector<ImportedCurve> curves;
    LengthUnit unit = LengthUnit::Millimetre;
    Warnings notices;
    std::string error; ///< From previewImport: why there are no curves.
};

/// Throws Error, naming the line, if the source is broken, is ambiguous or holds no curve.
ImportResult importCurves(const ImportSource& source, const ImportOptions& options = {},
                          const Progress& progress = {});

/// As importCurves, but a refusal comes back in `error`, beside the guesses and the table.
ImportResult previewImport(const ImportSource& source, const ImportOptions& options = {},
                           const Progress& progress = {});

/// The contour through a curve's points.
contour::Contour contourOf(const ImportedCurve& curve, LengthUnit unit);

/// A contour study for each curve, faired to `tolerance` if that is above 0.
std::vector<Study> studiesOf(const ImportResult& result, double tolerance = 0);

/// The closed outlines of a drawing or a point table, in either direction and not yet nested.
struct ImportedOutlines {
    std::vector<Ring> rings;
    LengthUnit unit = LengthUnit::Millimetre;
    Warnings notices;
};

/// From a result that was read for ImportPurpose::Outlines.
ImportedOutlines outlinesOf(const ImportResult& result);

/// Each curve of a point table is closed; a drawing's open chains are left out with a notice.
/// Throws Error if there is no outline.
ImportedOutlines importOutlines(const ImportSource& source, ImportOptions options = {},
                                const Progress& progress = {});

} // namespace batten::io
