#pragma once

#include "core/contour/fairing/task.h"

namespace batten::contour {

struct SiteFit {
    BSpline curve;
    std::vector<double> errors; ///< The largest in each span, as a fraction of the aim.

    bool passes() const { return *std::max_element(errors.begin(), errors.end()) <= 1; }
};

/// Looks for few knots whose least-squares spline passes within `aim` of the sites.
struct KnotSearch {
    const FairingTask& task;
    const std::vector<Site>& sites;
    double aim;
    double shortestStep; ///< A shorter span is not split.
    Progress progress;

    /// Splits spans until the fit passes, no failing span can be split, or there would be more than
    /// `maxSpans`.
    SiteFit refine(std::vector<Knot> knots, std::size_t maxSpans) const;

    /// A passing fit with as few knots as can be found, from one that passes.
    SiteFit reduce(SiteFit best) const;

private:
    SiteFit fit(std::vector<Knot> knots) const;
    /// Moves each free knot downhill in the sum of squared errors.
    std::vector<Knot> slide(std::vector<Knot> knots) const;
    /// Replaces `best` if the trial can be made to pass with fewer spans.
    bool improves(const SiteFit& trial, SiteFit& best) const;
    void reduceBySpreading(SiteFit& best) const;
    void reduceByRemoval(SiteFit& best) const;
    int trialLimit() const;
};

} // namespace batten::contour
