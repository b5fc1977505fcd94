#pragma once

#include <tbb/parallel_invoke.h>

#include <exception>

namespace pitwright {

/// Runs both, at once if a thread is free, and then throws what either threw.
///
/// For work that has parallel loops of its own. An exception that reached oneTBB would cancel the
/// other side's loops, which then return as if they were done and leave their results unmade.
template <class First, class Second>
void runSideBySide(First first, Second second) {
    const auto guarded = [](auto& work, std::exception_ptr& failure) {
        return [&work, &failure] {
            try {
                work();
            } catch (...) {
                failure = std::current_exception();
            }
        };
    };
    std::exception_ptr firstFailure;
    std::exception_ptr secondFailure;
    tbb::parallel_invoke(guarded(first, firstFailure), guarded(second, secondFailure));
    if (firstFailure || secondFailure) {
        std::rethrow_exception(firstFailure ? firstFailure : secondFailure);
    }
}

} // namespace pitwright
