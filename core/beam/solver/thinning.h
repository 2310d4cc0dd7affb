#pragma once

#include "core/geometry/vector.h"

#include <algorithm>
#include <array>
#include <vector>

namespace batten::beam {

/// Takes a curve's points in order of x and keeps, for each column of a plot, the first, the
/// lowest, the highest and the last. These draw the same pixels as all of them would.
class Thinner {
public:
    Thinner(double from, double to, int columns)
        : from_(from),
          columnsPerLength_(to > from ? std::clamp(columns, 1, 100'000) / (to - from) : 0) {}

    /// How many straight lines make a smooth curve of this length.
    int stepsOver(double length) const {
        return 1 + static_cast<int>(length * columnsPerLength_ / 3);
    }

    void add(Vec2 point) {
        point.x = count_ > 0 ? std::max(point.x, last_.x) : point.x;
        if (count_ > 0 && point.x == last_.x &&
            std::abs(point.y - last_.y) <= 1e-10 * std::abs(point.y)) {
            return;
        }
        const auto column = static_cast<int>((point.x - from_) * columnsPerLength_);
        if (count_ == 0 || column != column_) {
            flush();
            column_ = column;
            kept_.fill({point, 0});
        } else if (point.y < kept_[1].point.y) {
            kept_[1] = {point, count_};
        } else if (point.y > kept_[2].point.y) {
            kept_[2] = {point, count_};
        }
        last_ = point;
        ++count_;
    }

    std::vector<Vec2> finish() {
        flush();
        return std::move(points_);
    }

private:
    struct Kept {
        Vec2 point;
        std::size_t order;
    };

    void flush() {
        if (count_ == 0) {
            return;
        }
        if (kept_[1].order > kept_[2].order) {
            std::swap(kept_[1], kept_[2]);
        }
        points_.push_back(kept_[0].point);
        for (const Vec2 point : {kept_[1].point, kept_[2].point, last_}) {
            if (point != points_.back()) {
                points_.push_back(point);
            }
        }
        count_ = 0;
    }

    double from_;
    double columnsPerLength_;
    int column_ = 0;
    std::size_t count_ = 0;      ///< Of points in this column.
    std::array<Kept, 3> kept_{}; ///< The first, the lowest and the highest.
    Vec2 last_;
    std::vector<Vec2> points_;
};

} // namespace batten::beam
