#pragma once

#include "ui/forms/bound_panel.h"
#include "ui/scene/view_state.h"

namespace pitwright {

/// Those that the schedule shares with the shells.
inline constexpr std::array periodSettings{"shells.discount_percent", "shells.mining_limit",
                                           "shells.processing_limit"};

/// The factors, rates and pushbacks of the scenario's shells.
class ShellsPanel : public BoundPanel {
public:
    ShellsPanel(Document& document, ViewState& view) : BoundPanel(document), view_(view) {}

private:
    QStringList shape() const override { return {}; }
    void build(QFormLayout& form) override;
    void buildPushbacks(QFormLayout& form);
    void buildChoice(QFormLayout& form);

    ViewState& view_;
};

} // namespace pitwright
