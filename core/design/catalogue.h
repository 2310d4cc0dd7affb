#pragma once

#include "core/design/search.h"

namespace batten::design {

/// Every valid design, if all variables come from catalogues and there are few enough to try.
std::optional<std::vector<Row>> allDesigns(const Problem& problem, const Task& task);

/// The best design whose values come from the catalogues, where they have one. `effort` scales the
/// work spent on proving it the best.
Outcome chooseFromCatalogues(const Problem& problem, const Task& task, const Row& start,
                             const Monitor& monitor, double effort = 1);

/// Each catalogue value along the whole member, with the other variables as in `x`.
std::vector<Gauge> gaugeTable(const Problem& problem, const Task& task, const Row& x,
                              const Progress& progress);

} // namespace batten::design
