#include "core/base/text.h"
#include "tests/core/io/import/import_support.h"

#include <QStringEncoder>

#include <numbers>
#include <random>

using namespace batten;
using test::brief;
using test::imported;

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void oneCurveInManyForms_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto form = [](const char* name, const QByteArray& bytes) {
            QTest::newRow(name) << bytes;
        };
        const auto encoded = [](const char* encoding, const QString& words) {
            QStringEncoder encoder(encoding, QStringEncoder::Flag::WriteBom);
            return QByteArray(encoder(words));
        };
        form("commas", "10,2\n35.5,-8\n1250,9.25\n");
        form("comma and space", "10, 2\n35.5, -8\n1250, 9.25");
        form("semicolons", "10;2\r\n35,5;-8\r\n1250;9,25\r\n;\r\n");
        form("tabs", "10\t2\r35,5\t-8\r1250\t9,25\r");
        form("aligned", "   10    2\n 35.5   -8\n 1250 9.25\n");
        form("spaces and decimal commas", "10 2\n35,5 -8\n1250 9,25\n");
        form("commas of both kinds", "10, 2\n35,5, -8\n1250, 9,25\n");
        form("semicolon comments", "; 3 points\n10 2\n; was 35 -7\n35.5 -8\n1250 9.25\n");
        form("markdown", "| x | y |\n|---|---|\n| 10 | 2 |\n| 35.5 | -8 |\n| 1250 | 9.25 |\n");
        form("quoted", "\"x\",\"y\"\n\"10\",\"2\"\n\"35,5\",\"-8\"\n\"1250\",\"9,25\"\n");
        form("thousands", "10;2\n35,5;-8\n1.250,0;9,25\n");
        form("no-break thousands", "10;2\n35,5;−8\n1\u00A0250;9,25\n");
        form("Fortran", "1.0D+01 2.0D0\n3.55D1 -8.\n1.25E3 +9.25\n");
        form("tuples", "(10, 2)\n(35.5, -8)\n(1250, 9.25)\n");
        form("lists", "[[10, 2],\n [35.5, -8],\n [1250, 9.25]]\n");
        form("byte-order mark", "\xEF\xBB\xBF"
                                "10,2\n35.5,-8\n1250,9.25\n");
        form("UTF-16", encoded("UTF-16BE", "X\tY\n10\t2\n35.5\t-8\n1250\t9.25\n"));
        form("code page",
             "\xCA\xF0\xFB\xF8\xE0\nX, \xEC\xEC;Y, \xEC\xEC\n10;2\n35,5;-8\n1250;9,25\n");
        form("sep line", "sep=;\nx;y\n10;2\n35.5;-8\n1250;9.25\n");
        form("titles", "Sill 2 of 3\nDate: 2024-03-01\n\nx y\n10 2\n35.5 -8\n1250 9.25\n");
        form("airfoil title", "NACA 64 212\n10 2\n35.5 -8\n1250 9.25\n");
        form("numeric title", "2412\n10 2\n35.5 -8\n1250 9.25\n");
        form("comments",
             "# 3 points, 2 axes\n10,2\n% moved\n35.5,-8 # checked\n// end\n1250,9.25\n");
        form("blank rows", "x,y\n\n10,2\n\n35.5,-8\n\n1250,9.25\n\n");
        form("index", "1,10,2\n2,35.5,-8\n3,1250,9.25\n");
        form("hash header", "#,x,y\n1,10,2\n2,35.5,-8\n3,1250,9.25\n");
        form("data frame", ",0,1\n0,10,2\n1,35.5,-8\n2,1250,9.25\n");
        form("labels", "P1 10 2\nP2 35.5 -8\nP3 1250 9.25\n");
        form("notes", "y,note,x\n2,\"nose, left\",10\n-8,,35.5\n9.25,tail,1250\n");
        form("dates", "n, x, y, date\n1, 10, 2, 2024-01-15\n2, 35.5, -8, 2024-01-15\n3, 1250, "
                      "9.25, 2024-01-16\n");
        form("constant column", "10,7,2\n35.5,7,-8\n1250,7,9.25\n");
        form("other measures", "x,y,force\n10,2,5\n35.5,-8,1\n1250,9.25,70\n");
        form("units row", "x,y\nmm,mm\n10,2\n35.5,-8\n1250,9.25\n");
        form("dashes for units", "x,y\n-,-\n10,2\n35.5,-8\n1250,9.25\n");
        form("mixed units", "x (mm),y (cm)\n10,0.2\n35.5,-0.8\n1250,0.925\n");
        form("total", "name,x,y\na,10,2\nb,35.5,-8\nc,1250,9.25\nTotal,1295.5,3.25\n");
        form("in rows", "x,10,35.5,1250\ny,2,-8,9.25\n");
        form("rows as quoted cells", "\"x,y\"\n\"10,2\"\n\"35.5,-8\"\n\"1250,9.25\"\n");
        form("numbers kept as text", "x,y\n=\"10\",'2\n'35.5',=\"-8\"\n1250,9.25\n");
        form("numbered braces", "0. {10,2,0}\n1. {35.5,-8,0}\n2. {1250,9.25,0}\n");
        form("printed array", "[[  10.      2.  ]\n [  35.5    -8.  ]\n [1250.      9.25]]");
        form("list on one line", "p = [(10, 2), (35.5, -8), (1250, 9.25)]");
        form("matrix", "p = [10 2;\n35.5 -8;\n1250 9.25];\n");
        form("listing", "at point X=10 Y=2 Z=0\nat point X=35.5 Y=-8 Z=0\nX=1250 Y=9.25 Z=0\n");
        form("numbered list", "1) 10; 2\n2) 35,5; -8\n3) 1250; 9,25\n");
        form("group and index", "1 1 10 2 0\n1 2 35.5 -8 0\n1 3 1250 9.25 0\n");
        form("normals", "10 2 0 0.6 0.8 0\n35.5 -8 0 0 1 0\n1250 9.25 0 -0.8 0.6 0\n");
        form("colours", "10 2 0 200 9 9\n35.5 -8 0 180 9 9\n1250 9.25 0 0 9 9\n");
        form("Chinese header", "Y坐标,X坐标\n2,10\n-8,35.5\n9.25,1250\n");
        form("notes beside", "x,y,,Scale,2\n10,2,,Track,1365\n35.5,-8\n1250,9.25\n");
        form("a note beside", "10,2\n35.5,-8,,Track,1365\n1250,9.25\n");
        form("repeat", "10,2\n35.5,-8\n35.5,-8\n1250,9.25\n");
    }
    void oneCurveInManyForms() {
        QFETCH(QByteArray, bytes);
        const io::ImportResult result = io::previewImport({bytes});
        QCOMPARE(QString::fromStdString(result.error), "");
        QCOMPARE(brief(result), "10 2, 35.5 -8, 1250 9.25");
    }

    void curvesAreToldApart_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto form = [](const char* name, const char* bytes) {
            QTest::newRow(name) << QByteArray(bytes);
        };
        form("titles", "Sill\n0 0\n4 1\n9 3\nRoof\n0 20\n5 22\n8 23\n");
        form("headers", "x,Sill\n0,0\n4,1\n9,3\n\nx,Roof\n0,20\n5,22\n8,23\n");
        form("comments", "# Sill\n0 0\n4 1\n9 3\n\n# Roof\n0 20\n5 22\n8 23\n");
        form("labels",
             "curve,x,y\nSill,0,0\nRoof,0,20\nSill,4,1\nRoof,5,22\nSill,9,3\nRoof,8,23\n");
        form("side by side", "Sill,,Roof,\nx,y,x,y\n0,0,0,20\n4,1,5,22\n9,3,8,23\n");
    }
    void curvesAreToldApart() {
        QFETCH(QByteArray, bytes);
        const io::ImportResult result = imported(bytes);
        QCOMPARE(brief(result), "0 0, 4 1, 9 3 | 0 20, 5 22, 8 23");
        QCOMPARE(result.curves[0].name, "Sill");
        QCOMPARE(result.curves[1].name, "Roof");
    }

    void aBlankRowPartsCurvesWhereThePenJumps() {
        const QByteArray jump = "0 0\n4 1\n9 3\n\n0 20\n5 22\n8 23\n";
        QCOMPARE(imported(jump).curves.size(), 2);
        QCOMPARE(imported(jump).curves[1].name, "file 2");
        QCOMPARE(imported(jump, {.split = io::Split::Never}).curves.size(), 1);
        const QByteArray gap = "0 0\n4 1\n9 3\n\n13 4\n17 6\n";
        QCOMPARE(imported(gap).curves.size(), 1);
        CHECK_NOTICED(imported(gap), "line 4");
        QCOMPARE(imported(gap, {.split = io::Split::AtBlankRows}).curves.size(), 2);
    }

    void badCellsAreNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* bytes, const char* words) {
            QTest::newRow(QByteArray(bytes).replace('\n', '/'))
                << QByteArray(bytes) << QString(words);
        };
        row("x,y\n0,0\n5,l2\n9,3\n", "line 3: \"l2\" in column \"y\"");
        row("x,y\n0,0\n5,\n9,3\n", "line 3");
        row("x,y\n0,0\n5\n9,3\n", "line 3");
        row("0 0\n1 1\nabc def\n4 4\n5 7\n", "line 3");
        row("x,y\n0,0\nabc,4\n9,3\n", "line 3");
        row("x,y\n0,0\nabc,def\n9,3\n", "line 3");
        row("x,y\n0,0\n5,1\n9,NaN\n", "line 4");
        row("x,y\n0,0\n5,1\n\nnan,nan\n9,3\n", "line 5");
        row("x,y\n0,0\n5,1e999\n9,3\n", "line 3");
        row("x,y\n0,0\n5,1e30\n9,3\n", "line 3");
        row("0,0\n5,1,5\n9,3\n12,4\n", "line 2");
        row("O,0\n5,1\n9,3\n", "line 1");
        row(",0\n5,1\n9,3\n", "line 1");
        row("4,\n5,1\n9,3\n", "line 1");
        row("0 0\n5 1.2.3\n9 3\n", "line 2");
        row("x,y\n#REF!,0\n5,1\n9,3\n", "line 2");
        row("x,y\n0,5,1,5\n2,5,3,5\n", "decimal marks");
        row("x\ty\n500\t3\n1,250\t7\n", "decimals or thousands");
        row("1.5,2,7,4\n3,9,1,8\n4,4,6,1\n", "--columns");
        row("x,y\n1,1\n1,1\n", "two different points");
        row("{0, 0}\n{5, 1}\n{7, l}\n{9, 3}\n", "line 3");
        row("x;y\n0;(1,5)\n5;(2,5)\n9;(3,5)\n", "no points");
        row("x\n1\n2\n", "no points");
        row("", "empty");
    }
    void badCellsAreNamed() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        CHECK_REFUSED(imported(bytes), words);
    }

    void aFaultFarDownIsShownInThePreview() {
        QByteArray bytes = "x,y\n";
        for (int i = 0; i < 5000; ++i) {
            bytes += QByteArray::number(i) + (i == 4000 ? ",?\n" : ",0.5\n");
        }
        const io::ImportResult result = io::previewImport({bytes});
        QCOMPARE(result.table.faultyLine, 4002);
        QCOMPARE(result.table.rows.back().cells[1], "?");
        QVERIFY(result.curves.empty());
    }

    void numbersReadBackExactly() {
        std::mt19937 random(5);
        std::vector<Vec3> points;
        std::string bytes;
        for (int i = 0; i < 3000; ++i) {
            const double x = std::uniform_real_distribution(-1e4, 1e4)(random);
            points.push_back({x, *parseNumber(rounded(x / 7, 1 + i % 15))});
            bytes += exact(points.back().x) + ',' + exact(points.back().y) + '\n';
        }
        QVERIFY(imported(QByteArray::fromStdString(bytes)).curves[0].points == points);
    }

    void guessesCanBeCorrected() {
        const QByteArray bytes = "t;\xB3uk;h\n1;1.500;7\n2;2.250;9\n";
        const io::ImportResult result = imported(bytes, {.encoding = "windows-1250",
                                                         .decimal = ',',
                                                         .columns = {"łuk", "3"},
                                                         .unit = LengthUnit::Inch});
        QCOMPARE(brief(result), "1500 7, 2250 9");
        QCOMPARE(result.unit, LengthUnit::Inch);
        QCOMPARE(brief(imported("1:2\n3:5\n", {.separator = ':'})), "1 2, 3 5");
        CHECK_REFUSED(imported("x,y\n1,2\n3,4\n", {.columns = {"x", "w"}}), "no column \"w\"");
        CHECK_REFUSED(imported("1,2\n3,4\n", {.encoding = "Klingon"}), "no encoding");
    }

    void unitsComeFromHeadersAndTitles() {
        QCOMPARE(imported("x [m],y [m]\n0,0\n1,2\n").unit, LengthUnit::Metre);
        QCOMPARE(imported("# units: inches\n0 0\n1 2\n").unit, LengthUnit::Inch);
        QCOMPARE(brief(imported("x_ft,y_ft\n0,0\n1,2\n")), "0 0, 12 24");
        const auto overruled = imported("x_cm,y_cm\n0,0\n1,2\n", {.unit = LengthUnit::Metre});
        QCOMPARE(brief(overruled), "0 0, 1 2");
        CHECK_NOTICED(overruled, "gives its unit as cm");
    }

    void repeatsMergeAndClose() {
        const auto result = imported("5,0\n0,5\n0,5\n-5,0\n5,-1.2e-15\n");
        QCOMPARE(brief(result), "5 0, 0 5, -5 0 closed");
        CHECK_NOTICED(result, "a repeated point was merged, at (0, 5)");
        QCOMPARE(brief(imported("x,y,z\n0,0,0\n1,2,3\n2,3,7\n")), "0 0 0, 1 2 3, 2 3 7");
    }

    void twoPlacesMakeNoLoop() {
        const auto result = imported("0,0\n4,1\n0,0\n4,1\n0,0\n", {.reorder = true});
        QVERIFY(result.curves[0].points.size() == 2 && !result.curves[0].closed);
    }

    void bothAirfoilOrdersGiveOneOutline() {
        const QString outline = "1 0.01, 0.4 0.1, 0 0, 0.4 -0.05, 1 -0.01";
        QCOMPARE(brief(imported("Wing\n1 .01\n.4 .1\n0 0\n.4 -.05\n1 -.01\n")), outline);
        QCOMPARE(brief(imported("Wing\n3. 3.\n\n0 0\n.4 .1\n1 .01\n\n0 0\n.4 -.05\n1 -.01\n")),
                 outline);
    }

    void aMiscountedAirfoilIsStillJoined() {
        QCOMPARE(brief(imported("66. 66.\n\n0 0\n.4 .1\n1 0\n\n0 0\n.4 -.1\n1 0\n")),
                 "1 0, 0.4 0.1, 0 0, 0.4 -0.1 closed");
    }

    void aSharpTrailingEdgeIsACorner() {
        const auto outline = [](double sharpness) {
            std::string rows;
            for (int i = 0; i <= 40; ++i) {
                const double angle = std::numbers::pi * (i % 40) / 20;
                const double x = (1 + std::cos(angle)) / 2;
                rows += text(x, ' ', 0.2 * std::sin(angle) * (1 - sharpness * x), '\n');
            }
            return imported(QByteArray::fromStdString(rows)).curves[0];
        };
        QCOMPARE(outline(1).corners, std::vector<std::size_t>{0});
        QVERIFY(outline(0).closed && outline(0).corners.empty());
    }

    void anIndexMaySkipDeletedPoints() {
        QCOMPARE(brief(imported("1,0,5\n2,4,6\n3,9,2\n7,12,1\n8,20,3\n9,25,8\n")),
                 "0 5, 4 6, 9 2, 12 1, 20 3, 25 8");
    }

    void headersThatNameNoAxisGetANotice() {
        CHECK_NOTICED(imported("Height;Station\n5;0\n7;10\n"), "\"Station\" were read as X and Y");
        QVERIFY(imported("x;y\n5;0\n7;10\n").notices.empty());
    }

    void evenStepsBesideAConstantColumnAreACoordinate() {
        QCOMPARE(brief(imported("0,5,0\n1,5,2\n2,5,3\n3,5,3.5\n")), "0 0, 1 2, 2 3, 3 3.5");
    }

    void outlinesAreClosed() {
        const auto outlines = io::importOutlines({"0 0\n9 0\n9 9\n0 9\n\n2 2\n4 2\n3 4\n"});
        QCOMPARE(outlines.rings.size(), 2);
        QCOMPARE(outlines.rings[1], (Ring{{2, 2}, {4, 2}, {3, 4}}));
    }

    void otherFormatsAreNamed() {
        CHECK_REFUSED(imported("AutoCAD Binary DXF\r\n\x1A"), "binary DXF");
        CHECK_REFUSED(imported(QByteArray("AC1027\0\0\0\0\0", 11)), "DWG");
        CHECK_REFUSED(imported("\xD0\xCF\x11\xE0\xA1\xB1"), "XLS");
        CHECK_REFUSED(imported("{\"points\": [\n[1,2],\n[3,4]]}"), "JSON");
    }

    void limitsAreStated() {
        CHECK_REFUSED(imported("1,2\n3,4" + QByteArray(20'000, ',')), "limit of 16384 columns");
        CHECK_REFUSED(imported(QByteArray("x,y\n1,2\n3,4\n").repeated(10'001)),
                      "limit of 10000 curves");
        CHECK_REFUSED(imported(QByteArray("1,2\n3,4\n").repeated(2'500'001)),
                      "limit of 5000000 points");
    }

    void readingCanBeCancelled() {
        const io::ImportSource source{QByteArray("1,2\n3,4\n").repeated(20'000)};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 io::importCurves(source, {}, [](double) { return false; }));
    }
};

BATTEN_TEST(TableTest)
#include "table_test.moc"
