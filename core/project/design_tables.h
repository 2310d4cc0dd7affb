#pragma once

#include "core/design/result.h"
#include "core/project/table.h"

// A design's results in words and tables, for the command line, the window and the report.
namespace batten {

Quantity quantityOf(design::Parameter parameter);
Quantity quantityOf(design::LimitKind kind);

/// Such as "Thickness".
std::string titleOf(design::Parameter parameter);
std::string titleOf(design::LimitKind kind);
std::string titleOf(design::Goal goal);

/// Presents one run. The design and the result must outlive it.
class DesignTables {
public:
    DesignTables(const design::Design& design, const design::Result& result, UnitSystem units);

    /// Whether designs are weighed in kilograms, or else by their share of the stiffness.
    bool weighsMass() const;
    /// The title and unit of whichever it is.
    Table::Column materialColumn() const;
    double materialOf(const design::Figures& figures) const;
    Table::Column motionColumn() const;

    /// Such as "18.5 → 17.3 kg, deflection 2.04 of 2.04 mm".
    std::string headline(const design::Candidate& shown) const;
    /// Such as "Converged after 9 iterations: no small change improves the design".
    std::string status() const;
    /// Such as "Governed by deflection and stress."; empty if no limit governs.
    std::string governing(const design::Candidate& shown) const;

    Table comparison(const design::Candidate& shown) const;
    Table checks(const design::Candidate& shown) const;
    /// One for each variable, without the zones whose segments lack it.
    std::vector<Table> values(const design::Candidate& shown, const beam::Beam& beam) const;
    Table gauges() const;
    Table front() const;

private:
    Unit unit(Quantity quantity) const { return unitOf(quantity, units_); }
    /// Of a table with a design in each row.
    void addFigureColumns(Table& table) const;
    void addFigures(std::vector<Table::Cell>& row, const design::Figures& figures) const;

    const design::Design& design_;
    const design::Result& result_;
    UnitSystem units_;
};

} // namespace batten
