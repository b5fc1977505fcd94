#pragma once

#include "ui/document/document.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/widgets.h"

#include <QComboBox>
#include <QScrollArea>

class QLineEdit;
class QSlider;

namespace pitwright {

/// A form whose fields show parts of the current scenario, and change them through the undo stack.
/// It is built again whenever its shape() changes.
class BoundPanel : public QScrollArea {
protected:
    template <class Value>
    using Part = std::function<Value&(Scenario&)>;

    struct Field {
        QString name; ///< Of the widget.
        QString label;
        QString tip;
        QString whenEmpty = {};
    };

    explicit BoundPanel(Document& document);

    /// All that decides which fields there are.
    virtual QStringList shape() const = 0;
    virtual void build(QFormLayout& form) = 0;
    void refresh();

    /// `set` may throw Error, which is shown at the field.
    QLineEdit* addText(QFormLayout& form, const Field& field,
                       const std::function<QString(Scenario&)>& get,
                       const std::function<void(Scenario&, const std::string&)>& set);
    void addName(QFormLayout& form, const Field& field, const Part<std::string>& part);
    /// `check` sees the changed scenario, and may throw Error.
    void addNumber(QFormLayout& form, const Field& field, const Part<std::optional<double>>& part,
                   void (*check)(const Scenario&) = nullptr);
    void addFormula(QFormLayout& form, const Field& field, const Part<Formula>& part);
    void addFormula(QFormLayout& form, const Field& field,
                    const Part<std::optional<Formula>>& part);
    void addFormula(QFormLayout& form, const Field& field, const Part<FormulaByName>& part,
                    const std::string& key);
    /// A formula with a slider under it, which serves while it is a plain number.
    void addDraggable(QFormLayout& form, const Field& field, const Part<Formula>& part);

    void addChoice(QFormLayout& form, const Field& field, const QStringList& choices,
                   const std::function<int(Scenario&)>& get,
                   const std::function<void(Scenario&, int)>& set);
    void addColumn(QFormLayout& form, const Field& field,
                   const Part<std::optional<std::string>>& part);

    template <class Unit>
    void addUnit(QFormLayout& form, const Field& field, const Part<Unit>& part) {
        addChoice(
            form, field, toQStrings(namesOf(Unit{})),
            [part](Scenario& scenario) { return static_cast<int>(part(scenario)); },
            [part](Scenario& scenario, int index) { part(scenario) = static_cast<Unit>(index); });
    }

    /// Makes each drag of the slider one step of undo.
    void mergeDrags(QSlider& slider);
    /// `show` is given a copy of the scenario after each change.
    void onRefresh(Document::Change show) { refreshers_.push_back(std::move(show)); }
    Document& document() const { return document_; }

private:
    void addRow(QFormLayout& form, const Field& field, QWidget* widget);

    Document& document_;
    std::optional<QStringList> shape_;
    std::vector<Document::Change> refreshers_;
};

} // namespace pitwright

/// A Part, from an expression on `it`, the scenario.
#define SCENARIO_PART(expression) ([=](Scenario & it) -> auto& { return expression; })
