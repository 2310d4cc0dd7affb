#include "core/solid/mesh.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <limits>

namespace batten::solid {
namespace {

/// The box along the principal axes of a cell's middle section, sheared to follow the cell.
Frame frameOf(const Piece& piece, const Slice& slice, const std::vector<Tile>& tiles) {
    const double middle = (slice.from + slice.to) / 2;
    const Vec2 origin = piece.quadAt(tiles.front(), middle)[0];
    std::array<double, 6> sums{}; // Of 1, z, y, z², zy and y².
    for (const Tile& tile : tiles) {
        const Quad quad = piece.quadAt(tile, middle);
        for (const double u : {0.5 - 0.5 / std::sqrt(3), 0.5 + 0.5 / std::sqrt(3)}) {
            for (const double v : {0.5 - 0.5 / std::sqrt(3), 0.5 + 0.5 / std::sqrt(3)}) {
                const Vec2 r = pointOf(quad, u, v) - origin;
                const std::array terms{1.0, r.x, r.y, r.x * r.x, r.x * r.y, r.y * r.y};
                for (std::size_t k = 0; k < sums.size(); ++k) {
                    sums[k] += jacobianOf(quad, u, v) * terms[k];
                }
            }
        }
    }
    const double zz = sums[3] - sums[1] * sums[1] / sums[0];
    const double zy = sums[4] - sums[1] * sums[2] / sums[0];
    const double yy = sums[5] - sums[2] * sums[2] / sums[0];
    const double angle = std::abs(zy) < 1e-9 * (zz + yy) ? 0 : std::atan2(2 * zy, zz - yy) / 2;
    const std::array<Vec2, 2> axes{
        {{-std::sin(angle), std::cos(angle)}, {std::cos(angle), std::sin(angle)}}};

    const double length = slice.to - slice.from;
    Frame frame{{middle, 0, 0}, {{{2 / length, 0, 0}}}};
    for (int k = 0; k < 2; ++k) {
        std::array<double, 2> centres{};
        double half = 0;
        for (int end = 0; end < 2; ++end) {
            double low = std::numeric_limits<double>::infinity();
            double high = -low;
            for (const Tile& tile : tiles) {
                for (const Vec2 corner : piece.quadAt(tile, end == 0 ? slice.from : slice.to)) {
                    low = std::min(low, dot(corner, axes[k]));
                    high = std::max(high, dot(corner, axes[k]));
                }
            }
            centres[end] = (low + high) / 2;
            half = std::max(half, (high - low) / 2);
        }
        frame.origin += inSpace(0, (centres[0] + centres[1]) / 2 * axes[k]);
        frame.gradients[k + 1] = inSpace((centres[0] - centres[1]) / length, axes[k]) / half;
    }
    return frame;
}

/// The places that must be cuts, and those of the others that are not crowded by them.
std::vector<double> cutsOf(const Mesh& mesh, const std::vector<Feature>& features) {
    std::vector<double> cuts{0};
    for (const Piece& piece : mesh.pieces) {
        cuts.push_back(piece.to);
    }
    // In a crowd no one load matters enough for a short slice.
    const double spacing = features.size() > 60 + mesh.pieces.size() ? 1 : 0.25;
    for (const bool must : {true, false}) {
        for (const Feature& feature : features) {
            const double room = must ? samePlace * mesh.length() : spacing * feature.sliceLength;
            const auto next = std::lower_bound(cuts.begin(), cuts.end(), feature.x - room);
            if (feature.mustCut == must && next != cuts.end() && *next > feature.x + room) {
                cuts.insert(next, feature.x);
            }
        }
    }
    return cuts;
}

} // namespace

double Piece::areaAt(double x) const {
    double area = 0;
    for (const Tile& tile : pattern.tiles) {
        area += areaOf(quadAt(tile, x));
    }
    return area;
}

double Piece::sizeAt(double x) const {
    const auto [low, high] = pattern.bounds(shareAt(x));
    return std::max(high.x - low.x, high.y - low.y);
}

int Mesh::cells() const {
    return slices.empty() ? 0 : slices.back().firstCell + pieceOf(slices.back()).pattern.cells;
}

double Mesh::largestSize() const {
    double size = 0;
    for (const Piece& piece : pieces) {
        size = std::max({size, piece.sizeAt(piece.from), piece.sizeAt(piece.to)});
    }
    return size;
}

int Mesh::cellAt(int slice, int tile) const {
    return slices[slice].firstCell + pieceOf(slices[slice]).pattern.tiles[tile].cell;
}

void Mesh::addSlice(int piece, double from, double to) {
    slices.push_back({piece, from, to, cells()});
}

std::array<int, 2> Mesh::slicesAt(double x) const {
    const auto reaching = [&](double place) {
        const auto found = std::partition_point(slices.begin(), slices.end() - 1,
                                                [&](const Slice& each) { return each.to < place; });
        return static_cast<int>(found - slices.begin());
    };
    return {reaching(x - samePlace * length()), reaching(x + samePlace * length())};
}

void addPrism(Polyhedron& body, const Piece& piece, const Tile& tile, double from, double to) {
    const Quad a = piece.quadAt(tile, from);
    const Quad b = piece.quadAt(tile, to);
    body.faces.push_back(
        {inSpace(from, a[0]), inSpace(from, a[1]), inSpace(from, a[2]), inSpace(from, a[3])});
    body.faces.push_back(
        {inSpace(to, b[3]), inSpace(to, b[2]), inSpace(to, b[1]), inSpace(to, b[0])});
    for (int i = 0; i < 4; ++i) {
        const int j = (i + 1) % 4;
        body.faces.push_back(
            {inSpace(from, a[j]), inSpace(from, a[i]), inSpace(to, b[i]), inSpace(to, b[j])});
    }
}

Cell cellOf(const Mesh& mesh, const Slice& slice, int cell) {
    const Piece& piece = mesh.pieceOf(slice);
    std::vector<Tile> tiles;
    Polyhedron body;
    for (const Tile& tile : piece.pattern.tiles) {
        if (tile.cell == cell) {
            tiles.push_back(tile);
            addPrism(body, piece, tile, slice.from, slice.to);
        }
    }
    const Material& material = mesh.materials[tiles.front().region].material;
    return {std::move(body), frameOf(piece, slice, tiles), Elasticity::of(material.E, material.nu)};
}

bool isStep(const Piece& left, const Piece& right) {
    const double tolerance = 1e-9 * left.sizeAt(left.to);
    return !std::equal(left.pattern.tiles.begin(), left.pattern.tiles.end(),
                       right.pattern.tiles.begin(), right.pattern.tiles.end(),
                       [&](const Tile& a, const Tile& b) {
                           const Quad p = left.pattern.quad(a, 1);
                           const Quad q = right.pattern.quad(b, 0);
                           return std::equal(p.begin(), p.end(), q.begin(), [&](Vec2 u, Vec2 v) {
                               return norm(u - v) <= tolerance;
                           });
                       });
}

// The wanted length h(x) rises linearly away from each feature, and each stretch between two cuts
// is divided into equal parts of ∫dx/h.
void cutSlices(Mesh& mesh, std::vector<Feature> features, std::optional<int> count) {
    constexpr double growth = 1.2;
    constexpr int steps = 64;
    const double longest = mesh.length() / 4;
    std::sort(features.begin(), features.end(),
              [](const Feature& a, const Feature& b) { return a.x < b.x; });
    const std::vector<double> cuts = cutsOf(mesh, features);
    if (cuts.size() - 1 > maxSlices) {
        throw Error(text("the solid is too large: its supports and changes of section need ",
                         cuts.size() - 1, " slices, and the limit is ", maxSlices));
    }
    for (std::size_t i = 1, j = features.size(); i < features.size(); ++i) {
        const auto limit = [&](Feature& feature, const Feature& by) {
            feature.sliceLength =
                std::min(feature.sliceLength, by.sliceLength + growth * std::abs(by.x - feature.x));
        };
        limit(features[i], features[i - 1]);
        limit(features[j - i - 1], features[j - i]);
    }
    const auto wanted = [&](double x) {
        const auto next = std::partition_point(features.begin(), features.end(),
                                               [&](const Feature& each) { return each.x < x; });
        double length = longest;
        if (next != features.end()) {
            length = std::min(length, next->sliceLength + growth * (next->x - x));
        }
        if (next != features.begin()) {
            length = std::min(length, (next - 1)->sliceLength + growth * (x - (next - 1)->x));
        }
        return length;
    };
    // The samples crowd toward both ends of a stretch, where h is least.
    const auto sample = [&](std::size_t stretch, double step) {
        const double s = step / steps;
        return std::lerp(cuts[stretch], cuts[stretch + 1], s * s * (3 - 2 * s));
    };
    std::vector<std::array<double, steps + 1>> integrals(cuts.size() - 1);
    std::vector<int> parts(integrals.size(), 1);
    for (std::size_t i = 0; i < integrals.size(); ++i) {
        for (int k = 0; k < steps; ++k) {
            integrals[i][k + 1] =
                integrals[i][k] + (sample(i, k + 1) - sample(i, k)) / wanted(sample(i, k + 0.5));
        }
        if (!count) {
            parts[i] = std::max(1, static_cast<int>(std::ceil(integrals[i].back() - 0.2)));
        }
    }
    for (int total = static_cast<int>(parts.size()); total < count.value_or(0); ++total) {
        std::size_t coarsest = 0;
        for (std::size_t i = 1; i < parts.size(); ++i) {
            if (integrals[i].back() / parts[i] > integrals[coarsest].back() / parts[coarsest]) {
                coarsest = i;
            }
        }
        ++parts[coarsest];
    }
    int piece = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        piece += cuts[i] >= mesh.pieces[piece].to ? 1 : 0;
        double from = cuts[i];
        for (int part = 1; part < parts[i]; ++part) {
            const double level = integrals[i].back() * part / parts[i];
            const auto above = std::upper_bound(integrals[i].begin(), integrals[i].end(), level);
            const double to = sample(i, static_cast<double>(above - integrals[i].begin()) -
                                            (*above - level) / (*above - *(above - 1)));
            mesh.addSlice(piece, from, to);
            from = to;
        }
        mesh.addSlice(piece, from, cuts[i + 1]);
    }
}

} // namespace batten::solid
