#include "core/support/interruption.h"

#include <utility>

namespace pitwright {
namespace {

thread_local const Progress* threadProgress = nullptr;

} // namespace

ProgressScope::ProgressScope(const Progress& progress)
    : outer_(std::exchange(threadProgress, &progress)) {}

ProgressScope::~ProgressScope() {
    threadProgress = outer_;
}

const Progress& currentProgress() {
    static const Progress never;
    return threadProgress != nullptr ? *threadProgress : never;
}

void stopIfCancelled() {
    if (currentProgress().cancelled()) {
        throw Interrupted{};
    }
}

} // namespace pitwright
