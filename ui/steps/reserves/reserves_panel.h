#pragma once

#include "ui/forms/bound_panel.h"

namespace pitwright {

/// The fixed pit, the classes, and the statement's own settings.
class ReservesPanel : public BoundPanel {
public:
    explicit ReservesPanel(Document& document) : BoundPanel(document) {}

private:
    QStringList shape() const override;
    void build(QFormLayout& form) override;
    void buildFixedPit(QFormLayout& form);
    void buildPhase(QFormLayout& form, std::size_t index);
    void buildClasses(QFormLayout& form);
    void freezeChosenPit();
    void addDesign(const std::filesystem::path& file);
};

} // namespace pitwright
