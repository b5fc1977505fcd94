#include "ui/forms/bound_panel.h"

#include "core/project/settings/setting_text.h"
#include "ui/forms/typed_setting.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/folds.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/text_field.h"

#include <QApplication>
#include <QCheckBox>
#include <QScrollBar>

#include <cmath>

namespace pitwright {
namespace {

QString labelOfChoice(const QString& text) {
    return text == "npv" ? text.toUpper() : capitalised(text);
}

} // namespace

BoundPanel::BoundPanel(Document& document) : document_(document) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&document, &Document::modelChanged, this, [this] { shape_.reset(); });
    connect(&document, &Document::projectChanged, this, &BoundPanel::refresh);
}

void BoundPanel::refresh() {
    setEnabled(document_.model() != nullptr);
    if (!document_.model()) {
        return;
    }
    settingsBySection_.clear();
    shown_ = document_.scenario();
    // The currency and the ton are in the labels.
    if (const QStringList now = shape() << unitText(shown_, "/t"); shape_ != now) {
        shape_ = now;
        rebuild();
    }
    for (const auto& show : refreshers_) {
        show(shown_);
    }
}

void BoundPanel::rebuild() {
    const int position = verticalScrollBar()->value();
    const QWidget* focused = QApplication::focusWidget();
    const QString focusedName = isAncestorOf(focused) ? focused->objectName() : "";
    refreshers_.clear();
    claimed_.clear();
    // One of the old fields may be in the middle of its signal, and none may send another.
    const QWidget* old = widget();
    if (old != nullptr) {
        for (QObject* field : old->findChildren<QObject*>()) {
            field->blockSignals(true);
        }
        takeWidget()->deleteLater();
    }
    auto* content = new QWidget;
    build(*makeForm(content));
    if (old != nullptr) {
        copyOpenFolds(*old, *content);
    }
    setWidget(content);
    content->show();
    verticalScrollBar()->setValue(position);
    if (auto* same = focusedName.isEmpty() ? nullptr : content->findChild<QWidget*>(focusedName)) {
        revealField(*same);
    }
}

const std::vector<BoundSetting>& BoundPanel::settingsBeside(const std::string& key) {
    const std::string section = key.substr(0, key.find('.'));
    if (!settingsBySection_.contains(section)) {
        settingsBySection_[section] = settingsOf(shown_, section);
    }
    return settingsBySection_[section];
}

BoundSetting BoundPanel::settingAt(const std::string& key) {
    return findSetting(settingsBeside(key), key);
}

BoundPanel::Field BoundPanel::claimField(const std::string& key, const QString& label) {
    claimed_.insert(key);
    const BoundSetting setting = settingAt(key);
    Field field{toQString(key), label.isEmpty() ? toQString(setting.about.label) : label,
                toQString(setting.description()), toQString(setting.about.whenEmpty)};
    if (!setting.about.unit.empty()) {
        field.label += ", " + unitText(shown_, setting.about.unit);
    }
    if (setting.kind == BoundSetting::Kind::formula) {
        field.tip += ". A number, a column, or an expression";
    }
    return field;
}

QWidget* BoundPanel::makeSetting(const Field& field) {
    const BoundSetting setting = settingAt(field.name.toStdString());
    if (setting.kind == BoundSetting::Kind::column) {
        return makeChoiceOfTexts(field,
                                 QStringList{""} + toQStrings(document_.model()->table.names()));
    }
    if (setting.choices == std::vector<std::string>{"false", "true"}) {
        return makeTickFor(field);
    }
    if (setting.kind == BoundSetting::Kind::choice) {
        QStringList texts = toQStrings(setting.choices);
        if (setting.defaultText.empty()) {
            texts.prepend("");
        }
        return makeChoiceOfTexts(field, texts);
    }
    const std::string key = field.name.toStdString();
    return makeText(
        field, [this, key](const Scenario&) { return shownTextOf(settingAt(key)); },
        [=, this](const std::string& typed) { typeSetting(document_, field.label, key, typed); });
}

QWidget* BoundPanel::addSetting(QFormLayout& form, const Field& field) {
    QWidget* widget = makeSetting(field);
    if (qobject_cast<QCheckBox*>(widget) != nullptr) {
        form.addRow(widget);
    } else {
        addRow(form, field.label, widget);
    }
    return widget;
}

void BoundPanel::addSetting(QFormLayout& form, const std::string& key, const QString& label) {
    addSetting(form, claimField(key, label));
}

void BoundPanel::addOtherSettings(QFormLayout& form, const std::string& section) {
    for (const BoundSetting& setting : settingsBeside(section)) {
        const std::string& key = setting.keyByPlace;
        const bool isInSection =
            key.starts_with(section + ".") && key.find('#', section.size()) == std::string::npos;
        // Only its panel knows which names a table may have.
        const bool isTable = setting.kind == BoundSetting::Kind::byName;
        if (isInSection && setting.about.applies && !isTable && !claimed_.contains(key)) {
            addSetting(form, key);
        }
    }
}

void BoundPanel::addRow(QFormLayout& form, const QString& text, QWidget* widget) {
    QLabel* label = plainLabel("", fontMetrics().elidedText(text, Qt::ElideMiddle, 136));
    label->setWordWrap(false);
    label->setToolTip("<p>" + text.toHtmlEscaped());
    form.addRow(label, widget);
}

TextField* BoundPanel::makeText(const Field& field, const GetText& get,
                                const TextField::Apply& apply) {
    auto* edit = new TextField(field.label, apply);
    edit->setObjectName(field.name);
    edit->setToolTip("<p>" + field.tip.toHtmlEscaped());
    edit->setPlaceholderText(field.whenEmpty);
    onRefresh([=](const Scenario& scenario) { edit->showValue(get(scenario)); });
    return edit;
}

void BoundPanel::addText(QFormLayout& form, const Field& field, const GetText& get,
                         const SetText& set) {
    addRow(form, field.label, makeText(field, get, [=, this](const std::string& typed) {
               document_.change(field.label, [&](Scenario& scenario) { set(scenario, typed); });
           }));
}

void BoundPanel::addSlider(QFormLayout& form, const Field& field) {
    const std::string key = field.name.toStdString();
    auto* slider = new Slider;
    slider->setObjectName(field.name + "Slider");
    slider->setAccessibleName(field.label);
    slider->setRange(25, 175);
    slider->setToolTip("From a quarter to seven quarters of the number typed");
    form.addRow(slider);
    mergeDrags(*slider);
    const auto middle = std::make_shared<double>(0);
    const auto numberAt = [middle](int percent) {
        return percent == 100 ? *middle
                              : QString::number(*middle * percent / 100, 'g', 4).toDouble();
    };
    connect(slider, &QSlider::valueChanged, this, [=, this](int percent) {
        document_.change(field.label, [&](Scenario& scenario) {
            changeSetting(scenario, key, Formula(numberAt(percent)).text);
        });
    });
    onRefresh([=, this](const Scenario&) {
        const double number = Formula(settingAt(key).text()).constant().value_or(0);
        slider->setEnabled(number > 0);
        if (number != numberAt(slider->value())) {
            const QSignalBlocker quiet(slider);
            *middle = number;
            slider->setValue(100);
        }
    });
}

QComboBox* BoundPanel::makeChoice(const Field& field, const QStringList& choices,
                                  const GetChoice& get, const std::function<void(int)>& apply) {
    QComboBox* combo = makeCombo("", "<p>" + field.tip.toHtmlEscaped(), choices);
    combo->setObjectName(field.name);
    combo->setAccessibleName(field.label);
    connect(combo, &QComboBox::activated, this, [=, this](int index) {
        try {
            apply(index);
        } catch (const Error& error) {
            showError(this, "It was not changed", error.what());
            refresh();
        }
    });
    onRefresh([=](const Scenario& scenario) { combo->setCurrentIndex(get(scenario)); });
    return combo;
}

void BoundPanel::addChoice(QFormLayout& form, const Field& field, const QStringList& choices,
                           const GetChoice& get, const std::function<void(Scenario&, int)>& set) {
    addRow(form, field.label, makeChoice(field, choices, get, [=, this](int index) {
               document_.change(field.label, [&](Scenario& scenario) { set(scenario, index); });
           }));
}

QComboBox* BoundPanel::makeChoiceOfTexts(const Field& field, const QStringList& texts) {
    const std::string key = field.name.toStdString();
    QStringList labels = texts;
    // Units keep their case.
    if (settingAt(key).kind == BoundSetting::Kind::choice && !key.ends_with("_unit")) {
        std::ranges::transform(texts, labels.begin(), labelOfChoice);
    }
    if (texts.front().isEmpty()) {
        labels.front() = capitalised(field.whenEmpty);
    }
    const auto indexOfCurrent = [this, key, texts](const Scenario&) {
        const BoundSetting setting = settingAt(key);
        const std::string text = setting.text();
        if (setting.kind == BoundSetting::Kind::column && !text.empty()) {
            const auto column = document_.model()->table.find(text);
            return column ? static_cast<int>(*column) + 1 : -1;
        }
        return static_cast<int>(texts.indexOf(toQString(text)));
    };
    return makeChoice(field, labels, indexOfCurrent, [=, this](int index) {
        typeSetting(document_, field.label, key, texts[index].toStdString());
    });
}

QWidget* BoundPanel::makeTickFor(const Field& field) {
    const std::string key = field.name.toStdString();
    QCheckBox* tick = makeTick(key.c_str(), field.label, false);
    tick->setToolTip("<p>" + field.tip.toHtmlEscaped());
    connect(tick, &QCheckBox::clicked, this, [=, this](bool isTicked) {
        typeSetting(document_, field.label, key, isTicked ? "true" : "false");
    });
    onRefresh([=, this](const Scenario&) { tick->setChecked(settingAt(key).text() == "true"); });
    return tick;
}

void BoundPanel::mergeDrags(QSlider& slider) {
    connect(&slider, &QSlider::sliderPressed, &document_, &Document::beginDrag);
    connect(&slider, &QSlider::sliderReleased, &document_, &Document::endDrag);
}

} // namespace pitwright
