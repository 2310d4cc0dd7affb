#include "tests/support/window.h"
#include "ui/shell/project_file.h"
#include "ui/shell/start_page.h"
#include "ui/workbench.h"

#include <QAbstractButton>
#include <QFileInfo>

using namespace batten;
using namespace batten::test;

class StartPageTest : public QObject {
    Q_OBJECT

private slots:
    void everyExampleOpensFromItsCardAsAnUnsavedCopy() {
        Window window(ui::workbench());
        for (const QString& path : ui::examplePaths()) {
            const QString name = QFileInfo(path).baseName();
            click(window, name);
            window.settle();
            QVERIFY(window.project() == example(name));
            QVERIFY(window.file().origin().path.isEmpty());
            QVERIFY(!window.isWindowModified());
            window.trigger("close");
            QVERIFY(window.editor() == nullptr);
        }
    }

    void everyPageFitsASmallScreenAndEditsNothingByBeingShown() {
        const ui::Workbench all = ui::workbench();
        for (const QString& path : ui::examplePaths()) {
            Window window(all, example(QFileInfo(path).baseName()));
            const ui::StudyKind& kind = *all.kindOf(window.project().studies.front());
            for (int page = 0; page < std::ssize(kind.pages); ++page) {
                if (page > 0) {
                    window.showPage(page);
                }
                QApplication::processEvents();
                QVERIFY2(QSize(1366, 700).expandedTo(window.minimumSizeHint()) == QSize(1366, 700),
                         qPrintable(path + ' ' + kind.pages[page].title));
            }
            QCOMPARE(window.undoSteps(), 0);
        }
    }

    void everyKindOfStudyCanBeBegun() {
        const ui::Workbench all = ui::workbench();
        Window window(all);
        for (const ui::StudyKind& kind : all.kinds) {
            window.trigger("new " + QString::fromUtf8(kind.kind));
            window.settle();
            QCOMPARE(window.editor()->study().kind(), kind.kind);
        }
        QCOMPARE(window.project().studies.size(), all.kinds.size());
    }
};

BATTEN_TEST(StartPageTest)
#include "start_page_test.moc"
