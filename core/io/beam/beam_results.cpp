#include "core/io/beam/beam_results.h"

#include "core/base/text.h"
#include "core/io/json_writer.h"
#include "core/project/beam_tables.h"

namespace batten::io {

using namespace beam;

namespace {

/// Longer tables are for programs, which read the JSON or a CSV file.
constexpr std::size_t mostPrintedRows = 200;

struct ListedField {
    Field field;
    QString key;
};

/// An unloaded direction is listed, as zeros; stresses only where they apply.
std::vector<ListedField> listedFields(const Response& response) {
    std::vector<ListedField> listed;
    for (const auto& [field, name] : fieldNames) {
        if (!isStress(field) || response.has(field)) {
            listed.push_back({field, json(name).toString()});
        }
    }
    return listed;
}

QJsonObject reactionJson(const Reaction& reaction) {
    return {{"x", reaction.x},
            {"force", reaction.force},
            {"moment", reaction.moment},
            {"axial_force", reaction.axialForce},
            {"torque", reaction.torque}};
}

QJsonObject extremeJson(const Extreme& extreme) {
    return {{"x", extreme.x}, {"value", extreme.value}};
}

/// Widens the envelope of one field to take in a case's extremes.
void widenEnvelope(QJsonObject& bounds, const QJsonObject& extremes, const std::string& caseName) {
    for (const auto& [key, sign] : {std::pair{"min", -1.0}, {"max", 1.0}}) {
        QJsonObject extreme = extremes[key].toObject();
        if (!bounds.contains(key) ||
            sign * extreme["value"].toDouble() > sign * bounds.value(key)["value"].toDouble()) {
            extreme["case"] = json(caseName);
            bounds[key] = extreme;
        }
    }
}

QJsonObject caseJson(const CaseResult& one, std::span<const double> stations,
                     QJsonObject& envelope) {
    const std::vector<ListedField> fields = listedFields(one.response);
    QJsonObject extremes;
    for (const auto& [field, key] : fields) {
        const Extremes found = one.response.extremes(field);
        const QJsonObject pair{{"min", extremeJson(found.min)}, {"max", extremeJson(found.max)}};
        extremes[key] = pair;
        QJsonObject bounds = envelope[key].toObject();
        widenEnvelope(bounds, pair, one.name);
        envelope[key] = bounds;
    }
    const auto stationJson = [&](double x) {
        const Station station = one.response.at(x);
        QJsonObject object{{"x", x}};
        for (const auto& [field, key] : fields) {
            object.insert(key, station[field]);
        }
        return object;
    };
    return {{"name", json(one.name)},
            {"compliance", one.response.compliance()},
            {"stations", jsonList(stations, stationJson)},
            {"reactions", jsonList(one.response.reactions(), reactionJson)},
            {"extremes", extremes}};
}

QJsonObject modeJson(const Mode& mode, std::span<const double> stations) {
    const auto stationJson = [&mode](double x) {
        return QJsonObject{{"x", x},
                           {"deflection", mode.shape.value(Field::Deflection, x)},
                           {"slope", mode.shape.value(Field::Slope, x)}};
    };
    return {{"frequency", mode.frequency}, {"stations", jsonList(stations, stationJson)}};
}

std::vector<Table> printedTables(const Beam& beam, const Result& result) {
    constexpr UnitSystem units = UnitSystem::Millimetre;
    std::vector<std::pair<std::string, std::string>> summary{
        {"Length", format(result.member.length(), unitOf(Quantity::Length, units), 6)}};
    if (const double mass = result.member.mass(); mass > 0) {
        summary.emplace_back("Mass", format(mass, unitOf(Quantity::Mass, units)));
    }
    std::vector<Table> tables{summaryTable("", summary)};
    const auto fits = [&](std::size_t rows) {
        return rows > 0 && rows * result.cases.size() <= mostPrintedRows;
    };
    if (!fieldsOf(result.cases).empty()) {
        if (fits(beam.supports.size())) {
            tables.push_back(reactionTable(result.cases, units));
        }
        if (fits(fieldsOf(result.cases).size())) {
            tables.push_back(extremeTable(result.cases, units));
        }
        if (result.cases.size() > 1) {
            tables.push_back(envelopeTable(result.cases, units));
        }
        if (fits(beam.stations.size())) {
            tables.push_back(stationTable(result.cases, beam.stations, units));
        }
    }
    if (!result.modes.empty()) {
        tables.push_back(frequencyTable(result.modes));
    }
    return tables;
}

} // namespace

StudyOutput beamOutput(const Beam& beam, const Result& result) {
    const std::vector<double> stations = stationsOf(beam);
    const std::size_t listed = (stations.size() + beam.supports.size()) * result.cases.size() +
                               stations.size() * result.modes.size();
    if (listed > maxListedStations) {
        throw Error(text("the results would list ", listed,
                         " stations and reactions, more than the limit of ", maxListedStations,
                         "; give fewer \"stations\" or cases"));
    }
    QJsonObject envelope;
    const QJsonArray cases = jsonList(
        result.cases, [&](const CaseResult& one) { return caseJson(one, stations, envelope); });
    return {
        {{"mass", result.member.mass()},
         {"frequencies", jsonList(result.modes, [](const Mode& m) { return m.frequency; })},
         {"modes", jsonList(result.modes, [&](const Mode& m) { return modeJson(m, stations); })},
         {"cases", cases},
         {"envelope", envelope}},
        printedTables(beam, result),
        result.warnings};
}

} // namespace batten::io
