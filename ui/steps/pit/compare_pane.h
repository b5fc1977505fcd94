#pragma once

#include "ui/scene/live_scene.h"

#include <QWidget>

#include <set>

class QLabel;
class QTableWidget;

namespace pitwright {

/// The ultimate pits of all the scenarios that are ticked, which are solved once it has been seen.
/// Choosing a row shows in 3D how that pit differs from the current one.
class ComparePane : public QWidget {
public:
    ComparePane(Document& document, LiveScene& scene);

    /// Until it is next seen.
    void stop();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    static constexpr int settingsColumn = 4;

    void askForPits();
    void dressRow(int row, const Scenario& scenario);
    void showPits();
    void showDifference();
    QStringList cellsOf(const Scenario& scenario, const QStringList& figureLabels) const;

    Document& document_;
    LiveScene& scene_;
    bool isComparing_ = false;
    std::set<std::string> unticked_;
    std::string chosen_;
    QLabel* hint_;
    QTableWidget* table_;
};

} // namespace pitwright
