#pragma once

#include "core/project/stages/stages.h"
#include "ui/document/background_job.h"
#include "ui/widgets/qt_text.h"

#include <cassert>

namespace pitwright {

/// Keeps the value of one stage in step with its key, off the interface thread. Its owner says what
/// is wanted, starts the work when that suits, and is called back when work has finished.
template <class Key>
class Stage {
public:
    /// Whether the value of an older key may be shown until the wanted one is ready. Work on such a
    /// key is let finish, or a fast drag would never show anything.
    using StandsIn = bool (*)(const Key& older, const Key& wanted);

    explicit Stage(std::function<void()> onFinished, StandsIn standsIn = nullptr)
        : onFinished_(std::move(onFinished)), standsIn_(standsIn) {}

    /// With no key, nothing is wanted. A value that is known is taken at once. False if this was
    /// wanted already.
    bool want(const std::shared_ptr<Stages>& stages, std::optional<Key> key) {
        assert(stages || !key);
        if (stages == stages_ && key == wanted_) {
            return false;
        }
        const auto mayStandIn = [&](const std::optional<Key>& older) {
            return stages == stages_ && older && key && standsIn_ != nullptr &&
                   standsIn_(*older, *key);
        };
        ValueOf<Key> known = key ? stages->find(*key) : nullptr;
        if (known || !mayStandIn(underWay_)) {
            underWay_.reset();
            job_.cancel();
        }
        isSettled_ = known != nullptr;
        if (known) {
            keyOfValue_ = key;
            value_ = std::move(known);
        } else if (!mayStandIn(keyOfValue_)) {
            keyOfValue_.reset();
            value_ = nullptr;
        }
        failure_.clear();
        stages_ = stages;
        wanted_ = std::move(key);
        return true;
    }

    template <class... Hints>
    void startIfDue(Hints... hints) {
        if (!isBusy() || underWay_) {
            return;
        }
        underWay_ = wanted_;
        job_.start(
            [this, stages = stages_, key = wanted_.value(), hints...](const Progress& progress) {
                const ValueOf<Key> value = stages->get(key, progress, hints...);
                // So that the interface thread need not sum them.
                if constexpr (requires { value->reserves(); }) {
                    if (value) {
                        value->reserves();
                    }
                }
                return [this, value] { finish(value, {}); };
            },
            [this](const Error& error) { finish(nullptr, inWindowWords(error.what())); });
    }

    /// Of the wanted key, or of one that stands in for it. Null after a failure.
    const ValueOf<Key>& value() const { return value_; }
    const QString& failure() const { return failure_; }
    /// True while what is wanted has neither come nor failed, even if its work is yet to start.
    bool isBusy() const { return wanted_ && !isSettled_; }
    bool isUnderWay() const { return underWay_.has_value(); }
    const BackgroundJob& job() const { return job_; }

private:
    void finish(const ValueOf<Key>& value, const QString& failure) {
        assert(underWay_);
        std::optional<Key> finished = std::exchange(underWay_, std::nullopt);
        isSettled_ = finished == wanted_;
        if (isSettled_) {
            failure_ = failure;
        }
        if (isSettled_ || value) {
            keyOfValue_ = std::move(finished);
            value_ = value;
        }
        onFinished_();
    }

    std::function<void()> onFinished_;
    StandsIn standsIn_;
    std::shared_ptr<Stages> stages_;
    std::optional<Key> wanted_;
    std::optional<Key> underWay_;
    std::optional<Key> keyOfValue_;
    bool isSettled_ = false;
    ValueOf<Key> value_;
    QString failure_;
    BackgroundJob job_;
};

} // namespace pitwright
