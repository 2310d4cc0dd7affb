#include "core/io/files.h"
#include "core/io/import/import.h"
#include "core/io/project_file.h"
#include "tests/ui/contour/contour_window.h"

#include <QTemporaryDir>

using namespace batten;
using namespace batten::test;

class TracingTest : public QObject {
    Q_OBJECT

    /// A roof line, in millimetres.
    static Vec3 roofAt(double x) { return {x, 900 - (x - 1200) * (x - 1200) / 3000}; }

    /// From millimetres to the pixels of a sheet that was scanned askew.
    static QTransform sheet() {
        return QTransform().translate(120, 520).rotate(-3).scale(0.4, -0.4);
    }

    static void writeBlueprint(const QString& path) {
        QImage image(1200, 600, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setTransform(sheet());
        painter.setPen(QPen(Qt::black, 14));
        painter.drawLine(0, 0, 2400, 0);
        for (int x = 0; x < 2400; x += 20) {
            painter.drawLine(QLineF(x, roofAt(x).y, x + 20, roofAt(x + 20).y));
        }
        painter.end();
        image.save(path);
    }

    /// Where the canvas now shows a place on the sheet.
    static QPointF seen(const ContourWindow& window, Vec3 place) {
        const Blueprint& blueprint = *window.value<ContourStudy>().blueprint;
        const QPointF pixel = QTransform()
                                  .rotateRadians(-blueprint.rotation)
                                  .map(sheet().map(QPointF(place.x, place.y)));
        return window.pixelOf({blueprint.position.x + blueprint.pixelSize * pixel.x(),
                               blueprint.position.y - blueprint.pixelSize * pixel.y()});
    }

    static void addBlueprint(ContourWindow& window, const QString& path) {
        chooseFile(path);
        window.trigger("chooseBlueprint");
        window.settle();
    }

    static void calibrate(ContourWindow& window, const QString& distance) {
        click(window, "calibrate");
        click(window.canvas(), seen(window, {0, 0}));
        expectDialog([distance](QWidget& dialog) { typeInto(dialog, "distance", distance); });
        click(window.canvas(), seen(window, {2400, 0}));
    }

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        writeBlueprint(folder_.filePath("side.png"));
        writeBlueprint(folder_.filePath("side.jpg"));
    }

    void aBlueprintIsTracedFairedAndExported() {
        ContourWindow window{contour::Contour{}};
        addBlueprint(window, folder_.filePath("side.png"));
        calibrate(window, "2.4 m");
        click(window, "level");
        drag(window.canvas(), seen(window, {0, 0}), seen(window, {2400, 0}));
        click(window, "origin");
        click(window.canvas(), seen(window, {0, 0}));
        CHECK_RELATIVE(window.value<ContourStudy>().blueprint->pixelSize, 2.5, 1e-9);
        CHECK_NEAR(QLineF(seen(window, roofAt(2400)), window.pixelOf(roofAt(2400))).length(), 0,
                   1e-6);

        // The line is on the canvas where the drawing says that it is.
        const QImage shot = window.canvas()->grab().toImage();
        const auto lightness = [&](Vec3 place) {
            return shot.pixelColor(window.pixelOf(place).toPoint()).lightness();
        };
        QVERIFY(lightness(roofAt(700)) + 80 < lightness(roofAt(700) - Vec3{0, 90}));

        for (int i = 0; i <= 20; ++i) {
            click(window.canvas(),
                  window.pixelOf(roofAt(120 * i) + Vec3{0, i % 2 == 0 ? 4.0 : -4.0}));
        }
        window.key(Qt::Key_Return);
        QCOMPARE(window.contour().points.size(), 21U);
        QVERIFY(window.reading("inflections").toInt() > 10);
        typeInto(window, "tolerance", "5");
        QCOMPARE(window.reading("inflections"), "0");

        chooseFile(folder_.filePath("roof.dxf"));
        window.trigger("exportCurve");
        const io::ImportResult read =
            io::importCurves(io::importSource(folder_.filePath("roof.dxf")));
        QCOMPARE(read.curves.size(), 1U);
        for (const Vec3& point : read.curves[0].points) {
            CHECK_NEAR(distanceFrom(window.result(), point), 0, 1e-4);
            CHECK_NEAR(point.y, roofAt(point.x).y, 12);
        }
        QVERIFY(io::parseProject(io::projectText(window.project())).project == window.project());
    }

    void tracedPointsLandWhereTheyAreClicked() {
        ContourWindow window{contour::Contour{}};
        addBlueprint(window, folder_.filePath("side.png"));
        calibrate(window, "2400");
        const QPointF start = seen(window, roofAt(300));
        const std::array clicks{start, start + QPointF(101, 1), start + QPointF(47, 3.5)};
        for (const QPointF pixel : clicks) {
            click(window.canvas(), pixel);
            window.settle();
        }
        // The last click is beside the curve, so its point goes between the others.
        for (const auto& [point, order] : {std::pair{0, 0}, {2, 1}, {1, 2}}) {
            CHECK_NEAR(QLineF(window.pixelOfPoint(point), clicks[order]).length(), 0, 0.1);
        }
    }

    void tracedPointsFollowALateCalibrationAndShareTheImage() {
        ContourWindow window{contour::Contour{}};
        addBlueprint(window, folder_.filePath("side.jpg"));
        const auto image = window.value<ContourStudy>().blueprint->image.bytes;
        click(window.canvas(), seen(window, {0, 0}), Qt::ControlModifier);
        click(window.canvas(), seen(window, {1200, 0}), Qt::ControlModifier);
        calibrate(window, "2400");
        CHECK_RELATIVE(window.result().length, 1200.0, 1e-9);
        QVERIFY(window.value<ContourStudy>().blueprint->image.bytes == image);
        window.trigger("removeBlueprint");
        QVERIFY(!window.contourEditor().scene().picture);
    }

    void pointsThatCameFirstKeepTheirSize() {
        ContourWindow window(vazOutline());
        addBlueprint(window, folder_.filePath("side.png"));
        calibrate(window, "2400");
        QVERIFY(window.contour() == vazOutline());
        CHECK_RELATIVE(window.value<ContourStudy>().blueprint->pixelSize, 2.5, 1e-9);
    }

    void aBadImageIsRefusedWithItsCause() {
        const QByteArray png = io::readFile(folder_.filePath("side.png"));
        io::writeFile(folder_.filePath("cut.png"), png.left(png.size() / 2));
        io::writeFile(folder_.filePath("text.png"), "x,y\n1,2\n");
        QImage huge(9000, 8000, QImage::Format_Mono);
        huge.fill(0);
        huge.save(folder_.filePath("huge.png"));
        const auto open = ui::contourKind().fromFile;
        CHECK_REFUSED(open(folder_.filePath("cut.png")), "cannot be read");
        CHECK_REFUSED(open(folder_.filePath("text.png")), "not a PNG or JPEG");
        CHECK_REFUSED(open(folder_.filePath("huge.png")), "64 million");
        QVERIFY(!open(folder_.filePath("points.csv")));
        QCOMPARE(open(folder_.filePath("side.png"))->name, "side");
    }
};

BATTEN_TEST(TracingTest)

#include "tracing_test.moc"
