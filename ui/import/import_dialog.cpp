#include "ui/import/import_dialog.h"

#include "core/project/section_drawing.h"
#include "ui/import/options_form.h"
#include "ui/import/preview_canvas.h"
#include "ui/import/preview_table.h"
#include "ui/shell/background_job.h"
#include "ui/shell/job_bar.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QSplitter>

namespace batten::ui {
namespace {

constexpr int panelWidth = 330;

/// Messages end in the flag that mends the matter on the command line; here a field does.
std::string withoutFlags(const std::string& message) {
    static const QRegularExpression flag(R"( \(--[^)]*\)$)");
    return qs(message).remove(flag).toStdString();
}

QString pointCount(std::size_t count) {
    return ImportDialog::tr("%L1 points").arg(count);
}

} // namespace

ImportDialog::ImportDialog(io::ImportSource source, QWidget* parent)
    : QDialog(parent), source_(std::move(source)), job_(new BackgroundJob(this)),
      canvas_(new PreviewCanvas), table_(new PreviewTable), form_(new OptionsForm),
      curves_(new QListWidget), notices_(new QListWidget), summary_(plainLabel()) {
    setWindowTitle(tr("Import %1").arg(qs(source_.name)));
    layOut();
    connect(form_, &OptionsForm::corrected, this, &ImportDialog::read);
    connect(curves_, &QListWidget::itemChanged, this, &ImportDialog::showChoice);
    connect(job_, &BackgroundJob::cancelledByUser, this, [this] {
        showPreview({{.format = preview_->result.format,
                      .error = tr("Reading was cancelled").toStdString()}});
    });
    read({});
}

void ImportDialog::layOut() {
    resize(1040, 640);
    table_->setObjectName("rows");
    summary_->setObjectName("summary");
    curves_->setObjectName("curves");
    curves_->setAccessibleName(tr("Curves to import"));
    curves_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    curves_->setTextElideMode(Qt::ElideMiddle);
    curves_->setUniformItemSizes(true);
    curves_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    curves_->hide();
    notices_->setObjectName("notices");
    notices_->setAccessibleName(tr("Notices"));
    notices_->setWordWrap(true);
    notices_->setIconSize({16, 16});
    notices_->setSpacing(2);
    notices_->setSelectionMode(QAbstractItemView::NoSelection);
    notices_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    notices_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    notices_->hide();

    auto* views = new QSplitter(Qt::Vertical);
    views->addWidget(canvas_);
    views->addWidget(table_);
    views->setChildrenCollapsible(false);
    views->setSizes({340, 220});
    auto* left = new QVBoxLayout;
    left->addWidget(views, 1);
    left->addWidget(notices_);

    form_->setFixedWidth(panelWidth);
    auto* list = new QVBoxLayout;
    list->setContentsMargins(10, 0, 10, 0);
    list->addWidget(curves_, 1);
    list->addStretch();
    auto* panel = new QVBoxLayout;
    panel->addWidget(form_);
    panel->addLayout(list, 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    import_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    import_->setObjectName("import");

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(summary_, 1);
    foot->addWidget(new JobBar(*job_, tr("Reading")));
    foot->addWidget(buttons);

    auto* body = new QHBoxLayout;
    body->addLayout(left, 1);
    body->addLayout(panel);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    layout->addLayout(foot);
    // Enter must not cancel because Import was disabled when the dialog opened.
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    import_->setDefault(true);
    canvas_->setFocus();
}

bool ImportDialog::reading() const {
    return job_->running();
}

void ImportDialog::read(const io::ImportOptions& options) {
    options_ = options;
    form_->setState(options_, preview_->result);
    import_->setEnabled(false);
    job_->start(
        [source = source_, options](const JobControl& control) {
            return makePreview(source, options, control.progress);
        },
        [this](ImportPreview preview) { showPreview(std::move(preview)); },
        [this](const Error& error) { showPreview({{.error = error.what()}}); },
        {.waitMilliseconds = 100});
}

void ImportDialog::showPreview(ImportPreview preview) {
    const auto before =
        std::exchange(preview_, std::make_shared<ImportPreview>(std::move(preview)));
    const io::ImportResult& result = preview_->result;
    form_->setState(options_, result);
    table_->setVisible(!result.table.rows.empty());
    table_->setPreview(result.table);
    canvas_->setFault(result.error.empty() ? std::nullopt
                                           : std::optional(Error(withoutFlags(result.error))));
    listCurves(*before);
    listNotices();
    showChoice();
}

/// The ticks stay for as long as the curves keep their names.
void ImportDialog::listCurves(const ImportPreview& before) {
    const auto& curves = preview_->result.curves;
    std::vector<bool> ticks = wanted();
    const auto name = &io::ImportedCurve::name;
    if (!std::ranges::equal(curves, before.result.curves, {}, name, name)) {
        ticks.assign(curves.size(), true);
    }
    const QSignalBlocker blocker(curves_);
    curves_->clear();
    for (std::size_t i = 0; i < curves.size(); ++i) {
        auto* item =
            new QListWidgetItem((curves[i].closed ? tr("%1: %2, closed") : tr("%1: %2"))
                                    .arg(qs(curves[i].name), pointCount(curves[i].points.size())));
        item->setCheckState(ticks[i] ? Qt::Checked : Qt::Unchecked);
        curves_->addItem(item);
    }
    curves_->setVisible(curves.size() > 1);
}

void ImportDialog::listNotices() {
    notices_->clear();
    for (const std::string& notice : preview_->result.notices) {
        notices_->addItem(new QListWidgetItem(icon("info"), sentence(withoutFlags(notice))));
    }
    const int lines = std::min(notices_->count() + 1, 4);
    notices_->setFixedHeight(lines * (fontMetrics().height() + 6) + 4);
    notices_->setVisible(notices_->count() > 0);
}

std::vector<bool> ImportDialog::wanted() const {
    std::vector<bool> ticks(curves_->count());
    for (int i = 0; i < curves_->count(); ++i) {
        ticks[i] = curves_->item(i)->checkState() == Qt::Checked;
    }
    return ticks;
}

void ImportDialog::showChoice() {
    const io::ImportResult& result = preview_->result;
    const bool section = result.used.purpose == io::ImportPurpose::Outlines;
    std::vector<bool> taken = wanted();
    std::size_t curves = 0;
    std::size_t points = 0;
    for (std::size_t i = 0; i < taken.size(); ++i) {
        taken[i] = taken[i] && (!section || result.curves[i].closed);
        curves += taken[i] ? 1 : 0;
        points += taken[i] ? result.curves[i].points.size() : 0;
    }
    canvas_->setPreview(preview_, taken);
    const bool possible = curves > 0 && result.error.empty();
    const QString what = curves == 1
                             ? (section ? tr("1 outline") : tr("1 curve"))
                             : (section ? tr("%L1 outlines") : tr("%L1 curves")).arg(curves);
    summary_->setText(possible ? tr("%1, %2").arg(what, pointCount(points))
                               : tr("Nothing to import"));
    import_->setEnabled(possible && !reading());
}

std::vector<Study> ImportDialog::studies() const {
    const io::ImportResult& result = preview_->result;
    const std::vector<bool> ticks = wanted();
    io::ImportResult chosen{.unit = result.unit};
    for (std::size_t i = 0; i < ticks.size(); ++i) {
        if (ticks[i]) {
            chosen.curves.push_back(result.curves[i]);
        }
    }
    if (result.used.purpose == io::ImportPurpose::Contours) {
        return io::studiesOf(chosen);
    }
    const SectionStudy section{.unit = result.unit,
                               .regions = nestedRegions(io::outlinesOf(chosen).rings)};
    return {Study(source_.name.empty() ? tr("Section").toStdString() : source_.name, section)};
}

std::vector<Study> importPoints(QWidget* parent, const io::ImportSource& source) {
    ImportDialog dialog(source, parent);
    return dialog.exec() == QDialog::Accepted ? dialog.studies() : std::vector<Study>();
}

} // namespace batten::ui
