#include "ui/widgets/plot_renderer.h"

#include "core/base/text.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plot_annotations.h"

#include <qcustomplot.h>

#include <QPicture>

namespace batten::ui {
namespace {

using Style = PlotContent::Style;

/// Ticks at round steps, written as the rest of the program writes numbers.
template <class Ticker>
class PlainTicker : public Ticker {
public:
    explicit PlainTicker(double mostSteps, double highestLabel = INFINITY)
        : mostSteps_(mostSteps), highestLabel_(highestLabel) {
        this->setTickCount(qRound(mostSteps));
    }

protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        return tick > highestLabel_ ? QString() : qs(rounded(tick, 9));
    }

    double getTickStep(const QCPRange& range) override {
        return roundStep(range.size() / mostSteps_);
    }

    int getSubTickCount(double /*step*/) override { return 0; }

private:
    double mostSteps_;
    double highestLabel_;
};

/// The series, as a layer of the plot. QCPGraph's wide pens and smooth fills would take a whole
/// frame, and it has no bands.
class SeriesLayer : public QCPLayerable {
public:
    explicit SeriesLayer(QCustomPlot* plot) : QCPLayerable(plot, "main") {}

    const PlotContent* content = nullptr;
    const PlotFrame* frame = nullptr;
    const Theme* theme = nullptr;

protected:
    QRect clipRect() const override { return frame->data.toRect().adjusted(-4, -1, 4, 2); }

    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* plotPainter) override {
        QPainter& painter = *plotPainter;
        const QRectF& data = frame->data;
        painter.setPen(QPen(withAlpha(theme->muted, 0.5), 1, Qt::DotLine));
        double previous = data.left() - 4;
        for (const double guide : content->guides) {
            const double x = std::round(frame->xToPixel(guide));
            if (std::abs(x - previous) > 3 && x >= data.left() - 1 && x <= data.right() + 1) {
                painter.drawLine(QPointF(x, data.top()), QPointF(x, data.bottom()));
                previous = x;
            }
        }
        for (const PlotContent::Series& series : content->series) {
            drawSeries(painter, series);
        }
    }

private:
    void drawSeries(QPainter& painter, const PlotContent::Series& series) const {
        const QPolygonF curve = thinnedCurve(series, series.y, *frame);
        if (curve.isEmpty()) {
            return;
        }
        const QColor colour = seriesColour(series.colour, *theme);
        const QPen pen = series.style == Style::Dashed
                             ? QPen(colour, 1, Qt::DashLine)
                             : QPen(colour, 1.6, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        QPolygonF lower;
        if (!series.lowerY.empty()) {
            lower = thinnedCurve(series, series.lowerY, *frame);
        } else if (series.style == Style::Filled) {
            const double zero = frame->yToPixel(0);
            lower = {{curve.front().x(), zero}, {curve.back().x(), zero}};
        }
        painter.setPen(Qt::NoPen);
        if (!lower.isEmpty()) {
            std::reverse(lower.begin(), lower.end());
            painter.setRenderHint(QPainter::Antialiasing, false);
            painter.setBrush(withAlpha(colour, 0.14));
            painter.drawPolygon(curve + lower);
        }
        if (!series.lowerY.empty()) {
            drawCurve(painter, lower, pen);
        }
        if (series.style != Style::Points) {
            drawCurve(painter, curve, pen);
        }
        if (series.style == Style::Points || series.style == Style::LineAndPoints) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setBrush(colour);
            const double radius = curve.size() < 200 ? 3.2 : 1.2;
            for (const QPointF point : curve) {
                painter.drawEllipse(point, radius, radius);
            }
        }
    }
};

void styleAxis(QCPAxis& axis, const Theme& theme, bool labelled) {
    const QPen line(withAlpha(theme.muted, 0.6), 0);
    axis.setBasePen(labelled ? line : QPen(Qt::NoPen));
    axis.setTickPen(labelled ? line : QPen(Qt::transparent));
    axis.setTickLength(0, labelled ? 3 : 0);
    axis.setSubTicks(false);
    axis.setTickLabels(labelled);
    axis.setTickLabelPadding(3);
    axis.setTickLabelFont(drawingFont(false, 10));
    axis.setTickLabelColor(theme.muted);
    axis.setLabelFont(drawingFont(false, 10));
    axis.setLabelColor(theme.muted);
    axis.setLabelPadding(1);
    axis.setNumberFormat("g");
    axis.grid()->setPen(QPen(theme.grid, 0));
}

} // namespace

/// A QCustomPlot that is never shown: it draws on whatever device it is given.
class PlotRenderer::Engine : public QCustomPlot {
public:
    Engine() : series_(new SeriesLayer(this)) {
        axisRect()->setAutoMargins(QCP::msNone);
        axisRect()->setMinimumSize(1, 1);

        xAxis->grid()->setZeroLinePen(Qt::NoPen);
    }

    std::vector<QRectF> drawOn(QPaintDevice& device, QSize size, const PlotContent& content,
                               const PlotFrame& frame, const Theme& theme) {
        const QRect data = frame.data.toRect();
        setViewport({QPoint(), size});
        axisRect()->setMargins({data.left(), data.top() + 1, size.width() - data.right() - 1,
                                size.height() - data.bottom() - 2});
        setUpAxes(content, frame, theme);
        series_->content = &content;
        series_->frame = &frame;
        series_->theme = &theme;

        QCPPainter painter(&device);
        if (device.devType() == QInternal::Picture) {
            painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching |
                             QCPPainter::pmNonCosmetic);
        } else if (device.devicePixelRatio() != 1) {
            painter.setMode(QCPPainter::pmNoCaching);
        }
        draw(&painter);
        return drawAnnotations(painter, viewport(), content, frame, theme);
    }

private:
    void setUpAxes(const PlotContent& content, const PlotFrame& frame, const Theme& theme) {
        styleAxis(*xAxis, theme, content.showsXAxis);
        styleAxis(*yAxis, theme, content.showsY);
        const QString unit = qs(content.xUnit.symbol);
        xAxis->setLabel(!content.showsXAxis ? QString()
                        : unit.isEmpty()    ? content.xTitle
                                            : content.xTitle + ", " + unit);
        xAxis->setRange(frame.x.low / content.xUnit.scale, frame.x.high / content.xUnit.scale);
        xAxis->setTicker(QSharedPointer<PlainTicker<QCPAxisTicker>>::create(
            std::max(2.0, frame.data.width() / 60)));

        yAxis->setScaleType(frame.logarithmicY ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        // A low plot packs its ticks as close as their labels allow.
        const double steps = std::clamp(frame.data.height() / 11.5, 3.0,
                                        std::clamp(frame.data.height() / 17, 5.0, 8.0));
        if (frame.logarithmicY && frame.y.high > 20 * frame.y.low) {
            yAxis->setTicker(QSharedPointer<PlainTicker<QCPAxisTickerLog>>::create(steps));
        } else {
            // A label at the very top would touch the title.
            const double highest = frame.y.high - frame.y.size() * 3 / frame.data.height();
            yAxis->setTicker(QSharedPointer<PlainTicker<QCPAxisTicker>>::create(
                steps, highest / content.yUnit.scale));
        }
        yAxis->setRange(frame.y.low / content.yUnit.scale, frame.y.high / content.yUnit.scale);

        yAxis->setVisible(content.showsY && !content.series.empty());
        yAxis->grid()->setZeroLinePen(QPen(withAlpha(theme.muted, 0.6), 0));
    }

    SeriesLayer* series_;
};

PlotRenderer::PlotRenderer() : engine_(std::make_unique<Engine>()) {}

PlotRenderer::~PlotRenderer() = default;

std::vector<QRectF> PlotRenderer::draw(QPaintDevice& device, QSize size, const PlotContent& content,
                                       const PlotFrame& frame, const Theme& theme) {
    return engine_->drawOn(device, size, content, frame, theme);
}

Figure plotFigure(PlotContent content, std::optional<Range> view) {
    return [content = std::move(content), view](QPainter& painter, const QRectF& area,
                                                const Theme& theme) {
        // QCustomPlot needs a painter of its own, so its strokes are recorded and played back.
        QPicture picture;
        const QSize size = area.size().toSize();
        PlotRenderer().draw(picture, size, content, PlotFrame::of(content, {QPointF(), size}, view),
                            theme);
        painter.save();
        painter.translate(area.topLeft());
        // Playback scales by the ratio of the resolutions.
        const double scale =
            static_cast<double>(picture.logicalDpiX()) / painter.device()->logicalDpiX();
        painter.scale(scale, scale);
        painter.drawPicture(0, 0, picture);
        painter.restore();
    };
}

} // namespace batten::ui
