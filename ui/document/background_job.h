#pragma once

#include "core/support/error.h"
#include "core/support/progress.h"

#include <QObject>

#include <condition_variable>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>

namespace pitwright {

/// Runs one kind of work off the interface thread. The newest request wins: it cancels the one
/// before, whose result is never delivered.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// What to do with a result, on the interface thread.
    using Delivery = std::function<void()>;

    /// Runs on the worker, so it must own all that it reads. May return null.
    using Work = std::function<Delivery(const Progress&)>;
    using Failure = std::function<void(const Error&)>;

    BackgroundJob();
    ~BackgroundJob() override;

    void start(Work work, Failure failure);
    void cancel();

    /// True from start() until the delivery has been made.
    bool isBusy() const { return current_ != nullptr; }

Q_SIGNALS:
    void busyChanged();
    void progressed(const QString& stage, double fraction);
    void workerHasNews(QPrivateSignal);

private:
    struct Request {
        Work work;
        Failure failure;
        std::shared_ptr<Progress> progress;
    };
    struct Stage {
        std::string name;
        double fraction = 0;
    };

    void serve();
    void noteStage(std::string_view name, double fraction);
    void collect();

    std::shared_ptr<Progress> current_; ///< Touched by the interface thread alone.

    std::mutex mutex_;
    std::condition_variable wake_;
    std::optional<Request> waiting_;
    std::optional<Stage> stage_;
    std::shared_ptr<Progress> finished_;
    Delivery delivery_;
    bool closing_ = false;
    std::thread worker_;
};

} // namespace pitwright
