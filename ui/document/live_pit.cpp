#include "ui/document/live_pit.h"

namespace pitwright {

LivePit::LivePit(const std::function<void()>& onAdvanced)
    : preview_(
          [this, onAdvanced] {
              advance();
              onAdvanced();
          },
          [](const PreviewKey&, const PreviewKey&) { return true; }),
      proven_([this, onAdvanced] {
          advance();
          onAdvanced();
      }) {}

void LivePit::follow(const std::shared_ptr<Stages>& stages, const std::optional<PitKey>& key) {
    if (!proven_.want(stages, key)) {
        return;
    }
    if (latest_ && (!key || &latest_->model() != stages->model().get())) {
        latest_ = nullptr;
    }
    // A preview moves the walls of the last pit, so it needs one that has walls.
    if (key && latest_ && latest_->survey.blocks > 0 && latest_->slope) {
        preview_.want(stages, PreviewKey{key->rules});
    } else {
        preview_.want(nullptr, std::nullopt);
    }
    advance();
}

void LivePit::advance() {
    if (!proven_.isBusy()) {
        preview_.want(nullptr, std::nullopt);
        latest_ = proven_.value();
        return;
    }
    if (preview_.value()) {
        latest_ = preview_.value();
    }
    preview_.startIfDue(latest_);
    // The solve follows the preview, since each can use every core.
    if (!preview_.isBusy()) {
        proven_.startIfDue(latest_);
    }
}

} // namespace pitwright
