#include "core/design/monitor.h"

namespace batten::design {

void Monitor::tick(int done) const {
    ++*iterations;
    advance(progress, done / (done + 15.0));
}

void Monitor::show(const Trial& trial) const {
    if (record) {
        record(trial.score.x, trial.iterate());
    }
}

Monitor Monitor::during(double from, double to) const {
    return {stage(progress, from, to), record, maxIterations, iterations};
}

Monitor Monitor::quietly(double from, double to) const {
    return {stage(progress, from, to), {}, maxIterations, iterations};
}

} // namespace batten::design
