#pragma once

#include <numeric>
#include <vector>

namespace batten {

/// The numbers from 0 to count − 1, in sets that can be joined.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : parents_(count) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    /// The member that stands for an item's set.
    int find(int item) {
        while (parents_[item] != item) {
            parents_[item] = parents_[parents_[item]];
            item = parents_[item];
        }
        return item;
    }

    void join(int a, int b) {
        const int root = find(a);
        parents_[find(b)] = root;
    }

private:
    std::vector<int> parents_;
};

} // namespace batten
