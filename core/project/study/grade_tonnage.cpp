#include "core/project/study/grade_tonnage.h"

#include "core/economics/input_reader.h"
#include "core/economics/quantity_units.h"
#include "core/economics/rock_rows.h"
#include "core/economics/scaled_formula.h"
#include "core/economics/smelter_return.h"
#include "core/model/columns/column_names.h"
#include "core/pit/mined_shares.h"
#include "core/support/interruption.h"
#include "core/support/letters.h"
#include "core/support/number_parser.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>

namespace pitwright {
namespace {

/// Names it in `table`. NaN where it is missing.
RowNumbers gradeToTabulate(const std::string& choice, const Economics& economics,
                           const RowInputs& inputs, InputReader& reader, GradeTonnage& table) {
    const Table& rows = reader.model().table;
    const auto product = std::ranges::find_if(economics.products, [&](const Product& one) {
        const auto column = rows.find(choice);
        return column ? plainColumnOf(one.grade, rows) == column
                      : choice.empty() || isSameName(one.name, choice);
    });
    if (product != economics.products.end()) {
        table.product = *product;
        table.gradeName = product->name;
        table.gradeUnit = nameOfUnit(product->gradeUnit);
        return reader.measure(product->grade, "the grade").numbers;
    }
    table.gradeName = choice;
    if (!rows.find(choice) && isSameName(choice, "NSR")) {
        if (economics.usesValueColumn()) {
            throw Error::badSetting("an NSR needs prices and recoveries, which a project gives");
        }
        table.gradeUnit = "/" + symbolOf(economics.ton);
        return reader.forEachRow([&](std::size_t row) { return smelterReturnOf(inputs, row); });
    }
    const bool isExpression =
        !rows.find(choice) && choice.find_first_of("+-*/([?") != std::string::npos;
    if (isExpression) {
        return reader.measure(choice, "the grade").numbers;
    }
    const Attribute& column = rows.requireReadable(chooseColumn(rows.names(), choice, rows.file));
    if (column.isText) {
        throw Error({rows.file, 0, column.name}, "holds text, and a grade must be a number");
    }
    table.gradeName = column.name;
    if (const auto unit = gradeUnitOfColumn(column.label())) {
        table.gradeUnit = nameOfUnit(*unit);
    }
    return reader.measure(column.name, "the grade").numbers;
}

/// About a dozen, from 0 to near the highest grades.
std::vector<double> roundCutoffsFor(const RowNumbers& grade, const BlockModel& model,
                                    const RowInputs& inputs) {
    std::vector<double> sample;
    for (std::size_t row = 0; row < model.table.rowCount;
         row += model.table.rowCount / 50'000 | 1) {
        if (isRockRow(model, inputs, row) && grade[row] > 0) {
            sample.push_back(grade[row]);
        }
    }
    if (sample.empty()) {
        return {0};
    }
    const auto high = sample.begin() + (std::ssize(sample) - 1) * 998 / 1000;
    std::ranges::nth_element(sample, high);
    const double power = std::pow(10, std::floor(std::log10(*high / 18)));
    const double least = *high / 18 / power;
    const double step = power * (least > 5 ? 10 : least > 2 ? 5 : 2);
    std::vector<double> cutoffs;
    for (int index = 0; index <= 18 && index * step <= *high; ++index) {
        cutoffs.push_back(withoutNoise(index * step));
    }
    return cutoffs;
}

/// From the rock between one cut-off and the next, to all that is above each.
void sumFromTheTop(std::vector<GradeTonnage::Line>& lines) {
    for (std::size_t index = lines.size() - 1; index > 0; --index) {
        lines[index - 1].tonnes += lines[index].tonnes;
        lines[index - 1].gradeTonnes += lines[index].gradeTonnes;
    }
}

void addGroups(const std::map<double, std::vector<GradeTonnage::Line>>& byCode,
               const Attribute* column, GradeTonnage& table) {
    table.all.resize(table.cutoffs.size());
    for (auto [code, lines] : byCode) {
        sumFromTheTop(lines);
        for (std::size_t index = 0; index < lines.size(); ++index) {
            table.all[index].tonnes += lines[index].tonnes;
            table.all[index].gradeTonnes += lines[index].gradeTonnes;
        }
        if (column != nullptr) {
            table.groups.push_back({code == HUGE_VAL ? "(none)" : column->textOf(code), lines});
        }
    }
}

GradeTonnage tabulate(const BlockModel& model, const Economics& economics, const RowInputs& inputs,
                      const InventorySettings& settings, const Excavation* pit) {
    constexpr std::size_t mostGroups = 500;
    GradeTonnage table{.hasTonnes = inputs.hasTonnes, .ton = economics.ton};
    table.extent = pit != nullptr ? "the " + lowerCase(pit->title) : "the whole model";
    std::vector<Doubt> doubts;
    InputReader reader(model, doubts, table.warnings);
    const RowNumbers grade = gradeToTabulate(settings.grade, economics, inputs, reader, table);
    table.cutoffs = settings.cutoffs.numbers.empty() ? roundCutoffsFor(grade, model, inputs)
                                                     : settings.cutoffs.numbers;
    std::ranges::sort(table.cutoffs);
    table.cutoffs.erase(std::unique(table.cutoffs.begin(), table.cutoffs.end()),
                        table.cutoffs.end());
    const Attribute* column = nullptr;
    if (settings.groupColumn) {
        column = &model.table.requireReadable(
            chooseColumn(model.table.names(), *settings.groupColumn, model.table.file));
        table.groupColumn = column->name;
    }

    std::map<double, std::vector<GradeTonnage::Line>> byCode;
    std::size_t rowsWithNoGrade = 0;
    double tonnesWithNoGrade = 0;
    const auto add = [&](std::size_t row, double share) {
        const double tonnes = share * inputs.tonnes[row];
        if (std::isnan(grade[row])) {
            ++rowsWithNoGrade;
            tonnesWithNoGrade += tonnes;
            return;
        }
        const double code = column != nullptr ? (*column->numbers)[row] : NAN;
        auto& lines = byCode.try_emplace(std::isnan(code) ? HUGE_VAL : code, table.cutoffs.size())
                          .first->second;
        if (const auto reached =
                std::ranges::upper_bound(table.cutoffs, grade[row]) - table.cutoffs.begin();
            reached > 0) {
            lines[reached - 1].tonnes += tonnes;
            lines[reached - 1].gradeTonnes += tonnes * grade[row];
        }
        if (byCode.size() > mostGroups) {
            throw Error({model.table.file, 0, table.groupColumn},
                        "has over " + counted(mostGroups, "value") +
                            ", which is too many to group by");
        }
    };
    const Pit everything{std::vector<Bench>(model.grid.columnCount())};
    forEachPiece(model, pit != nullptr ? pit->pit : everything, [&](const Piece& piece) {
        if (!piece.isFill() && isRockRow(model, inputs, piece.row)) {
            add(piece.row, piece.share);
        }
    });
    addGroups(byCode, column, table);

    if (rowsWithNoGrade > 0) {
        table.warnings.push_back(fmt::format(
            "The grade-tonnage table leaves out {} with no {} ({} {}).",
            counted(rowsWithNoGrade, "row"), table.gradeName, grouped(tonnesWithNoGrade),
            inputs.hasTonnes ? symbolOf(economics.ton) : "units of volume"));
    }
    if (!inputs.hasTonnes) {
        table.warnings.emplace_back("The model has no tonnes or density, so the grade-tonnage "
                                    "table gives volumes, and weights by them.");
    }
    return table;
}

/// Whatever stops the weighing also stops the pit, which says why.
std::optional<RowInputs> weightsIfAny(const BlockModel& model, Economics economics) {
    economics.products.clear();
    economics.classes = {};
    std::vector<std::string> unused;
    try {
        return RowInputs(model, economics, unused);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

bool hasGradeToTabulate(const InventorySettings& settings, const Economics& economics) {
    return !settings.grade.empty() || !economics.products.empty();
}

GradeTonnage gradeTonnageOf(const BlockModel& model, const Economics& economics,
                            const InventorySettings& settings, const Excavation* pit) {
    if (!hasGradeToTabulate(settings, economics)) {
        throw Error::badSetting(
            "a grade-tonnage table needs a grade: give ‹inventory.grade=COLUMN›");
    }
    if (pit != nullptr) {
        return tabulate(model, economics, pit->deposit->valuation.inputs(), settings, pit);
    }
    std::vector<std::string> warnings;
    const RowInputs inputs(model, economics, warnings);
    GradeTonnage table = tabulate(model, economics, inputs, settings, nullptr);
    table.doubtsOfWeights = inputs.doubts;
    return table;
}

std::vector<std::optional<double>> weightedMeansOf(const BlockModel& model,
                                                   const Economics& economics) {
    std::vector<std::optional<double>> means(model.table.attributes.size());
    const std::optional<RowInputs> weighed = weightsIfAny(model, economics);
    if (!weighed || !weighed->hasTonnes) {
        return means;
    }
    const RowInputs& inputs = *weighed;
    tbb::parallel_for(std::size_t{0}, means.size(), [&](std::size_t index) {
        const Attribute& column = model.table.attributes[index];
        if (column.isText || !column.numbers) {
            return;
        }
        GradeTonnage::Line sums;
        for (std::size_t row = 0; row < model.table.rowCount; ++row) {
            if (const double number = (*column.numbers)[row];
                !std::isnan(number) && isRockRow(model, inputs, row)) {
                sums.tonnes += inputs.tonnes[row];
                sums.gradeTonnes += inputs.tonnes[row] * number;
            }
        }
        means[index] = sums.grade();
    });
    return means;
}

ValueOf<GradeTonnageKey> GradeTonnageKey::compute(Stages& stages, const Progress& progress) const {
    const auto make = [&] {
        return std::make_shared<const GradeTonnage>(
            gradeTonnageOf(*stages.model(), economics, settings, pit.get()));
    };
    return unlessCancelled(progress, make).value_or(nullptr);
}

} // namespace pitwright
