#include "core/beam/solver/warnings.h"

#include "core/base/text.h"
#include "core/beam/solver/solution.h"
#include "core/geometry/shape_properties.h"

#include <algorithm>
#include <numbers>
#include <set>
#include <utility>

namespace batten::beam {
namespace {

void warnOfDrawnSection(const DrawnSection& section, const std::string& name, bool bent,
                        Warnings& warnings) {
    for (const std::string& warning : section.warnings) {
        warnings.push_back(text("section \"", name, "\": ", warning));
    }
    if (!bent) {
        return;
    }
    const Vec2 size = section.high - section.low;
    const double offset =
        std::abs(section.shearCentre.value_or(section.centroid).x - section.centroid.x);
    if (section.open && offset > 0.005 * std::max(size.x, size.y)) {
        warnings.push_back(text("the open section \"", name, "\" has its shear centre ",
                                rounded(1000 * offset, 3),
                                " mm to the side of its centroid: loads through the centroid also "
                                "twist it, unless something holds it; that twist is not included"));
    }
    const double tilt =
        std::abs(std::remainder(section.principalAngle * 180 / std::numbers::pi, 90));
    if (tilt > 0.1) {
        warnings.push_back(text("the principal axes of section \"", name, "\" are ",
                                rounded(tilt, 3),
                                "° from upright: it also bends sideways, and deflects more than "
                                "shown, unless something holds it"));
    }
}

void warnOfSections(const Beam& beam, const Layout& layout, bool bent, Warnings& warnings) {
    std::set<std::string> studies;
    bool channel = false;
    for (std::size_t i = 0; layout.hasSections() && i < layout.size(); ++i) {
        const auto* section = layout.section(i);
        if (section == nullptr) {
            continue;
        }
        if (section->drawn != nullptr) {
            const std::string& name = beam.segments[i].section->study;
            if (studies.insert(name).second) {
                warnOfDrawnSection(*section->drawn, name, bent, warnings);
            }
        } else if (bent && !channel && section->start.kind == ShapeKind::Channel) {
            channel = true;
            const double offset = shearCentreOffset(between(section->start, section->end, 0.5));
            warnings.push_back(text("the channel's shear centre lies about ",
                                    rounded(1000 * offset, 2),
                                    " mm outside its web: loads on the web also twist it, unless "
                                    "something holds it; the solid check shows how much"));
        }
    }
    for (const std::size_t segment : layout.pointedSegments()) {
        if (bent && runsToPoint(layout, segment)) {
            warnings.push_back(text("segment ", segment + 1,
                                    " runs to a point, so its stresses leave out the shear force"));
        }
    }
}

void warnOfSupports(const Skeleton& skeleton, Warnings& warnings) {
    std::vector<bool> held(skeleton.nodes.size());
    bool shared = false;
    bool idle = false;
    for (std::size_t i = 0; i < skeleton.supports.size(); ++i) {
        const Support& support = skeleton.supports[i];
        if (holds(support.type, Freedom::Deflection)) {
            if (held[skeleton.supportNodes[i]] && !std::exchange(shared, true)) {
                warnings.push_back(text("several supports stand at x = ", support.x,
                                        " m; they share the reaction equally"));
            }
            held[skeleton.supportNodes[i]] = true;
        } else if (support.settlement != 0 && support.ky == 0 && !std::exchange(idle, true)) {
            warnings.push_back(text(
                "support ", i + 1, " does not hold the member up, so its settlement does nothing"));
        }
    }
}

void warnOfIdleSprings(const Beam& beam, Warnings& warnings) {
    for (std::size_t i = 0; i < beam.supports.size(); ++i) {
        const Support& support = beam.supports[i];
        for (const auto& [freedom, name] : springNames) {
            if (holds(support.type, freedom) && support.spring(freedom) != 0) {
                warnings.push_back(text("support ", i + 1, " is ",
                                        nameOf(supportTypeNames, support.type),
                                        " and already holds that way, so its spring ", name,
                                        " does nothing; make it a spring support to use it"));
                return;
            }
        }
    }
}

void warnOfIdleLoads(const Beam& beam, double tolerance, Warnings& warnings) {
    for (const LoadCase& loadCase : beam.loadCases) {
        const auto idle = std::ranges::find_if(loadCase.loads, [tolerance](const Load& load) {
            return isDistributed(load.type) && load.endX - load.x < tolerance;
        });
        if (idle != loadCase.loads.end()) {
            warnings.push_back(text("load ", idle - loadCase.loads.begin() + 1, " of case \"",
                                    loadCase.name,
                                    "\" is spread over no length, so it does nothing"));
            return;
        }
    }
}

void warnOfMass(const Beam& beam, const Result& result, Warnings& warnings) {
    const Layout& layout = result.member.layout();
    const bool weighed = std::ranges::any_of(beam.loadCases, &LoadCase::selfWeight);
    for (std::size_t i = 0; weighed && i < layout.size(); ++i) {
        if (!beam.segments[i].section && !beam.segments[i][Property::MassPerLength]) {
            warnings.push_back(
                text("segment ", i + 1, " has no mass_per_length, so it adds no self-weight"));
            break;
        }
    }
    if (std::ssize(result.modes) < beam.modes) {
        warnings.push_back(text("the point masses allow only ", result.modes.size(), " of the ",
                                beam.modes, " modes; give the segments a mass to find more"));
    }
    if (!result.modes.empty() && result.modes.back().error > 1e-5) {
        warnings.push_back(text("with so many spans and modes, the frequencies may be off by ",
                                rounded(100 * result.modes.back().error, 1), " %"));
    }
    if (!result.modes.empty() && result.modes.front().frequency == 0) {
        warnings.emplace_back("the supports leave the member free to move without bending; such "
                              "modes are listed at 0 Hz");
    }
}

} // namespace

Warnings warningsOf(const Beam& beam, const Skeleton& skeleton, const Result& result) {
    const bool bent = std::ranges::any_of(
        result.cases, [](const CaseResult& one) { return one.response.has(Field::Moment); });
    Warnings warnings;
    warnOfSections(beam, skeleton.layout(), bent, warnings);
    warnOfSupports(skeleton, warnings);
    warnOfIdleSprings(beam, warnings);
    warnOfIdleLoads(beam, skeleton.layout().tolerance(), warnings);
    warnOfMass(beam, result, warnings);
    return warnings;
}

} // namespace batten::beam
