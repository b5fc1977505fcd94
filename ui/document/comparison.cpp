#include "ui/document/comparison.h"

namespace pitwright {

void Comparison::follow(const std::shared_ptr<Stages>& stages,
                        const std::vector<Scenario>& scenarios, bool mayStart) {
    std::vector<Entry> before = std::exchange(entries_, {});
    if (std::exchange(stages_, stages) != stages) {
        before.clear();
    }
    for (const Scenario& scenario : scenarios) {
        Entry& entry = entries_.emplace_back(Entry{scenario.name, PitKey::of(scenario)});
        if (const auto same = std::ranges::find(before, entry.key, &Entry::key);
            same != before.end()) {
            entry.pit = same->pit;
            entry.failure = same->failure;
        }
    }
    for (Entry& entry : entries_) {
        if (entry.isSettled()) {
            continue;
        }
        next_.want(stages, entry.key);
        if (next_.isBusy()) {
            if (mayStart) {
                next_.startIfDue();
            }
            return;
        }
        entry.pit = next_.value();
        entry.failure = next_.failure();
    }
    next_.want(nullptr, std::nullopt);
}

} // namespace pitwright
