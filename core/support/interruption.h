#pragma once

#include "core/support/progress.h"

#include <optional>

namespace pitwright {

// Reading runs many calls deep, through released functions that take no Progress. So its Progress
// is kept for the thread, and a cancelled read unwinds to unlessCancelled().

struct Interrupted {};

/// Makes `progress` this thread's for as long as it lives.
class ProgressScope {
public:
    explicit ProgressScope(const Progress& progress);
    ProgressScope(const ProgressScope&) = delete;
    ProgressScope& operator=(const ProgressScope&) = delete;
    ~ProgressScope();

private:
    const Progress* outer_;
};

/// Outside any scope, one that is never cancelled.
const Progress& currentProgress();

/// Throws Interrupted if this thread's Progress is cancelled.
void stopIfCancelled();

/// The same, for the body of a tight loop.
inline void stopIfCancelledAt(std::size_t step) {
    if (step % 4096 == 0) {
        stopIfCancelled();
    }
}

/// Of a pointer or an optional that is empty only if its work was cancelled. Throws Interrupted
/// then.
template <class Result>
Result resultOrStop(Result result) {
    if (!result) {
        throw Interrupted();
    }
    return result;
}

/// What `work` returns, or nothing if `progress` was cancelled.
template <class Work>
auto unlessCancelled(const Progress& progress, Work work) -> std::optional<decltype(work())> {
    const ProgressScope scope(progress);
    try {
        auto result = work();
        stopIfCancelled();
        return result;
    } catch (const Interrupted&) {
        return std::nullopt;
    }
}

} // namespace pitwright
