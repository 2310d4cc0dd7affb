#include "ui/beam/item_columns.h"

#include "core/base/text.h"
#include "core/beam/editing.h"
#include "core/project/beam_tables.h"
#include "ui/beam/conversions.h"
#include "ui/beam/sketch.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/size_handles.h"

namespace batten::ui::beams {
namespace {

using beam::Beam;
using Cell = Table::Cell;
using Entry = TableSource::Entry;
using Columns = std::vector<ItemColumn>;

QString tr(const char* words) {
    return QObject::tr(words);
}

std::optional<double> numberIn(const Cell& cell) {
    const auto* number = std::get_if<double>(&cell);
    return number != nullptr ? std::optional(*number) : std::nullopt;
}

QString textIn(const Cell& cell) {
    return qs(std::get<std::string>(cell));
}

Cell numberIf(bool given, double value) {
    return given ? Cell(value) : Cell();
}

/// An empty cell where none applies is no edit, so that copied rows paste back.
bool applies(bool holds, const Cell& cell, const QString& otherwise) {
    if (!holds && numberIn(cell)) {
        throw Error(otherwise.toStdString());
    }
    return holds;
}

template <class Value, class Get, class Set>
ItemColumn column(std::vector<Value> Beam::* list, TableSource::Column heading, Get get, Set set) {
    return {std::move(heading),
            [=](const Beam& beam, const Item& item) { return Cell(get((beam.*list)[item.index])); },
            [=](Beam& beam, const Item& item, const Cell& cell) {
                set((beam.*list)[item.index], cell);
            }};
}

template <class Value>
ItemColumn numberColumn(std::vector<Value> Beam::* list, double Value::* number,
                        TableSource::Column heading) {
    const bool optional = heading.entry == Entry::OptionalNumber;
    return column(
        list, std::move(heading),
        [=](const Value& own) { return numberIf(!optional || own.*number != 0, own.*number); },
        [=](Value& own, const Cell& cell) { own.*number = numberIn(cell).value_or(0); });
}

ItemColumn lengthColumn(UnitSystem units) {
    return numberColumn(&Beam::segments, &beam::Segment::length,
                        {tr("Length"),
                         unitOf(Quantity::Length, units),
                         Entry::Number,
                         {.max = beam::maxMagnitude, .positive = true}});
}

void addSizeColumns(Columns& columns, Size size, UnitSystem units) {
    for (const bool atEnd : {false, true}) {
        const auto has = [size](const beam::Segment& segment) {
            return segment.hasShape() &&
                   std::ranges::count(sizesOf(segment.section->start.kind), size) > 0;
        };
        columns.push_back(column(
            &Beam::segments,
            {atEnd ? tr("right end") : sizeTitle(size),
             unitOf(Quantity::SmallLength, units),
             Entry::OptionalNumber,
             {.min = 0}},
            [=](const beam::Segment& segment) {
                if (!has(segment)) {
                    return Cell();
                }
                const double start = segment.section->start[size];
                const double end = segment.section->end[size];
                return numberIf(!atEnd || start != end, atEnd ? end : start);
            },
            [=](beam::Segment& segment, const Cell& cell) {
                const auto value = numberIn(cell);
                if (!applies(has(segment), cell, tr("this segment has no such size"))) {
                    return;
                }
                if (atEnd) {
                    setEndSize(*segment.section, size, value);
                } else if (value) {
                    setStartSize(*segment.section, size, *value);
                }
            }));
    }
}

void addLawColumns(Columns& columns, beam::Property property, UnitSystem units) {
    const Unit unit = unitOf(quantityOf(property), units);
    const auto tapers = [property](const beam::Segment& segment) {
        return segment[property] && segment[property]->start != segment[property]->end;
    };
    columns.push_back(column(
        &Beam::segments, {title(property), unit, Entry::OptionalNumber, {.min = 0}},
        [=](const beam::Segment& own) {
            return own[property] ? Cell(own[property]->start) : Cell();
        },
        [=](beam::Segment& own, const Cell& cell) {
            if (applies(!own.section || property == beam::Property::GAs, cell,
                        tr("this segment's stiffness comes from its section"))) {
                setLawStart(own[property], numberIn(cell));
            }
        }));
    columns.push_back(column(
        &Beam::segments, {tr("right end"), unit, Entry::OptionalNumber, {.min = 0}},
        [=](const beam::Segment& own) { return tapers(own) ? Cell(own[property]->end) : Cell(); },
        [=](beam::Segment& own, const Cell& cell) {
            if (applies(own[property].has_value(), cell, tr("give the left end first"))) {
                setLawEnd(*own[property], numberIn(cell));
            }
        }));
    columns.push_back(column(
        &Beam::segments, {tr("Exponent"), {}, Entry::OptionalNumber},
        [=](const beam::Segment& own) {
            const auto law =
                tapers(own) ? withFit(*own[property], beam::Fit::Exponent) : beam::Law();
            return numberIf(tapers(own) && law.fit == beam::Fit::Exponent, law.parameter);
        },
        [=](beam::Segment& own, const Cell& cell) {
            if (applies(own[property].has_value(), cell, tr("give the left end first"))) {
                own[property]->fit = beam::Fit::Exponent;
                own[property]->parameter = numberIn(cell).value_or(1);
            }
        }));
}

void addSectionColumns(Columns& columns, const Project& project) {
    columns.push_back(column(
        &Beam::segments, {tr("Section"), {}, Entry::Choice, {}, sectionChoices(project)},
        [](const beam::Segment& own) { return sectionChoice(own).toStdString(); },
        [&project](beam::Segment& own, const Cell& cell) {
            chooseSection(own, textIn(cell), project);
        }));
    QStringList materials{QString()};
    for (const auto& entry : project.materials) {
        materials << qs(entry.first);
    }
    columns.push_back(column(
        &Beam::segments, {tr("Material"), {}, Entry::Choice, {}, materials},
        [](const beam::Segment& own) { return own.material; },
        [](beam::Segment& own, const Cell& cell) {
            own.material = own.section ? std::get<std::string>(cell) : std::string();
        }));
}

Columns segmentColumns(const Beam& beam, const Project& project, UnitSystem units) {
    std::array<bool, shapeNames.size()> shapes{};
    std::array<bool, beam::propertyNames.size()> laws{};
    bool sections = false;
    for (const beam::Segment& segment : beam.segments) {
        sections = sections || segment.section;
        if (segment.hasShape()) {
            shapes[static_cast<std::size_t>(segment.section->start.kind)] = true;
        }
        for (std::size_t i = 0; i < laws.size(); ++i) {
            laws[i] = laws[i] || segment.laws[i];
        }
    }
    Columns columns{lengthColumn(units)};
    if (sections) {
        addSectionColumns(columns, project);
    }
    for (const Size size :
         {Size::Diameter, Size::Height, Size::Width, Size::Thickness, Size::Flange}) {
        if (std::ranges::any_of(shapeNames, [&](const auto& shape) {
                return shapes[static_cast<std::size_t>(shape.value)] &&
                       std::ranges::count(sizesOf(shape.value), size) > 0;
            })) {
            addSizeColumns(columns, size, units);
        }
    }
    for (const auto& entry : beam::propertyNames) {
        if (laws[static_cast<std::size_t>(entry.value)] || columns.size() == 1) {
            addLawColumns(columns, entry.value, units);
        }
    }
    return columns;
}

Columns supportColumns(const TableSource::Column& place, UnitSystem units) {
    const QStringList types = titles(beam::supportTypeNames);
    Columns columns{numberColumn(&Beam::supports, &beam::Support::x, place),
                    column(
                        &Beam::supports, {tr("Type"), {}, Entry::Choice, {}, types},
                        [](const beam::Support& own) { return title(own.type).toStdString(); },
                        [types](beam::Support& own, const Cell& cell) {
                            setSupportType(
                                own, beam::supportTypeNames[types.indexOf(textIn(cell))].value);
                        })};
    for (const SpringKind& spring : springKinds()) {
        columns.push_back(numberColumn(
            &Beam::supports, spring.stiffness,
            {spring.key, unitOf(spring.quantity, units), Entry::OptionalNumber, {.min = 0}}));
    }
    columns.push_back(numberColumn(
        &Beam::supports, &beam::Support::settlement,
        {tr("Settlement"), unitOf(Quantity::SmallLength, units), Entry::OptionalNumber}));
    return columns;
}

/// Each row has the unit of its type, so the cell is read here and not by the table.
ItemColumn magnitudeColumn(bool atEnd, UnitSystem units) {
    const auto unitFor = [units](const beam::Load& load) {
        return unitOf(loadQuantity(load.type), units);
    };
    return {{atEnd ? tr("Value at the end") : tr("Value"), {}, Entry::Text},
            [=](const Beam& beam, const Item& item) {
                const beam::Load& load = loadOf(beam, item);
                return numberIf(!atEnd || (isDistributed(load.type) && load.endValue != load.value),
                                (atEnd ? load.endValue : load.value) / unitFor(load).scale);
            },
            [=](Beam& beam, const Item& item, const Cell& cell) {
                beam::Load& load = loadOf(beam, item);
                const bool same = atEnd && textIn(cell).trimmed().isEmpty();
                const double value =
                    same ? load.value : readQuantity(textIn(cell), unitFor(load), {});
                if (!atEnd) {
                    setLoadStart(load, value);
                } else if (applies(isDistributed(load.type), numberIf(!same, value),
                                   tr("a point load has no end"))) {
                    load.endValue = value;
                }
            }};
}

Columns loadColumns(const TableSource::Column& place, UnitSystem units) {
    const QStringList types = titles(beam::loadTypeNames);
    return {{{tr("Type"), {}, Entry::Choice, {}, types},
             [](const Beam& beam, const Item& item) {
                 return title(loadOf(beam, item).type).toStdString();
             },
             [types](Beam& beam, const Item& item, const Cell& cell) {
                 setLoadType(loadOf(beam, item),
                             beam::loadTypeNames[types.indexOf(textIn(cell))].value,
                             lengthOf(beam));
             }},
            {place, [](const Beam& beam, const Item& item) { return loadOf(beam, item).x; },
             [](Beam& beam, const Item& item, const Cell& cell) {
                 loadOf(beam, item).x = *numberIn(cell);
             }},
            {{tr("to x"), place.unit, Entry::OptionalNumber, place.rules},
             [](const Beam& beam, const Item& item) {
                 return numberIf(isDistributed(loadOf(beam, item).type), loadOf(beam, item).endX);
             },
             [](Beam& beam, const Item& item, const Cell& cell) {
                 beam::Load& load = loadOf(beam, item);
                 if (applies(isDistributed(load.type), cell, tr("a point load has no end"))) {
                     load.endX = numberIn(cell).value_or(load.endX);
                 }
             }},
            magnitudeColumn(false, units),
            magnitudeColumn(true, units),
            {{tr("Unit"), {}, Entry::None}, [units](const Beam& beam, const Item& item) {
                 return unitOf(loadQuantity(loadOf(beam, item).type), units).symbol;
             }}};
}

ItemColumn placeColumn(std::vector<double> Beam::* list, const TableSource::Column& place) {
    return column(
        list, place, [](double x) { return x; },
        [](double& x, const Cell& cell) { x = *numberIn(cell); });
}

} // namespace

Columns columnsOf(Item::Kind kind, const Beam& beam, const Project& project, UnitSystem units) {
    const TableSource::Column place{"x", unitOf(Quantity::Length, units), Entry::Number,
                                    placeRules(beam)};
    switch (kind) {
    case Item::Kind::Segment:
        return segmentColumns(beam, project, units);
    case Item::Kind::Support:
        return supportColumns(place, units);
    case Item::Kind::Load:
        return loadColumns(place, units);
    case Item::Kind::Mass:
        return {
            numberColumn(&Beam::masses, &beam::PointMass::x, place),
            numberColumn(
                &Beam::masses, &beam::PointMass::mass,
                {tr("Mass"), unitOf(Quantity::Mass, units), Entry::Number, {.positive = true}})};
    default:
        return {placeColumn(kind == Item::Kind::Hinge ? &Beam::hinges : &Beam::stations, place)};
    }
}

void applyEdits(Beam& beam, const Item& like, const Columns& columns,
                const std::vector<TableSource::Edit>& edits, bool mirror) {
    if (edits.empty()) {
        return;
    }
    const std::size_t rows = edits.back().row + 1;
    const std::size_t most = like.kind == Item::Kind::Segment ? beam::maxSegments : beam::maxItems;
    if (rows > most) {
        throw Error(text("the table can have at most ", most, " rows"));
    }
    const std::vector<double> before = boundariesOf(beam);
    mirror = mirror && edits.front().row == edits.back().row && rows <= countLike(beam, like);
    if (like.kind == Item::Kind::Load) {
        ensureLoadCase(beam);
    }
    if (countLike(beam, like) < rows) {
        appendItem(beam, like);
        withList(beam, like, [rows](auto& list) { list.resize(rows, list.back()); });
    }
    for (const TableSource::Edit& edit : edits) {
        const Item item{like.kind, static_cast<std::size_t>(edit.row), like.loadCase};
        try {
            changeItem(beam, item, mirror,
                       [&] { columns[edit.column].set(beam, item, edit.value); });
        } catch (const Error& error) {
            throw cellError(edit.row, edit.column, error);
        }
    }
    followBoundaries(beam, before, mirror);
}

void pasteSegments(Beam& beam, beam::Property property, UnitSystem units) {
    Columns columns{lengthColumn(units)};
    addLawColumns(columns, property, units);
    columns[1].heading.entry = Entry::Number;
    std::vector<TableSource::Column> headings;
    for (const ItemColumn& one : columns) {
        headings.push_back(one.heading);
    }
    const std::vector<TableSource::Edit> edits = readClipboard(headings);
    if (edits.empty() ||
        std::ranges::count(edits, 1, &TableSource::Edit::column) <= edits.back().row) {
        throw Error(tr("copy a table with a length and a stiffness in each row").toStdString());
    }
    Beam pasted{.segments = {beam::Segment()}};
    applyEdits(pasted, {}, columns, edits, false);
    const std::vector<double> before = boundariesOf(beam);
    beam.segments = std::move(pasted.segments);
    followBoundaries(beam, {0, before.back()}, false);
}

} // namespace batten::ui::beams
