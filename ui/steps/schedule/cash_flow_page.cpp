#include "ui/steps/schedule/cash_flow_page.h"

#include "core/exports/study/cash_flow_report.h"
#include "core/support/text.h"
#include "ui/charts/figure_view.h"
#include "ui/forms/settings_list.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/number_text.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace pitwright {
namespace {

QString summaryInLines(const ReportTable& summary) {
    QStringList lines;
    for (std::size_t row = 0; row < summary.rows.size(); ++row) {
        const double* number = std::get_if<double>(&summary.rows[row][1]);
        const QString figure = number == nullptr
                                   ? "none"
                                   : (row == 0 ? briefNumber(*number) : fullNumber(*number, 2)) +
                                         " " + toQString(summary.textAt(row, 2));
        lines << toQString(summary.textAt(row, 0)) + ": " + figure;
    }
    return lines.join('\n');
}

/// So that a period's whole row fits across the page.
ReportTable inMillionsIfLarge(ReportTable table, std::string& currency) {
    double greatest = 0;
    const auto forEachAmount = [&](const auto& visit) {
        for (std::vector<ReportTable::Cell>& row : table.rows) {
            for (std::size_t column = 0; column < row.size(); ++column) {
                if (double* amount = std::get_if<double>(&row[column]);
                    amount != nullptr && table.columns[column].isMoney) {
                    visit(*amount, table.columns[column]);
                }
            }
        }
    };
    forEachAmount([&](double amount, const ReportTable::Column&) {
        greatest = std::max(greatest, std::abs(amount));
    });
    if (greatest >= 1e8) {
        forEachAmount([](double& amount, ReportTable::Column& column) {
            amount /= 1e6;
            column.decimals = 1;
        });
        currency = "millions" + (currency.empty() ? "" : " of " + currency);
    }
    return table;
}

} // namespace

CashFlowPage::CashFlowPage(Document& document)
    : PlanPage(document, "cashFlowOutcome"), summary_(makeHeading("cashFlowSummary", "")),
      export_(makeButton(
          "exportCashFlow", "Save as a Workbook…",
          [this] {
              askWhereToSave(this, "Save the Cash Flow", fileFilter("Excel", {".xlsx"}),
                             this->document().suggestedFile("-cash-flow.xlsx"),
                             [this](const std::filesystem::path& file) { exportWorkbook(file); });
          })),
      basis_(makeHint("cashFlowBasis")),
      page_(makeCombo("cashFlowPage", "What the table shows", {"Cash flow", "Production"})),
      chart_(new FigureView("cashFlowChart")), table_(makeTable("cashFlow")) {
    refreshAsWorkEnds();
    narrowSettings();
    table_->verticalHeader()->hide();
    settings().addWidget(
        new SettingsList(document, {"finance.capital", "finance.construction_periods",
                                    "finance.fixed_cost", "finance.closure_cost",
                                    "finance.tax_percent", "finance.depreciation_periods",
                                    "shells.discount_percent", "finance.timing"}),
        1);
    settings().addWidget(summary_);
    settings().addWidget(export_);
    page_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    figures().addWidget(chart_, 2);
    figures().addWidget(sideBySide({basis_, page_}));
    figures().addWidget(table_, 3);
    connect(page_, &QComboBox::currentIndexChanged, this, &CashFlowPage::refresh);
    connect(&document, &Document::busyChanged, this,
            [this] { export_->setEnabled(this->document().canExport()); });
}

void CashFlowPage::exportWorkbook(const std::filesystem::path& file) {
    document().exportPit({.files = {{ExportKind::report, file}}});
}

void CashFlowPage::refresh() {
    const Results& results = document().results();
    const auto planned = isVisible() ? results.schedule().value() : nullptr;
    if (!planned) {
        showWarnings({});
        showAbsence(results.schedule().isBusy() ? "Scheduling…"
                                                : results.failureOf(Results::Subject::period));
        return;
    }
    const FinanceSettings& finance = document().scenario().finance;
    const ScheduleKind kind = results.pickedPeriod().kind;
    const CashFlowReport flow(*planned->deposit, *planned->plan, kind, finance);
    showWarnings(flow.finance().warnings);
    summary_->setText(summaryInLines(flow.summary()));
    basis_->setText(
        toQString("Of the " + lowerCase(titleOf(kind))) +
        (finance.constructionPeriods == 0
             ? ""
             : QString(", whose period 0 is period %1 here").arg(finance.constructionPeriods)));
    std::string money = finance.currency;
    const ReportTable sheet = inMillionsIfLarge(flow.sheet(), money);
    page_->setItemText(0, toQString("Cash flow" + (money.empty() ? "" : ", in " + money)));
    fillTable(*table_, page_->currentIndex() == 0 ? sheet : flow.production());
    // The report refers to the plan.
    chart_->showFigure(
        [planned, flow](double width, double height) { return flow.chart(width, height); });
    export_->setEnabled(document().canExport());
}

void CashFlowPage::showAbsence(const QString& reason) {
    summary_->clear();
    basis_->clear();
    export_->setEnabled(false);
    chart_->showMessage(reason);
    fillTable(*table_, {});
}

} // namespace pitwright
