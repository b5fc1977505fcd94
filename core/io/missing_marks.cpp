#include "core/io/missing_marks.h"

#include "core/support/text.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace pitwright {
namespace {

constexpr std::array usualMarks{-99.0,  -999.0, -9999.0, -99999.0, -99.9,
                                -99.99, -999.9, -999.99, -999.25};

/// A value may well be -99. It is only in doubt if that is far commoner than its neighbours.
std::string doubtAboutValues(const Table& table, const Attribute& column) {
    std::array<std::size_t, usualMarks.size()> exact{};
    std::array<std::size_t, usualMarks.size()> near{};
    const LargeArray<double>& values = *column.numbers;
    for (std::size_t row = 0; row < values.size(); row += values.size() / 50'000 | 1) {
        for (std::size_t mark = 0; mark < usualMarks.size(); ++mark) {
            exact[mark] += values[row] == usualMarks[mark] ? 1 : 0;
            near[mark] += std::abs(values[row] - usualMarks[mark]) <= 3 ? 1 : 0;
        }
    }
    for (std::size_t mark = 0; mark < usualMarks.size(); ++mark) {
        if (exact[mark] >= 3 && exact[mark] * 10 >= near[mark] * 9) {
            const auto first =
                std::size_t(std::ranges::find(values, usualMarks[mark]) - values.begin());
            return describe(
                {table.file, table.lines.lineOf(first), column.name,
                 fmt::format("{}", usualMarks[mark])},
                fmt::format(
                    "is charged as a cost ({} in all). If it marks air, give it with --missing.",
                    counted(std::ranges::count(values, usualMarks[mark]), "row")));
        }
    }
    return {};
}

std::vector<double> marksShownBy(std::span<const double> numbers) {
    const auto [least, greatest] = rangeOf(numbers);
    std::vector<double> marks;
    const auto isUsual = [&](double number) { return std::ranges::count(usualMarks, number) > 0; };
    if (isUsual(least) && std::ranges::none_of(numbers, [&](double number) {
            return number < 0 && !isUsual(number);
        })) {
        marks.assign(usualMarks.begin(), usualMarks.end());
    }
    for (const double extreme : {least, greatest}) {
        marks.insert(marks.end(), std::abs(extreme) >= 1e21 && std::isfinite(extreme) ? 1 : 0,
                     extreme);
    }
    return marks;
}

} // namespace

void replaceMissingMarks(Table& table, const std::optional<std::vector<double>>& marks,
                         const std::vector<std::size_t>& coordinates,
                         std::optional<std::size_t> value, std::vector<std::string>& warnings) {
    std::vector<std::string> found(table.attributes.size());
    tbb::parallel_for(std::size_t{0}, found.size(), [&](std::size_t index) {
        Attribute& column = table.attributes[index];
        if (!column.numbers || column.isText || std::ranges::count(coordinates, index) > 0) {
            return;
        }
        if (!marks && index == value) {
            found[index] = doubtAboutValues(table, column);
            return;
        }
        const std::vector<double> taken = marks ? *marks : marksShownBy(*column.numbers);
        const auto isMark = [&](double number) {
            return std::ranges::find(taken, number) != taken.end();
        };
        const auto* first =
            taken.empty() ? column.numbers->end() : std::ranges::find_if(*column.numbers, isMark);
        if (first == column.numbers->end()) {
            return;
        }
        const auto count = std::size_t(std::ranges::count_if(*column.numbers, isMark));
        found[index] =
            describe({table.file, table.lines.lineOf(first - column.numbers->begin()), column.name,
                      fmt::format("{}", *first)},
                     fmt::format("is taken to mean missing ({} in all).", counted(count, "row")));
        LargeArray<double> cleaned{std::span(*column.numbers)};
        std::ranges::replace_if(cleaned, isMark, NAN);
        column.numbers = shared(std::move(cleaned));
        column.missingCount += count;
    });
    std::ranges::copy_if(found, std::back_inserter(warnings),
                         [&](const std::string& warning) { return !marks && !warning.empty(); });
}

} // namespace pitwright
