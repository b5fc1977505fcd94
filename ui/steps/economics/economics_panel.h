#pragma once

#include "ui/forms/bound_panel.h"

namespace pitwright {

class EconomicsPanel : public BoundPanel {
public:
    explicit EconomicsPanel(Document& document);

private:
    QStringList shape() const override;
    void build(QFormLayout& form) override;
    void buildSource(QFormLayout& form);
    void buildRock(QFormLayout& form);
    void buildMining(QFormLayout& form);
    void buildProduct(QFormLayout& form, std::size_t index);
    void buildProcess(QFormLayout& form, std::size_t index);
    void buildByRock(QFormLayout& form, const std::string& key, const FormulaByName& costs);
    void showCutoffs();

    QLabel* cutoffs_ = nullptr;
    /// What a change of source replaced, by scenario and by whether it used the value column.
    std::map<std::pair<std::string, bool>, Economics> setAside_;
};

} // namespace pitwright
