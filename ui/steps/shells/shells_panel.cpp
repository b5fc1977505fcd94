#include "ui/steps/shells/shells_panel.h"

#include "core/project/settings/setting_text.h"

#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

namespace pitwright {

void ShellsPanel::build(QFormLayout& form) {
    Results& results = document().results();
    auto* wanted = new QCheckBox("Find the pit at each price");
    wanted->setObjectName("findShells");
    const auto showWanted = [wanted, &results] {
        wanted->setChecked(results.isWanted(Results::Subject::shell));
    };
    connect(wanted, &QCheckBox::clicked, &results,
            [&results](bool on) { results.setWanted(Results::Subject::shell, on); });
    connect(&results, &Results::choiceChanged, wanted, showWanted);
    showWanted();
    form.addRow(wanted);
    addSetting(form, "shells.factors");

    QFormLayout& rates = *addFold(form, "In each period", true);
    addSetting(rates, "shells.discount_percent");
    addSetting(rates, "shells.mining_limit");
    addSetting(rates, "shells.processing_limit");
    buildPushbacks(*addFold(form, "Pushbacks", true));
    addOtherSettings(form, "shells");
    addOtherSettings(*addFold(form, "Schedule", true), "schedule");
}

void ShellsPanel::buildPushbacks(QFormLayout& form) {
    Field ends = claimField("shells.pushbacks");
    ends.tip += ". Or double-click bars on the chart";
    addText(form, ends);

    auto* count = new QSpinBox;
    count->setObjectName("pushbackCount");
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
    connect(narrow, &QCheckBox::toggled, this,
            [this](bool on) { view_.change([=](ViewSettings& it) { it.showsNarrow = on; }); });
    onRefresh([narrow](const Scenario& scenario) {
        narrow->setEnabled(scenario.shells.miningWidth.has_value());
    });
    form.addRow(narrow);
}

} // namespace pitwright
