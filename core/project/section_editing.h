#pragma once

#include "core/project/section_study.h"

// Edits of a section's vertices, holes and regions.
namespace batten {

/// A region, one of its holes, or a vertex of either. The default is nothing.
struct SectionPlace {
    int region = -1;
    int loop = 0; ///< 0 for the outline, and then the holes from 1.
    int vertex = -1;

    auto operator<=>(const SectionPlace&) const = default;
};

struct SectionCircle {
    Vec2 centre;
    double radius = 0;
};

/// A circle is held as a square with its corners rounded away.
SectionLoop loopOf(SectionCircle circle);
std::optional<SectionCircle> circleOf(const SectionLoop& loop);

/// Keeps the loop's unknown keys.
void setCircle(SectionLoop& loop, SectionCircle circle);

bool exists(const SectionStudy& study, SectionPlace place);
const SectionLoop& loopAt(const SectionStudy& study, SectionPlace place);
SectionLoop& loopAt(SectionStudy& study, SectionPlace place);

/// False only for the centre line of an open sheet.
bool isClosed(const SectionStudy& study, SectionPlace place);

/// From a vertex to the next; or to itself, at the end of an open centre line.
std::array<Vec2, 2> edgeAt(const SectionStudy& study, SectionPlace place);

/// Those within a place, where a region includes its holes; by default, all.
std::vector<SectionPlace> verticesOf(const SectionStudy& study, SectionPlace within = {});

/// The given vertices, and any others at the same points.
std::vector<SectionPlace> withCoincident(const SectionStudy& study,
                                         std::span<const SectionPlace> vertices);

/// Moves vertices by `to` − `from`, so that a coordinate of `from` becomes exactly that of `to`.
void moveVertices(SectionStudy& study, std::span<const SectionPlace> vertices, Vec2 from, Vec2 to);

void insertVertex(SectionStudy& study, SectionPlace place, Vec2 point);

/// By ascending index. Throws Error if too few would be left.
void removeVertices(SectionStudy& study, SectionPlace loop, std::span<const int> indices);

/// Removes a vertex, a hole or a region.
void removeAt(SectionStudy& study, SectionPlace place);

/// Adds a region, or a hole if it is an outline within the material of another. A named shape
/// becomes a region first. Throws Error.
SectionPlace addDrawn(SectionStudy& study, SectionRegion drawn, const Project& project);

} // namespace batten
