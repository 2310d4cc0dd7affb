#pragma once

#include "core/section/potential.h"

namespace batten::section {

/// Which shape functions of neighbouring cells are one. Nodes at the mesh's points come first.
struct Nodes {
    int count = 0;
    std::vector<int> ofShape;          ///< For each outer shape of each cell.
    std::vector<Condition> conditions; ///< On nodes: the Hq = 0 of Hermite rectangles.
};

Nodes nodesOf(const Discretisation& space, const PotentialProblem& problem);

/// What turns a node's value into the factor of a shape: a side's length for a slope, else 1.
ShapeValues shapeScales(const ReferenceElement& element, const CellMap& map);

} // namespace batten::section
