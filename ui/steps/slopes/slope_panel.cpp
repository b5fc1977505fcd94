#include "ui/steps/slopes/slope_panel.h"

#include "core/io/drawings/surface_reader.h"
#include "core/io/file_formats.h"
#include "core/support/text.h"
#include "ui/charts/figure_painter.h"
#include "ui/forms/typed_setting.h"
#include "ui/scene/colouring.h"
#include "ui/steps/slopes/angle_calculator.h"
#include "ui/steps/slopes/rosette_plot.h"
#include "ui/viewport/rim_handles.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/record_table.h"
#include "ui/widgets/slider.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QPushButton>
#include <QToolButton>

namespace pitwright {
namespace {

/// Emptying a cell removes its row, and an azimuth in the last row adds one.
Rosette withCellTyped(const Rosette& rosette, std::size_t row, int column,
                      const std::string& text) {
    std::vector<Rosette::Entry> entries = rosette.entries();
    if (text.empty()) {
        if (row < entries.size()) {
            entries.erase(entries.begin() + std::ptrdiff_t(row));
        }
        return Rosette(entries);
    }
    const Degrees number{numberTyped(text, "°")};
    if (row < entries.size()) {
        (column == 0 ? entries[row].azimuth : entries[row].angle) = number;
    } else if (column == 0) {
        entries.push_back({number, rosette.angleAt(number)});
    } else {
        throw Error::badSetting("give the new row's azimuth first");
    }
    return Rosette(entries);
}

} // namespace

SlopePanel::SlopePanel(Document& document, RimHandles& rim) : BoundPanel(document), rim_(rim) {
    connect(&rim, &RimHandles::dragStarted, &document, &Document::beginDrag);
    connect(&rim, &RimHandles::dragEnded, &document, &Document::endDrag);
    connect(&rim, &RimHandles::edited, this, &SlopePanel::setRosette);
}

void SlopePanel::showEvent(QShowEvent* /*event*/) {
    rim_.setRosette(rosette());
}

void SlopePanel::hideEvent(QHideEvent* /*event*/) {
    rim_.setRosette(std::nullopt);
}

void SlopePanel::setEveryWall(Degrees angle) {
    const Rosette before = rosette();
    setRosette(Rosette(angle));
    if (before.flattest() != before.steepest()) {
        Q_EMIT document().announced(toQString(
            std::string(zone() ? "Every wall of the zone" : "Every wall of the general slope") +
            " is now " + angleRangeText(rosette()) + ". Undo brings back the rosette of " +
            angleRangeText(before) + "."));
    }
}

std::optional<std::size_t> SlopePanel::zone() const {
    const std::size_t chosen = std::min(chosen_, document().scenario().slopes.zones.size());
    return chosen == 0 ? std::nullopt : std::optional(chosen - 1);
}

Rosette SlopePanel::rosette() const {
    const Slopes& slopes = document().scenario().slopes;
    return zone() ? slopes.zones[*zone()].rosette : slopes.rosette.value_or(Rosette());
}

void SlopePanel::setRosette(const Rosette& rosette) {
    document().change("Slope", [&](Scenario& scenario) {
        if (const auto index = zone()) {
            scenario.slopes.zones[*index].rosette = rosette;
        } else {
            scenario.slopes.rosette = rosette;
        }
    });
}

QStringList SlopePanel::shape() const {
    const Slopes& slopes = document().scenario().slopes;
    QStringList parts{QString::number(zone().value_or(SIZE_MAX)),
                      QString::number(slopes.benches.value_or(0))};
    for (const SlopeZone& one : slopes.zones) {
        parts << toQString(one.name) << toQString(one.column.value_or(""));
    }
    return parts;
}

void SlopePanel::build(QFormLayout& form) {
    form.parentWidget()->setEnabled(document().model()->hasPositions);
    if (document().model()->precedence) {
        auto* own = new QCheckBox("Use the file's own precedence");
        form.addRow(own);
        connect(own, &QCheckBox::clicked, this, [this](bool on) {
            document().change("Precedence", [on](Scenario& scenario) {
                scenario.slopes = on ? Slopes{} : Slopes{Rosette()};
            });
        });
        onRefresh([own](const Scenario& scenario) {
            own->setChecked(!scenario.slopes.rosette && !scenario.slopes.varyByBlock());
        });
    }
    buildZoneChoice(form);
    buildAngle(form);
    buildRosette(form);
    form.addRow(makeButton("calculator", "From Benches and Ramps…", [this] { openCalculator(); }));
    if (zone()) {
        buildZone(*addFold(form, "The zone holds", true), *zone());
    }
    buildReach(*addFold(form, "All zones", true));
}

void SlopePanel::buildZoneChoice(QFormLayout& form) {
    QComboBox* choice =
        makeCombo("zone", "A block takes the first zone that holds it, or else the general slope",
                  {"General slope"});
    for (const SlopeZone& one : document().scenario().slopes.zones) {
        choice->addItem(swatchOf(toQColor(categoryColour(choice->count() - 1))),
                        "Zone: " + toQString(one.name));
    }
    choice->setCurrentIndex(static_cast<int>(zone().value_or(-1) + 1));
    connect(choice, &QComboBox::activated, this, [this](int index) {
        chosen_ = index;
        refresh();
    });
    form.addRow(sideBySide({choice, makeButton("addZone", "Add Zone", [this] {
                                const Grid& grid = document().model()->grid;
                                SlopeZone added{.rosette = Rosette(rosette().flattest()),
                                                .lowest = grid.floorElevation(grid.nz * 3 / 4)};
                                chosen_ = document().scenario().slopes.zones.size() + 1;
                                added.name = std::to_string(chosen_);
                                document().change("Add Zone", [&](Scenario& scenario) {
                                    scenario.slopes.zones.push_back(added);
                                });
                            })}));
}

void SlopePanel::buildAngle(QFormLayout& form) {
    TextField* angle = makeText(
        {"slopeAngle", "Wall angle",
         "Overall, in degrees from horizontal. Every wall takes the angle typed"},
        [this](const Scenario&) { return toQString(angleRangeText(rosette())); },
        [this](const std::string& typed) { setEveryWall({numberTyped(typed, "°")}); });
    angle->setFixedWidth(fontMetrics().horizontalAdvance("38.5° to 52.5°") + 12);
    auto* slider = new Slider;
    slider->setObjectName("slopeSlider");
    slider->setAccessibleName("Wall angle");
    slider->setToolTip("Steepens or flattens every wall by the same amount");
    slider->setRange(15, 80);
    slider->setPageStep(5);
    slider->setTickInterval(5);
    slider->setTickPosition(QSlider::TicksBelow);
    mergeDrags(*slider);
    form.addRow(sideBySide({slider, angle}));
    connect(slider, &QSlider::valueChanged, this, [this](int degrees) {
        // It stops where the steepest wall is upright, so that the rosette keeps its shape.
        const double most = 90 - (rosette().steepest() - rosette().flattest()).value;
        setRosette(rosette().withFlattest({std::min<double>(degrees, most)}));
        refresh();
    });
    onRefresh([=, this](const Scenario&) {
        const QSignalBlocker quiet(slider);
        slider->setValue(static_cast<int>(std::lround(rosette().flattest().value)));
        if (isVisible()) {
            rim_.setRosette(rosette());
        }
    });
}

void SlopePanel::buildRosette(QFormLayout& form) {
    auto* plot = new RosettePlot;
    auto* table = new RecordTable(
        "rosetteTable",
        {{"Azim.", "Clockwise from north, towards the wall. Type in the last row to add one"},
         {"Angle", "Of the wall on that side. Empty a cell to remove its row"}},
        [this](std::size_t row, int column, const std::string& text) {
            setRosette(withCellTyped(rosette(), row, column, text));
        });
    table->setAccessibleName("Angle by azimuth");
    table->horizontalHeader()->setMinimumSectionSize(30);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->setFixedHeight(plot->height());
    table->setMinimumWidth(100);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form.addRow(sideBySide({table, plot}));
    connect(plot, &RosettePlot::dragStarted, &document(), &Document::beginDrag);
    connect(plot, &RosettePlot::dragEnded, &document(), &Document::endDrag);
    connect(plot, &RosettePlot::edited, this, &SlopePanel::setRosette);
    onRefresh([=, this](const Scenario&) {
        const Rosette shown = rosette();
        plot->setRosette(shown);
        std::vector<QStringList> cells;
        for (const auto& [azimuth, angle] : shown.entries()) {
            cells.push_back({QString::number(azimuth.value), QString::number(angle.value)});
        }
        cells.emplace_back();
        table->setRecords(cells);
    });
}

void SlopePanel::buildZone(QFormLayout& form, std::size_t index) {
    const auto model = document().model();
    const SlopeZone shown = document().scenario().slopes.zones[index];
    const std::string key = keyOfItem("slopes.zones", index);
    // The rosette has the plot above, and which of the rest are of use depends on the column.
    for (const char* shownApart : {".rosette", ".values", ".min", ".max"}) {
        claimField(key + shownApart);
    }
    addSetting(form, key + ".name");
    addChoice(
        form, claimField(key + ".column"), QStringList{"Any"} + toQStrings(model->table.names()),
        [=](const Scenario&) {
            if (!shown.column) {
                return 0;
            }
            const auto column = model->table.find(*shown.column);
            return column ? static_cast<int>(*column) + 1 : -1;
        },
        [=](Scenario& scenario, int choice) {
            SlopeZone& one = scenario.slopes.zones[index];
            one = {.name = one.name, .rosette = one.rosette, .polygon = one.polygon};
            if (choice > 0) {
                one.column = model->table.attributes[choice - 1].name;
                one.values = model->table.attributes[choice - 1].distinctTexts(1);
            }
        });
    if (const auto column = shown.column ? model->table.find(*shown.column) : std::nullopt) {
        const Attribute& attribute = model->table.attributes[*column];
        Field values = claimField(key + ".values");
        values.tip += ". It has " + toQString(listed(attribute.distinctTexts(30)));
        addSetting(form, values);
        if (!attribute.isText) {
            addSetting(form, key + ".min");
            addSetting(form, key + ".max");
        }
    }
    const Field corners = claimField(key + ".polygon");
    addOtherSettings(form, key);
    QToolButton* open = makeIconButton("openPolygon", Glyph::open, "From a drawing", [=, this] {
        askForFile(this, "Open a polygon", fileFilter("Drawings", extensionsFor(FileUse::limits)),
                   [=, this](const std::filesystem::path& file) { importPolygon(index, file); });
    });
    addRow(form, corners.label, sideBySide({makeSetting(corners), open}));
    form.addRow("", makeButton("removeZone", "Remove Zone", [=, this] {
                    document().change("Remove Zone", [=](Scenario& scenario) {
                        scenario.slopes.zones.erase(scenario.slopes.zones.begin() +
                                                    std::ptrdiff_t(index));
                    });
                }));
}

void SlopePanel::importPolygon(std::size_t index, const std::filesystem::path& file) {
    try {
        document().changeStudy("Polygon", [&](Study& study) {
            study.project.scenario().slopes.zones.at(index).polygon = readPolygon(file);
            study.project.noteImported(file);
        });
    } catch (const Error& error) {
        showError(this, "The polygon was not read", error.what());
    }
}

void SlopePanel::buildReach(QFormLayout& form) {
    claimField("slopes.rosette");
    const Field reach = claimField("slopes.benches");
    addOtherSettings(form, "slopes");

    QList<int> reaches{0, Slopes::allBenches, 4, 6, 8, 12, 16};
    if (const int given = document().scenario().slopes.benches.value_or(0);
        !reaches.contains(given)) {
        reaches << given;
    }
    QStringList labels{"Automatic", "All benches"};
    for (const int benches : reaches.mid(2)) {
        labels << toQString(counted(benches, "bench"));
    }
    addChoice(
        form, reach, labels,
        [=](const Scenario& scenario) {
            return int(reaches.indexOf(scenario.slopes.benches.value_or(0)));
        },
        [=](Scenario& scenario, int index) {
            scenario.slopes.benches = index == 0 ? std::nullopt : std::optional(reaches[index]);
        });
}

void SlopePanel::openCalculator() {
    const BlockModel& model = *document().model();
    const double bench = model.grid.blockSize.z;
    const double depth = document().shown() ? document().shown()->survey.depth : 0;
    const bool inFeet = model.lengthUnit == LengthUnit::feet;
    auto* calculator = new AngleCalculator(
        {std::max(depth, 10 * bench), bench, {70}, 4.5 + 0.2 * bench, 1, inFeet ? 100.0 : 30.0},
        inFeet ? " ft" : " m", this);
    calculator->setAttribute(Qt::WA_DeleteOnClose);
    connect(calculator, &QDialog::accepted, this, [=, this] { setEveryWall(calculator->angle()); });
    calculator->open();
}

} // namespace pitwright
