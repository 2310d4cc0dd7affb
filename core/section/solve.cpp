#include "core/section/solve.h"

#include "core/base/text.h"
#include "core/section/mesher.h"
#include "core/section/properties.h"
#include "core/section/recovery.h"

#include <algorithm>
#include <limits>

namespace batten::section {
namespace {

constexpr int mostRefinements = 60;

void validate(const Options& options) {
    if (!(options.accuracy > 0 && options.accuracy < 1)) {
        throw Error(text("accuracy must be above 0 and below 1, not ", options.accuracy));
    }
    if (options.grid && std::min((*options.grid)[0], (*options.grid)[1]) < 1) {
        throw Error("the grid needs at least one cell each way");
    }
}

/// The moduli of each region over their means, and the mean of G.
std::pair<std::vector<Moduli>, double> relativeModuli(const Layout& layout) {
    std::vector<Moduli> moduli;
    const std::vector<double> areas = regionAreas(layout);
    Moduli sum{0, 0};
    double area = 0;
    for (std::size_t region = 0; region < areas.size(); ++region) {
        const std::optional<Material>& material = layout.regions[region].material;
        moduli.push_back(material ? Moduli{material->E, material->G()} : Moduli{});
        sum = {sum.E + areas[region] * moduli.back().E, sum.G + areas[region] * moduli.back().G};
        area += areas[region];
    }
    const Moduli mean{sum.E / area, sum.G / area};
    for (Moduli& each : moduli) {
        each = {each.E / mean.E, each.G / mean.G};
    }
    return {moduli, mean.G};
}

double relativeGap(Bounds bounds) {
    return (bounds.upper - bounds.lower) / std::max(bounds.lower, 1e-6 * bounds.upper);
}

/// Solves and refines until the bounds meet the accuracy, or it cannot go on.
class Refinement {
public:
    Refinement(const Layout& layout, const Options& options)
        : layout_(layout), options_(options), element_(options.element, options.cornerShare),
          fixedGrid_(options.grid && isRectangular(options.element)),
          target_(std::max(options.accuracy, finestAccuracy)),
          mesher_(isRectangular(options.element) ? gridMesher(layout, options.grid, maxUnknowns / 3)
                                                 : triangleMesher(layout, element_.order)) {}

    Torsion run(const Progress& progress, Warnings& warnings) {
        const auto [moduli, meanShearModulus] = relativeModuli(layout_);
        std::optional<TorsionSolution> solution;
        double firstGap = 0;
        for (int round = 0;; ++round) {
            solution.emplace(mesher_->mesh(), element_, moduli, options_.continuity);
            const double gap = relativeGap(solution->bounds());
            firstGap = std::max(firstGap, gap);
            if (fixedGrid_ || gap <= target_) {
                break;
            }
            advance(progress, 0.9 * std::log(firstGap / gap) / std::log(firstGap / target_));
            if (round == mostRefinements || !refine(*solution, gap)) {
                break;
            }
        }
        advance(progress, 0.9);
        const bool lowerOnly = fixedGrid_ && solution->bounds().lower > 0;
        Torsion torsion = recover(*solution, layout_, lowerOnly ? 0 : 0.5);
        torsion.meanShearModulus = meanShearModulus;
        const double gap = relativeGap(torsion.bounds);
        torsion.accuracyMet = gap <= options_.accuracy;
        if (!torsion.accuracyMet && !fixedGrid_) {
            warnings.push_back(text("the accuracy of ", options_.accuracy,
                                    " was not met: ", stoppedBecause_, ", with J between ",
                                    rounded(torsion.bounds.lower, 12), " and ",
                                    rounded(torsion.bounds.upper, 12)));
        }
        return torsion;
    }

private:
    bool refine(const TorsionSolution& solution, double gap) {
        const int cells = mesher_->mesh().cells();
        const int unknowns = std::max(solution.warpingSolver().unknowns(), 1);
        if (gap < 0.7 * lastGain_.gap) {
            lastGain_ = {gap, unknowns};
        }
        if (unknowns > 5 * lastGain_.unknowns + 2000) {
            stoppedBecause_ = "finer meshes stopped narrowing the bounds";
            return false;
        }
        // Predictions hold only so far, so one round neither aims too low nor grows too much.
        const Bounds bounds = solution.bounds();
        const double goal = (bounds.upper - bounds.lower) * std::max(0.5 * target_ / gap, 0.005);
        const double room = 0.99 * maxUnknowns / unknowns;
        const double growth = element_.sides == 3 ? std::min(room, 4.0) : room;
        if (room > 1.2 &&
            mesher_->refine(solution.errors(), goal, static_cast<int>(growth * cells))) {
            return true;
        }
        stoppedBecause_ = room < 4 ? text("the limit of ", maxUnknowns, " unknowns is reached")
                                   : "the mesh cannot be made finer";
        return false;
    }

    struct Gain {
        double gap = std::numeric_limits<double>::max();
        int unknowns = 0;
    };

    const Layout& layout_;
    const Options& options_;
    ReferenceElement element_;
    bool fixedGrid_;
    double target_;
    std::unique_ptr<Mesher> mesher_;
    Gain lastGain_;
    std::string stoppedBecause_ =
        text("refinement stops at ", finestAccuracy, ", or after ", mostRefinements, " rounds");
};

/// A circle does not warp. Only the shear area and the picture are left to its polygon.
void useClosedForm(Result& result, const Annulus& annulus) {
    Torsion& torsion = result.torsion;
    torsion.J = polarMoment(annulus);
    torsion.bounds = {torsion.J * (1 - 1e-14), torsion.J * (1 + 1e-14)};
    torsion.accuracyMet = true;
    torsion.shearCentre = annulus.centre;
    torsion.warpingConstant = 0;
    torsion.peakStress = annulus.outerRadius / torsion.J;
    torsion.peakStressAt = annulus.centre + Vec2{0, annulus.outerRadius};
    torsion.parts = {{{0},
                      result.properties.geometric.area,
                      annulus.centre,
                      torsion.J,
                      annulus.centre,
                      0,
                      annulus.innerRadius > 0 ? 1 : 0}};
    for (Field::Node& node : torsion.field.nodes) {
        node = {node.point, norm(node.point - annulus.centre) / torsion.J, 0};
    }
}

void warnOfOptions(const Options& options, Warnings& warnings) {
    if (options.grid && !isRectangular(options.element)) {
        warnings.emplace_back("grid is ignored: it is for quad9, quad8 and hermite");
    }
    if (options.cornerShare && !sharesCentre(options.element)) {
        warnings.emplace_back("corner_share is ignored: it is for triangle9 and quad8");
    }
    if (options.element == Element::Hermite && options.continuity == Continuity::Midsides) {
        warnings.emplace_back("continuity at midsides locks the Hermite element: it stiffens the "
                              "stress function, so J comes out too low; it is for comparison only");
    }
}

void warnOfParts(std::span<const Part> parts, Warnings& warnings) {
    constexpr std::size_t mostNamed = 6;
    if (parts.size() == 1) {
        return;
    }
    std::string names;
    for (const Part& part : parts.first(std::min(parts.size(), mostNamed))) {
        names +=
            text(names.empty() ? "" : "; ", regionsText(part), " about ", pointText(part.centroid));
    }
    warnings.push_back(text("the section is in ", parts.size(), " disconnected parts (", names,
                            parts.size() > mostNamed ? "; …" : "",
                            "): J is their sum, and only each part has a shear centre and a "
                            "warping constant"));
}

} // namespace

std::string regionsText(const Part& part) {
    constexpr std::size_t mostListed = 8;
    std::string words = part.regions.size() == 1 ? "region " : "regions ";
    for (std::size_t i = 0; i < std::min(part.regions.size(), mostListed); ++i) {
        words += text(i > 0 ? ", " : "", part.regions[i] + 1);
    }
    return part.regions.size() > mostListed ? words + ", …" : words;
}

Properties exactProperties(const Section& section) {
    return propertiesOf(section, layOut(section.regions));
}

Result solve(const Section& section, const Progress& progress) {
    validate(section.options);
    const Layout layout = layOut(section.regions);
    Result result{.properties = propertiesOf(section, layout), .warnings = layout.warnings};
    advance(progress, 0.0);
    warnOfOptions(section.options, result.warnings);
    Options options = section.options;
    if (section.annulus) {
        options.accuracy = Options{}.accuracy;
    }
    result.torsion = Refinement(layout, options).run(progress, result.warnings);
    if (section.annulus) {
        useClosedForm(result, *section.annulus);
    }
    warnOfParts(result.torsion.parts, result.warnings);
    return result;
}

} // namespace batten::section
