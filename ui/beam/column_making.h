#pragma once

#include "ui/beam/item_columns.h"
#include "ui/widgets/labels.h"

// What the columns of the different items are made from.
namespace batten::ui::beams {

using Cell = Table::Cell;
using Entry = TableSource::Entry;
using Columns = std::vector<ItemColumn>;

inline std::optional<double> numberIn(const Cell& cell) {
    const auto* number = std::get_if<double>(&cell);
    return number != nullptr ? std::optional(*number) : std::nullopt;
}

inline QString textIn(const Cell& cell) {
    return qs(std::get<std::string>(cell));
}

inline Cell numberIf(bool given, double value) {
    return given ? Cell(value) : Cell();
}

/// An empty cell where none applies is no edit, so that copied rows paste back.
inline bool applies(bool holds, const Cell& cell, const QString& otherwise) {
    if (!holds && numberIn(cell)) {
        throw Error(otherwise.toStdString());
    }
    return holds;
}

template <class Value, class Get, class Set>
ItemColumn column(std::vector<Value> beam::Beam::* list, TableSource::Column heading,
                  const Get& get, const Set& set) {
    return {std::move(heading),
            [=](const beam::Beam& beam, const Item& item) {
                return Cell(get((beam.*list)[item.index]));
            },
            [=](beam::Beam& beam, const Item& item, const Cell& cell) {
                set((beam.*list)[item.index], cell);
            }};
}

template <class Value>
ItemColumn numberColumn(std::vector<Value> beam::Beam::* list, double Value::* number,
                        TableSource::Column heading) {
    const bool optional = heading.entry == Entry::OptionalNumber;
    return column(
        list, std::move(heading),
        [=](const Value& own) { return numberIf(!optional || own.*number != 0, own.*number); },
        [=](Value& own, const Cell& cell) { own.*number = numberIn(cell).value_or(0); });
}

Columns segmentColumns(const beam::Beam& beam, const Project& project, UnitSystem units);

} // namespace batten::ui::beams
