#include "ui/steps/shells/shells_panel.h"
#include "ui/widgets/folds.h"

#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

namespace pitwright {

void ShellsPanel::build(QFormLayout& form) {
    addSetting(form, "shells.factors");

    QFormLayout& rates = *addFold(form, "In each period", true);
    for (const char* key : periodSettings) {
        addSetting(rates, key);
    }
    addSetting(rates, "finance.in_pit_by_pit", "Chart NPVs after finance");
    buildPushbacks(*addFold(form, "Pushbacks", true));
    addOtherSettings(form, "shells");
}

void ShellsPanel::buildPushbacks(QFormLayout& form) {
    Field ends = claimField("shells.pushbacks");
    ends.tip += ". Or double-click bars on the chart";
    addSetting(form, ends);

    auto* count = new QSpinBox;
    count->setObjectName("pushbackCount");
    count->setAccessibleName("How many pushbacks to suggest");
    count->setRange(1, 20);
    count->setValue(3);
    QPushButton* suggest = makeButton("suggestPushbacks", "Suggest, of Even Tonnes", [=, this] {
        const std::vector<double> factors =
            suggestPushbacks(*document().results().shells().value()->study, count->value());
        document().change("Pushbacks",
                          [&](Scenario& scenario) { scenario.shells.pushbacks = factors; });
    });
    const auto enable = [=, this] {
        suggest->setEnabled(document().results().shells().value() != nullptr);
    };
    connect(&document().results(), &Results::shellsChanged, suggest, enable);
    enable();
    form.addRow(sideBySide({suggest, count}));
    addSetting(form, "shells.mining_width");
    auto* narrow = new QCheckBox("Show what is too narrow");
    narrow->setObjectName("showNarrow");
    connect(narrow, &QCheckBox::clicked, this,
            [this](bool on) { view_.change([=](ViewSettings& it) { it.look.showsNarrow = on; }); });
    connect(&view_, &ViewState::changed, narrow,
            [=, this] { narrow->setChecked(view_.settings().look.showsNarrow); });
    onRefresh([narrow](const Scenario& scenario) {
        narrow->setEnabled(scenario.shells.miningWidth.has_value());
    });
    form.addRow(narrow);
}

} // namespace pitwright
