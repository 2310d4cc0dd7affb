#pragma once

#include <QWidget>

namespace batten::ui {

class BackgroundJob;

/// A job's progress with a Cancel button. It shows only while the job has run long enough to be
/// noticed, so quick jobs cause no flicker.
class JobBar : public QWidget {
    Q_OBJECT

public:
    JobBar(BackgroundJob& job, const QString& text, QWidget* parent = nullptr);
};

} // namespace batten::ui
