#include "ui/beam/conversions.h"

#include "core/base/text.h"
#include "core/beam/editing.h"
#include "core/beam/section_properties.h"
#include "core/project/material_library.h"
#include "core/project/section_drawing.h"
#include "ui/beam/parts.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/size_handles.h"

#include <QObject>

#include <algorithm>

namespace batten::ui::beams {
namespace {

constexpr double usualHeight = 0.08;
constexpr double usualSpring = 1e6;

void giveSection(beam::Segment& segment, const Project& project) {
    if (!segment.section) {
        segment.section.emplace();
        segment.laws = {};
    }
    if (segment.material.empty()) {
        const bool usual = project.materials.empty() || project.materials.contains(defaultMaterial);
        segment.material = usual ? defaultMaterial : project.materials.begin()->first;
    }
}

/// The other kind of shape at the same height; its other sizes are the same at both ends unless
/// they were tapered before.
Shape reshaped(const Shape& old, const Shape& typical, bool keepsSizes) {
    Shape shape = typical;
    for (const Size size : sizesOf(shape.kind)) {
        shape[size] = keepsSizes && old[size] > 0 ? old[size] : shape[size];
    }
    shape[depthOf(shape.kind)] = old[depthOf(old.kind)];
    return shape;
}

bool isCaseName(const beam::Beam& beam, const std::string& name) {
    const auto named = [&name](const auto& one) { return one.name == name; };
    return std::ranges::any_of(beam.loadCases, named) ||
           std::ranges::any_of(beam.combinations, named);
}

QString studyChoice(const std::string& name) {
    return QObject::tr("Study: %1").arg(qs(name));
}

void useShape(beam::Segment& segment, ShapeKind kind, const Project& project) {
    const bool hadShape = segment.hasShape();
    giveSection(segment, project);
    beam::Section& section = *segment.section;
    const beam::Section old = section;
    section.study.clear();
    if (hadShape && fits(old.start) && fits(old.end)) {
        const Size depth = depthOf(old.start.kind);
        const Shape typical = typicalShape(kind, std::max(old.start[depth], old.end[depth]));
        for (const bool keepsSizes : {true, false}) {
            section.start = reshaped(old.start, typical, keepsSizes);
            section.end = reshaped(old.end, typical, keepsSizes);
            if (fits(section.start) && fits(section.end)) {
                return;
            }
        }
    }
    section.start = section.end = typicalShape(kind, usualHeight);
}

void useStudy(beam::Segment& segment, const std::string& study, const Project& project) {
    giveSection(segment, project);
    segment.section = beam::Section{.study = study, .extras = segment.section->extras};
}

void useLaws(beam::Segment& segment, const Project& project) {
    if (!segment.section) {
        return;
    }
    const beam::Section section = *std::exchange(segment.section, std::nullopt);
    const auto material = project.materials.find(std::exchange(segment.material, {}));
    if (material == project.materials.end() || !section.study.empty() || !fits(section.start) ||
        !fits(section.end)) {
        segment[beam::Property::EI] = beam::Law::constant(usualStiffness);
        return;
    }
    using enum beam::Property;
    for (const beam::Property property : {EI, EA, GJ, MassPerLength}) {
        const auto curve = [&](double s) {
            return propertyOf(between(section.start, section.end, s), material->second, property);
        };
        segment[property] = withFit(fittedLaw(curve, beam::Fit::Middle), beam::Fit::Exponent);
    }
}

} // namespace

QStringList sectionChoices(const Project& project) {
    QStringList choices{sectionChoice({})};
    for (const auto& shape : shapeNames) {
        choices << shapeTitle(shape.value);
    }
    for (const Study& study : project.studies) {
        if (study.kind() == SectionStudy::kind) {
            choices << studyChoice(study.name);
        }
    }
    return choices;
}

QString sectionChoice(const beam::Segment& segment) {
    if (!segment.section) {
        return QObject::tr("Stiffness only");
    }
    return segment.hasShape() ? shapeTitle(segment.section->start.kind)
                              : studyChoice(segment.section->study);
}

void chooseSection(beam::Segment& segment, const QString& choice, const Project& project) {
    if (choice == sectionChoice(segment)) {
        return;
    }
    if (choice == sectionChoice({})) {
        useLaws(segment, project);
    }
    for (const auto& shape : shapeNames) {
        if (choice == shapeTitle(shape.value)) {
            useShape(segment, shape.value, project);
        }
    }
    for (const Study& study : project.studies) {
        if (choice == studyChoice(study.name)) {
            useStudy(segment, study.name, project);
        }
    }
}

void setStartSize(beam::Section& section, Size size, double value) {
    if (section.start[size] == section.end[size]) {
        section.end[size] = value;
    }
    section.start[size] = value;
}

void setEndSize(beam::Section& section, Size size, std::optional<double> value) {
    section.end[size] = value.value_or(section.start[size]);
}

void setLawStart(std::optional<beam::Law>& law, std::optional<double> value) {
    if (!value) {
        law.reset();
    } else if (!law) {
        law = beam::Law::constant(*value);
    } else {
        law = withEnds(*law, *value, law->start == law->end ? *value : law->end);
    }
}

void setLawEnd(beam::Law& law, std::optional<double> value) {
    law = value ? withEnds(law, law.start, *value)
                : beam::Law{.start = law.start, .end = law.start, .extras = law.extras};
}

void setLoadStart(beam::Load& load, double value) {
    if (isDistributed(load.type) && load.endValue == load.value) {
        load.endValue = value;
    }
    load.value = value;
}

FieldRules placeRules(const beam::Beam& beam) {
    const double length = lengthOf(beam);
    return {.min = 0, .max = length * (1 + beam::samePlace / 2), .names = {{"L", length}}};
}

void setSupportType(beam::Support& support, beam::SupportType type) {
    support.type = type;
    if (type == beam::SupportType::Spring && support.ky == 0) {
        support.ky = usualSpring;
    }
}

void setLoadType(beam::Load& load, beam::LoadType type, double length) {
    if (isDistributed(type) && !isDistributed(load.type)) {
        const double width = roundStep(length / 10);
        load.x = tidied(std::max(std::min(load.x - width / 2, length - width), 0.0), length);
        load.endX = tidied(load.x + width, length);
        load.endValue = load.value /= width;
    } else if (!isDistributed(type) && isDistributed(load.type)) {
        load.value = (load.value + load.endValue) / 2 * (load.endX - load.x);
        load.x = tidied((load.x + load.endX) / 2, length);
        load.endX = load.endValue = 0;
    }
    load.type = type;
}

std::string unusedCaseName(const beam::Beam& beam, const std::string& stem) {
    int number = 1;
    while (isCaseName(beam, text(stem, ' ', number))) {
        ++number;
    }
    return text(stem, ' ', number);
}

void requireFreeCaseName(const beam::Beam& beam, const std::string& name) {
    if (name.empty() || isCaseName(beam, name)) {
        throw Error(
            QObject::tr("each load case and combination needs a name of its own").toStdString());
    }
}

void ensureLoadCase(beam::Beam& beam) {
    if (beam.loadCases.empty()) {
        beam.loadCases.push_back({unusedCaseName(beam, QObject::tr("Load case").toStdString())});
    }
}

} // namespace batten::ui::beams
