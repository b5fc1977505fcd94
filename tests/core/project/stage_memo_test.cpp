#include "core/project/stages/stages.h"
#include "tests/support/checks.h"

#include <future>
#include <latch>
#include <thread>

using namespace pitwright;

namespace {

/// A stage whose work the test supplies.
struct TrialKey {
    using Value = int;
    int number = 0;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 2; }
    std::shared_ptr<const int> compute(
        Stages& /*stages*/, const Progress& /*progress*/,
        const std::function<void()>& work = [] {}) const {
        work();
        return std::make_shared<const int>(number * number);
    }
    bool operator==(const TrialKey&) const = default;
};

} // namespace

class StageMemoTest : public QObject {
    Q_OBJECT

    const std::shared_ptr<const BlockModel> model_ = std::make_shared<const BlockModel>();

private Q_SLOTS:
    void valuesAreKeptWhileHeldOrRecent() {
        Stages stages(model_);
        const auto held = stages.get(TrialKey{1});
        for (const int number : {2, 3, 4}) {
            stages.get(TrialKey{number});
        }
        QCOMPARE(stages.find(TrialKey{1}).get(), held.get());
        QVERIFY(!stages.find(TrialKey{2}));
        QCOMPARE(*stages.get(TrialKey{3}), 9);
        QCOMPARE(stages.timesComputed<TrialKey>(), 4U);
    }

    void cancelledOrFailedWorkIsNotKept() {
        Stages stages(model_);
        Progress progress;
        QVERIFY(!stages.get(TrialKey{5}, progress, [&] { progress.cancel(); }));
        VERIFY_REFUSES(stages.get(TrialKey{5}, {}, [] { throw Error({}, "no good"); }), "no good");
        QCOMPARE(*stages.get(TrialKey{5}), 25);
        QCOMPARE(stages.timesComputed<TrialKey>(), 1U);
    }

    void twoThreadsShareOneComputation() {
        Stages stages(model_);
        std::latch begun(1);
        std::latch mayEnd(1);
        auto first = std::async(std::launch::async, [&] {
            return stages.get(TrialKey{6}, {}, [&] {
                begun.count_down();
                mayEnd.wait();
            });
        });
        begun.wait();
        auto second = std::async(std::launch::async, [&] { return stages.get(TrialKey{6}); });
        Progress impatient;
        impatient.cancel();
        const auto abandoned = stages.get(TrialKey{6}, impatient);
        mayEnd.count_down();
        QVERIFY(!abandoned);
        QCOMPARE(first.get().get(), second.get().get());
        QCOMPARE(stages.timesComputed<TrialKey>(), 1U);
    }

    void threadsThatSeekManyKeysComputeEachOnce() {
        constexpr int threadCount = 4;
        constexpr int keyCount = 200;
        Stages stages(model_);
        std::latch ready(threadCount);
        const auto seekAll = [&](int first) {
            // Held, so that none is forgotten before the others have asked for it.
            std::vector<ValueOf<TrialKey>> values(keyCount);
            ready.arrive_and_wait();
            for (int step = 0; step < keyCount; ++step) {
                const int number = (first + step) % keyCount;
                ValueOf<TrialKey>& value = values[static_cast<std::size_t>(number)];
                value = stages.find(TrialKey{number});
                if (!value) {
                    value = stages.get(TrialKey{number}, {}, [] { std::this_thread::yield(); });
                }
            }
            return values;
        };
        std::vector<std::shared_future<std::vector<ValueOf<TrialKey>>>> seekers;
        seekers.reserve(threadCount);
        for (int thread = 0; thread < threadCount; ++thread) {
            seekers.push_back(std::async(std::launch::async, seekAll, thread).share());
        }
        for (const auto& seeker : seekers) {
            for (int number = 0; number < keyCount; ++number) {
                QCOMPARE(*seeker.get()[static_cast<std::size_t>(number)], number * number);
            }
        }
        QCOMPARE(stages.timesComputed<TrialKey>(), std::size_t{keyCount});
    }
};

QTEST_APPLESS_MAIN(StageMemoTest)
#include "stage_memo_test.moc"
