#include "ui/steps/pit/limits_panel.h"

#include "core/io/file_formats.h"
#include "ui/steps/pit/limit_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/folds.h"

#include <QPushButton>

namespace pitwright {
namespace {

QStringList kindLabels() {
    return {"Lease: stay inside", "Keep out", "Obstacle, at a cost"};
}

/// A new obstacle is too dear to move until the user says what it costs.
std::optional<double> firstCostOf(LimitArea::Kind kind) {
    return kind == LimitArea::Kind::obstacle ? std::optional(1e12) : std::nullopt;
}

} // namespace

LimitsPanel::LimitsPanel(Document& document, ViewState& view) : BoundPanel(document), view_(view) {
    connect(&view, &ViewState::areaDrawn, this, [this](const Polygon& polygon) {
        const std::string name =
            std::array{"Lease ", "Area ", "Obstacle "}[static_cast<std::size_t>(newKind_)];
        addAreas({{name + std::to_string(this->document().scenario().limits.areas.size() + 1),
                   newKind_, polygon, firstCostOf(newKind_)}});
    });
}

void LimitsPanel::addAreas(std::vector<LimitArea> areas, const std::filesystem::path& drawing) {
    document().changeStudy("Add Limit", [&](Study& study) {
        std::ranges::move(areas, std::back_inserter(study.project.scenario().limits.areas));
        if (!drawing.empty()) {
            study.project.noteImported(drawing);
        }
    });
}

QStringList LimitsPanel::shape() const {
    QStringList parts;
    for (const LimitArea& area : document().scenario().limits.areas) {
        parts << toQString(area.name) << QString::number(static_cast<int>(area.kind));
    }
    return parts;
}

void LimitsPanel::build(QFormLayout& form) {
    if (document().model()->hasPositions) {
        buildLimits(form);
    }
    addSetting(*addFold(form, "Ties", false), "pit");
}

void LimitsPanel::buildLimits(QFormLayout& form) {
    addOtherSettings(form, "limits");

    QComboBox* kind = makeCombo("newLimitKind", "The kind of area to add", kindLabels());
    kind->setCurrentIndex(static_cast<int>(newKind_));
    connect(kind, &QComboBox::activated, this,
            [this](int index) { newKind_ = static_cast<LimitArea::Kind>(index); });
    form.addRow("Add an area", kind);
    QPushButton* draw = makeButton("drawLimit", "Draw in Plan", [this] {
        if (view_.drawing() == ViewState::Drawing::area) {
            view_.finishDrawing();
        } else {
            view_.startDrawing(ViewState::Drawing::area);
        }
    });
    connect(&view_, &ViewState::sketchChanged, draw, [=, this] {
        if (view_.drawing() != ViewState::Drawing::area) {
            draw->setText("Draw in Plan");
        } else {
            draw->setText(view_.sketch().size() < 3 ? "Cancel Drawing" : "Finish Drawing");
        }
    });
    QPushButton* open = makeButton("openLimit", "From a File…", [this] {
        askForFile(
            this, "Open Polygons", fileFilter("Drawings", extensionsFor(FileUse::limits)),
            [this](const std::filesystem::path& file) {
                auto* dialog = new LimitDialog({file, newKind_, firstCostOf(newKind_)}, this);
                connect(dialog, &QDialog::accepted, this,
                        [this, dialog, file] { addAreas(dialog->areas(), file); });
                dialog->open();
            });
    });
    form.addRow(sideBySide({draw, open}));
    const std::vector<LimitArea>& areas = document().scenario().limits.areas;
    for (std::size_t index = 0; index < areas.size(); ++index) {
        buildArea(*addFold(form, toQString(areas[index].name).left(30), index + 3 >= areas.size()),
                  index);
    }
}

void LimitsPanel::buildArea(QFormLayout& form, std::size_t index) {
    const std::string key = keyOfItem("limits.areas", index);
    addSetting(form, key + ".name");
    addChoice(
        form, claimField(key + ".kind"), kindLabels(),
        [=](const Scenario& scenario) {
            return static_cast<int>(scenario.limits.areas[index].kind);
        },
        [=](Scenario& scenario, int choice) {
            LimitArea& area = scenario.limits.areas[index];
            if (const auto kind = static_cast<LimitArea::Kind>(choice); area.kind != kind) {
                area.kind = kind;
                area.cost = firstCostOf(kind);
            }
        });
    addOtherSettings(form, key);
    form.addRow("", makeButton("removeLimit", "Remove", [=, this] {
                    document().change("Remove Limit", [=](Scenario& scenario) {
                        scenario.limits.areas.erase(scenario.limits.areas.begin() +
                                                    std::ptrdiff_t(index));
                    });
                }));
}

} // namespace pitwright
