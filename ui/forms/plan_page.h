#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace pitwright {

/// A page that fills the window, with settings and tables on the left and figures on the right. It
/// solves in the background, and only while it is shown.
class PlanPage : public QWidget {
public:
    const BackgroundJob& job() const { return job_; }

protected:
    PlanPage(Document& document, const QString& title, const char* outcomeName);

    /// Shows the settings, and starts what they need.
    virtual void refresh() = 0;
    /// In place of the results.
    virtual void showAbsence(const QString& reason) = 0;
    void showEvent(QShowEvent* event) override;
    /// A failure is shown as the outcome.
    void solve(BackgroundJob::Work work);
    void stop(const QString& reason);

    Document& document() const { return document_; }
    QBoxLayout& settings() const { return *settings_; }
    QBoxLayout& figures() const { return *figures_; }
    QLabel& outcome() const { return *outcome_; }

private:
    Document& document_;
    QBoxLayout* settings_;
    QBoxLayout* figures_;
    QLabel* outcome_;
    BackgroundJob job_;
};

} // namespace pitwright
