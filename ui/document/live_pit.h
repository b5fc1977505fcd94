#pragma once

#include "core/project/stages/pit_stages.h"
#include "ui/document/stage.h"

namespace pitwright {

/// Keeps an ultimate pit in step with changing settings: at once if it is known, or else by a
/// preview and then a proven solve.
class LivePit {
public:
    explicit LivePit(const std::function<void()>& onAdvanced);

    /// With no key there is no pit.
    void follow(const std::shared_ptr<Stages>& stages, const std::optional<PitKey>& key);

    /// While busy, this is a preview or the pit of earlier settings. Null after a failure.
    const SharedExcavation& latest() const { return latest_; }
    const QString& failure() const { return proven_.failure(); }
    bool isBusy() const { return proven_.isBusy(); }
    const BackgroundJob& job() const { return proven_.job(); }

private:
    void advance();

    SharedExcavation latest_;
    Stage<PreviewKey> preview_;
    Stage<PitKey> proven_;
};

} // namespace pitwright
