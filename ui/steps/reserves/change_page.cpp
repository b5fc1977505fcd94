#include "ui/steps/reserves/change_page.h"

#include "core/exports/study/reconciliation_report.h"
#include "core/project/project_file.h"
#include "ui/charts/figure_view.h"
#include "ui/forms/settings_list.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace pitwright {

ChangePage::ChangePage(Document& document)
    : PlanPage(document, "changeOutcome"), earlier_(plainLabel("earlierStudy")),
      forget_(makeButton("forgetEarlierStudy", "Forget It", [this] { setEarlierStudy({}); })),
      chart_(new FigureView("changeChart")), table_(makeTable("changeTable")) {
    document.awaitSideWork(change_.job());
    refreshAsWorkEnds();
    narrowSettings();
    table_->verticalHeader()->hide();
    const QString projects = fileFilter("Pitwright projects", {".pitwright"});
    QPushButton* choose = makeButton("chooseEarlierStudy", "Choose the Earlier Study…", [=, this] {
        askForFile(
            this, "Open the Earlier Study", projects,
            [this](const std::filesystem::path& file) { setEarlierStudy(file); },
            this->document().suggestedFile("").parent_path());
    });
    QPushButton* keep =
        makeButton("keepAsEarlierStudy", "Keep Today's as the Earlier One…", [=, this] {
            askWhereToSave(this, "Save a Copy to Reconcile With", projects,
                           this->document().suggestedFile("-earlier.pitwright"),
                           [this](const std::filesystem::path& file) { keepAsEarlierStudy(file); });
        });
    QLabel* hint =
        makeHint("", "Then take a newer model or a survey in the Model step, or change a price.");
    for (QWidget* part : std::initializer_list<QWidget*>{earlier_, choose, keep, hint, forget_}) {
        part->setFixedWidth(300);
        settings().addWidget(part);
    }
    settings().addWidget(new SettingsList(document, {"reconciliation.scenario"}), 1);
    figures().addWidget(chart_, 1);
    figures().addWidget(table_, 1);
}

void ChangePage::setEarlierStudy(const std::filesystem::path& file) {
    document().change("Earlier Study", [&](Scenario& scenario) { scenario.earlier = {file}; });
}

void ChangePage::keepAsEarlierStudy(const std::filesystem::path& file) {
    try {
        if (std::error_code ignored;
            std::filesystem::equivalent(file, document().project().file, ignored)) {
            throw Error({file}, "is the study's own file. The copy needs another name");
        }
        writeProject(document().project(), file);
        setEarlierStudy(file);
    } catch (const Error& error) {
        showError(this, "It was not saved", error.what());
    }
}

void ChangePage::refresh() {
    const std::filesystem::path& file = document().scenario().earlier.file;
    earlier_->setText(file.empty() ? "There is no earlier study."
                                   : "Since " + nameOf(file.filename()));
    forget_->setEnabled(!file.empty());
    std::optional<ReconciliationKey> key;
    if (!file.empty() && document().results().currentChosenPit()) {
        key = ReconciliationKey::of(document().project());
    }
    if (!follow(change_, std::move(key),
                file.empty() ? "Choose an earlier study, to see how the reserves have changed."
                             : whyThereIsNoChosenPit())) {
        if (change_.isBusy()) {
            showAbsence("Reading the earlier study…");
        }
        return;
    }
    const auto change = change_.value();
    showWarnings(change->warnings);
    fillTable(*table_, reconciliationTable(*change));
    chart_->showFigure([change](double width, double height) {
        return reconciliationChart(*change, width, height);
    });
}

void ChangePage::showAbsence(const QString& reason) {
    chart_->showMessage(reason);
    fillTable(*table_, {});
}

} // namespace pitwright
