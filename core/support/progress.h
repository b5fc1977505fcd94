#pragma once

#include <atomic>
#include <functional>
#include <string_view>
#include <utility>

namespace pitwright {

/// The one contract for long work. The work reports how far it is and polls cancelled(). Cancelled
/// is a result, never an error: an empty optional or a null pointer. An inner step that returns
/// neither stops short, and its caller must check cancelled() before using what it left.
class Progress {
public:
    /// Called on a working thread, one call at a time. `fraction` runs from 0 to 1 in each stage.
    using Listener = std::function<void(std::string_view stage, double fraction)>;

    Progress() = default;
    explicit Progress(Listener listener) : listener_(std::move(listener)) {}

    /// For one of several parts of some work: it reports nothing, and is cancelled with `whole`.
    explicit Progress(const Progress* whole) : whole_(whole) {}

    /// Safe from any thread, and from a signal handler.
    void cancel() { cancelled_.store(true, std::memory_order_relaxed); }
    bool cancelled() const {
        return cancelled_.load(std::memory_order_relaxed) ||
               (whole_ != nullptr && whole_->cancelled());
    }

    void report(std::string_view stage, double fraction) const {
        if (listener_) {
            listener_(stage, fraction);
        }
    }

private:
    Listener listener_;
    const Progress* whole_ = nullptr;
    std::atomic<bool> cancelled_ = false;
};

} // namespace pitwright
