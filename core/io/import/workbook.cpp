#include "core/io/import/workbook.h"

#include "core/base/text.h"
#include "core/io/import/archive.h"
#include "core/io/import/header.h"
#include "core/io/import/notices.h"

#include <QDate>
#include <QDir>

#include <map>

namespace batten::io::importing {
namespace {

constexpr std::size_t maxSheets = 1000;
constexpr std::size_t maxSheetRows = 1'048'576;
constexpr std::size_t maxSharedStrings = 5'000'000;
constexpr std::size_t maxStyles = 1'000'000;
constexpr qsizetype longestCell = 200;

bool opens(const QXmlStreamReader& xml, QStringView tag) {
    return xml.isStartElement() && xml.name() == tag;
}

bool closes(const QXmlStreamReader& xml, QStringView tag) {
    return xml.isEndElement() && xml.name() == tag;
}

/// By its local name, since transitional and strict workbooks differ in their namespaces.
QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& entry : xml.attributes()) {
        if (entry.name() == name) {
            return entry.value().toString();
        }
    }
    return {};
}

/// Gathers the value or the runs of text of a cell or a shared string, without phonetic guides.
class CellText {
public:
    void visit(const QXmlStreamReader& xml) {
        if (xml.isCharacters()) {
            text_ += inside_ ? xml.text().left(longestCell - text_.size()) : QStringView();
            return;
        }
        phonetic_ = xml.name() == u"rPh" ? xml.isStartElement() : phonetic_;
        inside_ = !phonetic_ && (opens(xml, u"v") || opens(xml, u"t"));
    }

    std::string take() {
        std::string utf8 = text_.replace("_x000D_", " ").toStdString();
        std::ranges::replace_if(utf8, [](unsigned char c) { return c < ' '; }, ' ');
        text_.resize(0);
        return utf8;
    }

private:
    QString text_;
    bool inside_ = false;
    bool phonetic_ = false;
};

/// Whether a number format, such as "d-mmm", shows a date or a time.
bool showsDate(const QString& code) {
    QChar closing;
    for (qsizetype i = 0; i < code.size(); ++i) {
        const QChar letter = code[i];
        if (!closing.isNull()) {
            closing = letter == closing ? QChar() : closing;
        } else if (letter == u'"' || letter == u'[') {
            closing = letter == u'[' ? u']' : u'"';
        } else if (QStringView(u"\\_*").contains(letter)) {
            ++i;
        } else if (QStringView(u"0#?").contains(letter)) {
            return false;
        } else if (QStringView(u"dmyh").contains(letter.toLower())) {
            return true;
        }
    }
    return false;
}

/// What a cell's number format adds to its number.
struct Style {
    bool date = false;
    const FileUnit* unit = nullptr;
};

/// A unit stands in quotes, as in 0.0 "cm". A comma before it would scale the number.
Style styleOf(const QString& code) {
    const bool scaled = code.section('"', 0, 0).trimmed().endsWith(',');
    const std::string words = code.section('"', 1, 1).trimmed().toStdString();
    return {showsDate(code), scaled || words == "M" ? nullptr : unitNamed(words)};
}

struct Sheet {
    std::string name;
    QString part;
    bool hidden = false;
};

class Workbook {
public:
    explicit Workbook(const QByteArray& bytes) : archive_(bytes) {
        QString main = "xl/workbook.xml";
        for (const auto& [id, link] : linksOf("")) {
            main = link.type.endsWith("/officeDocument") ? link.part : main;
        }
        std::map<QString, Link> links = linksOf(main);
        if (archive_.has(main) && main.endsWith(".xml")) {
            archive_.read(main, [&](const QXmlStreamReader& xml) {
                if (opens(xml, u"sheet") && sheets.size() < maxSheets) {
                    sheets.push_back({legible(attribute(xml, u"name").toStdString()),
                                      links[attribute(xml, u"id")].part,
                                      attribute(xml, u"state").endsWith("idden")});
                }
            });
        }
        if (sheets.empty()) {
            throw Error("this archive is not an XLSX workbook; save the points as XLSX or CSV");
        }
        for (const auto& [id, link] : links) {
            if (link.type.endsWith("/sharedStrings") && strings_.empty()) {
                readStrings(link.part);
            } else if (link.type.endsWith("/styles") && styles_.empty()) {
                readStyles(link.part);
            }
        }
    }

    std::string textOf(const Sheet& sheet, Warnings& notices, const Progress& progress) {
        std::string lines;
        std::size_t row = 0;
        std::size_t column = 0; // Of the last cell written, from 1.
        Stored cell;
        CellText content;
        const auto visit = [&](const QXmlStreamReader& xml) {
            content.visit(xml);
            if (opens(xml, u"row")) {
                const std::size_t next =
                    std::max<std::size_t>(attribute(xml, u"r").toUInt(), row + 1);
                if (next > maxSheetRows) {
                    throw Error(
                        text("the sheet has more than the limit of ", maxSheetRows, " rows"));
                }
                lines.append(next - std::max<std::size_t>(row, 1), '\n');
                row = next;
                column = 1;
                cell.column = 0;
                if (const QString hidden = attribute(xml, u"hidden");
                    hidden == "1" || hidden == "true") {
                    notify(notices, "the sheet has hidden rows, which were read like the others");
                }
            } else if (opens(xml, u"c")) {
                cell = {columnOf(attribute(xml, u"r"), cell.column, row), attribute(xml, u"t"),
                        attribute(xml, u"s").toUInt()};
            } else if (opens(xml, u"f")) {
                cell.formula = true;
            } else if (closes(xml, u"c")) {
                if (const std::string shown = shownText(cell, content.take()); !shown.empty()) {
                    lines.append(cell.column - std::min(column, cell.column), sheetSeparator);
                    lines += shown;
                    column = cell.column;
                    spend(lines.size());
                }
            }
        };
        archive_.read(sheet.part, visit, progress);
        written_ += lines.size();
        return lines;
    }

    std::vector<Sheet> sheets;

private:
    struct Link {
        QString type;
        QString part;
    };

    struct Stored {
        std::size_t column = 0;
        QString type;
        std::size_t style = 0;
        bool formula = false;
    };

    /// Shared strings and far columns make much text of little XML.
    void spend(std::size_t bytes) const {
        if (written_ + bytes > maxUnpackedBytes / 2) {
            throw Error(text("the workbook's cells hold more than the limit of ",
                             maxUnpackedBytes >> 21, " MB; save the points as CSV"));
        }
    }

    /// From a reference such as "AB12"; a cell without one follows the cell before.
    static std::size_t columnOf(const QString& reference, std::size_t previous, std::size_t row) {
        std::size_t column = 0;
        for (qsizetype i = 0;
             i < std::min<qsizetype>(reference.size(), 4) && reference[i].isLetter(); ++i) {
            column = 26 * column + (reference[i].unicode() & 31U);
        }
        column = column == 0 ? previous + 1 : column;
        if (column <= previous || column > maxColumns) {
            throw Error(text("the workbook is damaged: a cell of row ", row, " is out of place"));
        }
        return column;
    }

    std::map<QString, Link> linksOf(const QString& part) {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        const QString list = folder + "_rels/" + part.mid(folder.size()) + ".rels";
        std::map<QString, Link> links;
        if (archive_.has(list)) {
            archive_.read(list, [&](const QXmlStreamReader& xml) {
                if (opens(xml, u"Relationship") && links.size() < 2 * maxSheets) {
                    const QString target = attribute(xml, u"Target").left(longestCell);
                    links[attribute(xml, u"Id").left(longestCell)] = {
                        attribute(xml, u"Type").right(longestCell),
                        QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)};
                }
            });
        }
        return links;
    }

    void readStrings(const QString& part) {
        if (!archive_.has(part)) {
            return;
        }
        CellText content;
        archive_.read(part, [&](const QXmlStreamReader& xml) {
            content.visit(xml);
            if (closes(xml, u"si")) {
                strings_.push_back(content.take());
                written_ += strings_.back().size() + maxUnpackedBytes / 2 / maxSharedStrings;
                spend(0);
            }
        });
    }

    void readStyles(const QString& part) {
        std::map<quint16, Style> formats;
        for (const int builtIn : {14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47}) {
            formats[builtIn].date = true;
        }
        bool ofCells = false;
        if (!archive_.has(part)) {
            return;
        }
        archive_.read(part, [&](const QXmlStreamReader& xml) {
            if (opens(xml, u"numFmt")) {
                formats[attribute(xml, u"numFmtId").toUShort()] =
                    styleOf(attribute(xml, u"formatCode"));
            } else if (xml.name() == u"cellXfs") {
                ofCells = xml.isStartElement();
            } else if (ofCells && opens(xml, u"xf") && styles_.size() < maxStyles) {
                styles_.push_back(formats[attribute(xml, u"numFmtId").toUShort()]);
            }
        });
    }

    std::string shownText(const Stored& cell, const std::string& value) const {
        if (value.empty()) {
            return cell.formula && cell.type != "str" ? "#UNCALCULATED!" : "";
        }
        if (cell.type == "s") {
            const double index = parseNumber(value).value_or(-1);
            if (index < 0 || index >= static_cast<double>(strings_.size())) {
                throw Error("the workbook is damaged: a cell's text is missing");
            }
            return strings_[static_cast<std::size_t>(index)];
        }
        if (cell.type == "b") {
            return value == "0" ? "FALSE" : "TRUE";
        }
        if (!cell.type.isEmpty() && cell.type != "n") {
            return value;
        }
        const Style style = cell.style < styles_.size() ? styles_[cell.style] : Style();
        // A spreadsheet turns a typed "1.5" into the first of May, and stores 45413.
        if (style.date) {
            const double days = std::clamp(parseNumber(value).value_or(0), 0.0, 2e6);
            return QDate(1899, 12, 30)
                .addDays(std::lround(std::floor(days)))
                .toString(Qt::ISODate)
                .toStdString();
        }
        return storedNumberMark + value + (style.unit ? text(' ', style.unit->name) : "");
    }

    Archive archive_;
    std::vector<std::string> strings_;
    std::vector<Style> styles_;
    std::size_t written_ = 0;
};

/// 0 for a sheet with no points, 2 for one that also names its axes, else 1.
int promiseOf(std::string_view lines) {
    RowReader reader(lines, {sheetSeparator});
    Row row;
    int points = 0;
    bool named = false;
    for (int rows = 0; rows < 200 && points < 2 && reader.next(row); rows += row.blank() ? 0 : 1) {
        const auto figures = std::ranges::count_if(row.cells, [](const Cell& cell) {
            return cell.value || readCell(cell.text, ',').value;
        });
        points += figures >= 2 ? 1 : 0;
        named = named || namesAxes(row);
    }
    return points < 2 ? 0 : named ? 2 : 1;
}

const Sheet& sheetCalled(const std::string& wanted, const std::vector<Sheet>& sheets) {
    std::string known;
    for (const Sheet& sheet : sheets) {
        if (QString::fromStdString(sheet.name)
                .compare(QString::fromStdString(wanted), Qt::CaseInsensitive) == 0) {
            return sheet;
        }
        known += (known.empty() ? "" : ", ") + cited(sheet.name);
    }
    const std::size_t number = QByteArray::fromStdString(wanted).toUInt();
    if (number < 1 || number > sheets.size()) {
        throw Error("there is no sheet " + cited(wanted) + "; the workbook has " + known);
    }
    return sheets[number - 1];
}

} // namespace

std::string sheetText(const QByteArray& bytes, ImportResult& result, const Progress& progress) {
    Workbook workbook(bytes);
    for (const Sheet& sheet : workbook.sheets) {
        result.table.sheets.push_back(sheet.name);
    }
    if (result.used.sheet) {
        const Sheet& sheet = sheetCalled(*result.used.sheet, workbook.sheets);
        result.used.sheet = sheet.name;
        return workbook.textOf(sheet, result.notices, progress);
    }
    std::ranges::stable_partition(workbook.sheets, [](const Sheet& s) { return !s.hidden; });
    std::string best;
    Warnings bestNotices;
    int bestPromise = -1;
    for (const Sheet& sheet : workbook.sheets) {
        if (bestPromise == 2 || (sheet.hidden && bestPromise > 0)) {
            break;
        }
        Warnings notices;
        std::string lines = workbook.textOf(sheet, notices, progress);
        if (const int promise = promiseOf(lines); promise > bestPromise) {
            bestPromise = promise;
            best = std::move(lines);
            bestNotices = notices;
            result.used.sheet = sheet.name;
        }
    }
    result.notices = bestNotices;
    if (workbook.sheets.size() > 1) {
        notify(result.notices,
               text("of ", workbook.sheets.size(), " sheets, ", cited(*result.used.sheet),
                    " was read; for another, choose the sheet (--sheet NAME)"));
    }
    return best;
}

} // namespace batten::io::importing
