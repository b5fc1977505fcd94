#include "ui/forms/bound_panel.h"

#include "core/project/settings/setting_text.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QSlider>
#include <QToolTip>

#include <cmath>

namespace pitwright {

BoundPanel::BoundPanel(Document& document) : document_(document) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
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
    if (const QStringList now = shape(); shape_ != now) {
        shape_ = now;
        const int position = verticalScrollBar()->value();
        refreshers_.clear();
        claimed_.clear();
        // One of the old fields may be in the middle of its signal, and none may send another.
        if (QWidget* old = widget()) {
            for (QObject* field : old->findChildren<QObject*>()) {
                field->blockSignals(true);
            }
            takeWidget()->deleteLater();
        }
        auto* content = new QWidget;
        build(*makeForm(content));
        setWidget(content);
        content->show();
        verticalScrollBar()->setValue(position);
    }
    for (const auto& show : refreshers_) {
        show(shown_);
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
        field.label += ", " + toQString(setting.about.unit);
    }
    if (setting.kind == BoundSetting::Kind::formula) {
        field.tip += ". A number, a column, or an expression";
    }
    return field;
}

void BoundPanel::addSetting(QFormLayout& form, const std::string& key, const QString& label) {
    const BoundSetting setting = settingAt(key);
    const Field field = claimField(key, label);
    if (setting.kind == BoundSetting::Kind::column) {
        addChoiceOfTexts(form, field,
                         QStringList{""} + toQStrings(document_.model()->table.names()));
    } else if (setting.kind == BoundSetting::Kind::choice) {
        QStringList texts = toQStrings(setting.choices);
        if (setting.defaultText.empty()) {
            texts.prepend("");
        }
        addChoiceOfTexts(form, field, texts);
    } else {
        addText(form, field);
    }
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

void BoundPanel::addRow(QFormLayout& form, const Field& field, QWidget* widget) {
    QLabel* label = plainLabel("", field.label);
    label->setWordWrap(false);
    label->setText(fontMetrics().elidedText(field.label, Qt::ElideRight, 130));
    widget->setObjectName(field.name);
    widget->setToolTip("<p>" + field.tip.toHtmlEscaped());
    form.addRow(label, widget);
}

QLineEdit* BoundPanel::addText(QFormLayout& form, const Field& field, const GetText& get,
                               const SetText& set) {
    auto* edit = new QLineEdit;
    edit->setPlaceholderText(field.whenEmpty);
    edit->setMaxLength(INT_MAX); // A polygon may have any number of corners.
    addRow(form, field, edit);
    connect(edit, &QLineEdit::editingFinished, this, [=, this] {
        try {
            if (edit->isModified()) {
                edit->setModified(false);
                document_.change(field.label, [&](Scenario& scenario) {
                    set(scenario, edit->text().trimmed().toStdString());
                });
            }
        } catch (const Error& error) {
            QToolTip::showText(edit->mapToGlobal(edit->rect().bottomLeft()),
                               "<p>" + inWindowWords(error.what()).toHtmlEscaped(), edit);
        }
        refresh();
    });
    onRefresh([=](const Scenario& scenario) {
        if (const QString text = get(scenario); text != edit->text()) {
            edit->setText(text);
            edit->setCursorPosition(0);
        }
    });
    return edit;
}

QLineEdit* BoundPanel::addText(QFormLayout& form, const Field& field) {
    const std::string key = field.name.toStdString();
    return addText(
        form, field, [this, key](const Scenario&) { return toQString(settingAt(key).text()); },
        [key](Scenario& scenario, const std::string& text) { changeSetting(scenario, key, text); });
}

void BoundPanel::addDraggable(QFormLayout& form, const std::string& key, const QString& label) {
    const Field field = claimField(key, label);
    addText(form, field);
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(field.name + "Slider");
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

void BoundPanel::addChoice(QFormLayout& form, const Field& field, const QStringList& choices,
                           const std::function<int(const Scenario&)>& get,
                           const std::function<void(Scenario&, int)>& set) {
    QComboBox* combo = makeCombo("", {}, choices);
    addRow(form, field, combo);
    connect(combo, &QComboBox::activated, this, [=, this](int index) {
        document_.change(field.label, [&](Scenario& scenario) { set(scenario, index); });
    });
    onRefresh([=](const Scenario& scenario) { combo->setCurrentIndex(get(scenario)); });
}

void BoundPanel::addChoiceOfTexts(QFormLayout& form, const Field& field, const QStringList& texts) {
    const std::string key = field.name.toStdString();
    QStringList labels = texts;
    if (texts.front().isEmpty()) {
        labels.front() = field.whenEmpty.left(1).toUpper() + field.whenEmpty.mid(1);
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
    addChoice(form, field, labels, indexOfCurrent, [key, texts](Scenario& scenario, int index) {
        changeSetting(scenario, key, texts[index].toStdString());
    });
}

void BoundPanel::mergeDrags(QSlider& slider) {
    connect(&slider, &QSlider::sliderPressed, &document_, &Document::beginDrag);
    connect(&slider, &QSlider::sliderReleased, &document_, &Document::endDrag);
}

} // namespace pitwright
