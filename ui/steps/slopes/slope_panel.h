#pragma once

#include "ui/forms/bound_panel.h"

namespace pitwright {

class RimHandles;

/// The general slope and the zones. The angle and rosette shown are those of the one chosen.
class SlopePanel : public BoundPanel {
public:
    /// While it is shown, the handles on the rim change the rosette that is chosen.
    SlopePanel(Document& document, RimHandles& rim);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QStringList shape() const override;
    void build(QFormLayout& form) override;
    void buildZoneChoice(QFormLayout& form);
    void buildAngle(QFormLayout& form);
    void buildRosette(QFormLayout& form);
    void buildZone(QFormLayout& form, std::size_t index);
    void importPolygon(std::size_t index, const std::filesystem::path& file);
    void buildReach(QFormLayout& form);
    void openCalculator();

    /// The zone chosen; empty for the general slope.
    std::optional<std::size_t> zone() const;
    Rosette rosette() const;
    void setRosette(const Rosette& rosette);
    void setEveryWall(Degrees angle);

    RimHandles& rim_;
    std::size_t chosen_ = 0; ///< 0 is the general slope.
};

} // namespace pitwright
