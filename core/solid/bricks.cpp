#include "core/solid/bricks.h"

#include "core/solid/brick_mesh.h"
#include "core/solid/faces.h"
#include "core/solid/point_numbers.h"

#include <algorithm>
#include <set>

namespace batten::solid {
namespace {

/// The nodes' places from −1 to 1 in u, v and along the slice. A tile runs counter-clockwise seen
/// from the left, so a right-handed brick starts on its right.
constexpr std::array<Vec3, 20> brickNodes{
    {{-1, -1, 1}, {1, -1, 1},  {1, 1, 1},   {-1, 1, 1}, {-1, -1, -1}, {1, -1, -1}, {1, 1, -1},
     {-1, 1, -1}, {0, -1, 1},  {1, 0, 1},   {0, 1, 1},  {-1, 0, 1},   {0, -1, -1}, {1, 0, -1},
     {0, 1, -1},  {-1, 0, -1}, {-1, -1, 0}, {1, -1, 0}, {1, 1, 0},    {-1, 1, 0}}};

/// A node's shape function, at coordinates from 0 to 1.
double shapeFunction(int node, Vec3 natural) {
    const Vec3 at = 2 * natural - Vec3{1, 1, 1};
    const Vec3& own = brickNodes[node];
    double value = node < 8 ? dot(at, own) - 2 : 1;
    for (int axis = 0; axis < 3; ++axis) {
        value *= own[axis] == 0 ? 1 - at[axis] * at[axis] : (1 + at[axis] * own[axis]) / 2;
    }
    return value;
}

/// The u and v of a point, if it is on the quadrilateral.
std::optional<Vec2> placeOn(const Quad& quad, Vec2 point) {
    for (int edge = 0; edge < 4; ++edge) {
        if (cross(quad[(edge + 1) % 4] - quad[edge], point - quad[edge]) < -1e-7 * areaOf(quad)) {
            return std::nullopt;
        }
    }
    Vec2 at{0.5, 0.5};
    for (int iteration = 0; iteration < 12; ++iteration) {
        const Vec2 miss = point - pointOf(quad, at.x, at.y);
        const Vec2 alongU = pointOf(quad, 1, at.y) - pointOf(quad, 0, at.y);
        const Vec2 alongV = pointOf(quad, at.x, 1) - pointOf(quad, at.x, 0);
        at += Vec2{cross(miss, alongV), cross(alongU, miss)} / cross(alongU, alongV);
    }
    return at;
}

bool overlaps(const Quad& quad, const Piece& piece, double x) {
    constexpr std::array<Vec2, 5> probes{
        {{0.5, 0.5}, {0.1, 0.1}, {0.9, 0.1}, {0.9, 0.9}, {0.1, 0.9}}};
    return std::ranges::any_of(probes, [&](Vec2 probe) {
        return std::ranges::any_of(piece.pattern.tiles, [&](const Tile& tile) {
            return placeOn(piece.quadAt(tile, x), pointOf(quad, probe.x, probe.y)).has_value();
        });
    });
}

double largestOf(const Combination& terms) {
    double largest = 0;
    for (const auto& [freedom, factor] : terms) {
        largest = std::max(largest, std::abs(factor));
    }
    return largest;
}

void dropRounding(Combination& terms) {
    const double least = 1e-10 * largestOf(terms);
    std::erase_if(terms, [&](const auto& term) { return std::abs(term.second) <= least; });
}

/// Keeps a list of equations in which no subject appears again later.
class Equations {
public:
    explicit Equations(Bricks::Constraints& constraints) : constraints_(constraints) {}

    void add(Freedom subject, Combination value) {
        numbers_[subject] = constraints_.equations.size();
        constraints_.equations.push_back({subject, std::move(value)});
    }

    /// The same motion without the subjects of earlier equations.
    Combination reduced(Combination motion) const {
        for (auto term = motion.begin(); term != motion.end();) {
            const auto known = numbers_.find(term->first);
            if (known == numbers_.end()) {
                ++term;
                continue;
            }
            const double scale = motion.extract(term).mapped();
            for (const auto& [freedom, factor] : constraints_.equations[known->second].value) {
                motion[freedom] += scale * factor;
            }
            term = motion.begin();
        }
        dropRounding(motion);
        return motion;
    }

    /// Holds a motion at zero, unless it is held already.
    void hold(const Combination& motion) {
        Combination terms = reduced(motion);
        std::optional<Freedom> subject;
        double pivot = 1e-8 * largestOf(motion);
        for (const auto& [freedom, factor] : terms) {
            if (std::abs(factor) > std::abs(pivot) && !constraints_.held.contains(freedom)) {
                subject = freedom;
                pivot = factor;
            }
        }
        if (subject) {
            terms.erase(*subject);
            for (auto& [freedom, factor] : terms) {
                factor /= -pivot;
            }
            add(*subject, std::move(terms));
        }
    }

private:
    Bricks::Constraints& constraints_;
    std::map<Freedom, std::size_t> numbers_;
};

} // namespace

Bricks::Bricks(const Model& model, double fineness)
    : model_(model), mesh_(brickMeshOf(model.mesh, fineness)), spreader_(mesh_) {
    facesOf(model); // Refuses a solid that is not one body.
    PointNumbers numberOf(mesh_.length());
    int firstNode = 0;
    for (const Slice& slice : mesh_.slices) {
        firstBrick_.push_back(bricks_.size());
        const Piece& piece = mesh_.pieceOf(slice);
        // Shared nodes would join walls that at a step only touch along an edge.
        if (slice.piece > 0 && slice.from == piece.from &&
            isStep(mesh_.pieces[slice.piece - 1], piece)) {
            numberOf = PointNumbers(mesh_.length());
            firstNode = static_cast<int>(nodes_.size());
        }
        for (const Tile& tile : piece.pattern.tiles) {
            Brick& brick =
                bricks_.emplace_back(Brick{{}, slice.firstCell + tile.cell, tile.region});
            for (std::size_t k = 0; k < brickNodes.size(); ++k) {
                const Vec3 at = (brickNodes[k] + Vec3{1, 1, 1}) / 2;
                const double x = std::lerp(slice.from, slice.to, at.z);
                const Vec3 point = inSpace(x, pointOf(piece.quadAt(tile, x), at.x, at.y));
                brick.nodes[k] = firstNode + numberOf(point);
                if (brick.nodes[k] == std::ssize(nodes_)) {
                    nodes_.push_back(point);
                }
            }
        }
    }
    firstBrick_.push_back(bricks_.size());
}

std::vector<int> Bricks::nodesAt(double x) const {
    const auto [first, last] = mesh_.slicesAt(x);
    std::set<int> found;
    for (std::size_t brick = firstBrick_[first]; brick < firstBrick_[last + 1]; ++brick) {
        for (const int node : bricks_[brick].nodes) {
            if (std::abs(nodes_[node].x - x) <= samePlace * mesh_.length()) {
                found.insert(node);
            }
        }
    }
    return {found.begin(), found.end()};
}

Combination Bricks::forcesOf(const Load& load) const {
    std::map<std::size_t, std::array<Vec3, 20>> byBrick;
    spreader_.spread(load, 3, [&](const PointForce& at) {
        auto& forces = byBrick[firstBrick_[at.slice] + at.tile];
        for (int k = 0; k < std::ssize(forces); ++k) {
            forces[k] += shapeFunction(k, at.natural) * at.force;
        }
    });
    Combination all;
    for (const auto& [brick, forces] : byBrick) {
        for (std::size_t k = 0; k < forces.size(); ++k) {
            for (int axis = 0; axis < 3; ++axis) {
                if (forces[k][axis] != 0) {
                    all[{bricks_[brick].nodes[k], axis}] += forces[k][axis];
                }
            }
        }
    }
    dropRounding(all);
    return all;
}

Combination Bricks::forcesOf(const Case& loadCase) const {
    Combination all;
    for (std::size_t i = 0; i < loadCase.factors.size(); ++i) {
        if (loadCase.factors[i] != 0) {
            for (const Load& load : model_.loadCases[i]) {
                for (const auto& [freedom, force] : forcesOf(load)) {
                    all[freedom] += loadCase.factors[i] * force;
                }
            }
        }
    }
    return all;
}

std::map<int, std::map<int, double>> Bricks::tiesAt(int rightSlice) const {
    const double x = mesh_.slices[rightSlice].from;
    const bool leftLeads = mesh_.pieceOf(mesh_.slices[rightSlice - 1]).areaAt(x) >
                           mesh_.pieceOf(mesh_.slices[rightSlice]).areaAt(x);
    const int leader = leftLeads ? rightSlice - 1 : rightSlice;
    const Piece& piece = mesh_.pieceOf(mesh_.slices[leader]);
    const int follower = leftLeads ? rightSlice : rightSlice - 1;
    const Piece& following = mesh_.pieceOf(mesh_.slices[follower]);
    std::set<int> touching;
    for (std::size_t tile = 0; tile < following.pattern.tiles.size(); ++tile) {
        if (overlaps(following.quadAt(following.pattern.tiles[tile], x), piece, x)) {
            const Brick& brick = bricks_[firstBrick_[follower] + tile];
            touching.insert(brick.nodes.begin(), brick.nodes.end());
        }
    }
    std::map<int, std::map<int, double>> ties;
    for (const int node : nodesAt(x)) {
        for (std::size_t tile = 0;
             tile < piece.pattern.tiles.size() && touching.contains(node) && !ties.contains(node);
             ++tile) {
            const auto at = placeOn(piece.quadAt(piece.pattern.tiles[tile], x),
                                    {nodes_[node].z, nodes_[node].y});
            for (int k = 0; at && k < std::ssize(brickNodes); ++k) {
                const double share = shapeFunction(k, {at->x, at->y, leftLeads ? 1.0 : 0.0});
                if (std::abs(share) > 1e-10) {
                    ties[node][bricks_[firstBrick_[leader] + tile].nodes[k]] = share;
                }
            }
        }
    }
    return ties;
}

Bricks::Constraints Bricks::constraints() const {
    Constraints constraints;
    for (const Clamp& clamp : model_.clamps) {
        for (const int node : nodesAt(clamp.x)) {
            for (int axis = 0; axis < 3; ++axis) {
                if (clamp.held[axis]) {
                    constraints.held[{node, axis}] = axis == 1 ? clamp.settlement : 0;
                }
            }
        }
    }
    Equations equations(constraints);
    for (int slice = 1; slice < std::ssize(mesh_.slices); ++slice) {
        const Piece& left = mesh_.pieceOf(mesh_.slices[slice - 1]);
        if (const Piece& right = mesh_.pieceOf(mesh_.slices[slice]);
            &left == &right || !isStep(left, right)) {
            continue;
        }
        for (const auto& [node, shares] : tiesAt(slice)) {
            for (int axis = 0; axis < 3; ++axis) {
                Combination value;
                for (const auto& [other, share] : shares) {
                    value[{other, axis}] = share;
                }
                if (!constraints.held.contains({node, axis})) {
                    equations.add({node, axis}, std::move(value));
                }
            }
        }
    }
    // Twist is held at each cut between bricks, which keeps the equations short.
    for (std::size_t cut = 0; model_.holdsTwist && cut <= mesh_.slices.size(); ++cut) {
        const double x = cut == 0 ? 0 : mesh_.slices[cut - 1].to;
        equations.hold(forcesOf(Load::at(Action::Turn, x)));
    }
    for (const auto& [motion, flexibility, rest] : model_.restraints) {
        if (flexibility == 0 && rest == 0 && motion.from == motion.to) {
            equations.hold(forcesOf(motion));
        }
    }
    // An equation has no constant term, so a mean that settles is held by a very stiff spring.
    const double rigid = 1e3 * mesh_.materials.front().material.E * mesh_.largestSize();
    for (const auto& [motion, flexibility, rest] : model_.restraints) {
        if (flexibility > 0 || rest != 0) {
            constraints.springs.push_back({equations.reduced(forcesOf(motion)),
                                           flexibility > 0 ? 1 / flexibility : rigid, rest,
                                           motion.from});
        }
    }
    return constraints;
}

} // namespace batten::solid
