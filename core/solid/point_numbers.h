#pragma once

#include "core/geometry/vector.h"

#include <array>
#include <map>

namespace batten::solid {

/// Numbers points, giving one number to those that differ only by rounding.
class PointNumbers {
public:
    explicit PointNumbers(double size) : scale_(1e9 / size) {}

    int operator()(Vec3 point) {
        // The offset keeps round coordinates away from the edges of the bins.
        const auto bin = [&](double value) { return std::llround(value * scale_ + 0.3183); };
        const int next = static_cast<int>(numbers_.size());
        return numbers_.try_emplace({bin(point.x), bin(point.y), bin(point.z)}, next).first->second;
    }

    std::size_t size() const { return numbers_.size(); }

private:
    double scale_;
    std::map<std::array<long long, 3>, int> numbers_;
};

} // namespace batten::solid
