#pragma once

#include "ui/forms/bound_panel.h"

namespace pitwright {

class ExitHandle;

/// The benches, the ramp and its pins, and the walls that differ.
class DesignPanel : public BoundPanel {
public:
    DesignPanel(Document& document, ExitHandle& exit);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QStringList shape() const override;
    void build(QFormLayout& form) override;
    void buildSwitch(QFormLayout& form);
    void buildPins(QFormLayout& form);
    void buildWall(QFormLayout& form, std::size_t index);
    void pinExit(double azimuth);

    ExitHandle& exit_;
};

} // namespace pitwright
