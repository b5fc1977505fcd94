#include "ui/viewport/layers_panel.h"

#include "ui/forms/typed_setting.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/text_field.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>

namespace pitwright {
namespace {

TextField* makeFilterLimit(ViewState& view, const char* name, const QString& label,
                           double BlockFilter::*limit) {
    auto* field = new TextField(label, [&view, limit](const std::string& typed) {
        const double number = typed.empty() ? BlockFilter().*limit : numberTyped(typed);
        view.change([&](ViewSettings& it) { it.filter.*limit = number; });
    });
    field->setObjectName(name);
    field->setPlaceholderText("any");
    const auto show = [=, &view] {
        const double number = view.settings().filter.*limit;
        field->showValue(std::isfinite(number) ? fieldNumber(number) : "");
    };
    QObject::connect(&view, &ViewState::changed, field, show);
    show();
    return field;
}

void listCategories(QListWidget& list, const Attribute* column, const BlockFilter& filter) {
    constexpr std::size_t mostListed = 500;
    const QSignalBlocker quiet(list);
    list.clear();
    const std::size_t count =
        column == nullptr ? 0 : std::min(column->categories.size(), mostListed);
    for (std::size_t code = 0; code < count; ++code) {
        const std::string& category = column->categories[code];
        (new QListWidgetItem(toQString(category), &list))
            ->setCheckState(filter.hiddenCategories.contains(category) ? Qt::Unchecked
                                                                       : Qt::Checked);
    }
}

} // namespace

LayersPanel::LayersPanel(const Document& document, ViewState& view, QWidget* parent)
    : QFrame(parent, Qt::Popup), view_(view) {
    setObjectName("layersPanel");
    setAttribute(Qt::WA_DeleteOnClose);
    setFrameShape(QFrame::Box);
    setFrameShadow(QFrame::Sunken);
    QFormLayout& form = *makeForm(this);
    form.setSizeConstraint(QLayout::SetFixedSize);
    const auto ofLook = [](bool Look::*layer) {
        return [layer](ViewSettings& it) -> bool& { return it.look.*layer; };
    };
    form.addRow(makeHeading("", "In this step"));
    addTick(form, "showGround", "Ground", ofLook(&Look::showsGround));
    addOpacity(form);
    addTick(form, "showPit", "Pit shell", ofLook(&Look::showsPit));
    addTick(form, "showBenchLines", "Bench lines", ofLook(&Look::showsBenchLines));
    addTick(form, "showGrid", "Coordinate grid", ofLook(&Look::showsGrid));
    form.addRow(makeHeading("", "In every step"));
    addTick(form, "cutOpen", "Cut open at the section",
            [](ViewSettings& it) -> bool& { return it.isCutOpen; });
    addExaggeration(form);
    addFilter(form, document.model()->table);
    connect(&document, &Document::modelChanged, this, &QWidget::close);
}

void LayersPanel::addTick(QFormLayout& form, const char* name, const QString& label,
                          const std::function<bool&(ViewSettings&)>& setting) {
    ViewSettings now = view_.settings();
    QCheckBox* box = makeTick(name, label, setting(now));
    connect(box, &QCheckBox::toggled, this,
            [=, this](bool on) { view_.change([&](ViewSettings& it) { setting(it) = on; }); });
    form.addRow(box);
}

void LayersPanel::addOpacity(QFormLayout& form) {
    auto* slider = new Slider;
    slider->setObjectName("groundOpacity");
    slider->setRange(0, 100);
    slider->setMinimumWidth(140);
    slider->setValue(view_.settings().look.groundOpacity);
    connect(slider, &QSlider::valueChanged, this, [this](int percent) {
        view_.change([=](ViewSettings& it) { it.look.groundOpacity = percent; });
    });
    form.addRow("Its opacity", slider);
}

void LayersPanel::addExaggeration(QFormLayout& form) {
    auto* stretch = new QDoubleSpinBox;
    stretch->setObjectName("exaggeration");
    stretch->setRange(0.5, 10);
    stretch->setSingleStep(0.5);
    stretch->setDecimals(1);
    stretch->setSuffix(" ×");
    stretch->setValue(view_.settings().exaggeration);
    connect(stretch, &QDoubleSpinBox::valueChanged, this, [this](double times) {
        view_.change([=](ViewSettings& it) { it.exaggeration = times; });
    });
    form.addRow("Vertical scale", stretch);
}

void LayersPanel::addFilter(QFormLayout& form, const Table& table) {
    QComboBox* by = makeCombo("filterBy", "Which blocks are drawn in colour",
                              QStringList{"Ore"} + toQStrings(table.names()));
    TextField* least = makeFilterLimit(view_, "filterLeast", "At least", &BlockFilter::least);
    TextField* greatest =
        makeFilterLimit(view_, "filterGreatest", "At most", &BlockFilter::greatest);
    auto* categories = new QListWidget;
    categories->setObjectName("filterCategories");
    categories->setFixedHeight(120);
    form.addRow("Rock shown", by);
    form.addRow("At least", least);
    form.addRow("At most", greatest);
    form.addRow(categories);
    const auto showColumn = [=, this, &form, &table] {
        const BlockFilter filter = view_.settings().filter;
        const auto index = filter.column.empty() ? std::nullopt : table.find(filter.column);
        const Attribute* column = index ? &table.attributes[*index] : nullptr;
        by->setCurrentIndex(index ? static_cast<int>(*index) + 1 : 0);
        listCategories(*categories, column, filter);
        form.setRowVisible(least, column != nullptr && !column->isText);
        form.setRowVisible(greatest, column != nullptr && !column->isText);
        form.setRowVisible(categories, column != nullptr && column->isText);
    };
    connect(by, &QComboBox::activated, this, [=, this, &table](int index) {
        view_.change([&](ViewSettings& it) {
            it.filter = {index == 0 ? "" : table.attributes[index - 1].name};
        });
        showColumn();
    });
    connect(categories, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        view_.change([&](ViewSettings& it) {
            if (item->checkState() == Qt::Checked) {
                it.filter.hiddenCategories.erase(item->text().toStdString());
            } else {
                it.filter.hiddenCategories.insert(item->text().toStdString());
            }
        });
    });
    showColumn();
}

} // namespace pitwright
