#include "ui/shell/background_job.h"

#include <QPointer>
#include <QThreadPool>

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace batten::ui {

/// What the UI thread and the worker share.
struct BackgroundJob::Run {
    Task task;
    Failure failed;
    std::atomic<bool> wanted = true;
    std::atomic<double> fraction = 0;

    std::mutex mutex; ///< Guards the rest.
    std::condition_variable ended;
    BackgroundJob* owner = nullptr;
    std::function<void()> delivery;
    bool finished = false;

    void deliver(std::function<void()> action, bool last) {
        const std::lock_guard lock(mutex);
        const bool ownerKnows = static_cast<bool>(delivery);
        delivery = std::move(action);
        finished = last;
        if (owner != nullptr && !ownerKnows) {
            QMetaObject::invokeMethod(owner, &BackgroundJob::collect, Qt::QueuedConnection);
        }
        ended.notify_all();
    }

    std::function<void()> outcome() {
        const auto failure = [this](const Error& error) {
            return [failed = failed, error] { failed(error); };
        };
        try {
            return task({[this](double done) {
                             fraction = done;
                             return wanted.load();
                         },
                         [this](std::function<void()> show) { deliver(std::move(show), false); }});
        } catch (const Cancelled&) {
            return [] {};
        } catch (const Error& error) {
            return failure(error);
        } catch (const std::bad_alloc&) {
            return failure(Error("there is not enough memory"));
        } catch (const std::exception& error) {
            return failure(Error(error.what()));
        }
    }
};

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
    // A long optimisation must not keep a quick solve waiting for a thread.
    constexpr int threads = 32;
    QThreadPool* pool = QThreadPool::globalInstance();
    pool->setMaxThreadCount(std::max(pool->maxThreadCount(), threads));
}

BackgroundJob::~BackgroundJob() {
    if (active_) {
        const std::lock_guard lock(active_->mutex);
        active_->wanted = false;
        active_->owner = nullptr;
    }
}

void BackgroundJob::launch(Task task, Failure failed, JobOptions options) {
    waiting_ = std::make_shared<Run>();
    waiting_->task = std::move(task);
    waiting_->failed = std::move(failed);
    waiting_->owner = this;
    if (active_) {
        active_->wanted = active_->wanted && options.finishRunning;
        announce();
        return;
    }
    startWaiting();
    std::unique_lock lock(active_->mutex);
    const bool quick =
        options.waitMilliseconds > 0 &&
        active_->ended.wait_for(lock, std::chrono::milliseconds(options.waitMilliseconds),
                                [this] { return active_->finished; });
    lock.unlock();
    if (quick) {
        collect();
    } else {
        announce();
    }
}

void BackgroundJob::startWaiting() {
    active_ = std::exchange(waiting_, nullptr);
    if (active_) {
        QThreadPool::globalInstance()->start(
            [run = active_] { run->deliver(run->outcome(), true); });
    }
}

void BackgroundJob::collect() {
    const std::shared_ptr<Run> run = active_;
    if (!run) {
        return;
    }
    std::unique_lock lock(run->mutex);
    const std::function<void()> delivery = std::exchange(run->delivery, nullptr);
    const bool finished = run->finished;
    lock.unlock();
    if (finished) {
        startWaiting();
    }
    const QPointer<BackgroundJob> alive(this);
    if (delivery && run->wanted) {
        delivery();
    }
    if (alive) {
        announce();
    }
}

void BackgroundJob::cancel() {
    waiting_.reset();
    if (active_) {
        active_->wanted = false;
    }
    announce();
}

bool BackgroundJob::running() const {
    return waiting_ || (active_ && active_->wanted);
}

double BackgroundJob::fraction() const {
    return active_ && active_->wanted ? active_->fraction.load() : 0;
}

void BackgroundJob::announce() {
    if (std::exchange(announcedRunning_, running()) != running()) {
        emit runningChanged(running());
    }
}

} // namespace batten::ui
