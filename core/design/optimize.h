#pragma once

#include "core/base/progress.h"
#include "core/beam/context.h"
#include "core/design/result.h"

namespace batten::design {

/// Is shown the designs that a search passes through, with the history up to each.
using Watcher = std::function<void(const Values& values, const std::vector<Iterate>& history)>;

/// Runs a design; `applied` (zoning.h) writes any of the result's values into the beam. Limits that
/// cannot be met are a result. Throws Error for a beam that does not solve or a set-up out of
/// range.
Result optimize(const beam::Beam& beam, const beam::Context& context, const Design& design,
                const Progress& progress = {}, const Watcher& watch = {});

} // namespace batten::design
