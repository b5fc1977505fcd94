#include "core/exports/study/statement_tables.h"

#include "core/exports/metal_text.h"
#include "core/exports/study/rounding.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace pitwright {
namespace {

/// A row of one part of the rock, or of the sum of several.
struct StatedRow {
    std::vector<std::string> labels;
    std::vector<std::size_t> parts;
    bool isSum = false;
};

class StatementTable {
public:
    /// Parts from `summedCount` on are in no sum.
    StatementTable(ReportTable headed, const Valuation& valuation, std::vector<Tally> parts,
                   std::size_t summedCount, std::vector<StatedRow> rows, int figures)
        : table_(std::move(headed)), valuation_(valuation), parts_(std::move(parts)),
          summedCount_(summedCount), rows_(std::move(rows)), figures_(figures) {
        for (const StatedRow& row : rows_) {
            if (row.isSum) {
                table_.subtotalRows.push_back(table_.rows.size());
            }
            table_.rows.emplace_back(row.labels.begin(), row.labels.end());
        }
    }

    ReportTable asFed() {
        addAmounts(weightHeading(), weightUnit(), &Tally::feed);
        for (std::size_t index = 0; index < products().size(); ++index) {
            addGrades(index, [&](const Tally& rock) { return rock.headGrade(index, valuation_); });
            const StatementRounding contained = addMetal(
                index, " contained", [&](const Tally& rock) { return rock.of(index).fed; });
            addMetal(
                index, " recovered", [&](const Tally& rock) { return rock.of(index).recovered; },
                &contained);
        }
        return table_;
    }

    /// Rounded as for `reference`, if there is any, so that two tables can be compared.
    ReportTable asItLies(std::vector<Tally> reference = {}) {
        reference_ = std::move(reference);
        addAmounts(weightHeading(), weightUnit(), &Tally::oreTonnes);
        for (std::size_t index = 0; index < products().size(); ++index) {
            addGrades(index, [&](const Tally& rock) { return rock.grade(index); });
            addMetal(index, " contained",
                     [&](const Tally& rock) { return rock.metal(index, valuation_); });
        }
        return table_;
    }

private:
    using AmountOf = std::function<double(const Tally&)>;

    const std::vector<Product>& products() const { return valuation_.economics().products; }
    std::string weightHeading() const {
        return valuation_.inputs().hasTonnes ? "Tonnes" : "Volume";
    }
    std::string weightUnit() const {
        if (valuation_.inputs().hasTonnes) {
            return symbolOf(valuation_.economics().ton);
        }
        return valuation_.model().lengthUnit == LengthUnit::feet ? " ft³" : " m³";
    }

    /// In the same multiple as `like`, if there is one.
    StatementRounding addAmounts(const std::string& heading, const std::string& unit,
                                 const AmountOf& amountOf,
                                 const StatementRounding* like = nullptr) {
        std::vector<double> amounts;
        std::ranges::transform(parts_, std::back_inserter(amounts), amountOf);
        std::vector<double> ofReference;
        std::ranges::transform(reference_, std::back_inserter(ofReference), amountOf);
        StatementRounding rounding(reference_.empty() ? amounts : ofReference, figures_);
        if (like != nullptr) {
            rounding.showLike(*like);
        }
        std::vector<double> shown = rounding.shownTogether(std::span(amounts).first(summedCount_));
        for (const double amount : std::span(amounts).subspan(summedCount_)) {
            shown.push_back(rounding.shown(amount));
        }
        table_.columns.push_back({heading + ", " + rounding.prefix() + unit, rounding.decimals()});
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            double sum = 0;
            for (const std::size_t part : rows_[row].parts) {
                sum += shown[part];
            }
            table_.rows[row].emplace_back(roundedTo(rounding.decimals(), sum));
        }
        return rounding;
    }

    StatementRounding addMetal(std::size_t product, const char* what, const AmountOf& amountOf,
                               const StatementRounding* like = nullptr) {
        const MetalAmount one = metalAsQuoted(1, products()[product], valuation_.economics().ton);
        return addAmounts(
            products()[product].name + what, one.unit,
            [&](const Tally& rock) { return amountOf(rock) * one.amount; }, like);
    }

    void addGrades(std::size_t product,
                   const std::function<std::optional<double>(const Tally&)>& gradeOf) {
        std::vector<std::optional<double>> grades;
        double greatest = 0;
        for (const StatedRow& row : rows_) {
            Tally rock;
            std::ranges::for_each(row.parts, [&](std::size_t part) { rock += parts_[part]; });
            greatest = std::max(greatest, grades.emplace_back(gradeOf(rock)).value_or(0));
        }
        // A grade under 1 is usually given to a figure less.
        const int power = greatest > 0 ? static_cast<int>(std::floor(std::log10(greatest))) : 0;
        const int decimals =
            std::max(figures_ - 1 - power - (power < 0 && figures_ > 2 ? 1 : 0), 0);
        table_.columns.push_back(
            {products()[product].name + ", " + nameOfUnit(products()[product].gradeUnit),
             decimals});
        for (std::size_t row = 0; const std::optional<double>& grade : grades) {
            ReportTable::Cell& cell = table_.rows[row].emplace_back();
            if (grade) {
                cell = roundedTo(decimals, *grade);
            }
            ++row;
        }
    }

    static double roundedTo(int decimals, double number) {
        return std::round(number * std::pow(10, decimals)) / std::pow(10, decimals);
    }

    ReportTable table_;
    const Valuation& valuation_;
    std::vector<Tally> parts_;
    std::vector<Tally> reference_;
    std::size_t summedCount_;
    std::vector<StatedRow> rows_;
    int figures_;
};

ReportTable oreTable(const ReserveStatement& statement, int figures) {
    const Valuation& valuation = statement.pit->deposit->valuation;
    const std::vector<ResourceClass> kinds = statement.categories();
    const std::vector<std::string> destinations = valuation.destinations();
    const std::string whole = statement.isOfReserves ? "Proved and Probable" : "Total";
    std::vector<Tally> parts;
    std::vector<StatedRow> rows;
    std::vector<StatedRow> ofAll;
    std::ranges::transform(kinds, std::back_inserter(ofAll), [&](ResourceClass kind) {
        return StatedRow{{"All", statement.categoryOf(kind)}};
    });
    StatedRow total{{"All", whole}, {}, true};
    for (std::size_t process = 0; process < statement.ore.size(); ++process) {
        StatedRow sum{{destinations[process + 1], whole}, {}, true};
        for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
            rows.push_back(
                {{destinations[process + 1], statement.categoryOf(kinds[kind])}, {parts.size()}});
            for (StatedRow* holder : {&sum, &ofAll[kind], &total}) {
                holder->parts.push_back(parts.size());
            }
            parts.push_back(rockOfClass(statement.ore[process], kinds[kind]));
        }
        if (kinds.size() > 1) {
            rows.push_back(sum);
        }
    }
    if (statement.ore.size() > 1 && kinds.size() > 1) {
        std::ranges::copy(ofAll, std::back_inserter(rows));
    }
    if (statement.ore.size() > 1) {
        rows.push_back(total);
    }
    const std::size_t count = parts.size();
    return StatementTable({titleOf(statement), {{"Process"}, {"Category"}}}, valuation,
                          std::move(parts), count, std::move(rows), figures)
        .asFed();
}

ReportTable resourcesTable(const char* title, const TallyByClass& rock,
                           const TallyByClass& inclusive, const Valuation& valuation, int figures) {
    using enum ResourceClass;
    std::vector parts{rockOfClass(rock, measured), rockOfClass(rock, indicated),
                      rockOfClass(rock, inferred)};
    // The codes do not let Inferred be added to the rest.
    std::vector<StatedRow> rows{{{"Measured"}, {0}},
                                {{"Indicated"}, {1}},
                                {{"Measured and Indicated"}, {0, 1}, true},
                                {{"Inferred"}, {2}}};
    return StatementTable({title, {{"Class"}}}, valuation, std::move(parts), 2, std::move(rows),
                          figures)
        .asItLies({inclusive.begin(), inclusive.end()});
}

} // namespace

std::string titleOf(const ReserveStatement& statement) {
    return statement.isOfReserves ? "Mineral reserve statement" : "Mineral inventory";
}

std::vector<ReportTable> statementTables(const ReserveStatement& statement, int figures) {
    const Valuation& valuation = statement.pit->deposit->valuation;
    std::vector tables{oreTable(statement, figures)};
    if (statement.isOfReserves) {
        tables.push_back(StatementTable({"Inferred rock in the pit", {{"Counted as waste"}}},
                                        valuation, {statement.inferred}, 1,
                                        {{{"Inferred, above the cut-off"}, {0}}}, figures)
                             .asItLies());
    }
    if (const auto& resources = statement.resources) {
        tables.push_back(resourcesTable("Mineral resources, inclusive", resources->inclusive,
                                        resources->inclusive, valuation, figures));
        tables.push_back(resourcesTable("Mineral resources, exclusive", resources->exclusive,
                                        resources->inclusive, valuation, figures));
    }
    return tables;
}

} // namespace pitwright
