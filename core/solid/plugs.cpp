#include "core/solid/plugs.h"

#include "core/base/text.h"

#include <algorithm>

namespace batten::solid {
namespace {

bool meet(const Piece& left, const Piece& right) {
    return std::ranges::any_of(left.pattern.tiles, [&](const Tile& a) {
        return std::ranges::any_of(right.pattern.tiles, [&](const Tile& b) {
            return !overlapOf(left.pattern.quad(a, 1), right.pattern.quad(b, 0)).empty();
        });
    });
}

Piece partOf(const Piece& piece, double from, double to) {
    Piece part{from, to, piece.pattern};
    for (std::size_t i = 0; i < piece.pattern.start.size(); ++i) {
        const Vec2 change = piece.pattern.end[i] - piece.pattern.start[i];
        part.pattern.start[i] = piece.pattern.start[i] + piece.shareAt(from) * change;
        part.pattern.end[i] = piece.pattern.start[i] + piece.shareAt(to) * change;
    }
    return part;
}

/// The circle or the rectangle round a section, whichever is smaller, and its middle.
std::pair<Shape, Vec2> coverOf(const Piece& piece, double x) {
    const auto [low, high] = piece.pattern.bounds(piece.shareAt(x));
    const Vec2 middle = (low + high) / 2;
    Shape round{ShapeKind::Round};
    for (const Tile& tile : piece.pattern.tiles) {
        for (const Vec2 corner : piece.quadAt(tile, x)) {
            round[Size::Diameter] = std::max(round[Size::Diameter], 2 * norm(corner - middle));
        }
    }
    Shape rectangle;
    rectangle[Size::Width] = high.x - low.x;
    rectangle[Size::Height] = high.y - low.y;
    const bool isRound = 0.785 * std::pow(round[Size::Diameter], 2) <
                         rectangle[Size::Width] * rectangle[Size::Height];
    return {isRound ? round : rectangle, middle};
}

/// Takes the plug's length from one end of its host.
Piece plugFrom(Piece& host, bool atStart, std::vector<NamedMaterial>& materials) {
    const double length =
        std::min(host.sizeAt(atStart ? host.from : host.to) / 4, (host.to - host.from) / 4);
    const double cut = atStart ? host.from + length : host.to - length;
    const auto [shape, middle] = coverOf(host, cut);
    Piece plug{atStart ? host.from : cut, atStart ? cut : host.to, shapePattern(shape, shape)};
    for (Vec2& vertex : plug.pattern.start) {
        vertex += middle;
    }
    plug.pattern.end = plug.pattern.start;

    const double x = (plug.from + plug.to) / 2;
    NamedMaterial material{"plug", materials[host.pattern.tiles.front().region].material};
    material.material.density = 0;
    for (const Tile& tile : host.pattern.tiles) {
        material.material.density +=
            materials[tile.region].material.density * areaOf(host.quadAt(tile, x)) / plug.areaAt(x);
    }
    for (Tile& tile : plug.pattern.tiles) {
        tile.region = static_cast<int>(materials.size());
    }
    materials.push_back(std::move(material));
    host = atStart ? partOf(host, cut, host.to) : partOf(host, host.from, cut);
    return plug;
}

} // namespace

Warnings addPlugs(Mesh& mesh) {
    std::vector<Piece> pieces;
    std::vector<double> places;
    for (Piece& right : mesh.pieces) {
        if (!pieces.empty() && !meet(pieces.back(), right)) {
            places.push_back(right.from);
            const bool inRight = right.sizeAt(right.from) > pieces.back().sizeAt(right.from);
            pieces.push_back(plugFrom(inRight ? right : pieces.back(), inRight, mesh.materials));
        }
        pieces.push_back(std::move(right));
    }
    mesh.pieces = std::move(pieces);
    if (places.empty()) {
        return {};
    }
    return {text("sections that do not overlap are joined by a plug at x = ", places.front(), " m",
                 places.size() == 1   ? ""
                 : places.size() == 2 ? text(" and ", places.back(), " m")
                                      : text(" and ", places.size() - 1, " more places"))};
}

} // namespace batten::solid
