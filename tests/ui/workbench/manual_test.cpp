#include "core/io/files.h"
#include "tests/support/window.h"
#include "ui/shell/help_viewer.h"
#include "ui/workbench.h"

#include <QDirIterator>
#include <QListWidget>
#include <QTextBrowser>

using namespace batten;
using namespace batten::test;

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    void f1OpensThePageOfTheStudy() {
        Window window(ui::workbench(), example("vaz-2106-outline"));
        QTest::keyClick(&window, Qt::Key_F1);
        const auto* browser = shown<QTextBrowser>(*window.findChild<ui::HelpViewer*>());
        QCOMPARE(browser->source().fileName(), "contour.md");
        QVERIFY(browser->toPlainText().contains("tolerance"));
    }

    void f1OpensThePageOfTheTab() {
        Window window(ui::workbench(), example("tie-rod"));
        window.showPage(1);
        QTest::keyClick(&window, Qt::Key_F1);
        QCOMPARE(window.findChild<QTextBrowser*>()->source().fileName(), "design.md");
    }

    void everyPageIsListedAndEveryLinkLeadsSomewhere() {
        const QString index = io::readFile(":/docs/README.md");
        const QRegularExpression link(R"(\]\(([^):#]+\.(md|png))[)#])");
        int pages = 0;
        for (QDirIterator files(":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext(); ++pages) {
            const QFileInfo page(files.next());
            const QString name = QDir(":/docs").relativeFilePath(page.filePath());
            QVERIFY2(name == "README.md" || index.contains('(' + name + ')'), qPrintable(name));
            for (const auto& match : link.globalMatch(QString(io::readFile(page.filePath())))) {
                QVERIFY2(QFile::exists(QDir::cleanPath(page.dir().filePath(match.captured(1)))),
                         qPrintable(name + " links to " + match.captured(1)));
            }
        }
        QVERIFY(pages > 10);
    }

    void everyShortcutIsListed() {
        const QString listed = io::readFile(":/docs/shortcuts.md");
        for (const char* name : {"vaz-2106-outline", "tie-rod", "closed-hat-sill"}) {
            const ui::Workbench all = ui::workbench();
            Window window(all, example(name));
            const auto& pages = all.kindOf(window.project().studies.front())->pages;
            for (int page = 1; page < std::ssize(pages); ++page) {
                window.showPage(page);
            }
            QStringList missing;
            for (const QAction* action : window.findChildren<QAction*>()) {
                const QString keys = action->shortcut().toString();
                if (!keys.isEmpty() && !listed.contains('`' + keys + '`')) {
                    missing << keys + " (" + action->text() + ')';
                }
            }
            QVERIFY2(missing.isEmpty(), qPrintable(missing.join(", ")));
        }
    }
};

BATTEN_TEST(ManualTest)
#include "manual_test.moc"
