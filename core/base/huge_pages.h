#pragma once

#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace batten {

/// Call on a large buffer before filling it. Faulting in small pages can cost more than the work
/// that fills them.
inline void preferHugePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    constexpr std::size_t hugePage = std::size_t{2} << 20;
    const std::size_t skip = -reinterpret_cast<std::uintptr_t>(start) % hugePage;
    if (bytes >= skip + hugePage) {
        madvise(static_cast<char*>(start) + skip, (bytes - skip) / hugePage * hugePage,
                MADV_HUGEPAGE);
    }
#endif
}

} // namespace batten
