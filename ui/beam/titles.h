#pragma once

#include "core/beam/response.h"
#include "core/project/units.h"
#include "ui/beam/items.h"

#include <QStringList>

// What the window and the report call the parts of a beam.
namespace batten::ui::beams {

QString title(beam::SupportType type);
QString title(beam::LoadType type);
QString title(beam::Property property);
QString title(beam::Fit fit);
QString title(beam::Align align);
QString title(beam::Field field);
QString title(Item::Kind kind);
QString pluralTitle(Item::Kind kind);

/// Such as "Bending stiffness EI".
QString longTitle(beam::Property property);

/// Which way is positive.
QString signConvention(beam::Field field);
QString signConvention(beam::LoadType type);

Quantity loadQuantity(beam::LoadType type);

/// A message from the core as a sentence, with its metres in the display's unit of length.
QString inUnits(std::string_view message, UnitSystem units);

/// One of the four springs of a support.
struct SpringKind {
    const char* key;
    QString title;
    beam::Freedom freedom;
    double beam::Support::* stiffness;
    Quantity quantity;
};

std::array<SpringKind, 4> springKinds();

template <class Enum, std::size_t N>
QStringList titles(const Names<Enum, N>& names) {
    QStringList all;
    for (const auto& entry : names) {
        all << title(entry.value);
    }
    return all;
}

} // namespace batten::ui::beams
