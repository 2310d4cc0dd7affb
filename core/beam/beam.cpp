#include "core/beam/beam.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/numerics/compensated_sum.h"

#include <algorithm>
#include <set>

namespace batten::beam {
namespace {

void checkLawEnd(double value) {
    if (!(value >= 0)) {
        throw Error(text("must be positive, not ", value));
    }
    if (value > maxMagnitude || (value > 0 && value < 1 / maxMagnitude)) {
        throw Error(
            text("must lie between ", 1 / maxMagnitude, " and ", maxMagnitude, ", not at ", value));
    }
}

Loading combined(const Combination& combination,
                 const std::map<std::string_view, const LoadCase*>& cases) {
    Loading loading{.name = combination.name, .settlement = true};
    for (const auto& [name, factor] : combination.factors) {
        const auto found = cases.find(name);
        if (found == cases.end()) {
            throw Error(text("combination \"", combination.name, "\" uses \"", name,
                             "\", but there is no load case of that name"));
        }
        if (!(std::abs(factor) <= maxMagnitude)) {
            throw Error(text("combination \"", combination.name, "\": the factor on \"", name,
                             "\", ", factor, ", is out of range"));
        }
        loading.selfWeight += found->second->selfWeight ? factor : 0;
        for (const Load& load : found->second->loads) {
            loading.loads.push_back(
                {load.type, load.x, factor * load.value, load.endX, factor * load.endValue});
        }
    }
    return loading;
}

} // namespace

PowerLaw powerLawOf(const Law& law) {
    checkLawEnd(law.start);
    checkLawEnd(law.end);
    if (law.fit != Fit::Exponent) {
        const auto exponent = law.fit == Fit::Middle
                                  ? exponentForMiddle(law.start, law.parameter, law.end)
                                  : exponentForMean(law.start, law.parameter, law.end);
        if (!exponent) {
            throw Error(text("has a ", nameOf(fitNames, law.fit), " value, ", law.parameter,
                             ", that no exponent fits: it must lie between the start, ", law.start,
                             ", and the end, ", law.end));
        }
        return {law.start, law.end, *exponent};
    }
    const double size = std::abs(law.parameter);
    if (!(size >= 1 / maxMagnitude && size <= maxMagnitude)) {
        throw Error(text("cannot have the exponent ", law.parameter));
    }
    if (law.parameter < 0 && law.start != law.end && std::min(law.start, law.end) == 0) {
        throw Error(text("falls to zero, so its exponent must be positive, not ", law.parameter));
    }
    return {law.start, law.end, law.parameter};
}

std::vector<double> boundariesOf(const Beam& beam) {
    std::vector<double> boundaries{0};
    boundaries.reserve(beam.segments.size() + 1);
    CompensatedSum x;
    for (const Segment& segment : beam.segments) {
        x += segment.length;
        boundaries.push_back(x.value());
    }
    return boundaries;
}

double lengthOf(const Beam& beam) {
    CompensatedSum length;
    for (const Segment& segment : beam.segments) {
        length += segment.length;
    }
    return length.value();
}

std::vector<double> stationsOf(const Beam& beam) {
    if (!beam.stations.empty()) {
        return beam.stations;
    }
    std::vector<double> stations = boundariesOf(beam);
    const double tolerance = samePlace * stations.back();
    for (const Support& support : beam.supports) {
        stations.push_back(support.x);
    }
    std::sort(stations.begin(), stations.end());
    const auto same = [tolerance](double a, double b) { return b - a < tolerance; };
    stations.erase(std::unique(stations.begin(), stations.end(), same), stations.end());
    return stations;
}

std::vector<Loading> loadingsOf(const Beam& beam) {
    std::vector<Loading> loadings;
    std::map<std::string_view, const LoadCase*> cases;
    for (const LoadCase& loadCase : beam.loadCases) {
        cases.emplace(loadCase.name, &loadCase);
        loadings.push_back({loadCase.name, loadCase.loads, loadCase.selfWeight ? 1.0 : 0.0, true});
    }
    std::size_t loads = 0;
    for (const Combination& combination : beam.combinations) {
        loadings.push_back(combined(combination, cases));
        loads += loadings.back().loads.size();
        if (loads > maxPieces / 4) {
            throw Error(text("the combinations hold more than the limit of ", maxPieces / 4,
                             " loads between them"));
        }
    }
    std::set<std::string_view> names;
    for (const Loading& loading : loadings) {
        if (!names.insert(loading.name).second) {
            throw Error(text("two load cases or combinations are named \"", loading.name, '"'));
        }
    }
    return loadings;
}

} // namespace batten::beam
