#pragma once

#include "core/beam/beam.h"
#include "core/project/project.h"
#include "ui/widgets/quantity_field.h"

#include <QStringList>

// Turning one kind of segment, support or load into another, keeping what carries over.
namespace batten::ui::beams {

/// What a segment can be made of: stiffness laws, each shape, and each section study.
QStringList sectionChoices(const Project& project);

/// The segment's entry among them, or else the missing study that it names.
QString sectionChoice(const beam::Segment& segment);

/// Another shape keeps the sizes that both have, where they fit; laws come as near to a shape as
/// they can.
void chooseSection(beam::Segment& segment, const QString& choice, const Project& project);

/// A constant size stays constant.
void setStartSize(beam::Section& section, Size size, double value);
/// With no value, the size is constant.
void setEndSize(beam::Section& section, Size size, std::optional<double> value);

/// A constant law stays constant. With no value, the law is removed.
void setLawStart(std::optional<beam::Law>& law, std::optional<double> value);
void setLawEnd(beam::Law& law, std::optional<double> value);

/// A uniform load stays uniform.
void setLoadStart(beam::Load& load, double value);

/// On the member, whose length may be typed as L.
FieldRules placeRules(const beam::Beam& beam);

/// A spring support gets a spring if it has none.
void setSupportType(beam::Support& support, beam::SupportType type);

/// A point load that is spread, or a spread one that is gathered, keeps its total.
void setLoadType(beam::Load& load, beam::LoadType type, double length);

/// `stem` and the first number that no load case or combination has.
std::string unusedCaseName(const beam::Beam& beam, const std::string& stem);

/// Throws Error if the name is empty or taken.
void requireFreeCaseName(const beam::Beam& beam, const std::string& name);

/// Adds a load case if there is none.
void ensureLoadCase(beam::Beam& beam);

} // namespace batten::ui::beams
