#pragma once

#include "core/contour/result.h"
#include "core/project/study.h"

namespace batten {

inline constexpr std::size_t maxBlueprintBytes = std::size_t{64} << 20;
inline constexpr long long maxBlueprintPixels = 64'000'000;

/// The plane in which a contour in space is shown and edited.
enum class ContourView { XY, XZ, YZ };

inline constexpr Names<ContourView, 3> contourViewNames{
    {{ContourView::XY, "xy"}, {ContourView::XZ, "xz"}, {ContourView::YZ, "yz"}}};

/// The bytes of a PNG or JPEG file, shared by every copy of a study.
struct BlueprintImage {
    std::shared_ptr<const std::string> bytes = std::make_shared<const std::string>();

    bool operator==(const BlueprintImage& other) const {
        return bytes == other.bytes || *bytes == *other.bytes;
    }
};

/// A picture to trace over.
struct Blueprint {
    BlueprintImage image;
    Vec2 position;        ///< Of the picture's top left corner.
    double pixelSize = 1; ///< In the contour's unit.
    double rotation = 0;  ///< Counter-clockwise about that corner, in radians.
    double opacity = 0.6;
    Extras extras;

    bool operator==(const Blueprint&) const = default;
};

/// A contour, and what is drawn behind it. Solve it with contour::solve(study.contour).
struct ContourStudy {
    static constexpr std::string_view kind = "contour";

    contour::Contour contour;
    ContourView view = ContourView::XY;
    std::optional<Blueprint> blueprint;
    std::vector<std::string> references; ///< Other contour studies to show.

    void visitReferences(const ReferenceVisitor& visit) {
        for (std::string& name : references) {
            visit(Reference::Study, name);
        }
        std::erase(references, ""); // The name of a study that has been deleted.
    }
    bool operator==(const ContourStudy&) const = default;
};

} // namespace batten
