#include "core/solid/model.h"

#include "core/base/text.h"
#include "core/solid/plugs.h"

#include <algorithm>

namespace batten::solid {
namespace {

using beam::SupportType;

/// How many of the supports hold a motion, rigidly or by a spring.
std::ptrdiff_t supportsAgainst(const beam::Beam& beam, beam::Freedom freedom) {
    return std::ranges::count_if(beam.supports, [&](const beam::Support& support) {
        return holds(support.type, freedom) || support.spring(freedom) > 0;
    });
}

void holdMean(Model& model, Action action, double x) {
    model.restraints.push_back({Load::at(action, x)});
}

void addSupport(Model& model, const beam::Support& support, bool bearings) {
    const double x = std::clamp(support.x, 0.0, model.mesh.length());
    const bool holdsY = holds(support.type, beam::Freedom::Deflection);
    if (support.type == SupportType::Roller && bearings) {
        model.restraints.push_back({Load::at(Action::Vertical, x), 0, support.settlement});
        holdMean(model, Action::Lateral, x);
    } else if (support.type != SupportType::Spring) {
        model.rollersHoldTwist = model.rollersHoldTwist || support.type == SupportType::Roller;
        model.clamps.push_back({x,
                                {holds(support.type, beam::Freedom::Slope), holdsY, true},
                                holdsY ? support.settlement : 0});
    }
    // A pin lets its section turn, and a guide lets it slide, so these hold only the mean.
    if (support.type == SupportType::Pinned) {
        holdMean(model, Action::Axial, x);
    } else if (support.type == SupportType::Guided) {
        holdMean(model, Action::Torque, x);
    }
    for (const auto& [freedom, action] : {std::pair(beam::Freedom::Deflection, Action::Vertical),
                                          std::pair(beam::Freedom::Slope, Action::Couple),
                                          std::pair(beam::Freedom::Axial, Action::Axial),
                                          std::pair(beam::Freedom::Twist, Action::Torque)}) {
        if (support.spring(freedom) > 0 && !holds(support.type, freedom)) {
            model.restraints.push_back({Load::at(action, x), 1 / support.spring(freedom),
                                        action == Action::Vertical ? support.settlement : 0});
        }
    }
}

/// Supports at one place hold together what each of them holds.
void mergeClamps(Model& model) {
    std::ranges::stable_sort(model.clamps, {}, &Clamp::x);
    std::vector<Clamp> merged;
    for (const Clamp& clamp : model.clamps) {
        if (merged.empty() || clamp.x - merged.back().x > samePlace * model.mesh.length()) {
            merged.push_back(clamp);
        }
        for (int axis = 0; axis < 3; ++axis) {
            merged.back().held[axis] = merged.back().held[axis] || clamp.held[axis];
        }
        if (clamp.held[1]) {
            merged.back().settlement = clamp.settlement;
        }
    }
    model.clamps = std::move(merged);
}

/// A beam needs no support in a direction that it does not load, but a solid needs all six.
void holdRigidMotions(Model& model, const beam::Beam& beam) {
    const double length = model.mesh.length();
    const double x = !model.clamps.empty()    ? model.clamps.front().x
                     : !beam.supports.empty() ? std::clamp(beam.supports.front().x, 0.0, length)
                                              : 0;
    const bool builtIn =
        std::ranges::any_of(model.clamps, [](const Clamp& c) { return c.held[0]; });
    const auto vertical = supportsAgainst(beam, beam::Freedom::Deflection);
    if (supportsAgainst(beam, beam::Freedom::Axial) == 0) {
        holdMean(model, Action::Axial, x);
    }
    if (vertical == 0) {
        holdMean(model, Action::Vertical, x);
    }
    if (vertical < 2 && supportsAgainst(beam, beam::Freedom::Slope) == 0) {
        holdMean(model, Action::Couple, x);
    }
    const auto sideways = std::ssize(model.clamps) +
                          std::ranges::count_if(model.restraints, [](const Restraint& each) {
                              return each.motion.action == Action::Lateral;
                          });
    if (sideways == 0) {
        holdMean(model, Action::Lateral, x);
    }
    if (sideways < 2 && !builtIn) {
        holdMean(model, Action::Yaw, x);
    }
    // Springs alone seat the member as rollers would, so that it does not roll off them.
    if (model.clamps.empty() && !model.holdsTwist &&
        supportsAgainst(beam, beam::Freedom::Twist) == 0) {
        for (const beam::Support& support : beam.supports) {
            holdMean(model, Action::Torque, std::clamp(support.x, 0.0, length));
        }
        if (beam.supports.empty()) {
            holdMean(model, Action::Torque, x);
        }
    }
}

Action actionOf(beam::LoadType type) {
    switch (type) {
    case beam::LoadType::Moment:
        return Action::Couple;
    case beam::LoadType::AxialForce:
    case beam::LoadType::AxialDistributed:
        return Action::Axial;
    case beam::LoadType::Torque:
    case beam::LoadType::TorqueDistributed:
        return Action::Torque;
    default:
        return Action::Press;
    }
}

std::vector<Load> loadsOf(const beam::LoadCase& loadCase, const beam::Beam& beam, double length) {
    const auto place = [&](double x) { return std::clamp(x, 0.0, length); };
    std::vector<Load> loads;
    for (const beam::Load& load : loadCase.loads) {
        if (!isDistributed(load.type)) {
            loads.push_back(Load::at(actionOf(load.type), place(load.x), load.value));
        } else if (place(load.endX) > place(load.x)) {
            loads.push_back(
                {actionOf(load.type), place(load.x), place(load.endX), load.value, load.endValue});
        }
    }
    if (loadCase.selfWeight) {
        loads.push_back({Action::Weight, 0, length, -beam::gravity, -beam::gravity});
        for (const beam::PointMass& mass : beam.masses) {
            loads.push_back(Load::at(Action::Press, place(mass.x), -beam::gravity * mass.mass));
        }
    }
    return loads;
}

void addCases(Model& model, const beam::Beam& beam) {
    const std::size_t count = beam.loadCases.size();
    for (const beam::LoadCase& loadCase : beam.loadCases) {
        model.cases.push_back({loadCase.name, std::vector<double>(count)});
        model.cases.back().factors[model.loadCases.size()] = 1;
        model.loadCases.push_back(loadsOf(loadCase, beam, model.mesh.length()));
    }
    for (const beam::Combination& combination : beam.combinations) {
        Case& made = model.cases.emplace_back(Case{combination.name});
        for (const beam::LoadCase& loadCase : beam.loadCases) {
            const auto factor = combination.factors.find(loadCase.name);
            made.factors.push_back(factor == combination.factors.end() ? 0 : factor->second);
        }
    }
}

// Local effects reach about one section's size. In a slender member they matter too little to need
// slices that short.
std::vector<Feature> featuresOf(const Model& model, const beam::Beam& beam) {
    const Mesh& mesh = model.mesh;
    const double span = mesh.length() / static_cast<double>(beam.supports.size() + 1);
    std::vector<Feature> features;
    const auto add = [&](double x, double sizes, double least, bool mustCut) {
        const Piece& piece = *std::partition_point(mesh.pieces.begin(), mesh.pieces.end() - 1,
                                                   [&](const Piece& p) { return p.to < x; });
        features.push_back({x, std::max(sizes * piece.sizeAt(x), least), mustCut});
    };
    for (const beam::Support& support : beam.supports) {
        // A pin disturbs little at an end, or as one of a long row.
        const bool mild = !holds(support.type, beam::Freedom::Slope) &&
                          (beam.supports.size() > 6 ||
                           std::min(support.x, mesh.length() - support.x) < 1e-3 * mesh.length());
        add(std::clamp(support.x, 0.0, mesh.length()), mild ? 0.4 : 0.18, span / 100, true);
    }
    const double crowded = mesh.length() * static_cast<double>(mesh.pieces.size()) / 2500;
    for (std::size_t i = 1; i < mesh.pieces.size(); ++i) {
        const bool steps = isStep(mesh.pieces[i - 1], mesh.pieces[i]);
        add(mesh.pieces[i].from, steps ? 0.07 : 1.5, crowded, true);
    }
    for (const std::vector<Load>& loads : model.loadCases) {
        for (const Load& load : loads) {
            if (load.from == load.to) {
                add(load.from, 0.8, span / 20, false);
            } else {
                add(load.from, 2, span / 4, false);
                add(load.to, 2, span / 4, false);
            }
        }
    }
    return features;
}

void warnOfTorques(Model& model) {
    if (std::ranges::none_of(model.loadCases, [](const std::vector<Load>& loads) {
            return std::ranges::count(loads, Action::Torque, &Load::action) > 0;
        })) {
        return;
    }
    if (model.holdsTwist) {
        model.warnings.emplace_back("the solid is held against twist, so torques do not twist it");
    } else if (model.rollersHoldTwist) {
        model.warnings.emplace_back("a roller holds the solid against twist, but not the beam; to "
                                    "free it, make the rollers bearings (\"bearings\": true)");
    }
}

} // namespace

void requireSections(const beam::Beam& beam) {
    double x = 0;
    for (std::size_t i = 0; i < beam.segments.size(); x += beam.segments[i++].length) {
        if (!beam.segments[i].section) {
            throw Error(
                text("segment ", i + 1,
                     " has a stiffness but no section, so it has no solid shape; give it one"),
                {.x = x + beam.segments[i].length / 2});
        }
    }
}

void requireRepresentable(const beam::Beam& beam, const Options& options) {
    if (!beam.hinges.empty()) {
        throw Error(text("the solid cannot represent the hinge at x = ", beam.hinges.front(),
                         " m; check the part on each side as a beam of its own"),
                    {.x = beam.hinges.front()});
    }
    requireSections(beam);
    if (options.degree && (*options.degree < 1 || *options.degree > maxDegree)) {
        throw Error(
            text("the solid's degree must be from 1 to ", maxDegree, ", not ", *options.degree));
    }
    if (options.slices && *options.slices < 1) {
        throw Error(text("the solid's slices must number at least 1, not ", *options.slices));
    }
    if (options.slices > maxSlices) {
        throw Error(text("the solid is too large for memory: ", *options.slices,
                         " slices are more than the limit of ", maxSlices));
    }
    if (!(options.accuracy > 0 && options.accuracy < 1)) {
        throw Error(text("the solid's accuracy must lie between 0 and 1, not ", options.accuracy));
    }
}

Model modelOf(const beam::Beam& beam, const beam::Context& context, const Options& options,
              const Progress& progress) {
    requireRepresentable(beam, options);
    Model model{bodyOf(beam, context, progress)};
    if (options.plugs) {
        std::ranges::move(addPlugs(model.mesh), std::back_inserter(model.warnings));
    }
    model.holdsTwist = options.holdTwist;
    for (const beam::Support& support : beam.supports) {
        addSupport(model, support, options.bearings);
    }
    mergeClamps(model);
    holdRigidMotions(model, beam);
    addCases(model, beam);
    warnOfTorques(model);

    cutSlices(model.mesh, featuresOf(model, beam), options.slices);
    if (model.mesh.cells() > maxCells) {
        throw Error(text("the solid is too large for memory: it would have ", model.mesh.cells(),
                         " cells in ", model.mesh.slices.size(), " slices, and the limit is ",
                         maxCells, " cells"));
    }
    // The twist's mean and its linear part vanish over each slice.
    for (const Slice& slice : model.mesh.slices) {
        const double unit = 2 / (slice.to - slice.from);
        if (model.holdsTwist) {
            model.restraints.push_back({{Action::Turn, slice.from, slice.to, unit, 0}});
            model.restraints.push_back({{Action::Turn, slice.from, slice.to, 0, unit}});
        }
    }
    return model;
}

} // namespace batten::solid
