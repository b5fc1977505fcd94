#pragma once

#include "core/project/stages/pit_stages.h"
#include "ui/document/stage.h"

namespace pitwright {

/// The ultimate pits of any number of other scenarios, solved one after another.
class Comparison {
public:
    /// It never holds the pit of earlier settings.
    struct Entry {
        std::string name;
        PitKey key;
        SharedExcavation pit;
        QString failure;

        bool isSettled() const { return pit || !failure.isEmpty(); }
        bool operator==(const Entry&) const = default;
    };

    explicit Comparison(const std::function<void()>& onAdvanced) : next_(onAdvanced) {}

    /// Work starts only if `mayStart`.
    void follow(const std::shared_ptr<Stages>& stages, const std::vector<Scenario>& scenarios,
                bool mayStart);

    const std::vector<Entry>& entries() const { return entries_; }
    bool isBusy() const { return next_.isBusy(); }

private:
    std::shared_ptr<Stages> stages_;
    std::vector<Entry> entries_;
    Stage<PitKey> next_;
};

} // namespace pitwright
