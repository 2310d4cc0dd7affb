#pragma once

#include "core/design/zoning.h"

namespace batten::design {

struct Bounds {
    Row lower;
    Row upper;

    Row clamp(Row x) const;
};

/// A size that must hold some wall thicknesses, at one end of a segment.
struct WallRule {
    double walls = 0;
    Blend thickness;
    Blend size;
};

/// The part of a size that walls must leave free.
inline constexpr double wallClearance = 1e-3;

/// The values that a design may take: within the user's bounds and catalogues, and such that every
/// section is a valid shape. A value that no segment uses is fixed.
class Domain {
public:
    /// Throws Error, with the place, if some zone has no valid value.
    Domain(const Zoning& zoning, Goal goal);

    const Bounds& bounds() const { return bounds_; }

    /// The values that an entry of the row may take, ascending; empty if any within its bounds.
    std::span<const double> choices(std::size_t index) const;
    bool hasCatalogue() const;

    /// Where thickness and size both vary. Elsewhere the bounds keep the walls apart.
    const std::vector<WallRule>& wallRules() const { return wallRules_; }
    bool wallsFit(const Row& x) const;

    /// Thins the walls and widens the sizes, within `bounds`, until they fit; or nothing.
    std::optional<Row> fitted(Row x, const Bounds& bounds) const;

    /// The zones' means in the beam as given, made valid.
    const Row& start() const { return start_; }

    /// The thickest and largest valid design within the bounds, or nothing.
    std::optional<Row> heaviest(const Bounds& bounds) const;

    /// Says where a value rests on a bound that the user did not set.
    Warnings remarksOn(const Row& x) const;

private:
    void setUserBounds(Goal goal);
    void keepWallsApart(std::size_t segment, double s);
    void narrowToCatalogues();
    void setStart();
    [[noreturn]] void refuse(std::size_t index) const;

    const Zoning& zoning_;
    Bounds bounds_;
    Bounds userBounds_;
    std::vector<std::vector<double>> catalogues_; ///< Of each variable, ascending.
    std::vector<WallRule> wallRules_;
    Row start_;
};

} // namespace batten::design
