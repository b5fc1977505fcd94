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
    if (const QStringList now = shape(); shape_ != now) {
        shape_ = now;
        const int position = verticalScrollBar()->value();
        refreshers_.clear();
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
    Scenario copy = document_.scenario();
    for (const Document::Change& show : refreshers_) {
        show(copy);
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

QLineEdit* BoundPanel::addText(QFormLayout& form, const Field& field,
                               const std::function<QString(Scenario&)>& get,
                               const std::function<void(Scenario&, const std::string&)>& set) {
    auto* edit = new QLineEdit;
    edit->setPlaceholderText(field.whenEmpty);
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
                               "<p>" + QString(error.what()).toHtmlEscaped(), edit);
        }
        refresh();
    });
    onRefresh([=](Scenario& scenario) {
        if (const QString text = get(scenario); text != edit->text()) {
            edit->setText(text);
            edit->setCursorPosition(0);
        }
    });
    return edit;
}

void BoundPanel::addName(QFormLayout& form, const Field& field, const Part<std::string>& part) {
    addText(
        form, field, [part](Scenario& scenario) { return toQString(part(scenario)); },
        [part](Scenario& scenario, const std::string& text) { part(scenario) = text; });
}

void BoundPanel::addNumber(QFormLayout& form, const Field& field,
                           const Part<std::optional<double>>& part,
                           void (*check)(const Scenario&)) {
    addText(
        form, field,
        [part](Scenario& scenario) {
            return part(scenario) ? QString::number(*part(scenario), 'g', 12) : "";
        },
        [part, check](Scenario& scenario, const std::string& text) {
            part(scenario) = text.empty() ? std::nullopt : std::optional(numberIn(text));
            if (check != nullptr) {
                check(scenario);
            }
        });
}

void BoundPanel::addFormula(QFormLayout& form, const Field& field, const Part<Formula>& part) {
    addText(
        form, field, [part](Scenario& scenario) { return toQString(part(scenario).text); },
        [part](Scenario& scenario, const std::string& text) {
            part(scenario) = text.empty() ? "0" : text;
        });
}

void BoundPanel::addFormula(QFormLayout& form, const Field& field,
                            const Part<std::optional<Formula>>& part) {
    addText(
        form, field,
        [part](Scenario& scenario) { return toQString(part(scenario).value_or("").text); },
        [part](Scenario& scenario, const std::string& text) {
            part(scenario) = text.empty() ? std::nullopt : std::optional<Formula>(text);
        });
}

void BoundPanel::addFormula(QFormLayout& form, const Field& field, const Part<FormulaByName>& part,
                            const std::string& key) {
    addText(
        form, field,
        [=](Scenario& scenario) {
            return part(scenario).contains(key) ? toQString(part(scenario)[key].text) : "";
        },
        [=](Scenario& scenario, const std::string& text) {
            part(scenario).erase(key);
            if (!text.empty()) {
                part(scenario)[key] = text;
            }
        });
}

void BoundPanel::addDraggable(QFormLayout& form, const Field& field, const Part<Formula>& part) {
    addFormula(form, field, part);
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
        document_.change(field.label,
                         [&](Scenario& scenario) { part(scenario) = numberAt(percent); });
    });
    onRefresh([=](Scenario& scenario) {
        const double number = part(scenario).constant().value_or(0);
        slider->setEnabled(number > 0);
        if (number != numberAt(slider->value())) {
            const QSignalBlocker quiet(slider);
            *middle = number;
            slider->setValue(100);
        }
    });
}

void BoundPanel::addChoice(QFormLayout& form, const Field& field, const QStringList& choices,
                           const std::function<int(Scenario&)>& get,
                           const std::function<void(Scenario&, int)>& set) {
    QComboBox* combo = makeCombo("", {}, choices);
    addRow(form, field, combo);
    connect(combo, &QComboBox::activated, this, [=, this](int index) {
        document_.change(field.label, [&](Scenario& scenario) { set(scenario, index); });
    });
    onRefresh([=](Scenario& scenario) { combo->setCurrentIndex(get(scenario)); });
}

void BoundPanel::addColumn(QFormLayout& form, const Field& field,
                           const Part<std::optional<std::string>>& part) {
    const auto model = document_.model();
    addChoice(
        form, field, QStringList{field.whenEmpty} + toQStrings(model->table.names()),
        [=](Scenario& scenario) {
            return part(scenario)
                       ? static_cast<int>(model->table.find(*part(scenario)).value_or(-2) + 1)
                       : 0;
        },
        [=](Scenario& scenario, int index) {
            part(scenario) =
                index == 0 ? std::nullopt : std::optional(model->table.attributes[index - 1].name);
        });
}

void BoundPanel::mergeDrags(QSlider& slider) {
    connect(&slider, &QSlider::sliderPressed, &document_, &Document::beginDrag);
    connect(&slider, &QSlider::sliderReleased, &document_, &Document::endDrag);
}

} // namespace pitwright
