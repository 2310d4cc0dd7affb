#include "core/io/import/cell.h"

#include <QString>

#include <algorithm>
#include <charconv>

namespace batten::io::importing {
namespace {

constexpr std::size_t longestNumber = 100;

struct SpeltUnit {
    FileUnit unit;
    std::string_view spellings;
};

constexpr std::array<SpeltUnit, 8> speltUnits{{
    {{"mm", 1, LengthUnit::Millimetre}, " mm мм millimetre millimetres millimeter millimeters "},
    {{"cm", 10, LengthUnit::Centimetre}, " cm см centimetre centimetres centimeter centimeters "},
    {{"m", 1000, LengthUnit::Metre}, " m м metre metres meter meters "},
    {{"in", 25.4, LengthUnit::Inch}, " in inch inches \" ″ zoll дюйм дюймы "},
    {{"ft", 304.8, LengthUnit::Inch}, " ft foot feet "},
    {{"µm", 1e-3, LengthUnit::Millimetre}, " um µm μm мкм micron microns "},
    {{"dm", 100, LengthUnit::Millimetre}, " dm дм "},
    {{"km", 1e6, LengthUnit::Metre}, " km км "},
}};

/// No-break, thin, figure, ideographic and zero-width spaces, and a stray byte-order mark.
constexpr std::array<std::string_view, 7> wideSpaces{"\u00A0", "\u202F", "\u2009", "\u2007",
                                                     "\u3000", "\u200B", "\uFEFF"};

std::string asciiLower(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

/// With typographic and full-width signs, digits and spaces in their ASCII forms.
std::string typewritten(std::string_view text) {
    if (std::ranges::all_of(text, [](char c) { return (c & 0x80) == 0; })) {
        return std::string(text);
    }
    QString plain = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
    for (QChar& letter : plain) {
        const char16_t code = letter.unicode();
        if (code >= 0xFF01 && code <= 0xFF5E) {
            letter = QChar(code - 0xFEE0);
        } else if (code == u'−' || (code >= 0x2010 && code <= 0x2014)) {
            letter = u'-';
        } else if (code == u'’') {
            letter = u'\'';
        } else if (letter.isSpace()) {
            letter = u' ';
        }
    }
    return plain.toStdString();
}

/// Removes the marks from a whole part in proper groups, as in "12 345 678". Returns the mark.
char removeThousands(std::string& number, char decimal) {
    const std::size_t first = number.starts_with('-') || number.starts_with('+') ? 1 : 0;
    const auto digitsFrom = [&number](std::size_t at) {
        return std::min(number.find_first_not_of("0123456789", at), number.size()) - at;
    };
    const std::size_t lead = digitsFrom(first);
    std::size_t at = first + lead;
    const char mark = number[at];
    if (lead == 0 || lead > 3 || number[first] == '0' || mark == decimal ||
        std::string_view(".,' ").find(mark) == std::string_view::npos) {
        return 0;
    }
    const std::size_t before = number.size();
    for (; number[at] == mark && digitsFrom(at + 1) == 3; at += 3) {
        number.erase(at, 1);
    }
    return number.size() < before ? mark : '\0';
}

void readTypedNumber(Cell& cell, char decimal) {
    std::string number = typewritten(cell.text.substr(0, cell.text.find(" #")));
    // Ways of keeping a number as text: ="1.5", '1.5 and '1.5'.
    if (number.size() > 3 && number.starts_with("=\"") && number.ends_with('"')) {
        number = number.substr(2, number.size() - 3);
    } else if (number.size() > 1 && number.starts_with('\'')) {
        number = number.substr(1, number.size() - (number.ends_with('\'') ? 2 : 1));
    }
    // The brackets of "(1, 2)" fall into two cells; "(2)" may be an accountant's minus.
    if (number.find_first_of(")]") == number.npos) {
        number.erase(0, number.find_first_not_of("([ "));
    } else if (number.find_first_of("([") == number.npos) {
        number.erase(number.find_last_not_of(")] ") + 1);
    }
    if (number.ends_with(',')) {
        number.pop_back();
    }
    if (number.starts_with("- ")) {
        number.erase(1, 1);
    }
    const char mark = removeThousands(number, decimal);
    const std::size_t fortran = number.find_first_of("dD");
    if (fortran != std::string::npos && isDigit(number.back())) {
        number[fortran] = 'e';
    }
    const char* end = number.data() + number.size();
    double value = 0;
    if (const char* stop = plainNumber(number.data(), end, decimal, value)) {
        const std::string_view rest = trimmed({stop, end});
        cell.unit = unitNamed(rest);
        if (rest.empty() || cell.unit) {
            cell.value = value;
            cell.grouped = (mark == '.' || mark == ',') && number.find(decimal) == number.npos;
        }
    }
}

} // namespace

const char* longNumber(const char* begin, const char* end, char decimal, double& value) {
    begin += *begin == '+' ? 1 : 0;
    if (decimal == '.') {
        const auto [stop, fault] = std::from_chars(begin, end, value);
        return fault == std::errc() ? stop : nullptr;
    }
    std::array<char, longestNumber> copy{};
    std::size_t size = 0;
    for (; size < copy.size() && begin + size != end && begin[size] != '.'; ++size) {
        copy[size] = begin[size] == decimal ? '.' : begin[size];
    }
    const auto [stop, fault] = std::from_chars(copy.data(), copy.data() + size, value);
    return fault == std::errc() ? begin + (stop - copy.data()) : nullptr;
}

bool isAmong(std::string_view word, std::string_view list) {
    if (word.empty() || word.find(' ') != std::string_view::npos) {
        return false;
    }
    for (std::size_t at = list.find(word); at != list.npos; at = list.find(word, at + 1)) {
        if (list[at - 1] == ' ' && list[at + word.size()] == ' ') {
            return true;
        }
    }
    return false;
}

const FileUnit* unitNamed(std::string_view word) {
    const std::size_t first = word.find_first_not_of("([");
    const std::size_t last = word.find_last_not_of(")].");
    if (first == word.npos || last == word.npos || last < first || last - first > 12) {
        return nullptr;
    }
    const std::string lower = asciiLower(word.substr(first, last + 1 - first));
    for (const SpeltUnit& spelt : speltUnits) {
        if (isAmong(lower, spelt.spellings)) {
            return &spelt.unit;
        }
    }
    return nullptr;
}

std::string_view trimmed(std::string_view text) {
    const auto blank = [](char c) {
        return static_cast<unsigned char>(c) <= ' ' && c != storedNumberMark;
    };
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        while (!text.empty() && blank(text.front())) {
            text.remove_prefix(1);
        }
        while (!text.empty() && blank(text.back())) {
            text.remove_suffix(1);
        }
        if (text.empty() || ((text.front() | text.back()) & 0x80) == 0) {
            break;
        }
        for (const std::string_view space : wideSpaces) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

Cell readCell(std::string_view text, char decimal) {
    Cell cell{trimmed(text)};
    if (cell.text.starts_with(storedNumberMark)) {
        cell.text.remove_prefix(1);
        decimal = '.';
    }
    if (cell.text.empty()) {
        return cell;
    }
    const char* begin = cell.text.data();
    const char* end = begin + cell.text.size();
    const char first = cell.text.front();
    double value = 0;
    if (plainNumber(begin, end, decimal, value) == end) {
        cell.value = value;
    } else if (cell.text.size() <= longestNumber &&
               (static_cast<unsigned char>(first) <= '9' || first == '[' || first == '=' ||
                first == '\xE2' || first == '\xEF')) {
        readTypedNumber(cell, decimal);
    }
    return cell;
}

bool isSpoiltNumber(std::string_view text) {
    if (text.empty() || text.size() > longestNumber) {
        return false;
    }
    const std::string lower = asciiLower(typewritten(text));
    const std::size_t first = lower.find_first_not_of("+-.,(~<>='");
    return isAmong(lower, " nan -nan inf +inf -inf infinity -infinity na n/a n.a. null none - ? "
                          "н/д #n/a #н/д ") ||
           (lower.front() == '#' && (lower.back() == '!' || lower.back() == '?') &&
            lower.find(' ') == lower.npos) ||
           (first != lower.npos && isDigit(lower[first])) ||
           (lower.find_first_not_of("0123456789ol.,+-") == lower.npos &&
            (lower == "o" || std::ranges::any_of(lower, isDigit)));
}

std::vector<std::string> wordsOf(std::string_view label) {
    label = label.substr(0, 200);
    const QString letters = QString::fromUtf8(label.data(), static_cast<qsizetype>(label.size()))
                                .normalized(QString::NormalizationForm_KC);
    std::vector<std::string> words;
    QString word;
    const auto finish = [&] {
        if (!word.isEmpty()) {
            words.push_back(word.toLower().toStdString());
        }
        word.clear();
    };
    // Chinese, Japanese and Korean words adjoin Latin letters without a space.
    const auto caseless = [](QChar letter) { return letter.category() == QChar::Letter_Other; };
    for (const QChar letter : letters) {
        if (!letter.isLetterOrNumber() ||
            (!word.isEmpty() && (letter.isDigit() != word.back().isDigit() ||
                                 caseless(letter) != caseless(word.back()) ||
                                 (letter.isUpper() && word.back().isLower())))) {
            finish();
        }
        if (letter.isLetterOrNumber()) {
            word += letter;
        }
    }
    finish();
    return words;
}

} // namespace batten::io::importing
