#include "tests/support/window.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/property_form.h"

#include <QClipboard>
#include <QLabel>
#include <QLayout>

using namespace batten;
using namespace batten::ui;

namespace {

/// Two columns of lengths that grow on a paste.
struct PointTable {
    std::vector<std::array<double, 2>> points{{0, 0}};
    DataTable view;

    PointTable() {
        describe();
        view.show();
    }

    void describe() {
        const Unit length = unitOf(Quantity::Length);
        view.setSource({.columns = {{"x", length}, {"y", length}},
                        .rowCount = static_cast<int>(points.size()),
                        .cell = [this](int row, int column) { return points[row][column]; },
                        .apply =
                            [this](const std::vector<TableSource::Edit>& edits) {
                                for (const auto& [row, column, value] : edits) {
                                    points.resize(std::max<std::size_t>(points.size(), row + 1));
                                    points[row][column] = std::get<double>(value);
                                }
                                describe();
                            },
                        .grows = true});
    }

    void paste(const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        QTest::keySequence(&view, QKeySequence::Paste);
    }
};

} // namespace

class EntryTest : public QObject {
    Q_OBJECT

private slots:
    void aFieldTakesUnitsAndRefusesTheRest() {
        double force = 1000;
        PropertyForm form;
        form.describe([&] {
            form.quantity("force", "Force", force, unitOf(Quantity::Force),
                          [&force](double typed) { force = typed; }, {.positive = true});
        });
        form.show();
        test::typeInto(form, "force", "2,5 kN");
        QCOMPARE(force, 2500.0);

        auto* field = test::shown<QuantityField>(form, "force");
        test::typeInto(form, "force", "-3");
        QCOMPARE(field->refusal(), "The value must be positive.");
        QTest::keyClick(field, Qt::Key_Escape);
        QCOMPARE(field->text(), "2500");
        QTest::keyClick(field, Qt::Key_Up);
        QCOMPARE(force, 2600.0);
    }

    void rowsKeepTheirWidgetsAndTextStaysText() {
        PropertyForm form;
        const auto describe = [&form](bool withNote) {
            form.describe([&] {
                if (withNote) {
                    QCOMPARE(form.note("note", "<b>x</b>")->textFormat(), Qt::PlainText);
                }
                form.integer("count", "Count", 1, 0, 9, [](int) {});
            });
        };
        describe(true);
        const auto* field = form.findChild<QuantityField*>("count");
        describe(false);
        QCOMPARE(form.findChild<QuantityField*>("count"), field);
        QVERIFY(form.findChild<QLabel*>("note") == nullptr);
    }

    void aTableCopiesWhatItPastes() {
        PointTable table;
        table.paste("x\ty\r\n1,5\t2\r\n3 cm\t4\r\n");
        QCOMPARE(table.points, (decltype(table.points){{0.0015, 0.002}, {0.03, 0.004}}));
        QTest::keySequence(&table.view, QKeySequence::SelectAll);
        QTest::keySequence(&table.view, QKeySequence::Copy);
        QCOMPARE(QGuiApplication::clipboard()->text(), "x, mm\ty, mm\n1.5\t2\n30\t4\n");
    }

    void aBadCellIsNamedAndNothingChanges() {
        PointTable table;
        table.paste("1\t2\n3\t4..\n");
        QVERIFY(table.view.refusal().startsWith("Row 2, column 2"));
        QCOMPARE(table.points, (decltype(table.points){{0, 0}}));
    }

    void aFormsRowsGetTheHeightsForItsRealWidth() {
        QWidget panel;
        PropertyForm form(&panel);
        QLabel* note = nullptr;
        form.describe([&] {
            form.custom("drawing", [] {
                auto* made = new QWidget;
                made->setFixedHeight(300);
                return made;
            });
            note = form.note("note", QString("A note that wraps. ").repeated(9));
        });
        panel.show();
        for (const int width : {150, 600, 200}) {
            note->setText(note->text() + " More.");
            form.layout()->activate();
            // In the order that a scroll area and the layout around it ask.
            const int height = form.heightForWidth(width);
            QVERIFY(form.sizeHint().isValid());
            form.resize(width, height);
            QCOMPARE(note->height(), note->heightForWidth(note->width()));
        }
    }
};

BATTEN_TEST(EntryTest)
#include "entry_test.moc"
