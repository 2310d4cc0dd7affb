#include "core/contour/result.h"
#include "core/io/export/export.h"
#include "core/io/files.h"
#include "tests/core/io/import/import_support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace batten;

class ExportTest : public QObject {
    Q_OBJECT

    static contour::Contour bodyLine(int dimensions = 2) {
        std::vector<Vec3> points{{0, 0}, {30, 41}, {310, 95}, {322, 97}, {900, 160}, {1010, 20}};
        for (Vec3& point : points) {
            point.z = dimensions == 3 ? std::sqrt(point.x) : 0;
        }
        return {.points = contour::pointsAt(points), .dimensions = dimensions};
    }

    static io::ExportedCurve exported(const contour::Contour& contour,
                                      const std::string& name = "Roof") {
        return {name, contour::solve(contour).pieces, contour.closed};
    }

    QJsonObject readBack(const std::vector<io::ExportedCurve>& curves, LengthUnit unit,
                         const QString& extension) const {
        const QString path = folder_.filePath("curves." + extension);
        io::exportCurves(curves, unit, path);
        QProcess python;
        python.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        python.start("/usr/bin/python3",
                     {test::sourcePath("tests/core/io/export/read_back.py"), path});
        python.waitForFinished(-1);
        return QJsonDocument::fromJson(python.readAllStandardOutput()).object();
    }

    static void checkSame(const QJsonValue& found, const io::ExportedCurve& curve,
                          double scale = 1) {
        const QJsonArray points = found["points"].toArray();
        QCOMPARE(points.size(), 4 * curve.pieces.size() + 1);
        QCOMPARE(found["closed"].toBool(), curve.closed);
        for (qsizetype i = 0; i < points.size(); ++i) {
            const auto piece = std::min<std::size_t>(i / 4, curve.pieces.size() - 1);
            const Vec3 wanted = pointAt(curve.pieces[piece], i / 4.0 - piece);
            const Vec3 point{points[i][0].toDouble(), points[i][1].toDouble(),
                             points[i][2].toDouble()};
            CHECK_NEAR(norm(point / scale - wanted), 0, 1e-9);
        }
    }

    QTemporaryDir folder_;

private slots:
    void cubicsGoOutExactly_data() {
        QTest::addColumn<QString>("extension");
        QTest::newRow("DXF") << "dxf";
        QTest::newRow("IGES") << "igs";
    }
    void cubicsGoOutExactly() {
        QFETCH(QString, extension);
        contour::Contour mixed = bodyLine();
        mixed.points.set(1, {mixed.points[1].position, 5});
        mixed.points.set(4, {mixed.points[4].position, 1, true});
        contour::Contour loop = bodyLine();
        loop.closed = true;
        const std::vector curves{exported(bodyLine()), exported(mixed), exported(loop),
                                 exported(bodyLine(3))};
        const QJsonObject file = readBack(curves, LengthUnit::Inch, extension);
        QCOMPARE(file["unit"].toString(), "in");
        const QJsonArray found = file["curves"].toArray();
        QCOMPARE(found.size(), 4);
        for (int i = 0; i < 4; ++i) {
            checkSame(found[i], curves[i]);
        }
        // Single knots where curvature is continuous; two doubles and a triple in the second.
        QCOMPARE(found[0]["controls"].toInt(), 8);
        QCOMPARE(found[1]["controls"].toInt(), 12);
        QCOMPARE(found[1]["name"].toString(), "Roof 2");
    }

    void aPolygonIsAPolyline() {
        const std::vector<Vec3> points{{0, 0}, {7, 0.1}, {3, 5}};
        const std::vector<std::size_t> corners{0, 1, 2};
        const auto curve = exported({.points = contour::pointsAt(points, corners), .closed = true});
        const QJsonObject file = readBack({curve}, LengthUnit::Metre, "dxf");
        QCOMPARE(file["unit"].toString(), "m");
        QCOMPARE(file["curves"][0]["vertices"].toArray(),
                 (QJsonArray{QJsonArray{0, 0}, QJsonArray{7, 0.1}, QJsonArray{3, 5}}));
    }

    void svgIsAtFullScale() {
        const auto curve = exported(bodyLine());
        const QJsonObject file = readBack({curve}, LengthUnit::Metre, "svg");
        QCOMPARE(file["unit"].toString(), "mm");
        checkSame(file["curves"][0], curve, 1000);
    }

    void namesStayText() {
        const std::string name = "=<b>Ж</b>;\n0\nEOF";
        const std::vector curves{exported(bodyLine(), name), exported(bodyLine(), "0")};
        const auto nameIn = [&](const QString& extension) {
            const QJsonObject file = readBack(curves, {}, extension);
            return file["curves"][0]["name"].toString();
        };
        QCOMPARE(nameIn("svg"), "=<b>Ж</b>; 0 EOF");
        QCOMPARE(nameIn("dxf"), "__b_Ж__b__ 0 EOF");
        QCOMPARE(nameIn("igs"), "=<b>_</b");
        QVERIFY(io::curveFile(curves, {}, io::CurveFormat::Csv)
                    .contains("\n\"'=<b>Ж</b>; 0 EOF\",0,0\n"));
    }

    void sampledPointsFollowTheCurve() {
        const auto curve = exported(bodyLine(3));
        const auto read =
            test::imported(io::curveFile({curve}, LengthUnit::Centimetre, io::CurveFormat::Csv));
        QCOMPARE(read.unit, LengthUnit::Centimetre);
        const std::vector<Vec3>& points = read.curves.at(0).points;
        QCOMPARE(points.back(), curve.pieces.back().points[3]);
        for (std::size_t i = 1; i < points.size(); ++i) {
            double distance = 1e9;
            for (const Bezier& piece : curve.pieces) {
                distance = std::min(distance,
                                    nearestPoint(piece, (points[i - 1] + points[i]) / 2).distance);
            }
            CHECK_NEAR(distance, 0, io::samplingTolerance * 1100);
        }
    }

    void dxfComesBackAsTheSamePoints() {
        const auto read =
            test::imported(io::curveFile({exported(bodyLine())}, {}, io::CurveFormat::Dxf));
        QCOMPARE(test::brief(read), "0 0, 30 41, 310 95, 322 97, 900 160, 1010 20");
        QCOMPARE(read.curves[0].name, "Roof");
    }

    void aToleranceIsStated() {
        io::ExportedCurve curve = exported(bodyLine());
        QVERIFY(io::exportCurves({curve}, {}, folder_.filePath("exact.DXF")).empty());
        curve.tolerance = 0.002;
        for (const char* name : {"near.dxf", "near.iges", "near.svg"}) {
            const QString path = folder_.filePath(name);
            QVERIFY(
                test::noticesOf(io::exportCurves({curve}, {}, path)).contains("within 0.002 mm"));
            QVERIFY(io::readFile(path).contains("within 0.002 mm"));
        }
    }

    void refusalsWriteNothing() {
        CHECK_REFUSED(io::exportCurves({exported(bodyLine())}, {}, folder_.filePath("a.step")),
                      ".dxf, .igs");
        CHECK_REFUSED(io::exportCurves({{"Void"}}, {}, folder_.filePath("void.dxf")),
                      "\"Void\" is empty");
        QVERIFY(!QFile::exists(folder_.filePath("void.dxf")));
    }
};

BATTEN_TEST(ExportTest)
#include "export_test.moc"
