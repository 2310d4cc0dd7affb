#include "core/project/measure.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace batten {
namespace {

constexpr std::size_t maxExpressionBytes = 500;

const std::map<std::string_view, Measure>& unitSymbols() {
    static const auto symbols = [] {
        std::map<std::string_view, Measure> all;
        using Scales = std::initializer_list<std::pair<std::string_view, double>>;
        const auto add = [&all](Dimension dimension, Scales scales) {
            for (const auto& [symbol, scale] : scales) {
                all[symbol] = {scale, dimension, false};
            }
        };
        constexpr double inch = 0.0254;
        constexpr double pound = 0.45359237;
        constexpr double g = 9.80665;
        constexpr double psi = pound * g / (inch * inch);
        constexpr double degree = std::numbers::pi / 180;
        // clang-format off
        add({1, 0, 0, 0}, {{"m", 1}, {"cm", 1e-2}, {"mm", 1e-3}, {"um", 1e-6}, {"µm", 1e-6},
                           {"in", inch}, {"\"", inch}, {"ft", 12 * inch},
                           {"м", 1}, {"см", 1e-2}, {"мм", 1e-3}});
        add({0, 1, 0, 0}, {{"kg", 1}, {"g", 1e-3}, {"t", 1e3}, {"lb", pound}, {"кг", 1}});
        add({1, 1, -2, 0}, {{"N", 1}, {"kN", 1e3}, {"MN", 1e6}, {"kgf", g}, {"lbf", pound * g},
                            {"kip", 1e3 * pound * g}, {"Н", 1}, {"кН", 1e3}});
        add({2, 1, -2, 0}, {{"J", 1}, {"kJ", 1e3}, {"Nm", 1}, {"kNm", 1e3}, {"Nmm", 1e-3}});
        add({-1, 1, -2, 0}, {{"Pa", 1}, {"kPa", 1e3}, {"MPa", 1e6}, {"GPa", 1e9}, {"psi", psi},
                             {"ksi", 1e3 * psi}, {"МПа", 1e6}, {"ГПа", 1e9}});
        add({0, 0, -1, 0}, {{"Hz", 1}, {"kHz", 1e3}, {"rpm", 1.0 / 60}});
        add({0, 0, 0, 1}, {{"rad", 1}, {"mrad", 1e-3}, {"deg", degree}, {"°", degree}});
        add({}, {{"%", 0.01}});
        // clang-format on
        return all;
    }();
    return symbols;
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Typographic operators, spaces and powers in their keyboard forms.
std::string keyboardForm(std::string_view typed) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 12> forms{{{"−", "-"},
                                                                                   {"–", "-"},
                                                                                   {"·", "*"},
                                                                                   {"×", "*"},
                                                                                   {"\u00A0", " "},
                                                                                   {"\u202F", " "},
                                                                                   {"\t", " "},
                                                                                   {"²", "^2"},
                                                                                   {"³", "^3"},
                                                                                   {"⁴", "^4"},
                                                                                   {"⁵", "^5"},
                                                                                   {"⁶", "^6"}}};
    std::string plain(typed);
    for (const auto& [from, to] : forms) {
        for (auto at = plain.find(from); at != std::string::npos; at = plain.find(from, at)) {
            plain.replace(at, from.size(), to);
        }
    }
    return plain;
}

Measure times(Measure a, const Measure& b, int power) {
    a.value = power == -1 ? a.value / b.value : a.value * std::pow(b.value, power);
    for (std::size_t i = 0; i < a.dimension.size(); ++i) {
        a.dimension[i] += power * b.dimension[i];
    }
    a.bare = a.bare && b.bare;
    return a;
}

/// Recursive descent. A unit after a value multiplies it, from left to right, so "1/2 in" is half
/// an inch.
class MeasureParser {
public:
    MeasureParser(std::string_view typed, const Unit& field,
                  const std::map<std::string, double>& names)
        : typed_(typed), text_(keyboardForm(typed)), field_(field), names_(names) {}

    Measure whole() {
        const Measure measure = sum();
        skipSpaces();
        if (at_ < text_.size()) {
            refuse();
        }
        return measure;
    }

private:
    [[noreturn]] void refuse() const { throw Error(text('"', typed_, "\" is not a number")); }

    char peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
    }

    void skipSpaces() {
        while (peek() == ' ') {
            ++at_;
        }
    }

    bool take(char wanted) {
        skipSpaces();
        const bool found = peek() == wanted;
        at_ += found ? 1 : 0;
        return found;
    }

    bool atWord() const {
        return peek() != '\0' &&
               std::string_view("0123456789 .,+-*/^()").find(peek()) == std::string_view::npos;
    }

    Measure inFieldUnit(const Measure& measure) const {
        return measure.bare ? Measure{measure.value * field_.scale * field_.storedInSI,
                                      field_.dimension, false}
                            : measure;
    }

    Measure sum() {
        Measure total = product();
        for (skipSpaces(); peek() == '+' || peek() == '-'; skipSpaces()) {
            Measure term = product();
            if (term.bare != total.bare) {
                term = inFieldUnit(term);
                total = inFieldUnit(total);
            }
            if (term.dimension != total.dimension) {
                throw Error(text('"', typed_, "\" adds values of different kinds"));
            }
            total.value += term.value;
        }
        return total;
    }

    Measure product() {
        Measure total = factor();
        while (true) {
            if (take('/')) {
                total = times(total, factor(), -1);
            } else if (take('*') || atWord()) {
                total = times(total, factor(), 1);
            } else {
                return total;
            }
        }
    }

    Measure factor() {
        if (take('-')) {
            return times(factor(), {-1}, 1);
        }
        if (take('+')) {
            return factor();
        }
        const bool word = atWord();
        const Measure base = primary();
        // "mm2" is a square millimetre.
        if (!(word && isDigit(peek())) && !take('^')) {
            return base;
        }
        const Measure exponent = factor();
        if (!exponent.bare) {
            refuse();
        }
        if (base.bare) {
            return {std::pow(base.value, exponent.value)};
        }
        const bool whole = exponent.value == std::round(exponent.value);
        const auto small = [](double power) { return std::abs(power) <= 9; };
        if (!whole || !small(exponent.value) || !std::ranges::all_of(base.dimension, small)) {
            refuse();
        }
        return times({1}, base, static_cast<int>(exponent.value));
    }

    Measure primary() {
        if (take('(')) {
            const Measure inner = sum();
            if (!take(')')) {
                refuse();
            }
            return inner;
        }
        return atWord() ? word() : number();
    }

    Measure word() {
        std::string name;
        while (atWord()) {
            name += text_[at_++];
        }
        if (const auto named = names_.find(name); named != names_.end()) {
            return {named->second * field_.storedInSI, field_.dimension, false};
        }
        const auto symbol = unitSymbols().find(name);
        if (symbol == unitSymbols().end()) {
            throw Error(text('"', typed_, "\" is not a number: \"", name, "\" is no known unit"));
        }
        return symbol->second;
    }

    bool atDigitGroup() const {
        return isDigit(peek(1)) && isDigit(peek(2)) && isDigit(peek(3)) && !isDigit(peek(4));
    }

    /// The last point or comma is the decimal mark; a space, or the other mark, may group digits.
    Measure number() {
        std::string digits;
        char groupMark = '\0';
        std::size_t lastMark = std::string::npos;
        bool lastMarkGroups = false;
        for (; isDigit(peek()) || peek() == '.' || peek() == ',' ||
               (peek() == ' ' && !digits.empty() && atDigitGroup());
             ++at_) {
            if (isDigit(peek())) {
                digits += peek();
            } else if (peek() != ' ') {
                if (lastMark != std::string::npos) {
                    if (!lastMarkGroups || (groupMark != '\0' && groupMark != digits[lastMark])) {
                        refuse();
                    }
                    groupMark = digits[lastMark];
                    digits.erase(lastMark, 1);
                }
                lastMark = digits.size();
                lastMarkGroups = !digits.empty() && atDigitGroup();
                digits += peek();
            }
        }
        if (lastMark != std::string::npos) {
            const bool groups = digits[lastMark] == groupMark;
            if (groups && !lastMarkGroups) {
                refuse();
            }
            digits.replace(lastMark, 1, groups ? "" : ".");
        }
        const auto value = parseNumber(digits + exponentPart());
        if (!value) {
            refuse();
        }
        return {*value};
    }

    std::string exponentPart() {
        const std::size_t start = at_;
        const std::size_t sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        if ((peek() == 'e' || peek() == 'E') && isDigit(peek(1 + sign))) {
            at_ += 1 + sign;
            while (isDigit(peek())) {
                ++at_;
            }
        }
        return text_.substr(start, at_ - start);
    }

    std::string_view typed_;
    std::string text_;
    std::size_t at_ = 0;
    const Unit& field_;
    const std::map<std::string, double>& names_;
};

} // namespace

Measure parseMeasure(std::string_view typed, const Unit& field,
                     const std::map<std::string, double>& names) {
    if (typed.size() > maxExpressionBytes) {
        throw Error("the text is too long to be a number");
    }
    return MeasureParser(typed, field, names).whole();
}

} // namespace batten
