#include "core/numerics/parallel.h"

#include <algorithm>
#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace batten {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& task,
                 const Progress& progress) {
    std::atomic<std::size_t> next = 0;
    std::atomic<bool> stopped = false;
    std::exception_ptr failure;
    const auto work = [&](const Progress& report) {
        try {
            while (!stopped) {
                const std::size_t index = next++;
                if (index >= count) {
                    return;
                }
                task(index);
                advance(report, static_cast<double>(index + 1) / static_cast<double>(count));
            }
        } catch (...) {
            if (!stopped.exchange(true)) {
                failure = std::current_exception();
            }
        }
    };
    {
        const std::size_t threads =
            std::min<std::size_t>(count, std::thread::hardware_concurrency());
        std::vector<std::jthread> helpers;
        helpers.reserve(threads);
        for (std::size_t i = 1; i < threads; ++i) {
            try {
                helpers.emplace_back([&work] { work({}); });
            } catch (const std::system_error&) {
                break; // The threads that did start share the work.
            }
        }
        work(progress);
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace batten
