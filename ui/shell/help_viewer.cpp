#include "ui/shell/help_viewer.h"

#include <QBoxLayout>
#include <QFile>
#include <QImage>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace batten::ui {
namespace {

constexpr int pictureWidth = 740;

QUrl urlOfPage(const QString& page) {
    return {"qrc:/docs/" + page};
}

/// Qt's own rendering of Markdown is cramped, and shows pictures at full size.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return resource;
        }
        QImage image = QImage::fromData(resource.toByteArray());
        const double ratio = devicePixelRatioF();
        if (image.width() > pictureWidth) {
            image = image.scaledToWidth(qRound(pictureWidth * ratio), Qt::SmoothTransformation);
            image.setDevicePixelRatio(ratio);
        }
        return image;
    }

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(url, type);
        document()->setDocumentMargin(20);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
                format.setTopMargin(format.headingLevel() == 1 ? 0 : 18);
                format.setBottomMargin(8);
                QTextCursor(block).setBlockFormat(format);
            }
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(5);
                format.setCellSpacing(0);
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                format.setTopMargin(6);
                format.setBottomMargin(10);
                table->setFormat(format);
            }
        }
    }
};

} // namespace

HelpViewer::HelpViewer(QWidget* parent)
    : QWidget(parent, Qt::Window), contents_(new QListWidget), browser_(new ManualBrowser) {
    setWindowTitle(tr("Manual"));
    resize(1060, 680);
    browser_->setOpenExternalLinks(true);
    browser_->setFrameShape(QFrame::NoFrame);
    contents_->setFrameShape(QFrame::NoFrame);
    contents_->setFixedWidth(230);
    contents_->setSpacing(3);
    contents_->setWordWrap(true);

    QFile index(":/docs/README.md");
    const QString text = index.open(QFile::ReadOnly) ? QString::fromUtf8(index.readAll()) : "";
    const QRegularExpression link(R"(\[([^\]]+)\]\(([\w/-]+\.md)\))");
    for (const QRegularExpressionMatch& match : link.globalMatch(text)) {
        auto* item = new QListWidgetItem(match.captured(1), contents_);
        item->setData(Qt::UserRole, urlOfPage(match.captured(2)));
    }
    connect(contents_, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        browser_->setSource(item->data(Qt::UserRole).toUrl());
    });
    connect(browser_, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        const QSignalBlocker blocker(contents_);
        for (int row = 0; row < contents_->count(); ++row) {
            if (contents_->item(row)->data(Qt::UserRole).toUrl().path() == url.path()) {
                contents_->setCurrentRow(row);
            }
        }
    });
    addAction({}, QKeySequence::Cancel, this, &QWidget::close);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(contents_);
    layout->addWidget(browser_);
}

void HelpViewer::showPage(const QString& page) {
    browser_->setSource(urlOfPage(page));
    show();
    raise();
    activateWindow();
}

} // namespace batten::ui
