#include "tests/support/test.h"
#include "ui/shell/background_job.h"

#include <QSemaphore>
#include <QThread>
#include <QThreadPool>

using namespace batten;
using namespace batten::ui;

namespace {

int runUntilCancelled(const JobControl& control) {
    while (true) {
        advance(control.progress, 0.5);
        QThread::msleep(1);
    }
}

void unexpectedFailure(const Error& error) {
    QFAIL(error.what());
}

} // namespace

class BackgroundJobTest : public QObject {
    Q_OBJECT

private slots:
    void theNewestWins() {
        BackgroundJob job(nullptr);
        std::vector<int> delivered;
        const auto keep = [&delivered](int result) { delivered.push_back(result); };
        job.start(runUntilCancelled, keep, unexpectedFailure);
        job.start([](const JobControl&) { return 2; }, keep, unexpectedFailure);
        job.start([](const JobControl&) { return 3; }, keep, unexpectedFailure);
        QTRY_VERIFY(!job.running());
        QCOMPARE(delivered, std::vector{3});
    }

    void runningWorkMayBeLeftToFinish() {
        BackgroundJob job(nullptr);
        std::vector<int> delivered;
        for (int i = 1; i <= 3; ++i) {
            job.start([i](const JobControl&) { return i; },
                      [&delivered](int result) { delivered.push_back(result); }, unexpectedFailure,
                      {.finishRunning = true});
        }
        QTRY_VERIFY(!job.running());
        QCOMPARE(delivered, (std::vector{1, 3}));
    }

    void aRefusalArrivesWithItsPlace() {
        BackgroundJob job(nullptr);
        std::optional<double> place;
        job.start([](const JobControl&) -> int { throw Error("no", {.x = 0.5}); }, [](int) {},
                  [&place](const Error& error) { place = error.place().x; },
                  {.waitMilliseconds = 60'000});
        QCOMPARE(place.value_or(0), 0.5);
    }

    void interimResultsArriveUntilCancelled() {
        BackgroundJob job(nullptr);
        int interims = 0;
        job.start(
            [&interims](const JobControl& control) {
                control.post([&interims] { ++interims; });
                return runUntilCancelled(control);
            },
            [](int) { QFAIL("delivered"); }, unexpectedFailure);
        QTRY_COMPARE(interims, 1);
        QTRY_COMPARE(job.fraction(), 0.5);
        job.cancel();
        QVERIFY(!job.running());
    }

    void workOutlivesItsOwner() {
        const auto gate = std::make_shared<QSemaphore>();
        bool delivered = false;
        {
            BackgroundJob job(nullptr);
            job.start(
                [gate](const JobControl&) {
                    gate->acquire();
                    return 1;
                },
                [&delivered](int) { delivered = true; }, unexpectedFailure);
        }
        gate->release();
        QVERIFY(QThreadPool::globalInstance()->waitForDone());
        QCoreApplication::processEvents();
        QVERIFY(!delivered);
    }
};

BATTEN_TEST(BackgroundJobTest)
#include "background_job_test.moc"
