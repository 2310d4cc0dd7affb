#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

namespace batten {

/// A list whose copies share their items in immutable chunks. An edit replaces only the chunks that
/// it touches, so an undo step on a million items costs kilobytes, and threads can read any copy.
template <class T>
class SharedList {
    struct Chunk {
        std::shared_ptr<const std::vector<T>> items;
        std::size_t end; ///< The index after its last item.
    };

public:
    static constexpr std::size_t chunkSize = 1024;

    class Iterator {
    public:
        using iterator_category = std::forward_iterator_tag;
        using value_type = T;
        using difference_type = std::ptrdiff_t;
        using pointer = const T*;
        using reference = const T&;

        Iterator() = default;
        Iterator(const Chunk* chunk, std::size_t offset) : chunk_(chunk), offset_(offset) {}

        const T& operator*() const { return (*chunk_->items)[offset_]; }
        const T* operator->() const { return &**this; }
        Iterator& operator++() {
            if (++offset_ == chunk_->items->size()) {
                ++chunk_;
                offset_ = 0;
            }
            return *this;
        }
        Iterator operator++(int) {
            const Iterator before = *this;
            ++*this;
            return before;
        }
        bool operator==(const Iterator&) const = default;

    private:
        const Chunk* chunk_ = nullptr;
        std::size_t offset_ = 0;
    };

    SharedList() = default;
    SharedList(const std::vector<T>& items) { replace(0, 0, items); }

    std::size_t size() const { return chunks_.empty() ? 0 : chunks_.back().end; }
    bool empty() const { return chunks_.empty(); }
    const T& operator[](std::size_t index) const { return *from(index); }
    const T& front() const { return chunks_.front().items->front(); }
    const T& back() const { return chunks_.back().items->back(); }
    Iterator begin() const { return {chunks_.data(), 0}; }
    Iterator end() const { return {chunks_.data() + chunks_.size(), 0}; }

    /// An iterator at `index`, which may be size().
    Iterator from(std::size_t index) const {
        const std::size_t chunk = chunkOf(index);
        return {chunks_.data() + chunk, index - startOf(chunk)};
    }

    std::vector<T> toVector() const { return {begin(), end()}; }

    void set(std::size_t index, const T& item) { replace(index, 1, {&item, 1}); }
    void insert(std::size_t index, const T& item) { replace(index, 0, {&item, 1}); }
    void append(const T& item) { insert(size(), item); }

    /// Puts `items` in place of the `count` items from `index`.
    void replace(std::size_t index, std::size_t count, std::span<const T> items) {
        const std::size_t first = empty() ? 0 : chunkOf(std::min(index, size() - 1));
        const std::size_t last = std::min(chunkOf(index + count) + 1, chunks_.size());
        std::vector<T> merged(from(startOf(first)), from(index));
        merged.insert(merged.end(), items.begin(), items.end());
        merged.insert(merged.end(), from(index + count), from(startOf(last)));

        std::vector<Chunk> fresh;
        const std::size_t parts = (merged.size() + chunkSize - 1) / chunkSize;
        fresh.reserve(parts);
        for (std::size_t part = 0; part < parts; ++part) {
            fresh.push_back({std::make_shared<const std::vector<T>>(
                                 merged.begin() + merged.size() * part / parts,
                                 merged.begin() + merged.size() * (part + 1) / parts),
                             0});
        }
        chunks_.insert(chunks_.erase(chunks_.begin() + first, chunks_.begin() + last),
                       fresh.begin(), fresh.end());
        for (std::size_t chunk = first; chunk < chunks_.size(); ++chunk) {
            chunks_[chunk].end = startOf(chunk) + chunks_[chunk].items->size();
        }
    }

    /// Calls change(T&) on the item at each of the rising `indices`.
    template <class Change>
    void update(std::span<const std::size_t> indices, const Change& change) {
        for (auto index = indices.begin(); index != indices.end();) {
            const std::size_t chunk = chunkOf(*index);
            auto copy = std::make_shared<std::vector<T>>(*chunks_.at(chunk).items);
            for (; index != indices.end() && *index < chunks_[chunk].end; ++index) {
                change((*copy)[*index - startOf(chunk)]);
            }
            chunks_[chunk].items = std::move(copy);
        }
    }

    /// The first index from `start` at which two lists of one size differ, or else that size.
    std::size_t firstDifference(const SharedList& other, std::size_t start = 0) const {
        for (std::size_t chunk = chunkOf(start); chunk < chunks_.size(); ++chunk) {
            std::size_t index = std::max(start, startOf(chunk));
            Iterator mine = from(index);
            Iterator theirs = other.from(index);
            if (&*mine == &*theirs) {
                continue;
            }
            for (; index < chunks_[chunk].end; ++index, ++mine, ++theirs) {
                if (!(*mine == *theirs)) {
                    return index;
                }
            }
        }
        return size();
    }

    bool operator==(const SharedList& other) const {
        return size() == other.size() && firstDifference(other) == size();
    }

private:
    std::size_t startOf(std::size_t chunk) const { return chunk == 0 ? 0 : chunks_[chunk - 1].end; }
    std::size_t chunkOf(std::size_t index) const {
        const auto before = [index](const Chunk& chunk) { return chunk.end <= index; };
        return std::partition_point(chunks_.begin(), chunks_.end(), before) - chunks_.begin();
    }

    std::vector<Chunk> chunks_;
};

} // namespace batten
