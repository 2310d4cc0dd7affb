#include "core/design/neighbourhood.h"

#include <algorithm>
#include <cmath>

namespace batten::design {
namespace {

constexpr std::size_t watchedResponses = 8;
constexpr std::size_t movesOfEachKind = 18; ///< That exchanges are made of.
constexpr std::size_t longestExchange = 5;
constexpr std::size_t exchangesOffered = 12;
constexpr double leastGain = 1e-7;

/// The fraction by which a sum along the member changes when one value's logarithm takes a step.
/// A gauge is too long a step for a slope alone: what grows with the value does so in proportion,
/// and what falls does so as its power.
double changeOfSum(double slope, double step, double exponent) {
    const double power = slope > 0 ? 1 : -std::max(exponent, 0.1);
    return slope * std::expm1(power * step) / power;
}

bool hasRoom(const Row& room) {
    return std::ranges::all_of(room, [](double left) { return left >= -Check::tolerance; });
}

void take(Row& room, const Row& uses, double times) {
    for (std::size_t i = 0; i < room.size(); ++i) {
        room[i] -= times * uses[i];
    }
}

} // namespace

Row changed(Row x, std::span<const Change> changes) {
    for (const Change& change : changes) {
        x[change.index] = change.value;
    }
    return x;
}

Neighbourhood::Neighbourhood(const Trial& trial) {
    const Linearisation local = linearise(trial);
    const Row& x = trial.score.x;
    // A condition on one section bounds that section's steps; the others are shared by all.
    Row lowest(x.size(), -HUGE_VAL);
    std::vector<const Condition*> shared;
    for (const Condition& condition : local.conditions.list) {
        for (const Term& term : condition.own) {
            if (term.factor < 0) {
                lowest[term.index] = std::max(lowest[term.index], -condition.value / term.factor);
            }
        }
        if (condition.own.empty() && condition.shared.size() == 1) {
            shared.push_back(&condition);
        }
    }
    std::ranges::stable_sort(shared, std::greater(), &Condition::value);
    shared.resize(std::min(shared.size(), watchedResponses));
    std::vector<Row> gradients;
    for (const Condition* condition : shared) {
        room_.push_back(std::expm1(-condition->value));
        gradients.push_back(local.conditions.sharedRows[condition->shared.front().index]);
    }
    for (std::size_t j = 0; j < x.size(); ++j) {
        const std::span<const double> choices = trial.problem.domain.choices(j);
        const std::ptrdiff_t at = std::ranges::find(choices, x[j]) - choices.begin();
        for (const std::ptrdiff_t next : {at - 1, at + 1}) {
            if (next >= 0 && next < std::ssize(choices)) {
                if (const double step = std::log(choices[next] / x[j]); step >= lowest[j]) {
                    addMove({j, choices[next]}, step, local, gradients);
                }
            }
        }
    }
    std::ranges::stable_sort(saving_, std::less(), &Move::rate);
    std::ranges::stable_sort(relieving_, std::greater(), &Move::rate);
}

void Neighbourhood::addMove(Change change, double step, const Linearisation& local,
                            std::span<const Row> gradients) {
    const std::size_t j = change.index;
    Move move{change, -changeOfSum(local.gradient[j], step, local.exponents[j])};
    if (move.gain == 0) {
        return;
    }
    for (std::size_t i = 0; i < gradients.size(); ++i) {
        move.uses.push_back(changeOfSum(gradients[i][j], step, local.exponents[j]));
        move.rate += move.uses[i] / (0.02 + room_[i]) / move.gain;
    }
    (move.gain > 0 ? saving_ : relieving_).push_back(std::move(move));
}

std::vector<Change>
Neighbourhood::savings(const std::set<std::pair<std::size_t, double>>& rejected) const {
    std::vector<Change> taken;
    Row room = room_;
    for (const Move& move : saving_) {
        take(room, move.uses, 1);
        if (hasRoom(room) && !rejected.contains({move.change.index, move.change.value})) {
            taken.push_back(move.change);
        } else {
            take(room, move.uses, -1);
        }
    }
    return taken;
}

std::vector<std::vector<Change>> Neighbourhood::exchanges() const {
    std::vector<const Move*> moves;
    for (const std::vector<Move>* kind : {&saving_, &relieving_}) {
        for (const Move& move : std::span(*kind).first(std::min(kind->size(), movesOfEachKind))) {
            moves.push_back(&move);
        }
    }
    Exchange exchange;
    Row room = room_;
    std::vector<Exchange> best;
    extend(moves, exchange, room, best);
    std::vector<std::vector<Change>> sets;
    sets.reserve(best.size());
    for (Exchange& each : best) {
        sets.push_back(std::move(each.changes));
    }
    return sets;
}

/// Tries every way to add to an exchange. The moves that gain come first.
void Neighbourhood::extend(std::span<const Move* const> moves, Exchange& exchange, Row& room,
                           std::vector<Exchange>& best) const {
    const double gain = exchange.gain;
    for (std::size_t m = 0; m < moves.size(); ++m) {
        const Move& move = *moves[m];
        const double toBeat = best.size() < exchangesOffered ? leastGain : best.back().gain;
        if ((move.gain < 0 && gain + move.gain <= toBeat) ||
            std::ranges::count(exchange.changes, move.change.index, &Change::index) > 0) {
            continue;
        }
        exchange.gain = gain + move.gain;
        exchange.changes.push_back(move.change);
        take(room, move.uses, 1);
        if (exchange.gain > toBeat && hasRoom(room)) {
            best.insert(
                std::ranges::upper_bound(best, exchange.gain, std::greater(), &Exchange::gain),
                exchange);
            best.resize(std::min(best.size(), exchangesOffered));
        }
        if (exchange.changes.size() < longestExchange) {
            extend(moves.subspan(m + 1), exchange, room, best);
        }
        take(room, move.uses, -1);
        exchange.changes.pop_back();
    }
}

} // namespace batten::design
