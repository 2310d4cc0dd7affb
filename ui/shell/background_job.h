#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"

#include <QObject>

#include <memory>

namespace batten::ui {

/// What work on another thread can do.
struct JobControl {
    /// Pass it to the core; it returns false once the result is no longer wanted.
    Progress progress;
    /// Runs a function on the UI thread, as to show an interim result, if the job is still wanted
    /// by then. Of several that are waiting, only the newest runs.
    std::function<void(std::function<void()>)> post;
};

struct JobOptions {
    /// Waits this long for the result, so that quick work is delivered before start() returns.
    int waitMilliseconds = 0;
    /// Lets running work finish and deliver first, so that results keep coming during a drag.
    bool finishRunning = false;
};

/// Runs work off the UI thread, one piece at a time; the newest wins. The work must own all that
/// it reads (capture a Study or a Project by value), since it may outlive this object. The other
/// callbacks run on the UI thread, and never after cancel() or destruction.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    using Failure = std::function<void(const Error& error)>;

    explicit BackgroundJob(QObject* parent);
    ~BackgroundJob() override;

    /// `work(const JobControl&)` returns a result, which `done(Result)` receives.
    template <class Work, class Done>
    void start(Work work, Done done, Failure failed, JobOptions options = {}) {
        launch(
            [work = std::move(work), done = std::move(done)](const JobControl& control) {
                auto result = std::make_shared<decltype(work(control))>(work(control));
                return std::function<void()>([done, result] { done(std::move(*result)); });
            },
            std::move(failed), options);
    }

    void cancel();

    /// Whether a result is still to come.
    bool running() const;
    double fraction() const;

signals:
    void runningChanged(bool running);
    /// The user pressed Cancel; the job has been cancelled.
    void cancelledByUser();

private:
    /// Does the work, and returns what delivers its result.
    using Task = std::function<std::function<void()>(const JobControl&)>;
    struct Run;

    void launch(Task task, Failure failed, JobOptions options);
    void startWaiting();
    void collect();
    void announce();

    std::shared_ptr<Run> active_;
    std::shared_ptr<Run> waiting_;
    bool announcedRunning_ = false;
};

} // namespace batten::ui
