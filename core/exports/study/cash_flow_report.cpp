#include "core/exports/study/cash_flow_report.h"

#include "core/exports/currency.h"
#include "core/exports/metal_text.h"
#include "core/exports/plot.h"
#include "core/exports/rock_columns.h"
#include "core/project/settings/setting_labels.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace pitwright {
namespace {

struct SheetColumn {
    const char* heading;
    std::vector<double> amounts; ///< By period.
    bool isShownIfZero = false;
};

} // namespace

CashFlowReport::CashFlowReport(const Deposit& deposit, const ProductionPlan& plan,
                               ScheduleKind kind, const FinanceSettings& settings)
    : valuation_(deposit.valuation), schedule_(plan.of(kind)), settings_(settings),
      discountPercent_(plan.discountPercent), finance_(schedule_, settings, plan.discountPercent) {}

ReportTable CashFlowReport::summary() const {
    const Economics& economics = valuation_.economics();
    const std::string& money = settings_.currency;
    ReportTable table{"Cash flow summary", {{"Measure"}, {"Figure", 2}, {"Unit"}, {"Basis"}}};
    const auto add = [&](const std::string& name, std::optional<double> number,
                         const std::string& unit, const std::string& basis) {
        table.rows.push_back({name, {}, unit, basis});
        if (number) {
            table.rows.back()[1] = *number;
        }
    };
    add("NPV", finance_.sheet.npv, money,
        fmt::format("At {}%, with cash at the {} of each period", shortDecimal(discountPercent_, 4),
                    nameOfUnit(settings_.timing)));
    add("IRR", finance_.rate.percent, "%",
        finance_.rate.remark.empty() ? "For each period, after tax"
                                     : inLabels(finance_.rate.remark));
    add("Payback", finance_.payback, "periods",
        finance_.payback ? "Undiscounted, from the start of period 0"
                         : "The outlay is never paid back");
    if (!economics.products.empty()) {
        const Product& first = economics.products.front();
        const std::string perUnit = money + "/" + nameOfUnit(first.priceUnit);
        add("Operating cost", finance_.unitCosts.forEachTonOfFeed,
            money + "/" + symbolOf(economics.ton), "Of feed. All but capital, closure and tax");
        add("Cash cost", finance_.unitCosts.cash, perUnit,
            "Of payable " + first.name +
                (economics.products.size() > 1 ? ", less the other products' revenue" : ""));
        add("All-in cost", finance_.unitCosts.allIn, perUnit, "The same, with capital and closure");
    }
    return table;
}

ReportTable CashFlowReport::production() const {
    std::vector<ReserveColumn> columns = quotedReserveColumns(valuation_);
    std::erase_if(columns, [](const ReserveColumn& column) {
        return !column.key.ends_with("_tonnes") && !column.key.ends_with("_volume");
    });
    std::ranges::copy_if(quotedFeedColumns(valuation_), std::back_inserter(columns),
                         [](const ReserveColumn& column) {
                             return column.key.ends_with("_head_grade") ||
                                    column.key.ends_with("_recovered");
                         });
    ReportTable table{"Production", {{"Period"}}, {}, true};
    addHeadings(table, columns);
    for (std::size_t index = 0; index < schedule_.periods.size(); ++index) {
        addFigures(
            table.rows.emplace_back(1, std::to_string(index + settings_.constructionPeriods)),
            columns, schedule_.periods[index].rock);
    }
    addFigures(table.rows.emplace_back(1, "Total"), columns, schedule_.growth.list.back().total);
    return table;
}

ReportTable CashFlowReport::sheet() const {
    std::vector<SheetColumn> columns;
    const MineSchedule::PeriodFigures idle;
    for (const FinancialModel::Period& period : finance_.sheet.periods) {
        const MineSchedule::PeriodFigures& mined =
            period.miningPeriod ? schedule_.periods[*period.miningPeriod] : idle;
        const Tally& rock = mined.rock;
        // The two are summed in different orders, and an obstacle costs more than that noise.
        const double obstacles = mined.cash - rock.value();
        const std::vector<SheetColumn> row{
            {"Revenue", {rock.revenue + rock.royalties + rock.sellingCosts}, true},
            {"Royalties", {-rock.royalties}},
            {"Selling", {-rock.sellingCosts}},
            {"Mining", {-rock.miningCost}, true},
            {"Processing", {-rock.processingCost}},
            {"Obstacles",
             {std::abs(obstacles) >
                      1e-10 * (schedule_.growth.list.back().total.revenue + rock.miningCost)
                  ? obstacles
                  : 0}},
            {"Fixed costs", {-period.fixedCost}},
            {"Capital", {-period.capital}},
            {"Closure", {-period.closure}},
            {"Tax", {-period.tax}},
            {"Cash flow", {period.cash}, true},
            {"Discounted", {period.discounted}, true}};
        if (columns.empty()) {
            columns = row;
            continue;
        }
        for (std::size_t index = 0; index < row.size(); ++index) {
            columns[index].amounts.push_back(row[index].amounts.front());
        }
    }
    ReportTable table{"Cash flow", {{"Period"}}, {}, true};
    for (std::size_t period = 0; period < finance_.sheet.periods.size(); ++period) {
        table.rows.emplace_back(1, std::to_string(period));
    }
    table.rows.emplace_back(1, "Total");
    for (const auto& [heading, amounts, isShownIfZero] : columns) {
        if (!isShownIfZero && std::ranges::count(amounts, 0.0) == std::ssize(amounts)) {
            continue;
        }
        table.columns.push_back(moneyColumn(heading));
        double total = 0;
        for (std::size_t period = 0; period < amounts.size(); ++period) {
            table.rows[period].emplace_back(amounts[period] + 0.0); // Adding 0 turns -0 into 0.
            total += amounts[period];
        }
        table.rows.back().emplace_back(total);
    }
    return table;
}

Figure CashFlowReport::chart(double width, double height) const {
    const std::vector<FinancialModel::Period>& periods = finance_.sheet.periods;
    std::vector<double> sums{0};
    std::vector<double> discountedSums{0};
    Plot::Span money;
    for (const FinancialModel::Period& period : periods) {
        sums.push_back(sums.back() + period.cash);
        discountedSums.push_back(discountedSums.back() + period.discounted);
        const auto [low, high] =
            std::minmax({money.from, money.to, period.cash, sums.back(), discountedSums.back()});
        money = {low, high};
    }
    Figure figure{.title = "Cash flow by period", .height = height, .width = width};
    const Plot::Span across{60, width - 10};
    const Plot::Span down{26, height - 24};
    const auto count = static_cast<double>(periods.size());
    Plot plot(figure, across, down, {0, count}, roundSpanUp(money, down));
    plot.yAxis(settings_.currency.empty() ? "Cash" : settings_.currency, Plot::Ticks::amounts);
    const auto stride =
        static_cast<std::size_t>(std::ceil(24 * count / std::max(across.length(), 1.0)));
    for (std::size_t index = 0; index < periods.size(); ++index) {
        const auto place = static_cast<double>(index);
        plot.fill({plot.box({place + 0.14, place + 0.86}, {0, periods[index].cash})},
                  mix(periods[index].cash < 0 ? ink::ore : ink::accent, ink::white, 0.35));
        if (index % stride == 0) {
            figure.labels.push_back({{plot.at(place + 0.5, 0)[0], down.to + 13},
                                     std::to_string(index),
                                     Figure::Label::middle});
        }
    }
    plot.stroke({plot.at(0, 0), plot.at(count, 0)}, ink::waste, 1);
    const auto addLine = [&](const char* name, Colour colour, const std::vector<double>& amounts) {
        Figure::Path path;
        for (const double amount : amounts) {
            path.push_back(plot.at(static_cast<double>(path.size()), amount));
        }
        plot.stroke(std::move(path), colour, 2);
        plot.key(name, colour);
    };
    addLine("Discounted sum", ink::green, discountedSums);
    addLine("Running sum", ink::dark, sums);
    return figure;
}

} // namespace pitwright
