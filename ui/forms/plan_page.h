#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace pitwright {

/// A wide page, with settings and tables on the left and figures on the right. It
/// solves in the background, and only while it is shown.
class PlanPage : public QWidget {
protected:
    PlanPage(Document& document, const char* outcomeName);

    /// Shows the settings, and starts what they need.
    virtual void refresh() = 0;
    /// In place of the results.
    virtual void showAbsence(const QString& reason) = 0;
    void showEvent(QShowEvent* event) override;
    /// With no key, `reason` is shown in place of the results. False until there is a value to
    /// show.
    template <class Key>
    bool follow(Stage<Key>& stage, std::optional<Key> key, const QString& reason) {
        if (!isVisible()) {
            key.reset();
        }
        const bool isWanted = key.has_value();
        stage.want(document_.stages(), std::move(key));
        stage.startIfDue();
        if (!isWanted) {
            showNothing(reason);
        } else if (!stage.failure().isEmpty()) {
            showFailure(stage.failure());
        }
        return stage.value() != nullptr;
    }

    /// Gives the figures all the spare width.
    void narrowSettings();
    /// For a page that waits on other results.
    void refreshAsWorkEnds();
    QString whyThereIsNoChosenPit() const;
    /// In the outcome's place; hidden if there are none.
    void showWarnings(const std::vector<std::string>& warnings);

    Document& document() const { return document_; }
    QBoxLayout& settings() const { return *settings_; }
    QBoxLayout& figures() const { return *figures_; }
    QLabel& outcome() const { return *outcome_; }

private:
    void showNothing(const QString& reason);
    void showFailure(const QString& message);

    Document& document_;
    QBoxLayout* settings_;
    QBoxLayout* figures_;
    QLabel* outcome_;
};

} // namespace pitwright
