#include "ui/shell/start_page.h"

#include "core/io/project_file.h"
#include "ui/shell/settings.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"

#include <QAction>
#include <QDir>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QToolButton>

namespace batten::ui {
namespace {

constexpr QSize cardSize(236, 168);
constexpr int cardGap = 14;
constexpr int sideWidth = 240;
constexpr int pageMargin = 32;

class ExampleCard : public QAbstractButton {
public:
    ExampleCard(const QString& title, QString kind, Figure picture)
        : kind_(std::move(kind)), picture_(std::move(picture)) {
        setText(title);
        setFixedSize(cardSize);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            click();
        } else {
            QAbstractButton::keyPressEvent(event);
        }
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::of(palette());
        const bool lit = underMouse() || hasFocus();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(lit ? theme.accent : withAlpha(theme.muted, 0.4), lit ? 2 : 1));
        painter.setBrush(theme.background);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 8, 8);
        painter.setBrush(Qt::NoBrush);

        const QRectF words(14, height() - 48, width() - 28, 20);
        painter.setFont(drawingFont(true, 12));
        painter.setPen(theme.ink);
        painter.drawText(words, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text(), Qt::ElideRight, width() - 28));
        painter.setFont(drawingFont());
        painter.setPen(theme.muted);
        painter.drawText(words.translated(0, 18), Qt::AlignVCenter, kind_);
        if (picture_) {
            const QRectF area(12, 12, width() - 24, height() - 66);
            painter.setClipRect(area);
            picture_(painter, area, theme);
        }
    }

private:
    QString kind_;
    Figure picture_;
};

QLabel* titleLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QToolButton* sideButton() {
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({20, 20});
    button->setFixedSize(sideWidth, 32);
    return button;
}

} // namespace

QStringList examplePaths() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

StartPage::StartPage(const Workbench& workbench, const QList<QAction*>& beginnings)
    : workbench_(workbench), grid_(new QGridLayout), recent_(new QVBoxLayout) {
    auto* side = new QVBoxLayout;
    side->setSpacing(2);
    side->addWidget(titleLabel(tr("Start"), 1.2));
    side->addSpacing(8);
    for (QAction* action : beginnings) {
        QToolButton* button = sideButton();
        button->setDefaultAction(action);
        side->addWidget(button);
    }
    side->addSpacing(18);
    side->addLayout(recent_);
    side->addStretch();

    grid_->setSpacing(cardGap);
    grid_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    auto* examples = new QVBoxLayout;
    examples->addWidget(titleLabel(tr("Examples"), 1.2));
    examples->addSpacing(4);
    examples->addLayout(grid_);
    examples->addStretch();

    auto* columns = new QHBoxLayout;
    columns->setSpacing(pageMargin);
    columns->addLayout(side);
    columns->addLayout(examples, 1);
    examples->setSpacing(6);

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(pageMargin, 24, pageMargin, 16);
    layout->addWidget(titleLabel(tr("Batten"), 2.4));
    layout->addWidget(
        plainLabel(tr("Fit a body line, bend a beam, find the lightest wall, check the section.")));
    layout->addSpacing(22);
    layout->addLayout(columns, 1);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void StartPage::showEvent(QShowEvent* event) {
    // Made only now, so that opening a file does not wait for the pictures.
    if (cards_.empty()) {
        makeCards();
        arrangeCards();
    }
    listRecentFiles();
    QScrollArea::showEvent(event);
}

void StartPage::resizeEvent(QResizeEvent* event) {
    arrangeCards();
    QScrollArea::resizeEvent(event);
}

void StartPage::makeCards() {
    std::vector<std::pair<QString, Project>> examples;
    for (const QString& path : examplePaths()) {
        examples.emplace_back(path, io::loadProject(path).project);
    }
    for (const StudyKind& kind : workbench_.kinds) {
        for (const auto& [path, project] : examples) {
            const Study& study = project.studies.front();
            if (study.kind() != kind.kind) {
                continue;
            }
            auto* card =
                new ExampleCard(qs(study.name), kind.title,
                                kind.thumbnail ? kind.thumbnail(study, project) : Figure());
            card->setObjectName(QFileInfo(path).baseName());
            connect(card, &QAbstractButton::clicked, this,
                    [this, file = path] { emit exampleChosen(file); });
            cards_.push_back(card);
        }
    }
}

void StartPage::arrangeCards() {
    const int room = width() - sideWidth - 3 * pageMargin;
    const int columns = std::clamp((room + cardGap) / (cardSize.width() + cardGap), 1, 5);
    for (int i = 0; i < std::ssize(cards_); ++i) {
        grid_->removeWidget(cards_[i]);
        grid_->addWidget(cards_[i], i / columns, i % columns);
    }
}

void StartPage::listRecentFiles() {
    while (const QLayoutItem* item = recent_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    const QStringList paths = recentFiles();
    if (!paths.isEmpty()) {
        QLabel* title = titleLabel(tr("Recent"), 1.2);
        title->setContentsMargins(0, 0, 0, 8);
        recent_->addWidget(title);
    }
    for (const QString& path : paths) {
        QToolButton* button = sideButton();
        button->setObjectName("recentFile");
        button->setIcon(icon("file-text"));
        button->setText(plainMenuText(QFileInfo(path).fileName()));
        button->setToolTip(plainToolTip(path));
        connect(button, &QToolButton::clicked, this, [this, path] { emit fileChosen(path); });
        recent_->addWidget(button);
    }
}

} // namespace batten::ui
