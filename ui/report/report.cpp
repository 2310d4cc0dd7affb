#include "ui/report/report.h"

#include "ui/widgets/plot_renderer.h"

namespace batten::ui {

Report::Report(QString title, UnitSystem units) : title_(std::move(title)), units_(units) {
    blocks_.emplace_back(Text{title_, Text::Style::Title});
}

void Report::chapter(const QString& text) {
    blocks_.emplace_back(Text{text, Text::Style::Chapter});
}

void Report::heading(const QString& text) {
    blocks_.emplace_back(Text{text, Text::Style::Heading});
}

void Report::paragraph(const QString& text) {
    blocks_.emplace_back(Text{text, Text::Style::Body});
}

void Report::note(const QString& text) {
    blocks_.emplace_back(Text{text, Text::Style::Note});
}

void Report::warning(const QString& text) {
    blocks_.emplace_back(Text{text, Text::Style::Warning});
}

void Report::table(Table table) {
    const std::size_t rows = table.rows.size();
    if (rows == 0 || table.columns.empty()) {
        return;
    }
    table.rows.resize(std::min(rows, maxRows));
    blocks_.emplace_back(std::move(table));
    if (rows > maxRows) {
        note(QObject::tr("The first %1 of %2 rows are listed.").arg(maxRows).arg(rows));
    }
}

void Report::figure(Figure figure, int height, const QString& caption) {
    blocks_.emplace_back(Picture{std::move(figure), height, caption});
}

void Report::plot(PlotContent content, int height, const QString& caption) {
    figure(plotFigure(std::move(content)), height, caption);
}

} // namespace batten::ui
