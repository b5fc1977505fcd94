#include "ui/steps/results/view_panel.h"

#include "core/support/number_parser.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>

namespace pitwright {

ViewPanel::ViewPanel(const Document& document, ViewState& view) : document_(document), view_(view) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    connect(&document, &Document::modelChanged, this, &ViewPanel::build);
}

void ViewPanel::build() {
    auto* content = new QWidget;
    QFormLayout& form = *makeForm(content);
    if (document_.model()) {
        std::vector<Measure> measures{
            {Measure::value}, {Measure::destination}, {Measure::elevation}};
        for (std::size_t column = 0; column < document_.model()->table.attributes.size();
             ++column) {
            if (!document_.model()->isCoordinate(column)) {
                measures.push_back({Measure::attribute, column});
            }
        }
        addLayer(form, "showGround", "Topography", &ViewSettings::showsGround);
        addPercentage(form, "groundOpacity", "Opacity", &ViewSettings::groundOpacity);
        addLayer(form, "showPit", "Pit shell", &ViewSettings::showsPit);
        std::vector<Measure> forWalls{{Measure::plain}, {Measure::wallAngle}};
        forWalls.insert(forWalls.end(), measures.begin(), measures.end());
        addColours(form, "wallColours", &ViewSettings::wallColours, forWalls);
        addLayer(form, "showOutlines", "Bench outlines", &ViewSettings::showsOutlines);
        addLayer(form, "showBlocks", "Blocks", &ViewSettings::showsBlocks);
        addColours(form, "blockColours", &ViewSettings::blockColours, measures);
        addPercentage(form, "cutAway", "Cut away", &ViewSettings::cutAway);
        addFilter(form);
        auto* stretch = new QDoubleSpinBox;
        stretch->setObjectName("exaggeration");
        stretch->setRange(0.5, 10);
        stretch->setSingleStep(0.5);
        stretch->setDecimals(1);
        stretch->setSuffix(" ×");
        stretch->setValue(1);
        stretch->setToolTip("Vertical exaggeration");
        connect(stretch, &QDoubleSpinBox::valueChanged, this, [this](double times) {
            view_.change([=](ViewSettings& it) { it.exaggeration = times; });
        });
        form.addRow("Vertical scale", stretch);
    }
    setWidget(content);
}

void ViewPanel::addLayer(QFormLayout& form, const char* name, const QString& label,
                         bool ViewSettings::*layer) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setChecked(view_.settings().*layer);
    connect(box, &QCheckBox::toggled, this,
            [=, this](bool on) { view_.change([=](ViewSettings& it) { it.*layer = on; }); });
    form.addRow(box);
}

void ViewPanel::addPercentage(QFormLayout& form, const char* name, const QString& label,
                              int ViewSettings::*percentage) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(name);
    slider->setRange(0, 100);
    slider->setValue(view_.settings().*percentage);
    connect(slider, &QSlider::valueChanged, this, [=, this](int percent) {
        view_.change([=](ViewSettings& it) { it.*percentage = percent; });
    });
    form.addRow("     " + label, slider);
}

void ViewPanel::addColours(QFormLayout& form, const char* name, Measure ViewSettings::*colours,
                           std::vector<Measure> choices) {
    QComboBox* combo = makeCombo(name, "What the colours show");
    for (const Measure& choice : choices) {
        combo->addItem(toQString(choice.title(*document_.model())));
    }
    combo->setCurrentIndex(
        static_cast<int>(std::ranges::find(choices, view_.settings().*colours) - choices.begin()));
    connect(combo, &QComboBox::activated, this, [=, this](int index) {
        view_.change([&](ViewSettings& it) { it.*colours = choices[index]; });
    });
    form.addRow("     Colour by", combo);
}

void ViewPanel::addFilter(QFormLayout& form) {
    const auto model = document_.model();
    QComboBox* by = makeCombo("filterBy", "Which blocks are drawn",
                              QStringList{"Ore"} + toQStrings(model->table.names()));
    auto* least = new QLineEdit;
    auto* greatest = new QLineEdit;
    auto* categories = new QListWidget;
    least->setObjectName("filterLeast");
    categories->setObjectName("filterCategories");
    form.addRow("     Show", by);
    form.addRow("     At least", least);
    form.addRow("     At most", greatest);
    form.addRow(categories);
    const auto apply = [=, this] {
        BlockFilter filter{by->currentIndex() > 0
                               ? std::optional<std::size_t>(by->currentIndex() - 1)
                               : std::nullopt,
                           parseNumber(least->text().toStdString()).value_or(-HUGE_VAL),
                           parseNumber(greatest->text().toStdString()).value_or(HUGE_VAL)};
        for (int row = 0; row < categories->count(); ++row) {
            filter.categories.push_back(categories->item(row)->checkState() == Qt::Checked);
        }
        view_.change([&](ViewSettings& it) { it.filter = filter; });
    };
    const auto choose = [=, &form](int index) {
        const Attribute* column = index > 0 ? &model->table.attributes[index - 1] : nullptr;
        const bool isText = column != nullptr && column->isText;
        const QSignalBlocker quiet(categories);
        categories->clear();
        if (isText) {
            for (std::size_t code = 0; code < std::min<std::size_t>(column->categories.size(), 500);
                 ++code) {
                (new QListWidgetItem(toQString(column->categories[code]), categories))
                    ->setCheckState(Qt::Checked);
            }
        }
        for (QLineEdit* limit : {least, greatest}) {
            limit->clear();
            limit->setPlaceholderText("any");
            form.setRowVisible(limit, column != nullptr && !isText);
        }
        form.setRowVisible(categories, isText);
        apply();
    };
    connect(by, &QComboBox::activated, this, choose);
    connect(least, &QLineEdit::editingFinished, this, apply);
    connect(greatest, &QLineEdit::editingFinished, this, apply);
    connect(categories, &QListWidget::itemChanged, this, apply);
    choose(0);
}

} // namespace pitwright
