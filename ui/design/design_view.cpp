#include "ui/design/design_view.h"

#include "core/design/suggestion.h"
#include "core/project/design_tables.h"
#include "ui/design/design_plots.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QTabBar>

namespace batten::ui {
namespace {

template <class Widget>
Widget* named(const char* name, Widget* widget = new Widget) {
    widget->setObjectName(name);
    return widget;
}

QWidget* boxOf(QBoxLayout::Direction direction,
               std::initializer_list<std::pair<QWidget*, int>> stretched) {
    auto* box = new QWidget;
    auto* layout = new QBoxLayout(direction, box);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (const auto& [widget, stretch] : stretched) {
        layout->addWidget(widget, stretch);
    }
    return box;
}

void tint(QLabel& label, const QColor& colour) {
    QPalette palette = label.palette();
    palette.setColor(label.foregroundRole(), colour);
    label.setPalette(palette);
}

} // namespace

DesignView::DesignView()
    : headline_(named("headline", plainLabel())), status_(named("status", plainLabel())),
      profile_(named<Plot>("profilePlot")), motion_(named<Plot>("motionPlot")),
      stress_(named<Plot>("stressPlot")), search_(named<Plot>("searchPlot")),
      tabs_(named<QTabBar>("designTabs")), table_(named<DataTable>("designTable")),
      below_(new QSplitter) {
    QFont large = font();
    large.setPointSizeF(1.5 * large.pointSizeF());
    large.setBold(true);
    headline_->setFont(large);
    for (QLabel* label : {headline_, status_}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    QWidget* banner = boxOf(QBoxLayout::TopToBottom, {{headline_, 0}, {status_, 0}});
    banner->layout()->setContentsMargins(10, 6, 10, 6);
    banner->setBackgroundRole(QPalette::Base);
    banner->setAutoFillBackground(true);

    motion_->linkTo(profile_);
    stress_->linkTo(profile_);
    tabs_->setDocumentMode(true);
    tabs_->setExpanding(false);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->verticalHeader()->hide();
    below_->hide();
    below_->addWidget(search_);
    below_->addWidget(boxOf(QBoxLayout::TopToBottom, {{tabs_, 0}, {table_, 1}}));
    below_->setSizes({3600, 6400});
    auto* rows = new QSplitter(Qt::Vertical);
    rows->addWidget(boxOf(QBoxLayout::TopToBottom, {{profile_, 8}, {motion_, 7}, {stress_, 8}}));
    rows->addWidget(below_);
    rows->setSizes({6700, 3300});
    for (QSplitter* splitter : {rows, below_}) {
        splitter->setChildrenCollapsible(false);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(banner);
    layout->addWidget(rows, 1);

    connect(search_, &Plot::clicked, this, &DesignView::chooseNearestPoint);
    connect(table_, &DataTable::rowsChosen, this, &DesignView::chooseRow);
    connect(tabs_, &QTabBar::currentChanged, this, &DesignView::tabChanged);
}

void DesignView::display(const DesignScene& scene) {
    const Theme& theme = Theme::of(palette());
    headline_->setText(scene.headline);
    status_->setText(scene.status);
    tint(*headline_, scene.isBad ? theme.bad : theme.ink);
    tint(*status_, scene.isBad ? theme.ink : theme.muted);
    displayDiagrams(scene);
    if (scene.values != nullptr) {
        below_->show();
    }
    showsFront_ = scene.run != nullptr && !scene.run->result.front.empty();
    search_->setContent(showsFront_ ? frontPlot(*scene.run, scene.shown->candidate, scene.units)
                                    : convergencePlot(*scene.design, scene.history, scene.units));
    search_->setCursor(showsFront_ ? Qt::PointingHandCursor : Qt::ArrowCursor);
    displayTables(scene);
}

void DesignView::displayDiagrams(const DesignScene& scene) {
    const design::Design& design = *scene.design;
    const PlotContent blank{.showsY = false, .showsXAxis = false};
    const bool showsStress = scene.before != nullptr && hasStress(*scene.before);
    stress_->setVisible(showsStress);
    if (scene.before == nullptr) {
        profile_->setContent(blank);
        motion_->setContent(blank);
        return;
    }
    PlotContent profile = blank;
    if (scene.variable < design.variables.size()) {
        profile = variablePlot(scene.before->beam, design.variables[scene.variable],
                               scene.values != nullptr ? &(*scene.values)[scene.variable] : nullptr,
                               scene.units);
        profile.showsXAxis = false;
        if (scene.faultX) {
            profile.marks = {{*scene.faultX, 0, tr("here"), PlotContent::badColour}};
        }
    }
    profile_->setContent(std::move(profile));
    const SolvedBeam* after = scene.shown != nullptr ? &scene.shown->solved : nullptr;
    PlotContent motion = responsePlot(design::mainMotion(scene.before->cases, design),
                                      *scene.before, after, design.limits, scene.units);
    motion.showsXAxis = !showsStress;
    motion_->setContent(std::move(motion));
    if (showsStress) {
        stress_->setContent(responsePlot(design::mainStress(scene.before->cases, design.limits),
                                         *scene.before, after, design.limits, scene.units));
    }
}

void DesignView::offerPages(const std::vector<Page>& pages) {
    if (pages == pages_) {
        return;
    }
    pages_ = pages;
    const QSignalBlocker blocker(tabs_);
    while (tabs_->count() > 0) {
        tabs_->removeTab(0);
    }
    const std::array titles{tr("Front"), tr("Gauges"), tr("Before and after"), tr("Limits"),
                            tr("Values")};
    for (const Page page : pages) {
        tabs_->addTab(titles.at(static_cast<std::size_t>(page)));
    }
    // A hidden tab bar does not tell its layout that it has grown.
    tabs_->updateGeometry();
}

void DesignView::displayTables(const DesignScene& scene) {
    std::vector<Page> pages{Page::Comparison, Page::Limits, Page::Values};
    if (scene.run == nullptr) {
        offerPages(pages_.empty() ? pages : pages_);
        table_->setTable({});
        return;
    }
    const design::Result& result = scene.run->result;
    if (!result.gauges.empty()) {
        pages.insert(pages.begin(), Page::Gauges);
    }
    if (!result.front.empty()) {
        pages.insert(pages.begin(), Page::Front);
    }
    offerPages(pages);
    const DesignTables tables(scene.run->design, result, scene.units);
    const design::Candidate& shown = scene.shown->candidate;
    std::vector<int> chosen;
    switch (pages_[tabs_->currentIndex()]) {
    case Page::Front:
        table_->setTable(tables.front());
        for (int i = 0; i < std::ssize(result.front); ++i) {
            if (result.front[i].values == shown.values) {
                chosen = {i};
            }
        }
        break;
    case Page::Gauges:
        table_->setTable(tables.gauges());
        for (int i = 0; i < std::ssize(result.gauges); ++i) {
            if (result.gauges[i].design && result.gauges[i].design->values == shown.values) {
                chosen = {i};
            }
        }
        break;
    case Page::Comparison:
        table_->setTable(tables.comparison(shown));
        return;
    case Page::Limits:
        table_->setTable(tables.checks(shown));
        return;
    case Page::Values:
        table_->setTable(tables.values(shown, scene.before->beam).at(scene.variable));
        return;
    }
    table_->chooseRows(chosen);
}

void DesignView::chooseNearestPoint(QPointF pixel) {
    if (!showsFront_) {
        return;
    }
    const PlotContent::Series& front = search_->content().series.front();
    std::vector<double> distances;
    distances.reserve(front.x.size());
    for (std::size_t i = 0; i < front.x.size(); ++i) {
        distances.push_back(
            QLineF(search_->frame().toPixel(front.x[i], front.y[i]), pixel).length());
    }
    emit frontPointChosen(std::ranges::min_element(distances) - distances.begin());
}

void DesignView::chooseRow() {
    const std::vector<int> rows = table_->chosenRows();
    if (rows.size() != 1) {
        return;
    }
    if (const Page page = pages_[tabs_->currentIndex()]; page == Page::Front) {
        emit frontPointChosen(rows.front());
    } else if (page == Page::Gauges) {
        emit gaugeChosen(rows.front());
    }
}

Figure DesignView::figure() const {
    return stress_->isVisible() ? stackedFigure({profile_, motion_, stress_})
                                : stackedFigure({profile_, motion_});
}

} // namespace batten::ui
