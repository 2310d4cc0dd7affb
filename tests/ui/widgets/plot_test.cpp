#include "tests/support/window.h"
#include "ui/widgets/figure_export.h"
#include "ui/widgets/plot.h"

#include <QXmlStreamReader>

using namespace batten;
using namespace batten::ui;

namespace {

PlotContent ramp(const QString& title) {
    return {.title = title, .series = {{.x = {0, 1}, .y = {0, 10}}}};
}

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    void thinningKeepsAPeakOfOneSample() {
        constexpr int samples = 200'000;
        PlotContent content{.series = {{}}};
        for (int i = 0; i < samples; ++i) {
            content.series[0].x.push_back(i);
            content.series[0].y.push_back(i == 77'777 ? 5 : 0);
        }
        const PlotFrame frame = PlotFrame::of(content, {0, 0, 600, 200});
        const QPolygonF curve = thinnedCurve(content.series[0], content.series[0].y, frame);
        QVERIFY(curve.size() < 4 * 600);
        CHECK_NEAR(curve.boundingRect().top(), frame.yToPixel(5), 1e-9);
    }

    void linkedPlotsShareCursorAndZoom() {
        Plot upper;
        Plot lower;
        for (Plot* plot : {&upper, &lower}) {
            plot->setContent(ramp("Moment"));
            plot->resize(600, 200);
            plot->show();
        }
        lower.linkTo(&upper);
        test::moveTo(&upper, upper.frame().toPixel(0.25, 5));
        CHECK_NEAR(lower.cursorX().value_or(-1), 0.25, 1e-9);

        const Range whole = lower.frame().x;
        QTest::keyClick(&upper, Qt::Key_Plus);
        QVERIFY(lower.frame().x.size() < whole.size());
        QTest::keyClick(&upper, Qt::Key_F);
        QVERIFY(lower.frame().x == whole);
    }

    void theCursorIsDrawnToAGuide() {
        Plot plot;
        PlotContent content = ramp("Moment");
        content.guides = {0.3337};
        plot.setContent(content);
        plot.resize(600, 200);
        plot.show();
        test::moveTo(&plot, plot.frame().toPixel(0.3337, 5) + QPointF(2, 0));
        QCOMPARE(plot.cursorX(), 0.3337);
    }

    void exportsKeepNamesAsText() {
        const QTemporaryDir folder;
        const Figure figure = plotFigure(ramp("<b>x</b> & y"));
        for (const char* name : {"plot.png", "plot.svg", "plot.pdf"}) {
            exportFigure(figure, {500, 200}, folder.filePath(name));
        }
        QCOMPARE(QImage(folder.filePath("plot.png")).size(), QSize(1000, 400));

        QFile svg(folder.filePath("plot.svg"));
        QVERIFY(svg.open(QFile::ReadOnly));
        QXmlStreamReader reader(&svg);
        reader.readNextStartElement();
        QVERIFY(reader.readElementText(QXmlStreamReader::IncludeChildElements)
                    .contains("<b>x</b> & y"));
        QVERIFY(!reader.hasError());
        CHECK_REFUSED(exportFigure(figure, {9, 9}, folder.filePath("plot.bmp")), ".png");
    }
};

BATTEN_TEST(PlotTest)
#include "plot_test.moc"
