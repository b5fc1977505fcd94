#pragma once

#include "core/io/reports/report_document.h"
#include "core/project/study/schedule_finance.h"

namespace pitwright {

/// A schedule with its finance, for the window, the command line and the report alike.
class CashFlowReport {
public:
    /// It refers to the deposit and the plan. Throws Error for settings that are not valid.
    CashFlowReport(const Deposit& deposit, const ProductionPlan& plan, ScheduleKind kind,
                   const FinanceSettings& settings);

    const ScheduleFinance& finance() const { return finance_; }

    /// NPV, IRR, payback and unit costs, with a column of numbers.
    ReportTable summary() const;
    /// What is mined, fed and won in each period of the cash flow.
    ReportTable production() const;
    /// A row for each period. Costs are negative, so that a row sums to its cash.
    ReportTable sheet() const;
    Figure chart(double width, double height) const;

private:
    const Valuation& valuation_;
    const MineSchedule& schedule_;
    FinanceSettings settings_;
    double discountPercent_;
    ScheduleFinance finance_;
};

} // namespace pitwright
