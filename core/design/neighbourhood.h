#pragma once

#include "core/design/linearisation.h"

#include <set>

namespace batten::design {

/// A change of one value to the next in its catalogue.
struct Change {
    std::size_t index = 0;
    double value = 0;
};

Row changed(Row x, std::span<const Change> changes);

/// Predicts from a feasible design's gradients which choices next to it are better and feasible
/// too.
class Neighbourhood {
public:
    explicit Neighbourhood(const Trial& trial);

    /// Changes that each improve the objective and that the limits can take together, the cheapest
    /// first. `rejected` holds the index and value of those to pass over.
    std::vector<Change> savings(const std::set<std::pair<std::size_t, double>>& rejected) const;

    /// Sets of a few changes, in which some give up a little so that others gain more; best first.
    std::vector<std::vector<Change>> exchanges() const;

private:
    struct Move {
        Change change;
        double gain = 0; ///< The fraction by which the objective falls.
        Row uses;        ///< The fraction by which each member-wide response grows.
        double rate = 0; ///< Of weighted use to gain.
    };
    struct Exchange {
        double gain = 0;
        std::vector<Change> changes;
    };

    void addMove(Change change, double step, const Linearisation& local,
                 std::span<const Row> gradients);
    void extend(std::span<const Move* const> moves, Exchange& exchange, Row& room,
                std::vector<Exchange>& best) const;

    Row room_;                    ///< The fraction by which each member-wide response may grow.
    std::vector<Move> saving_;    ///< The cheapest first.
    std::vector<Move> relieving_; ///< The most relief for the loss first.
};

} // namespace batten::design
