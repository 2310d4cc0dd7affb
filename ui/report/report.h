#pragma once

#include "core/project/table.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/plot_content.h"

#include <variant>

namespace batten::ui {

/// The contents of a report, as a plain value. It is filled off the UI thread and laid out later,
/// so figures capture what they draw by value. All text is plain text.
class Report {
public:
    /// Of the text column, in logical pixels.
    static constexpr int width = 670;
    /// A longer table is cut, with a line that says how many rows are left out.
    static constexpr std::size_t maxRows = 150;

    struct Text {
        enum class Style { Title, Chapter, Heading, Body, Note, Warning };
        QString text;
        Style style;
    };

    struct Picture {
        Figure figure;
        int height;
        QString caption;
    };

    using Block = std::variant<Text, Table, Picture>;

    Report(QString title, UnitSystem units);

    const QString& title() const { return title_; }
    UnitSystem units() const { return units_; }
    Unit unit(Quantity quantity) const { return unitOf(quantity, units_); }
    const std::vector<Block>& blocks() const { return blocks_; }

    /// Starts a study, on a new page.
    void chapter(const QString& text);
    void heading(const QString& text);
    void paragraph(const QString& text);
    /// Small print, such as a sign convention.
    void note(const QString& text);
    void warning(const QString& text);
    void table(Table table);
    void figure(Figure figure, int height, const QString& caption = {});
    void plot(PlotContent content, int height = 150, const QString& caption = {});

private:
    QString title_;
    UnitSystem units_;
    std::vector<Block> blocks_;
};

/// Lays the report out on A4 pages, on the UI thread. Throws Error if it cannot be written.
void writePdf(const Report& report, const QString& path);

} // namespace batten::ui
