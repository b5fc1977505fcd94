#pragma once

#include "ui/forms/bound_panel.h"
#include "ui/scene/view_state.h"

namespace pitwright {

/// What may not be mined: an elevation, and areas that are drawn in plan or read from files.
class LimitsPanel : public BoundPanel {
public:
    LimitsPanel(Document& document, ViewState& view);

private:
    QStringList shape() const override;
    void build(QFormLayout& form) override;
    void buildLimits(QFormLayout& form);
    void buildArea(QFormLayout& form, std::size_t index);
    void addAreas(std::vector<LimitArea> areas, const std::filesystem::path& drawing = {});

    ViewState& view_;
    LimitArea::Kind newKind_ = LimitArea::Kind::keepOut;
};

} // namespace pitwright
