#include "core/io/beam/beam_csv.h"

#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/project/beam_tables.h"

#include <algorithm>

namespace batten::io {
namespace {

std::vector<double> csvStations(const beam::Beam& beam, double length) {
    constexpr int evenSteps = 100;
    std::vector<double> places = beam::stationsOf(beam);
    if (!beam.stations.empty()) {
        return places;
    }
    places.insert(places.end(), beam.hinges.begin(), beam.hinges.end());
    for (const beam::LoadCase& loadCase : beam.loadCases) {
        for (const beam::Load& load : loadCase.loads) {
            places.push_back(load.x);
            places.push_back(isDistributed(load.type) ? load.endX : load.x);
        }
    }
    for (int step = 1; step < evenSteps; ++step) {
        places.push_back(length * step / evenSteps);
    }
    std::sort(places.begin(), places.end());
    const auto same = [length](double a, double b) { return b - a < beam::samePlace * length; };
    places.erase(std::unique(places.begin(), places.end(), same), places.end());
    return places;
}

/// For a study with no load case.
Table modeShapeTable(std::span<const beam::Mode> modes, std::span<const double> stations,
                     UnitSystem units) {
    Table table{"", {{"x", unitOf(Quantity::Length, units)}}};
    for (const beam::Mode& mode : modes) {
        table.columns.push_back(
            {text("Mode ", table.columns.size(), " (", mode.frequency, " Hz)")});
    }
    for (const double x : stations) {
        auto& row = table.rows.emplace_back(1, x);
        for (const beam::Mode& mode : modes) {
            row.emplace_back(mode.shape.value(beam::Field::Deflection, x));
        }
    }
    return table;
}

} // namespace

std::string beamResultsCsv(const beam::Beam& beam, const beam::Result& result, UnitSystem units,
                           char separator) {
    const std::vector<double> stations = csvStations(beam, result.member.length());
    return csvText(result.cases.empty() ? modeShapeTable(result.modes, stations, units)
                                        : stationTable(result.cases, stations, units),
                   separator);
}

} // namespace batten::io
