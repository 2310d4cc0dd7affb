#include "core/io/beam/beam_json.h"
#include "core/io/design/design_json.h"
#include "core/io/json_writer.h"
#include "core/io/solid/options_json.h"

namespace batten::io {

using namespace beam;

namespace {

QJsonValue writeLaw(const Law& law) {
    if (law == Law::constant(law.start)) {
        return law.start;
    }
    QJsonObject object{{"start", law.start}, {"end", law.end}};
    if (law.fit != Fit::Exponent || law.parameter != 1) {
        object[json(nameOf(fitNames, law.fit)).toString()] = law.parameter;
    }
    return withExtras(object, law.extras);
}

QJsonObject writeSegmentSection(const Section& section) {
    QJsonObject object;
    if (!section.study.empty()) {
        object["study"] = json(section.study);
    }
    if (section.study.empty() || section.start != Shape{}) {
        object["shape"] = json(nameOf(shapeNames, section.start.kind));
        for (const Size size : sizesOf(section.start.kind)) {
            const double start = section.start[size];
            const double end = section.end[size];
            object[json(nameOf(sizeNames, size)).toString()] =
                start == end ? QJsonValue(start) : QJsonValue(QJsonArray{start, end});
        }
    }
    return withExtras(object, section.extras);
}

QJsonObject writeSegment(const Segment& segment) {
    QJsonObject object{{"length", segment.length}};
    for (const auto& [property, name] : propertyNames) {
        if (const auto& law = segment[property]) {
            object[json(name).toString()] = writeLaw(*law);
        }
    }
    if (segment.section) {
        object["section"] = writeSegmentSection(*segment.section);
    }
    if (!segment.material.empty()) {
        object["material"] = json(segment.material);
    }
    return withExtras(object, segment.extras);
}

QJsonObject writeSupport(const Support& support) {
    QJsonObject object{{"x", support.x}, {"type", json(nameOf(supportTypeNames, support.type))}};
    for (const auto& [key, value] : {std::pair{"ky", support.ky},
                                     {"kr", support.kr},
                                     {"kx", support.kx},
                                     {"kt", support.kt},
                                     {"settlement", support.settlement}}) {
        if (value != 0) {
            object[key] = value;
        }
    }
    return withExtras(object, support.extras);
}

QJsonObject writePointMass(const PointMass& point) {
    return withExtras({{"x", point.x}, {"mass", point.mass}}, point.extras);
}

QJsonObject writeLoad(const Load& load) {
    const QJsonValue type = json(nameOf(loadTypeNames, load.type));
    if (!isDistributed(load.type)) {
        return withExtras({{"type", type}, {"x", load.x}, {"value", load.value}}, load.extras);
    }
    return withExtras({{"type", type},
                       {"from", load.x},
                       {"to", load.endX},
                       {"start", load.value},
                       {"end", load.endValue}},
                      load.extras);
}

QJsonObject writeLoadCase(const LoadCase& loadCase) {
    QJsonObject object{{"name", json(loadCase.name)},
                       {"loads", jsonList(loadCase.loads, writeLoad)}};
    if (loadCase.selfWeight) {
        object["self_weight"] = true;
    }
    return withExtras(object, loadCase.extras);
}

QJsonObject writeCombination(const Combination& combination) {
    QJsonObject factors;
    for (const auto& [name, factor] : combination.factors) {
        factors[QString::fromStdString(name)] = factor;
    }
    return withExtras({{"name", json(combination.name)}, {"factors", factors}}, combination.extras);
}

} // namespace

QJsonObject writeBeamStudy(const BeamStudy& study) {
    const Beam& beam = study.beam;
    QJsonObject object{{"segments", jsonList(beam.segments, writeSegment)},
                       {"supports", jsonList(beam.supports, writeSupport)},
                       {"load_cases", jsonList(beam.loadCases, writeLoadCase)}};
    const auto addUnlessEmpty = [&object](const char* key, const QJsonArray& list) {
        if (!list.isEmpty()) {
            object[key] = list;
        }
    };
    addUnlessEmpty("hinges", json(beam.hinges));
    addUnlessEmpty("masses", jsonList(beam.masses, writePointMass));
    addUnlessEmpty("combinations", jsonList(beam.combinations, writeCombination));
    addUnlessEmpty("stations", json(beam.stations));
    if (beam.shearDeformation) {
        object["shear_deformation"] = true;
    }
    if (beam.align != Align::Centre) {
        object["align"] = json(nameOf(alignNames, beam.align));
    }
    if (beam.modes != 0) {
        object["modes"] = beam.modes;
    }
    if (study.design) {
        object["design"] = writeDesign(*study.design);
    }
    if (study.solid != solid::Options{}) {
        object["solid"] = writeSolidOptions(study.solid);
    }
    return object;
}

} // namespace batten::io
