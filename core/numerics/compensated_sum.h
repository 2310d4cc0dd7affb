#pragma once

namespace batten {

/// A running sum that keeps what rounding drops (Knuth's two-sum), so that a million terms are
/// added as accurately as two.
class CompensatedSum {
public:
    CompensatedSum& operator+=(double term) {
        const double sum = sum_ + term;
        const double added = sum - sum_;
        dropped_ += (sum_ - (sum - added)) + (term - added);
        sum_ = sum;
        return *this;
    }

    double value() const { return sum_ + dropped_; }

private:
    double sum_ = 0;
    double dropped_ = 0;
};

} // namespace batten
