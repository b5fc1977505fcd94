#include "ui/steps/shells/shells_panel.h"

#include "core/project/settings/setting_text.h"

#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

namespace pitwright {

void ShellsPanel::addChecked(QFormLayout& form, const Field& field,
                             const Part<std::optional<double>>& part) {
    addNumber(form, field, part,
              [](const Scenario& scenario) { scenario.shells.checkedFactors(); });
}

void ShellsPanel::build(QFormLayout& form) {
    ShellSolver& shells = document().shells();
    auto* wanted = new QCheckBox("Find the pit at each price");
    wanted->setObjectName("findShells");
    wanted->setChecked(shells.isWanted());
    connect(wanted, &QCheckBox::clicked, &shells, &ShellSolver::setWanted);
    connect(&shells, &ShellSolver::wantedChanged, wanted, &QCheckBox::setChecked);
    form.addRow(wanted);
    addText(
        form,
        {"factors", "Revenue factors",
         "They multiply the prices. FROM:TO:STEP, or a list with commas"},
        [](Scenario& scenario) { return toQString(scenario.shells.factors); },
        [](Scenario& scenario, const std::string& text) {
            scenario.shells.factors = text;
            scenario.shells.checkedFactors();
        });
    QFormLayout& rates = *addFold(form, "In each period", true);
    addText(
        rates, {"discount", "Discount, %", "The first period is not discounted"},
        [](Scenario& scenario) { return QString::number(scenario.shells.discountPercent); },
        [](Scenario& scenario, const std::string& text) {
            scenario.shells.discountPercent = numberIn(text);
            scenario.shells.checkedFactors();
        });
    addChecked(rates, {"miningLimit", "Mining limit", "Tonnes of rock, such as 40e6", "none"},
               SCENARIO_PART(it.shells.capacity.mining));
    addChecked(rates,
               {"processingLimit", "Processing limit",
                "Tonnes of feed. With neither limit, a life of 10 periods is assumed", "none"},
               SCENARIO_PART(it.shells.capacity.processing));
    buildPushbacks(*addFold(form, "Pushbacks", true));
    buildSchedule(*addFold(form, "Schedule", true));
}

void ShellsPanel::buildSchedule(QFormLayout& form) {
    const auto addCount = [&](const Field& field, std::optional<int> ScheduleSettings::*count) {
        addText(
            form, field,
            [=](Scenario& scenario) {
                return scenario.schedule.*count ? QString::number(*(scenario.schedule.*count)) : "";
            },
            [=](Scenario& scenario, const std::string& text) {
                scenario.schedule.*count =
                    text.empty() ? std::nullopt
                                 : std::optional(int(wholeNumberIn(text, 0, INT_MAX)));
                scenario.schedule.check();
            });
    };
    addCount(
        {"periods", "Periods", "What is not mined in this many is left", "as many as it takes"},
        &ScheduleSettings::periods);
    addCount({"benchesPerPeriod", "Benches a period", "The most that a pushback may be worked on",
              "any"},
             &ScheduleSettings::benchesPerPeriod);
    addCount({"lead", "Lead, benches", "By which a pushback stays above the one before",
              "what pays best"},
             &ScheduleSettings::lead);
    addText(
        form, {"timeLimit", "Time limit, s", "For improving the block schedule"},
        [](Scenario& scenario) { return QString::number(scenario.schedule.timeLimit); },
        [](Scenario& scenario, const std::string& text) {
            scenario.schedule.timeLimit = numberIn(text);
            scenario.schedule.check();
        });
}

void ShellsPanel::buildPushbacks(QFormLayout& form) {
    addText(
        form,
        {"pushbacks", "End at factors",
         "With commas; the last is the final pit. Or double-click bars on the chart", "none"},
        [](Scenario& scenario) {
            QStringList factors;
            for (const double factor : scenario.shells.pushbacks) {
                factors << QString::number(factor, 'g', 10);
            }
            return factors.join(", ");
        },
        [](Scenario& scenario, const std::string& text) {
            scenario.shells.pushbacks = text.empty() ? std::vector<double>{} : factorsIn(text);
            scenario.shells.checkedFactors();
        });
    auto* count = new QSpinBox;
    count->setObjectName("pushbackCount");
    count->setRange(1, 20);
    count->setValue(3);
    QPushButton* suggest = makeButton("suggestPushbacks", "Suggest, of Even Tonnes", [=, this] {
        const std::vector<double> factors =
            suggestPushbacks(*document().shells().study(), count->value());
        document().change("Pushbacks",
                          [&](Scenario& scenario) { scenario.shells.pushbacks = factors; });
    });
    const auto enable = [=, this] { suggest->setEnabled(document().shells().study() != nullptr); };
    connect(&document().shells(), &ShellSolver::studyChanged, suggest, enable);
    enable();
    form.addRow(sideBySide({suggest, count}));
    addChecked(form,
               {"miningWidth", "Mining width",
                "The least that equipment can work in, in the model's unit", "any"},
               SCENARIO_PART(it.shells.miningWidth));
    auto* narrow = new QCheckBox("Show what is too narrow");
    narrow->setObjectName("showNarrow");
    connect(narrow, &QCheckBox::toggled, this,
            [this](bool on) { view_.change([=](ViewSettings& it) { it.showsNarrow = on; }); });
    onRefresh([narrow](Scenario& scenario) {
        narrow->setEnabled(scenario.shells.miningWidth.has_value());
    });
    form.addRow(narrow);
}

} // namespace pitwright
