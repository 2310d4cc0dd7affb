#include "core/beam/editing.h"
#include "core/project/beam_tables.h"
#include "ui/beam/column_making.h"
#include "ui/beam/conversions.h"
#include "ui/beam/titles.h"
#include "ui/widgets/size_handles.h"

namespace batten::ui::beams {
namespace {

using beam::Beam;

ItemColumn lengthColumn(UnitSystem units) {
    return numberColumn(&Beam::segments, &beam::Segment::length,
                        {QObject::tr("Length"),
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
            {atEnd ? QObject::tr("right end") : sizeTitle(size),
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
                if (!applies(has(segment), cell, QObject::tr("this segment has no such size"))) {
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
                        QObject::tr("this segment's stiffness comes from its section"))) {
                setLawStart(own[property], numberIn(cell));
            }
        }));
    columns.push_back(column(
        &Beam::segments, {QObject::tr("right end"), unit, Entry::OptionalNumber, {.min = 0}},
        [=](const beam::Segment& own) { return tapers(own) ? Cell(own[property]->end) : Cell(); },
        [=](beam::Segment& own, const Cell& cell) {
            if (applies(own[property].has_value(), cell, QObject::tr("give the left end first"))) {
                setLawEnd(*own[property], numberIn(cell));
            }
        }));
    columns.push_back(column(
        &Beam::segments, {QObject::tr("Exponent"), {}, Entry::OptionalNumber},
        [=](const beam::Segment& own) {
            const auto law =
                tapers(own) ? withFit(*own[property], beam::Fit::Exponent) : beam::Law();
            return numberIf(tapers(own) && law.fit == beam::Fit::Exponent, law.parameter);
        },
        [=](beam::Segment& own, const Cell& cell) {
            if (applies(own[property].has_value(), cell, QObject::tr("give the left end first"))) {
                own[property]->fit = beam::Fit::Exponent;
                own[property]->parameter = numberIn(cell).value_or(1);
            }
        }));
}

void addSectionColumns(Columns& columns, const Project& project) {
    columns.push_back(column(
        &Beam::segments, {QObject::tr("Section"), {}, Entry::Choice, {}, sectionChoices(project)},
        [](const beam::Segment& own) { return sectionChoice(own).toStdString(); },
        [&project](beam::Segment& own, const Cell& cell) {
            chooseSection(own, textIn(cell), project);
        }));
    QStringList materials{QString()};
    for (const auto& entry : project.materials) {
        materials << qs(entry.first);
    }
    columns.push_back(column(
        &Beam::segments, {QObject::tr("Material"), {}, Entry::Choice, {}, materials},
        [](const beam::Segment& own) { return own.material; },
        [](beam::Segment& own, const Cell& cell) {
            own.material = own.section ? std::get<std::string>(cell) : std::string();
        }));
}

} // namespace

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
        throw Error(
            QObject::tr("copy a table with a length and a stiffness in each row").toStdString());
    }
    Beam pasted{.segments = {beam::Segment()}};
    applyEdits(pasted, {}, columns, edits, false);
    const std::vector<double> before = boundariesOf(beam);
    beam.segments = std::move(pasted.segments);
    followBoundaries(beam, {0, before.back()}, false);
}

} // namespace batten::ui::beams
