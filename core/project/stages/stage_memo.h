#pragma once

#include "core/support/progress.h"

#include <algorithm>
#include <cassert>
#include <chrono>
#include <condition_variable>
#include <list>
#include <memory>
#include <mutex>

namespace pitwright {

/// The values of one stage, by key. It finds any that is still held somewhere, and itself holds the
/// latest few. Any thread may use it.
template <class Key>
class StageMemo {
public:
    using Shared = std::shared_ptr<const typename Key::Value>;

    Shared find(const Key& key) {
        const std::lock_guard lock(mutex_);
        return recall(key);
    }

    /// If another thread is computing the same key, this waits for it. Null if cancelled.
    template <class Compute>
    Shared findOrCompute(const Key& key, std::size_t mostHeld, const Progress& progress,
                         Compute compute) {
        std::unique_lock lock(mutex_);
        while (std::ranges::find(underWay_, key) != underWay_.end()) {
            if (progress.cancelled()) {
                return nullptr;
            }
            // Cancelling wakes nobody.
            finished_.wait_for(lock, std::chrono::milliseconds(10));
        }
        if (Shared known = recall(key)) {
            return known;
        }
        assert(key == Key(key)); // Or it would never be found again.
        const Turn turn{*this, underWay_.insert(underWay_.end(), key)};
        lock.unlock();

        Shared value = compute();
        if (!value || progress.cancelled()) {
            return nullptr;
        }
        remember(key, value, mostHeld);
        return value;
    }

    std::size_t timesComputed() {
        const std::lock_guard lock(mutex_);
        return timesComputed_;
    }

private:
    struct Entry {
        Key key;
        typename Shared::weak_type value;
        Shared held;
    };

    /// Ends a computation, however that went.
    struct Turn {
        StageMemo& memo;
        typename std::list<Key>::iterator place;

        ~Turn() {
            const std::lock_guard lock(memo.mutex_);
            memo.underWay_.erase(place);
            memo.finished_.notify_all();
        }
    };

    Shared recall(const Key& key) {
        const auto found = std::ranges::find(entries_, key, &Entry::key);
        if (found == entries_.end()) {
            return nullptr;
        }
        Shared value = found->value.lock();
        if (value && found->held) {
            entries_.splice(entries_.begin(), entries_, found);
        }
        return value;
    }

    void remember(const Key& key, const Shared& value, std::size_t mostHeld) {
        const std::lock_guard lock(mutex_);
        ++timesComputed_;
        entries_.push_front({key, value, value});
        std::size_t newer = 0;
        for (Entry& entry : entries_) {
            if (newer >= mostHeld) {
                entry.held = nullptr;
            }
            ++newer;
        }
        entries_.remove_if([](const Entry& entry) { return entry.value.expired(); });
    }

    std::mutex mutex_;
    std::condition_variable finished_;
    std::list<Entry> entries_; ///< The latest first.
    std::list<Key> underWay_;
    std::size_t timesComputed_ = 0;
};

} // namespace pitwright
