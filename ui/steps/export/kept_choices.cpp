#include "ui/steps/export/kept_choices.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSettings>

namespace pitwright {

KeptChoices::KeptChoices(const QWidget& panel, ViewState& view) : view_(view) {
    const auto textOfTick = [](bool on) { return QString(on ? "true" : "false"); };
    for (QCheckBox* box : panel.findChildren<QCheckBox*>()) {
        choices_.push_back({box->objectName(), textOfTick(box->isChecked()),
                            [box](const QString& text) { box->setChecked(text == "true"); }});
        connect(box, &QCheckBox::clicked, this,
                [=, this](bool on) { keep(box->objectName(), textOfTick(on), true); });
    }
    for (QComboBox* combo : panel.findChildren<QComboBox*>()) {
        // Those that are filled later list what one pit has.
        if (combo->count() > 0) {
            choices_.push_back({combo->objectName(), combo->currentText(),
                                [combo](const QString& text) { combo->setCurrentText(text); }});
            connect(combo, &QComboBox::activated, this,
                    [=, this] { keep(combo->objectName(), combo->currentText(), true); });
        }
    }
    for (const char* name : {"exportFolder", "exportName"}) {
        auto* field = panel.findChild<QLineEdit*>(name);
        choices_.push_back({name, {}, [field](const QString& text) { field->setText(text); }});
        connect(field, &QLineEdit::textEdited, this,
                [=, this](const QString& text) { keep(name, text, false); });
    }
}

void KeptChoices::keep(const QString& name, const QString& text, bool startsOthers) {
    view_.noteExportChoice(name.toStdString(), text.toStdString());
    if (startsOthers) {
        QSettings().setValue("export/" + name, text);
    }
}

void KeptChoices::recall() const {
    const auto& ofStudy = view_.saved().exportChoices;
    for (const Choice& choice : choices_) {
        if (const auto own = ofStudy.find(choice.name.toStdString()); own != ofStudy.end()) {
            choice.set(toQString(own->second));
        } else if (!choice.usual.isEmpty()) {
            choice.set(QSettings().value("export/" + choice.name, choice.usual).toString());
        }
    }
}

} // namespace pitwright
