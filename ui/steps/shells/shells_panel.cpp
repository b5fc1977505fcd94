#include "ui/steps/shells/shells_panel.h"

#include "core/exports/shell_report.h"
#include "ui/widgets/folds.h"

#include <QCheckBox>
#include <QLabel>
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
    buildChoice(*addFold(form, "Pushbacks, chosen for NPV", true));
    addOtherSettings(form, "shells");
}

void ShellsPanel::buildChoice(QFormLayout& form) {
    for (const char* key : {"shells.pushback_count", "shells.pushback_tonnes",
                            "shells.advance_azimuth", "shells.balance_percent"}) {
        addSetting(form, key);
    }
    QLabel* choice = makeHint("pushbackChoice");
    const auto show = [=, this] {
        const auto& studied = document().results().shells().value();
        choice->setText(studied ? toQString(choiceOfPushbacksInWords(*studied->study)) : "");
    };
    connect(&document().results(), &Results::shellsChanged, choice, show);
    show();
    form.addRow(choice);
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
        const auto& studied = document().results().shells().value();
        suggest->setEnabled(studied && !studied->study->settings.choosesPushbacks());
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
