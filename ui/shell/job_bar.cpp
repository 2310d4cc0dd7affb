#include "ui/shell/job_bar.h"

#include "ui/shell/background_job.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

namespace batten::ui {

JobBar::JobBar(BackgroundJob& job, const QString& text, QWidget* parent) : QWidget(parent) {
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setFixedSize(90, 10);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancelJob");
    cancel->setText(tr("Cancel"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 0, 6, 0);
    layout->addWidget(plainLabel(text));
    layout->addWidget(bar);
    layout->addWidget(cancel);
    hide();

    constexpr int tickMilliseconds = 200;
    auto* tick = new QTimer(this);
    connect(tick, &QTimer::timeout, &job, [this, bar, &job] {
        bar->setValue(qRound(100 * job.fraction()));
        show();
    });
    connect(&job, &BackgroundJob::runningChanged, this, [this, tick](bool running) {
        if (running) {
            tick->start(tickMilliseconds);
        } else {
            tick->stop();
            hide();
        }
    });
    connect(cancel, &QToolButton::clicked, &job, [&job] {
        job.cancel();
        emit job.cancelledByUser();
    });
}

} // namespace batten::ui
