#pragma once

#include "core/project/settings/scenario_settings.h"
#include "ui/document/document.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_field.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

#include <map>
#include <set>

class QSlider;

namespace pitwright {

/// A form whose fields show settings of the current scenario, and change them through the undo
/// stack. It is built again whenever its shape() changes. Each field is named for its setting's
/// key, in which the items of lists go by their place.
class BoundPanel : public QScrollArea {
protected:
    struct Field {
        QString name; ///< Of the widget.
        QString label;
        QString tip;
        QString whenEmpty = {};
    };
    using GetText = std::function<QString(const Scenario&)>;
    using GetChoice = std::function<int(const Scenario&)>;
    /// May throw Error, which marks the field.
    using SetText = std::function<void(Scenario&, const std::string&)>;

    explicit BoundPanel(Document& document);

    /// All that decides which fields there are.
    virtual QStringList shape() const = 0;
    virtual void build(QFormLayout& form) = 0;
    void refresh();

    /// The field that suits the setting. `label` takes the place of its own.
    void addSetting(QFormLayout& form, const std::string& key, const QString& label = {});
    /// A field for each setting in `section`, but not in its lists, that is in use and has none
    /// yet. So a new setting needs no line in the window.
    void addOtherSettings(QFormLayout& form, const std::string& section);

    /// For a setting that a panel shows in its own way. It then counts as having a field.
    Field claimField(const std::string& key, const QString& label = {});
    QWidget* makeSetting(const Field& field);
    QWidget* addSetting(QFormLayout& form, const Field& field);
    /// Drags a formula, while that is a plain number.
    void addSlider(QFormLayout& form, const Field& field);
    TextField* makeText(const Field& field, const GetText& get, const TextField::Apply& apply);
    void addText(QFormLayout& form, const Field& field, const GetText& get, const SetText& set);
    void addChoice(QFormLayout& form, const Field& field, const QStringList& choices,
                   const GetChoice& get, const std::function<void(Scenario&, int)>& set);
    void addRow(QFormLayout& form, const QString& text, QWidget* widget);

    /// Makes each drag of the slider one step of undo.
    void mergeDrags(QSlider& slider);
    /// `show` is called after each change.
    void onRefresh(std::function<void(const Scenario&)> show) {
        refreshers_.push_back(std::move(show));
    }

    Document& document() const { return document_; }

private:
    void rebuild();
    QComboBox* makeChoice(const Field& field, const QStringList& choices, const GetChoice& get,
                          const std::function<void(int)>& apply);
    /// The first of `texts` is empty if the setting may be unset.
    QComboBox* makeChoiceOfTexts(const Field& field, const QStringList& texts);
    QWidget* makeTickFor(const Field& field);
    const std::vector<BoundSetting>& settingsBeside(const std::string& key);
    BoundSetting settingAt(const std::string& key);

    Document& document_;
    std::optional<QStringList> shape_;
    std::vector<std::function<void(const Scenario&)>> refreshers_;
    std::set<std::string> claimed_;
    Scenario shown_;
    std::map<std::string, std::vector<BoundSetting>> settingsBySection_; ///< Of shown_.
};

} // namespace pitwright
