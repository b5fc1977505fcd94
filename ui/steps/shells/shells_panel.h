#pragma once

#include "ui/forms/bound_panel.h"
#include "ui/viewport/view_state.h"

namespace pitwright {

/// The factors, rates and pushbacks of the scenario's shells, and the rules of its schedule.
class ShellsPanel : public BoundPanel {
public:
    ShellsPanel(Document& document, ViewState& view) : BoundPanel(document), view_(view) {}

private:
    QStringList shape() const override { return {}; }
    void build(QFormLayout& form) override;
    void buildPushbacks(QFormLayout& form);

    ViewState& view_;
};

} // namespace pitwright
