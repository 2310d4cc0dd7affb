#pragma once

#include "core/beam/context.h"

#include <memory>

namespace batten::beam {

/// Which value to take at a jump. At either end of the member there is only the inner one.
enum class Side { Left, Right };

class Layout;

/// A beam's segments, checked and resolved. It needs no supports or loads, so that a beam that
/// cannot be solved can still be drawn. Copies are cheap, and any thread may read one.
class Member {
public:
    /// Throws Error, naming the segment, if a value is out of range or a reference is missing.
    Member(const Beam& beam, const Context& context);

    double length() const { return boundaries().back(); }

    /// The x of each segment's start, and then the length.
    const std::vector<double>& boundaries() const;

    std::size_t segmentAt(double x, Side side = Side::Right) const;

    /// Whether some segment gives the property. GAs counts only where shear deformation is on.
    bool has(Property property) const;

    /// A fraction `s` along a segment; 0 if the segment does not give it.
    double property(Property property, std::size_t segment, double s) const;

    Properties propertiesAt(double x, Side side = Side::Right) const;

    /// The property against x, with its jumps, thinned for a plot `columns` pixels wide.
    std::vector<Vec2> profile(Property property, double from, double to, int columns) const;

    /// With the point masses.
    double mass() const;

    const Layout& layout() const { return *layout_; }

private:
    std::shared_ptr<const Layout> layout_;
};

} // namespace batten::beam
