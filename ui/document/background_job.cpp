#include "ui/document/background_job.h"

#include "core/support/failure.h"
#include "core/support/interruption.h"
#include "ui/widgets/qt_text.h"

#include <QThread>

#include <cassert>
#include <utility>

namespace pitwright {

BackgroundJob::BackgroundJob() : worker_([this] { serve(); }) {
    // Not invokeMethod, which makes an object on the worker and passes it through Qt's queue. The
    // thread sanitizer cannot see that queue's lock, and now and then reports a race.
    connect(this, &BackgroundJob::workerHasNews, this, &BackgroundJob::collect,
            Qt::QueuedConnection);
}

BackgroundJob::~BackgroundJob() {
    if (current_) {
        current_->cancel();
    }
    {
        const std::lock_guard lock(mutex_);
        closing_ = true;
    }
    wake_.notify_one();
    worker_.join();
}

void BackgroundJob::start(Work work, Failure failure) {
    assert(QThread::currentThread() == thread());
    if (current_) {
        current_->cancel();
    }
    current_ = std::make_shared<Progress>(
        [this](std::string_view name, double fraction) { noteStage(name, fraction); });
    {
        const std::lock_guard lock(mutex_);
        waiting_ = {std::move(work), std::move(failure), current_};
    }
    wake_.notify_one();
    Q_EMIT busyChanged();
}

void BackgroundJob::cancel() {
    if (current_) {
        std::exchange(current_, nullptr)->cancel();
        Q_EMIT busyChanged();
    }
}

void BackgroundJob::serve() {
    std::unique_lock lock(mutex_);
    for (;;) {
        wake_.wait(lock, [this] { return closing_ || waiting_; });
        if (closing_) {
            return;
        }
        Request request = *std::exchange(waiting_, std::nullopt);
        lock.unlock();
        Delivery delivery;
        try {
            const ProgressScope scope(*request.progress);
            stopIfCancelled();
            delivery = request.work(*request.progress);
        } catch (const Interrupted&) {
            delivery = nullptr;
        } catch (const std::exception& thrown) {
            delivery = [failure = request.failure, error = asError(thrown)] { failure(error); };
        }
        request.work = nullptr;
        lock.lock();
        finished_ = request.progress;
        delivery_ = std::move(delivery);
        Q_EMIT workerHasNews(QPrivateSignal());
    }
}

void BackgroundJob::noteStage(std::string_view name, double fraction) {
    const std::lock_guard lock(mutex_);
    // One message at a time is in the queue, however often the work reports.
    if (!std::exchange(stage_, Stage{std::string(name), fraction})) {
        Q_EMIT workerHasNews(QPrivateSignal());
    }
}

void BackgroundJob::collect() {
    std::unique_lock lock(mutex_);
    const auto stage = std::exchange(stage_, std::nullopt);
    const auto finished = std::exchange(finished_, nullptr);
    const Delivery delivery = std::exchange(delivery_, nullptr);
    lock.unlock();
    if (finished && finished == current_) {
        current_ = nullptr;
        if (delivery) {
            delivery();
        }
        Q_EMIT busyChanged();
    } else if (stage && current_) {
        Q_EMIT progressed(toQString(stage->name), stage->fraction);
    }
}

} // namespace pitwright
