#pragma once

#include "core/io/import/rows.h"

#include <map>

namespace batten::io::importing {

/// Collects the points of one track, with the signs that they may be several curves.
class Grouping {
public:
    std::vector<Vec3> points;

    /// Each concerns the next point.
    void markBlankRow(std::size_t line);
    void markNewCurve(std::size_t line);
    void markName(std::string_view name, std::size_t line);

    /// The curves, named only where a column names them. Leaves the grouping empty.
    std::vector<ImportedCurve> takeCurves(bool namesCertain, const Dialect& dialect,
                                          ImportResult& result);

private:
    enum class Sign { NewName, BlankRow, NewCurve };
    struct Mark {
        std::size_t index;
        std::size_t line;
        Sign sign;
        std::size_t name; ///< Into `names_`.
    };

    void mark(std::size_t line, Sign sign);
    std::size_t endOf(std::size_t mark) const;
    bool namesGroupPoints(bool certain) const;
    std::vector<ImportedCurve> curvesByName() const;
    std::vector<ImportedCurve> curvesByShape(const Dialect& dialect, ImportResult& result);

    std::vector<Mark> marks_{{0, 0, Sign::NewCurve, 0}};
    std::vector<std::string> names_{""};
    std::map<std::vector<std::string>, std::size_t> nameByWords_;
    std::map<std::string_view, std::size_t> nameBySpelling_{{"", 0}};
    std::size_t name_ = 0;
};

} // namespace batten::io::importing
