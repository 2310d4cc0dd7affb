#include "core/beam/analysis.h"

#include "core/base/text.h"
#include "core/beam/modes/modes.h"
#include "core/beam/solver/solution.h"
#include "core/beam/solver/stability.h"
#include "core/beam/solver/warnings.h"

namespace batten::beam {

/// The skeleton, and each direction's equations once it has been loaded.
class Structure {
public:
    Structure(const Beam& beam, const Context& context)
        : skeleton(Member(beam, context), beam.supports, beam.hinges), masses(beam.masses) {}

    std::shared_ptr<Solution> respond(const Loading& loading) {
        AppliedLoads applied = applyLoads(skeleton, loading, masses);
        auto solution = std::make_shared<Solution>(skeleton);
        for (const Direction direction : directions) {
            DirectionLoads& loads = applied.loads[std::size_t(direction)];
            if (loads.states.empty()) {
                continue;
            }
            const Equations& equations = equationsOf(direction);
            const bool settlement = loading.settlement && direction == Direction::Bending;
            solution->add(direction,
                          solveDirection(skeleton, equations.flexibility, equations.chain, applied,
                                         std::move(loads), settlement),
                          skeleton, equations.chain.joints(), settlement);
        }
        solution->pieces = std::move(applied.pieces);
        return solution;
    }

    Skeleton skeleton;
    std::vector<PointMass> masses;

private:
    struct Equations {
        Equations(const Skeleton& skeleton, Direction direction, std::vector<Joint> joints)
            : flexibility(skeleton, direction),
              chain(std::move(joints), flexibility.spans(skeleton)) {}

        Flexibility flexibility;
        Chain chain;
    };

    const Equations& equationsOf(Direction direction) {
        std::optional<Equations>& equations = equations_[std::size_t(direction)];
        if (!equations) {
            std::vector<Joint> joints = skeleton.joints(direction);
            requireStiffness(skeleton, joints, direction);
            requireSupport(skeleton, joints, direction);
            return equations.emplace(skeleton, direction, std::move(joints));
        }
        return *equations;
    }

    std::array<std::optional<Equations>, directions.size()> equations_;
};

Analysis::Analysis(const Beam& beam, const Context& context)
    : structure_(std::make_shared<Structure>(beam, context)) {}

const Member& Analysis::member() const {
    return structure_->skeleton.member;
}

Response Analysis::respond(const Loading& loading) const {
    return Response(structure_->respond(loading));
}

std::vector<Mode> Analysis::modes(int count, const Progress& progress) const {
    return findModes(structure_->skeleton, structure_->masses, count, progress);
}

Result solve(const Beam& beam, const Context& context, const Progress& progress) {
    Structure structure(beam, context);
    const Skeleton& skeleton = structure.skeleton;
    for (std::size_t i = 0; i < beam.stations.size(); ++i) {
        if (!skeleton.layout().contains(beam.stations[i])) {
            skeleton.layout().refuseOutside(text("station ", i + 1), beam.stations[i]);
        }
    }
    const std::vector<Loading> loadings = loadingsOf(beam);
    if (loadings.size() * skeleton.cells.size() > maxPieces) {
        throw Error(text("the member's ", skeleton.cells.size(), " pieces in ", loadings.size(),
                         " cases are more than the limit of ", maxPieces));
    }
    Result result{skeleton.member};
    const double staticShare = beam.modes > 0 ? 0.2 : 1;
    for (const Loading& loading : loadings) {
        advance(progress, staticShare * static_cast<double>(result.cases.size()) /
                              static_cast<double>(loadings.size()));
        try {
            result.cases.push_back({loading.name, Response(structure.respond(loading))});
        } catch (const Error& error) {
            if (loadings.size() == 1) {
                throw;
            }
            throw Error(text("case \"", loading.name, "\": ", error.what()), error.place());
        }
    }
    result.modes = findModes(skeleton, beam.masses, beam.modes, stage(progress, staticShare, 1));
    result.warnings = warningsOf(beam, skeleton, result);
    return result;
}

} // namespace batten::beam
