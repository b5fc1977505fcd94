#include "ui/steps/export/outline_options.h"

#include "core/project/study/drawn_designs.h"
#include "core/support/text.h"
#include "ui/forms/typed_setting.h"
#include "ui/steps/results/headline_figures.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/text_field.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace pitwright {

OutlineOptions::OutlineOptions(const Document& document, ViewState& view)
    : document_(document), view_(view),
      style_(makeCombo("outlineStyle", "Stepped lines follow the blocks' edges",
                       {"Smooth", "Stepped"})),
      leastArea_(new TextField("Least area",
                               [this](const std::string& typed) {
                                   std::optional<double> area;
                                   if (!typed.empty()) {
                                       area = numberTyped(typed,
                                                          lengthSymbolOf(*document_.model()) + "²");
                                   }
                                   if (area.value_or(0) < 0) {
                                       throw Error::badSetting("it must be at least 0");
                                   }
                                   view_.noteLeastOutlineArea(area);
                                   leastArea_->showValue(leastAreaText());
                                   Q_EMIT changed();
                               })),
      endsAtGround_(makeTick("linesEndAtGround", "End where they meet the ground", true)),
      rockOnly_(makeTick("linesRockOnly", "Rock only", false)),
      lowest_(makeCombo("lowestBench", "The floor of the lowest bench to export")),
      highest_(makeCombo("highestBench", "The floor of the highest bench to export")),
      stride_(new QSpinBox), ramps_(makeTick("linesRamps", "Ramp edges and centre lines", true)) {
    kinds_ = {makeTick("linesToes", "Toes", true), makeTick("linesCrests", "Crests", false),
              makeTick("linesRim", "Rim", false)};
    leastArea_->setObjectName("leastArea");
    leastArea_->setToolTip(
        "<p>An island or a hole that is smaller is dropped. 0 keeps all. Default: "
        "the area of four blocks");
    endsAtGround_->setToolTip(
        "Otherwise each is a closed ring, which on a hillside runs through the air");
    rockOnly_->setToolTip("Leave out air that the model lists as blocks of no value");
    stride_->setObjectName("benchStride");
    stride_->setRange(1, 99);
    QFormLayout& form = *makeForm(this);
    form.setContentsMargins(20, 0, 0, 4);
    form.addRow(packedLeft({kinds_[0], kinds_[1], kinds_[2]}));
    form.addRow(ramps_);
    form.addRow("Style", style_);
    form.addRow("Least area", leastArea_);
    form.addRow(endsAtGround_);
    form.addRow(rockOnly_);
    QWidget* range = sideBySide({lowest_, new QLabel("to"), highest_});
    static_cast<QBoxLayout*>(range->layout())->setStretch(2, 1);
    form.addRow("Benches", range);
    form.addRow("One in", stride_);

    for (const QCheckBox* box : findChildren<QCheckBox*>()) {
        connect(box, &QCheckBox::toggled, this, &OutlineOptions::changed);
    }
    for (const QComboBox* combo : {style_, lowest_, highest_}) {
        connect(combo, &QComboBox::activated, this, &OutlineOptions::changed);
    }
    connect(stride_, &QSpinBox::valueChanged, this, &OutlineOptions::changed);
    // Lines that end at the ground never enclose air.
    connect(endsAtGround_, &QCheckBox::toggled, this, &OutlineOptions::showWhatApplies);
    showWhatApplies();
    connect(&document, &Document::opened, this, [this] {
        lowest_->clear();
        highest_->clear();
    });
}

const PitDesign* OutlineOptions::design() const {
    const SharedExcavation& shown = document_.shown();
    return shown ? designOf(*shown, shown->pit) : nullptr;
}

void OutlineOptions::showWhatApplies() {
    auto& form = *static_cast<QFormLayout*>(layout());
    const bool isDrawn = design() != nullptr;
    form.setRowVisible(ramps_, isDrawn);
    form.setRowVisible(style_, !isDrawn);
    form.setRowVisible(endsAtGround_, !isDrawn);
    form.setRowVisible(rockOnly_, !isDrawn && !endsAtGround_->isChecked());
}

double OutlineOptions::leastArea() const {
    constexpr double blocksInASpeck = 4;
    const Point size = document_.model()->grid.blockSize;
    return std::max(0.0, view_.saved().leastOutlineArea.value_or(blocksInASpeck * size.x * size.y));
}

QString OutlineOptions::leastAreaText() const {
    const QString unit = lengthSymbolOf(*document_.model());
    return fieldNumber(leastArea()) + (unit.isEmpty() ? "" : " " + unit + "²");
}

void OutlineOptions::listBenches() {
    leastArea_->showValue(leastAreaText());
    showWhatApplies();
    std::vector<double> floors;
    if (design() != nullptr) {
        for (const PitLine& line : design()->lines) {
            if (line.benchFloor && (floors.empty() || floors.back() != *line.benchFloor)) {
                floors.push_back(*line.benchFloor);
            }
        }
    } else {
        std::ranges::transform(document_.shown()->reserves().byBench, std::back_inserter(floors),
                               &ReserveLine::elevation);
    }
    for (const auto& [combo, openEnd, label] :
         {std::tuple{lowest_, -HUGE_VAL, "Lowest"}, {highest_, HUGE_VAL, "Top"}}) {
        const QString chosen = combo->currentText();
        combo->clear();
        combo->addItem(label, openEnd);
        for (const double floor : floors) {
            combo->addItem(toQString(shortDecimal(floor, 3)), floor);
        }
        combo->setCurrentIndex(std::max(0, combo->findText(chosen)));
    }
}

LineChoice OutlineOptions::choice() const {
    LineChoice lines{
        style_->currentIndex() == 0 ? OutlineStyle::smooth : OutlineStyle::stepped, {}, {}};
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
        if (kinds_[kind]->isChecked()) {
            lines.kinds.push_back(static_cast<PitLine::Kind>(kind));
        }
    }
    if (design() != nullptr) {
        lines.style = OutlineStyle::smooth;
        if (ramps_->isChecked()) {
            lines.kinds.insert(lines.kinds.end(),
                               {PitLine::Kind::rampEdge, PitLine::Kind::rampCentre});
        }
    }
    const auto [lowest, highest] =
        std::minmax({lowest_->currentData().toDouble(), highest_->currentData().toDouble()});
    lines.benches = {{lowest, highest, stride_->value()}};
    lines.enclosesListedAir = !rockOnly_->isChecked();
    lines.leastArea = leastArea();
    lines.endsAtGround = endsAtGround_->isChecked();
    return lines;
}

} // namespace pitwright
