#include "core/base/version.h"
#include "core/io/files.h"
#include "ui/report/report.h"
#include "ui/widgets/labels.h"

#include <QBuffer>
#include <QPdfWriter>

#include <numeric>

namespace batten::ui {
namespace {

using Style = Report::Text::Style;

constexpr int pagePixelsPerInch = 96;
constexpr double pageLeft = 62;
constexpr double pageTop = 58;
constexpr double pageBottom = 1052;
constexpr double cellPadding = 6;
constexpr double blockGap = 9;
constexpr int wrapped = Qt::TextWordWrap | Qt::TextExpandTabs;

struct TextLook {
    int pixels;
    bool bold;
    QColor colour;
    double spaceBefore;
};

TextLook lookOf(Style style) {
    const Theme& theme = Theme::paper();
    switch (style) {
    case Style::Title:
        return {26, true, theme.ink, 0};
    case Style::Chapter:
        return {20, true, theme.accent, 22};
    case Style::Heading:
        return {14, true, theme.ink, 10};
    case Style::Note:
        return {10, false, theme.muted, 0};
    case Style::Warning:
        return {11, true, theme.bad, 0};
    case Style::Body:
        break;
    }
    return {11, false, theme.ink, 0};
}

/// Narrows the widest columns until the table fits the page; their text then wraps. Returns the
/// room to spare that each column was given.
double fitWidths(std::vector<double>& widths) {
    const auto totalUnder = [&widths](double cap) {
        return std::accumulate(widths.begin(), widths.end(), 0.0,
                               [cap](double sum, double one) { return sum + std::min(one, cap); });
    };
    double cap = Report::width;
    while (totalUnder(cap) > Report::width) {
        cap *= 0.98;
    }
    const double spare = (Report::width - totalUnder(cap)) / static_cast<double>(widths.size());
    for (double& width : widths) {
        width = std::min(width, cap) + spare;
    }
    return spare;
}

/// A table's text, measured.
struct Grid {
    QStringList header;
    std::vector<QStringList> rows;
    std::vector<double> widths;
    std::vector<int> alignments;
    double spare = 0;
};

class PageFlow {
public:
    PageFlow(QPdfWriter& pdf, const Report& report) : pdf_(pdf), painter_(&pdf), report_(report) {
        painter_.setRenderHint(QPainter::Antialiasing);
        drawFooter();
        const auto& blocks = report.blocks();
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            nextNeeds_ = i + 1 < blocks.size() ? openingHeight(blocks[i + 1]) : 0;
            std::visit([this](const auto& block) { place(block); }, blocks[i]);
        }
    }

private:
    /// What must fit under a heading for it to stay on the page.
    static double openingHeight(const Report::Block& block) {
        const auto* picture = std::get_if<Report::Picture>(&block);
        return picture != nullptr ? picture->height + 30 : 90;
    }

    void useFont(bool bold, int pixels) {
        QFont font = drawingFont(bold, pixels);
        font.setHintingPreference(QFont::PreferNoHinting);
        painter_.setFont(font);
    }

    double heightOf(const QString& text, double width) {
        return painter_.boundingRect(QRectF(0, 0, width, 0), wrapped, text).height();
    }

    void drawRule(double y, const QColor& colour) {
        painter_.setPen(QPen(colour, 0.6));
        painter_.drawLine(QLineF(pageLeft, y, pageLeft + Report::width, y));
    }

    void drawFooter() {
        drawRule(pageBottom + 14, Theme::paper().muted);
        useFont(false, 9);
        const QRectF area(pageLeft, pageBottom + 18, Report::width, 16);
        const QString title =
            painter_.fontMetrics().elidedText(report_.title(), Qt::ElideRight, Report::width / 2);
        painter_.drawText(area, Qt::AlignLeft | Qt::TextSingleLine, title);
        painter_.drawText(area, Qt::AlignRight,
                          QObject::tr("Batten %1 · page %2").arg(qs(version())).arg(page_));
    }

    /// Returns whether it turned the page.
    bool need(double height) {
        if (y_ + height <= pageBottom || y_ == pageTop) {
            return false;
        }
        pdf_.newPage();
        ++page_;
        y_ = pageTop;
        drawFooter();
        return true;
    }

    void place(const Report::Text& text) {
        const TextLook look = lookOf(text.style);
        useFont(look.bold, look.pixels);
        const double height = heightOf(text.text, Report::width);
        const bool leads = text.style == Style::Heading || text.style == Style::Chapter;
        // The first study follows the opening summary; each later one gets a page of its own.
        if (text.style == Style::Chapter && std::exchange(hasChapter_, true)) {
            need(pageBottom);
        }
        y_ += y_ == pageTop ? 0 : look.spaceBefore;
        need(height + (leads ? nextNeeds_ : 0));
        useFont(look.bold, look.pixels);
        painter_.setPen(look.colour);
        painter_.drawText(QRectF(pageLeft, y_, Report::width, height), wrapped, text.text);
        y_ += height + blockGap - 3;
        if (text.style == Style::Chapter) {
            drawRule(y_ - 2, look.colour);
            y_ += blockGap;
        }
    }

    void place(const Report::Picture& picture) {
        need(picture.height + (picture.caption.isEmpty() ? 0 : 30));
        const QRectF area(0, 0, Report::width, picture.height);
        painter_.save();
        painter_.translate(pageLeft, y_);
        painter_.setClipRect(area);
        useFont(false, drawingFont().pixelSize());
        picture.figure(painter_, area, Theme::paper());
        painter_.restore();
        y_ += picture.height + 3;
        if (!picture.caption.isEmpty()) {
            place(Report::Text{picture.caption, Style::Note});
        }
    }

    Grid measure(const Table& table) {
        const std::size_t columns = table.columns.size();
        Grid grid{{}, {}, std::vector<double>(columns), std::vector<int>(columns, Qt::AlignLeft)};
        const auto widen = [&](std::size_t column, const QString& text) {
            const double width = painter_.boundingRect(QRectF(), 0, text).width();
            grid.widths[column] = std::max(grid.widths[column], width + 2 * cellPadding + 1);
            return text;
        };
        useFont(true, 10);
        for (std::size_t column = 0; column < columns; ++column) {
            grid.header << widen(column, qs(heading(table.columns[column])));
        }
        useFont(false, 10);
        for (const auto& row : table.rows) {
            QStringList& texts = grid.rows.emplace_back();
            for (std::size_t column = 0; column < std::min(columns, row.size()); ++column) {
                texts << widen(column, qs(cellText(row[column], table.columns[column].unit)));
                if (std::holds_alternative<double>(row[column])) {
                    grid.alignments[column] = Qt::AlignRight;
                }
            }
        }
        if (grid.header.join("").isEmpty()) {
            grid.header.clear();
        }
        grid.spare = fitWidths(grid.widths);
        return grid;
    }

    double rowHeight(const Grid& grid, const QStringList& cells, bool bold) {
        useFont(bold, 10);
        double height = 0;
        for (qsizetype column = 0; column < cells.size(); ++column) {
            height =
                std::max(height, heightOf(cells[column], grid.widths[column] - 2 * cellPadding));
        }
        return height + 6;
    }

    void drawRow(const Grid& grid, const QStringList& cells, bool isHeader) {
        if (cells.isEmpty()) {
            return;
        }
        const Theme& theme = Theme::paper();
        const double height = rowHeight(grid, cells, isHeader);
        if (isHeader) {
            painter_.fillRect(QRectF(pageLeft, y_, Report::width, height), theme.grid);
        }
        painter_.setPen(theme.ink);
        double x = pageLeft;
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const double width = grid.widths[column];
            QRectF cell(x + cellPadding, y_, width - 2 * cellPadding, height);
            // Figures keep clear of the words that follow them, and a first column stays left.
            const bool beforeWords = column + 1 < std::ssize(grid.alignments) &&
                                     grid.alignments[column + 1] == Qt::AlignLeft;
            if (grid.alignments[column] == Qt::AlignRight && (column == 0 || beforeWords)) {
                cell.setRight(cell.right() - grid.spare * (column == 0 ? 1 : 0.5));
            }
            painter_.drawText(cell, wrapped | grid.alignments[column] | Qt::AlignVCenter,
                              cells[column]);
            x += width;
        }
        y_ += height;
        drawRule(y_, theme.body);
    }

    void place(const Table& table) {
        const Grid grid = measure(table);
        constexpr std::size_t rowsKeptTogether = 3;
        need(40 + 18 * static_cast<double>(std::min(grid.rows.size(), rowsKeptTogether)));
        if (!table.title.empty()) {
            useFont(true, 11);
            const double height = heightOf(qs(table.title), Report::width);
            painter_.setPen(Theme::paper().ink);
            painter_.drawText(QRectF(pageLeft, y_ + 2, Report::width, height), wrapped,
                              qs(table.title));
            y_ += height + 6;
        }
        drawRule(y_, Theme::paper().body);
        drawRow(grid, grid.header, true);
        for (const QStringList& row : grid.rows) {
            if (need(rowHeight(grid, row, false))) {
                drawRow(grid, grid.header, true);
            }
            drawRow(grid, row, false);
        }
        y_ += blockGap;
    }

    QPdfWriter& pdf_;
    QPainter painter_;
    const Report& report_;
    double y_ = pageTop;
    double nextNeeds_ = 0;
    int page_ = 1;
    bool hasChapter_ = false;
};

} // namespace

void writePdf(const Report& report, const QString& path) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(report.title());
    pdf.setCreator("Batten " + qs(version()));
    pdf.setResolution(pagePixelsPerInch);
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({});
    {
        const PageFlow flow(pdf, report);
    }
    io::writeFile(path, buffer.data());
}

} // namespace batten::ui
