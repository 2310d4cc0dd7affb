#include "ui/design/design_form.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/design/parameters.h"
#include "core/design/suggestion.h"
#include "core/design/validation.h"
#include "core/project/design_tables.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

#include <QLineEdit>
#include <QRegularExpression>

#include <set>

namespace batten::ui {

using design::Design;
using design::Goal;
using design::LimitKind;
using design::Parameter;
using Typed = std::optional<double>;

std::vector<double> readCatalogue(const QString& typed, const Unit& unit) {
    // A comma alone between digits is a decimal mark, unless the list shows otherwise.
    static const QRegularExpression between(R"(\s*;\s*|,\s+|,?\s+(?=[\d.]))");
    std::set<double> values;
    for (const QString& part : typed.trimmed().split(between, Qt::SkipEmptyParts)) {
        const bool isList = part.count(',') > 1 || part.contains('.') || part.endsWith(',');
        for (const QString& item :
             isList ? part.split(',', Qt::SkipEmptyParts) : QStringList{part}) {
            values.insert(readQuantity(item, unit, {.positive = true}));
        }
    }
    if (values.size() > design::maxCatalogueValues) {
        throw Error(text("a catalogue holds at most ", design::maxCatalogueValues, " values"));
    }
    return {values.begin(), values.end()};
}

namespace {

/// The parameters that no variable has yet and that may stand beside variable `index`'s others.
std::vector<Parameter> freeParameters(const beam::Beam& beam, const Design& design,
                                      std::size_t index) {
    std::vector<Parameter> parameters = design::parametersOf(beam);
    for (std::size_t v = 0; v < design.variables.size(); ++v) {
        const Parameter taken = design.variables[v].parameter;
        std::erase_if(parameters, [&](Parameter parameter) {
            return v != index && (parameter == taken ||
                                  design::isStiffness(parameter) != design::isStiffness(taken));
        });
    }
    return parameters;
}

} // namespace

void DesignForm::describe() const {
    describeGoal();
    for (std::size_t v = 0; v < design.variables.size(); ++v) {
        describeVariable(v);
    }
    describeVariableButtons();
    describeLimits();
    describeOptions();
}

void DesignForm::describeGoal() const {
    QStringList goals;
    for (const auto& named : design::goalNames) {
        goals << qs(titleOf(named.value));
    }
    form.heading(tr("Goal"));
    form.choice("goal", tr("Find"), goals, static_cast<int>(design.goal),
                setter(tr("Change goal"), [present = presentLimits](Design& next, int goal) {
                    next.goal = static_cast<Goal>(goal);
                    if (next.goal == Goal::MinMass && next.limits.empty()) {
                        next.limits = present;
                    }
                }));
    const std::array notes{tr("The lightest member within the limits."),
                           tr("The least compliance for the same material."),
                           tr("The same stress in every zone, for the same material."),
                           tr("Mass against deflection: the lightest member for each.")};
    form.note("goalNote", notes.at(static_cast<std::size_t>(design.goal)));
    if (design.goal == Goal::Pareto) {
        form.integer("points", tr("Designs"), design.points, 2, design::maxFrontPoints,
                     setter(tr("Change points"), [](Design& next, int n) { next.points = n; }));
    }
}

void DesignForm::describeVariable(std::size_t index) const {
    const design::Variable& variable = design.variables[index];
    const Unit unit = unitOf(quantityOf(variable.parameter), units);
    const auto id = [index](const char* name) { return name + QString::number(index + 1); };
    const auto change = [&](const auto& set) {
        return setter(tr("Change variable"), [index, set](Design& next, const auto& value) {
            set(next.variables[index], value);
        });
    };
    form.heading(design.variables.size() > 1 ? tr("Variable %1").arg(index + 1) : tr("Variable"));

    std::vector<Parameter> parameters = freeParameters(beam, design, index);
    if (std::ranges::count(parameters, variable.parameter) == 0) {
        parameters.push_back(variable.parameter);
    }
    QStringList names;
    std::vector<design::Variable> suggestions;
    for (const Parameter parameter : parameters) {
        names << qs(titleOf(parameter));
        suggestions.push_back(design::suggestVariable(beam, parameter));
    }
    const auto current = std::ranges::find(parameters, variable.parameter) - parameters.begin();
    form.choice(id("vary"), tr("Vary"), names, static_cast<int>(current),
                change([suggestions](design::Variable& next, int chosen) {
                    const design::Variable& other = suggestions[chosen];
                    if (other.parameter != next.parameter) {
                        next = {other.parameter, next.zones, other.min, other.max, {},
                                next.profile,    next.extras};
                    }
                }));
    form.integer(id("zones"), tr("Zones"), variable.zones, 1, design::maxZones,
                 change([](design::Variable& next, int zones) { next.zones = zones; }));
    form.choice(id("profile"), tr("Profile"), {tr("Steps"), tr("Continuous")},
                static_cast<int>(variable.profile), change([](design::Variable& next, int profile) {
                    next.profile = static_cast<design::Profile>(profile);
                }));
    form.optionalQuantity(id("min"), tr("At least"), variable.min, unit, tr("any"),
                          change([](design::Variable& next, Typed min) { next.min = min; }),
                          {.positive = true});
    form.optionalQuantity(id("max"), tr("At most"), variable.max, unit, tr("any"),
                          change([](design::Variable& next, Typed max) { next.max = max; }),
                          {.positive = true});

    QStringList gauges;
    for (const double value : variable.catalogue) {
        gauges << qs(rounded(value / unit.scale));
    }
    const auto setCatalogue = [unit](design::Variable& next, const QString& typed) {
        next.catalogue = readCatalogue(typed, unit);
        // Bounds from before would hide some of what was just typed.
        if (!next.catalogue.empty() && next.min > next.catalogue.front()) {
            next.min.reset();
        }
        if (!next.catalogue.empty() && next.max && *next.max < next.catalogue.back()) {
            next.max.reset();
        }
    };
    QLineEdit* list = form.text(id("catalogue"), tr("Gauges, %1").arg(qs(unit.symbol)),
                                gauges.join("; "), change(setCatalogue));
    list->setPlaceholderText(tr("any, or 4; 4.5; 5"));
    list->setToolTip(tr("The only values allowed, such as the sheet gauges in stock"));
}

void DesignForm::describeVariableButtons() const {
    const std::vector<Parameter> unused = freeParameters(beam, design, design.variables.size());
    design::Variable another;
    if (!unused.empty()) {
        another = design::suggestVariable(beam, unused.front());
        another.zones = design.variables.empty() ? another.zones : design.variables.back().zones;
    }
    const auto add = [edit = edit, another] {
        edit(tr("Add variable"), [&](Design& next) { next.variables.push_back(another); });
    };
    const auto remove = [edit = edit] {
        edit(tr("Remove variable"), [](Design& next) { next.variables.pop_back(); });
    };
    form.buttons({{"addVariable", tr("Add variable"), add, !unused.empty()},
                  {"removeVariable", tr("Remove last"), remove, design.variables.size() > 1}});
}

void DesignForm::describeDeflectionLimit(std::size_t index) const {
    const std::vector<design::DeflectionLimit>& all = design.limits.deflection;
    const design::DeflectionLimit limit =
        index < all.size() ? all[index] : design::DeflectionLimit{};
    const auto id = [index](const char* name) { return name + QString::number(index + 1); };
    const double length = beam::lengthOf(beam);
    const auto setMax = [index](Design& next, Typed max) {
        auto& limits = next.limits.deflection;
        limits.resize(std::max(limits.size(), index + 1));
        limits[index].max = max.value_or(0);
        if (!max) {
            limits.erase(limits.begin() + static_cast<std::ptrdiff_t>(index));
        }
    };
    form.optionalQuantity(
            id("deflection"),
            all.size() > 1 ? tr("Deflection %1").arg(index + 1) : tr("Deflection"),
            index < all.size() ? Typed(limit.max) : Typed(), unitOf(Quantity::SmallLength, units),
            tr("none"), setter(tr("Change limit"), setMax),
            {.positive = true,
             .names =
                 design::namedLengths(beam, {limit.from.value_or(0), limit.to.value_or(length)})})
        ->setToolTip(tr("A length, or a fraction such as span/400, overhang/400 or length/250"));
    if (all.size() < 2 && !limit.from && !limit.to) {
        return;
    }
    for (const auto end : {&design::DeflectionLimit::from, &design::DeflectionLimit::to}) {
        const bool isFrom = end == &design::DeflectionLimit::from;
        const auto set = [index, end](Design& next, Typed x) {
            next.limits.deflection[index].*end = x;
        };
        form.optionalQuantity(
            id(isFrom ? "from" : "to"), isFrom ? tr("   from x") : tr("   to x"), limit.*end,
            unitOf(Quantity::Length, units), isFrom ? tr("left end") : tr("right end"),
            setter(tr("Change limit"), set), {.min = 0, .max = length * (1 + beam::samePlace)});
    }
}

void DesignForm::describeLimits() const {
    const design::Limits& limits = design.limits;
    form.heading(design.goal == Goal::EqualStress ? tr("Limits to check") : tr("Limits"));
    const bool bends = !presentLimits.deflection.empty();
    for (std::size_t i = 0; i < std::max<std::size_t>(limits.deflection.size(), bends ? 1 : 0);
         ++i) {
        describeDeflectionLimit(i);
    }
    const auto row = [&](const char* id, LimitKind kind, Typed design::Limits::* member,
                         bool applies) {
        if (applies || limits.*member) {
            const auto set = [member](Design& next, Typed value) { next.limits.*member = value; };
            form.optionalQuantity(
                id, kind == LimitKind::Frequency ? tr("Frequency ≥") : qs(titleOf(kind)),
                limits.*member, unitOf(quantityOf(kind), units), tr("none"),
                setter(tr("Change limit"), set),
                {.positive = true,
                 .names = kind == LimitKind::AxialDisplacement ? design::namedLengths(beam)
                                                               : std::map<std::string, double>()});
        }
    };
    row("axialDisplacement", LimitKind::AxialDisplacement, &design::Limits::axialDisplacement,
        presentLimits.axialDisplacement.has_value());
    row("twist", LimitKind::Twist, &design::Limits::twist, presentLimits.twist.has_value());
    row("stress", LimitKind::Stress, &design::Limits::stress, presentLimits.vonMises.has_value());
    row("vonMises", LimitKind::VonMises, &design::Limits::vonMises,
        presentLimits.vonMises.has_value());
    row("frequency", LimitKind::Frequency, &design::Limits::minFrequency, true);
    if (bends) {
        form.note("limitsNote", tr("Type span/400 or overhang/400 for a relative deflection."));
    }
    if (!limits.deflection.empty()) {
        const auto add = [edit = edit] {
            edit(tr("Add limit"), [](Design& next) {
                next.limits.deflection.push_back({next.limits.deflection.back().max});
            });
        };
        form.buttons({{"addRange", tr("Add deflection range"), add,
                       limits.deflection.size() < design::maxDeflectionLimits}});
    }
}

void DesignForm::describeOptions() const {
    if (!form.fold("options", tr("Options"), design.limits.slack != 0)) {
        return;
    }
    const auto setSlack = [](Design& next, double slack) { next.limits.slack = slack; };
    form.quantity("slack", tr("Slack"), design.limits.slack, unitOf(Quantity::Percent),
                  setter(tr("Change slack"), setSlack), {.min = 0, .max = 0.99})
        ->setToolTip(tr("How far a limit may be passed"));
    const auto setIterations = [](Design& next, Typed count) {
        next.maxIterations = count ? std::optional(static_cast<int>(*count)) : std::nullopt;
    };
    form.optionalQuantity("iterations", tr("Iterations"), design.maxIterations, {}, tr("automatic"),
                          setter(tr("Change iterations"), setIterations),
                          {.min = 1, .max = design::mostIterations, .whole = true});
}

} // namespace batten::ui
