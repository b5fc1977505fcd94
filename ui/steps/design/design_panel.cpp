#include "ui/steps/design/design_panel.h"

#include "core/project/settings/scenario_settings.h"
#include "core/project/study/drawn_designs.h"
#include "ui/viewport/exit_handle.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>

namespace pitwright {

DesignPanel::DesignPanel(Document& document, ExitHandle& exit) : BoundPanel(document), exit_(exit) {
    connect(&exit, &ExitHandle::dragStarted, &document, &Document::beginDrag);
    connect(&exit, &ExitHandle::dragEnded, &document, &Document::endDrag);
    connect(&exit, &ExitHandle::edited, this, &DesignPanel::pinExit);
}

void DesignPanel::showEvent(QShowEvent* event) {
    BoundPanel::showEvent(event);
    exit_.setEnabled(true);
}

void DesignPanel::hideEvent(QHideEvent* /*event*/) {
    exit_.setEnabled(false);
}

void DesignPanel::pinExit(double azimuth) {
    const SharedExcavation shown = document().shown();
    const PitDesign* design = designOf(*shown, shown->pit);
    document().change("Ramp Exit", [&](Scenario& scenario) {
        scenario.design.exitAzimuth = azimuth;
        // Or the whole ramp would turn round from time to time under the hand.
        if (scenario.design.direction == RampDirection::best && design != nullptr &&
            !design->ramps.empty()) {
            scenario.design.direction = design->ramps.front().isClockwise
                                            ? RampDirection::clockwise
                                            : RampDirection::anticlockwise;
        }
    });
}

QStringList DesignPanel::shape() const {
    QStringList parts;
    for (const WallRule& wall : document().scenario().design.walls) {
        parts << toQString(wall.name);
    }
    parts << "";
    for (const SlopeZone& zone : document().scenario().slopes.zones) {
        parts << toQString(zone.name);
    }
    return parts;
}

void DesignPanel::build(QFormLayout& form) {
    buildSwitch(form);
    for (const char* key : {"design.bench_height", "design.face_angle", "design.berm_width",
                            "limits.min_width", "design.ramp_width", "design.ramp_grade"}) {
        addSetting(form, key);
    }
    buildPins(*addFold(form, "Pin the ramp", true));
    addOtherSettings(*addFold(form, "Wide berms, lanes and pushbacks", false), "design");

    const std::vector<WallRule>& walls = document().scenario().design.walls;
    for (std::size_t index = 0; index < walls.size(); ++index) {
        buildWall(*addFold(form, toQString(walls[index].name).left(30), index + 1 == walls.size()),
                  index);
    }
    QPushButton* add = makeButton("addWalls", "Add Walls That Differ", [this] {
        document().change("Add Walls", [](Scenario& scenario) {
            scenario.design.walls.push_back({unusedName("Walls", scenario.design.walls)});
        });
    });
    add->setToolTip("Other benches in one slope zone or sector. A wall takes the first that fits");
    form.addRow(add);
}

void DesignPanel::buildSwitch(QFormLayout& form) {
    QPushButton* start =
        makeLeadingButton(qUtf8Printable(claimField("design.on").name), "Design the Pit", [this] {
            const double usualRamp = document().model()->lengthUnit == LengthUnit::feet ? 80 : 25;
            document().change("Design", [=](Scenario& scenario) {
                scenario.design.isOn = true;
                scenario.design.rampWidth = scenario.design.rampWidth.value_or(usualRamp);
            });
        });
    QPushButton* stop = makeButton("stopDesign", "Stop Designing", [this] {
        document().change("Stop Designing",
                          [](Scenario& scenario) { scenario.design.isOn = false; });
    });
    form.addRow(start);
    form.addRow(stop);
    onRefresh([=, &form](const Scenario& scenario) {
        form.setRowVisible(start, !scenario.design.isOn);
        form.setRowVisible(stop, scenario.design.isOn);
    });
}

void DesignPanel::buildPins(QFormLayout& form) {
    addSetting(form, "design.exit", "Exit azimuth");
    for (const char* key :
         {"design.direction", "design.switchbacks", "design.switchback_elevations"}) {
        addSetting(form, key);
    }
    const auto unpin = [](Scenario& scenario) {
        scenario.design.exitAzimuth.reset();
        scenario.design.direction = RampDirection::best;
        scenario.design.switchbacks = SwitchbackUse::wherePaying;
        scenario.design.switchbackElevations = {};
    };
    QPushButton* search = makeButton("unpinRamp", "Unpin, and Find the Best",
                                     [=, this] { document().change("Unpin Ramp", unpin); });
    form.addRow(search);
    onRefresh([=](const Scenario& scenario) {
        Scenario unpinned{.design = scenario.design};
        unpin(unpinned);
        search->setEnabled(unpinned.design != scenario.design);
    });
}

void DesignPanel::buildWall(QFormLayout& form, std::size_t index) {
    const std::string key = keyOfItem("design.walls", index);
    addSetting(form, key + ".name");
    std::vector<std::string> zones{""};
    std::ranges::transform(document().scenario().slopes.zones, std::back_inserter(zones),
                           &SlopeZone::name);
    addChoice(
        form, claimField(key + ".zone"), QStringList{"Any"} + toQStrings(zones).mid(1),
        [=](const Scenario& scenario) {
            const auto found = std::ranges::find(zones, scenario.design.walls[index].zone);
            return found == zones.end() ? -1 : static_cast<int>(found - zones.begin());
        },
        [=](Scenario& scenario, int choice) { scenario.design.walls[index].zone = zones[choice]; });
    addOtherSettings(form, key);
    form.addRow("", makeButton("removeWalls", "Remove", [=, this] {
                    document().change("Remove Walls", [=](Scenario& scenario) {
                        scenario.design.walls.erase(scenario.design.walls.begin() +
                                                    std::ptrdiff_t(index));
                    });
                }));
}

} // namespace pitwright
