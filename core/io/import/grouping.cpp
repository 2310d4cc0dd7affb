#include "core/io/import/grouping.h"

#include "core/base/text.h"
#include "core/io/import/notices.h"
#include "core/io/import/points.h"

#include <algorithm>

namespace batten::io::importing {
namespace {

using Points = std::span<const Vec3>;

/// How many points on each side of a break are looked at.
constexpr std::size_t nearBreak = 1000;

double longestStep(Points points) {
    double longest = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        longest = std::max(longest, norm(points[i] - points[i - 1]));
    }
    return longest;
}

bool surrounds(const Extent& outer, const Extent& inner) {
    return outer.low.x < inner.low.x && outer.low.y < inner.low.y && inner.high.x < outer.high.x &&
           inner.high.y < outer.high.y;
}

/// Whether `after` is a curve of its own: `before` has closed, or the pen had to jump or go back.
bool startsAnew(Points before, Points after, ImportPurpose purpose) {
    if (before.size() < 2 || after.size() < 2) {
        return false;
    }
    if (before.front() == before.back() || before.back() == after.front() ||
        before.front() == after.front() || (after.size() > 3 && after.front() == after.back())) {
        return true;
    }
    const Points tail = before.last(std::min(before.size(), nearBreak));
    const Points head = after.first(std::min(after.size(), nearBreak));
    if (purpose == ImportPurpose::Outlines) {
        const Extent a = extentOf(before.last(std::min(before.size(), 100 * after.size())));
        const Extent b = extentOf(after);
        const bool apart =
            a.high.x < b.low.x || b.high.x < a.low.x || a.high.y < b.low.y || b.high.y < a.low.y;
        return before.size() > 2 && after.size() > 2 &&
               (apart || surrounds(a, b) || surrounds(b, a) || before.size() + after.size() > 7);
    }
    const Vec3 jump = head.front() - tail.back();
    const int turnsBack = (dot(jump, tail.back() - tail[tail.size() - 2]) < 0 ? 1 : 0) +
                          (dot(jump, head[1] - head[0]) < 0 ? 1 : 0);
    constexpr std::array leap{5.0, 1.5, 1.0};
    return norm(jump) > leap[turnsBack] * std::max(longestStep(tail), longestStep(head));
}

/// Lednicer's airfoil order: the two counts, then each surface from nose to tail. Gives one outline
/// in Selig's order, from the tail over the nose and back.
std::optional<std::vector<Vec3>> lednicerOutline(const std::vector<Vec3>& points) {
    const Vec3 counts = points.front();
    if (points.size() < 7 || counts.x < 3 || counts.y < 3 || counts.x != std::floor(counts.x) ||
        counts.y != std::floor(counts.y)) {
        return std::nullopt;
    }
    // Published files often miscount; then the counts show themselves by lying far off the airfoil.
    const bool counted = counts.x + counts.y + 1 == static_cast<double>(points.size());
    const auto rest = Points(points).subspan(1);
    if (!counted && counts.y < 2 * extentOf(rest).size()) {
        return std::nullopt;
    }
    const Points upper =
        counted ? rest.first(static_cast<std::size_t>(counts.x))
                : Points(rest.begin(), std::ranges::is_sorted_until(rest, {}, &Vec3::x));
    if (upper.size() == rest.size()) {
        return std::nullopt;
    }
    const Points lower = Points(points).subspan(1 + upper.size());
    const double chord = upper.back().x - upper.front().x;
    if (!(norm(upper.front() - lower.front()) < 0.1 * chord &&
          norm(upper.back() - lower.back()) < 0.3 * chord)) {
        return std::nullopt;
    }
    std::vector<Vec3> outline(upper.rbegin(), upper.rend());
    outline.insert(outline.end(), lower.begin() + (lower.front() == upper.front() ? 1 : 0),
                   lower.end());
    return outline;
}

} // namespace

void Grouping::mark(std::size_t line, Sign sign) {
    Mark& last = marks_.back();
    if (last.index == points.size()) {
        last.sign = std::max(last.sign, sign);
        last.name = name_;
    } else {
        marks_.push_back({points.size(), line, sign, name_});
    }
}

void Grouping::markBlankRow(std::size_t line) {
    mark(line, Sign::BlankRow);
}

void Grouping::markNewCurve(std::size_t line) {
    mark(line, Sign::NewCurve);
}

void Grouping::markName(std::string_view name, std::size_t line) {
    if (nameBySpelling_.size() > 2 * maxImportedCurves) {
        return; // Labels of points, not of curves.
    }
    const auto [spelling, fresh] = nameBySpelling_.try_emplace(name);
    if (fresh) {
        // "Roof" and "roof." are one name, but "-5" and "5" are two.
        std::vector<std::string> words = wordsOf(name);
        words.emplace_back(static_cast<std::size_t>(std::ranges::count(name, '-')), '-');
        spelling->second = nameByWords_.try_emplace(words, names_.size()).first->second;
        if (spelling->second == names_.size()) {
            names_.push_back(legible(name));
        }
    }
    if (spelling->second != name_) {
        name_ = spelling->second;
        mark(line, Sign::NewName);
    }
}

std::size_t Grouping::endOf(std::size_t mark) const {
    return mark + 1 < marks_.size() ? marks_[mark + 1].index : points.size();
}

/// Every point has a name and every name two points. Unless the header vouches for the column, the
/// points of each name must also stand together.
bool Grouping::namesGroupPoints(bool certain) const {
    std::vector<std::size_t> counts(names_.size());
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        const std::size_t name = marks_[i].name;
        if (!certain && counts[name] > 0 && name != marks_[i - 1].name) {
            return false;
        }
        counts[name] += endOf(i) - marks_[i].index;
    }
    return counts.size() > 2 && counts.front() == 0 && std::ranges::count(counts, 1) == 0 &&
           nameBySpelling_.size() <= 2 * maxImportedCurves;
}

std::vector<ImportedCurve> Grouping::curvesByName() const {
    std::vector<ImportedCurve> curves(names_.size() - 1);
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        ImportedCurve& curve = curves[marks_[i].name - 1];
        curve.name = names_[marks_[i].name];
        curve.points.insert(curve.points.end(), points.data() + marks_[i].index,
                            points.data() + endOf(i));
    }
    return curves;
}

std::vector<ImportedCurve> Grouping::curvesByShape(const Dialect& dialect, ImportResult& result) {
    const auto split = result.used.split;
    std::vector<ImportedCurve> curves;
    std::size_t first = 0; // The mark that starts the present curve.
    bool oneName = true;
    const auto name = [&] { return oneName ? names_[marks_[first].name] : ""; };
    for (std::size_t i = 1; i < marks_.size(); ++i) {
        const Mark& mark = marks_[i];
        const Points before(points.data() + marks_[first].index, points.data() + mark.index);
        // A name that stands only in the first row of its curve reaches to the next name.
        const bool filledDown =
            i + 1 < marks_.size() && marks_[i + 1].name == 0 && marks_[i + 1].sign == Sign::NewName;
        const Points after(points.data() + mark.index,
                           points.data() + endOf(filledDown ? i + 1 : i));
        const bool blank = mark.sign == Sign::BlankRow;
        const bool parts =
            mark.sign == Sign::NewCurve || (blank && split == Split::AtBlankRows) ||
            ((blank || mark.name != 0) && startsAnew(before, after, result.used.purpose));
        if (parts) {
            curves.push_back({name(), {before.begin(), before.end()}});
            checkCurveCount(curves.size());
            first = i;
            oneName = true;
        }
        oneName = oneName && (mark.name == 0 || mark.name == marks_[first].name);
        if (parts && !(blank && split)) {
            notify(result.notices, "a new curve was taken to start at " + dialect.place(mark.line) +
                                       "; if not, keep the rows together (--split never)");
        } else if (blank && !parts && before.size() > 1 && after.size() > 1) {
            notify(result.notices, "the curve was taken to go on after the gap at " +
                                       dialect.place(mark.line) +
                                       "; if not, split at blank rows (--split blank-rows)");
        }
    }
    points.erase(points.begin(), points.begin() + static_cast<std::ptrdiff_t>(marks_[first].index));
    curves.push_back({name(), std::move(points)});
    return curves;
}

std::vector<ImportedCurve> Grouping::takeCurves(bool namesCertain, const Dialect& dialect,
                                                ImportResult& result) {
    std::vector<ImportedCurve> curves;
    if (points.empty()) {
        return curves;
    }
    if (marks_.back().index == points.size()) {
        marks_.pop_back();
    }
    if (auto outline = lednicerOutline(points)) {
        notify(result.notices, "the two surfaces of an airfoil in Lednicer order were joined into "
                               "one outline, from the tail over the nose and back");
        curves.push_back({"", *std::move(outline)});
    } else if (result.used.split == Split::Never) {
        curves.push_back({"", std::move(points)});
    } else if (namesGroupPoints(namesCertain)) {
        curves = curvesByName();
        if (!namesCertain) {
            notify(result.notices, text("the rows were parted into ", curves.size(),
                                        " curves by "
                                        "their labels; if they are one, keep them together "
                                        "(--split never)"));
        }
    } else {
        if (namesCertain && names_.size() > 2 && 2 * marks_.size() <= points.size() + 1) {
            notify(result.notices, "the labels do not part the rows into curves, since some stand "
                                   "on one row only or are missing");
        }
        curves = curvesByShape(dialect, result);
    }
    *this = {};
    return curves;
}

} // namespace batten::io::importing
