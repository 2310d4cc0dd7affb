#pragma once

#include <exception>
#include <functional>

namespace batten {

/// Told the fraction done, from 0 to 1; returns false to cancel. May be empty.
using Progress = std::function<bool(double fraction)>;

class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Reports progress, and throws Cancelled if the caller no longer wants the result.
inline void advance(const Progress& progress, double fraction) {
    if (progress && !progress(fraction)) {
        throw Cancelled();
    }
}

/// The progress of one stage, which takes the whole job from `from` to `to`.
inline Progress stage(const Progress& progress, double from, double to) {
    if (!progress) {
        return {};
    }
    return [=](double fraction) { return progress(from + (to - from) * fraction); };
}

} // namespace batten
