#pragma once

#include "ui/forms/bound_panel.h"

namespace pitwright {

class EconomicsPanel : public BoundPanel {
public:
    explicit EconomicsPanel(Document& document) : BoundPanel(document) {}

private:
    QStringList shape() const override;
    void build(QFormLayout& form) override;
    void buildSource(QFormLayout& form);
    void buildRock(QFormLayout& form);
    void buildMining(QFormLayout& form);
    void buildProduct(QFormLayout& form, std::size_t index);
    void buildProcess(QFormLayout& form, std::size_t index);
    void addPrice(QFormLayout& form, std::size_t product);
    void addCost(QFormLayout& form, const std::string& key, const QString& label = {});
};

} // namespace pitwright
