#include "ui/steps/slopes/slope_panel.h"

#include "core/io/drawings/surface_reader.h"
#include "core/io/file_formats.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"
#include "ui/steps/slopes/angle_calculator.h"
#include "ui/steps/slopes/rosette_plot.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTableWidget>

namespace pitwright {
namespace {

/// A row with an empty cell is left out.
Rosette rosetteInTable(const QTableWidget& table, const Rosette& before) {
    std::vector<Rosette::Entry> entries;
    for (int row = 0; row < table.rowCount(); ++row) {
        const std::string azimuth = table.item(row, 0)->text().toStdString();
        const std::string angle = table.item(row, 1)->text().toStdString();
        const bool isNew = row + 1 == table.rowCount();
        if (!azimuth.empty() && (isNew || !angle.empty())) {
            const Degrees towards{numberIn(azimuth)};
            entries.push_back(
                {towards, angle.empty() ? before.angleAt(towards) : Degrees{numberIn(angle)}});
        }
    }
    return Rosette(entries);
}

} // namespace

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
        choice->addItem("Zone: " + toQString(one.name));
    }
    choice->setCurrentIndex(static_cast<int>(zone().value_or(-1) + 1));
    connect(choice, &QComboBox::activated, this, [this](int index) {
        chosen_ = index;
        refresh();
    });
    form.addRow(sideBySide({choice, makeButton("addZone", "Add Zone", [this] {
                                const Grid& grid = document().model()->grid;
                                SlopeZone added{.rosette = rosette(),
                                                .lowest = grid.floorElevation(grid.nz * 3 / 4)};
                                chosen_ = document().scenario().slopes.zones.size() + 1;
                                added.name = std::to_string(chosen_);
                                document().change("Add Zone", [&](Scenario& scenario) {
                                    scenario.slopes.zones.push_back(added);
                                });
                            })}));
}

void SlopePanel::buildAngle(QFormLayout& form) {
    auto* angle = new QDoubleSpinBox;
    angle->setObjectName("slopeAngle");
    angle->setRange(1, 90);
    angle->setDecimals(1);
    angle->setSuffix("°");
    angle->setKeyboardTracking(false);
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("slopeSlider");
    slider->setRange(15, 80);
    slider->setPageStep(5);
    slider->setTickInterval(5);
    slider->setTickPosition(QSlider::TicksBelow);
    mergeDrags(*slider);
    QWidget* both = sideBySide({slider, angle});
    both->setToolTip("<p>Overall wall angle, in degrees from horizontal. With a rosette this is "
                     "the flattest side, and the others follow it.");
    form.addRow(both);
    const auto set = [this](double degrees) {
        setRosette(rosette().withFlattest({degrees}));
        refresh();
    };
    connect(slider, &QSlider::valueChanged, this, set);
    connect(angle, &QDoubleSpinBox::valueChanged, this, set);
    onRefresh([=, this](const Scenario&) {
        const QSignalBlocker quietSlider(slider);
        const QSignalBlocker quietAngle(angle);
        slider->setValue(static_cast<int>(std::lround(rosette().flattest().value)));
        angle->setValue(rosette().flattest().value);
    });
}

void SlopePanel::buildRosette(QFormLayout& form) {
    auto* plot = new RosettePlot;
    QTableWidget* table = makeTable("rosetteTable");
    table->setEditTriggers(QAbstractItemView::AllEditTriggers);
    table->setToolTip("<p>Degrees. The azimuth is clockwise from north, towards the wall. Type in "
                      "the last row to add one; empty a cell to remove its row.");
    table->verticalHeader()->hide();
    table->horizontalHeader()->setMinimumSectionSize(30);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->setFixedHeight(plot->height());
    table->setMinimumWidth(100);
    table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    form.addRow(sideBySide({table, plot}));
    connect(plot, &RosettePlot::dragStarted, &document(), &Document::beginDrag);
    connect(plot, &RosettePlot::dragEnded, &document(), &Document::endDrag);
    connect(plot, &RosettePlot::edited, this, &SlopePanel::setRosette);
    // Queued, since the table is filled afresh and must first be done with its editor.
    connect(
        table, &QTableWidget::itemChanged, table,
        [=, this] {
            try {
                setRosette(rosetteInTable(*table, rosette()));
            } catch (const Error& error) {
                showError(this, "The slope was not changed", error.what());
            }
            refresh();
        },
        Qt::QueuedConnection);
    onRefresh([=, this](const Scenario&) {
        const Rosette shown = rosette();
        plot->setRosette(shown);
        std::vector<QStringList> cells;
        for (const auto& [azimuth, angle] : shown.entries()) {
            cells.push_back({QString::number(azimuth.value), QString::number(angle.value)});
        }
        cells.emplace_back();
        const QSignalBlocker quiet(table);
        fillTable(*table, {"Azim.", "Angle"}, {}, cells);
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
        addText(form, values);
        if (!attribute.isText) {
            addSetting(form, key + ".min");
            addSetting(form, key + ".max");
        }
    }
    const Field corners = claimField(key + ".polygon");
    addOtherSettings(form, key);
    QLineEdit* polygon = addText(form, corners);
    connect(polygon->addAction(style()->standardIcon(QStyle::SP_DirOpenIcon),
                               QLineEdit::TrailingPosition),
            &QAction::triggered, this, [=, this] {
                askForFile(
                    this, "Open a polygon", fileFilter("Drawings", extensionsFor(FileUse::limits)),
                    [=, this](const std::filesystem::path& file) { importPolygon(index, file); });
            });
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
    addSetting(form, "pit");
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
    connect(calculator, &QDialog::accepted, this,
            [=, this] { setRosette(rosette().withFlattest(calculator->angle())); });
    calculator->open();
}

} // namespace pitwright
