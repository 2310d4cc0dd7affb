#pragma once

#include "core/project/project.h"
#include "ui/beam/items.h"
#include "ui/widgets/data_table.h"

// The items of one kind as the rows of a table, for the window and the report.
namespace batten::ui::beams {

struct ItemColumn {
    TableSource::Column heading;
    std::function<Table::Cell(const beam::Beam&, const Item&)> get;
    /// May throw Error.
    std::function<void(beam::Beam&, const Item&, const Table::Cell&)> set;
};

/// Segments have a column for each size and law that one of them uses. The project must outlive
/// the columns.
std::vector<ItemColumn> columnsOf(Item::Kind kind, const beam::Beam& beam, const Project& project,
                                  UnitSystem units);

/// Adds rows as needed. Only an edit of a single row is mirrored. Throws Error, naming the cell.
void applyEdits(beam::Beam& beam, const Item& like, const std::vector<ItemColumn>& columns,
                const std::vector<TableSource::Edit>& edits, bool mirror);

/// Replaces the segments by the clipboard's rows: length, value, and if wanted the value at the
/// right end and the exponent. Throws Error.
void pasteSegments(beam::Beam& beam, beam::Property property, UnitSystem units);

} // namespace batten::ui::beams
