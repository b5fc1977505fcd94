#include "core/model/columns/usual_marks.h"

#include "core/model/table.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pitwright {

std::span<const double> lowMarks() {
    static constexpr std::array marks{
        -99.0,     -999.0,    -9999.0,          -99'999.0,       -999'999.0, -9'999'999.0,
        -99.9,     -99.99,    -999.9,           -999.99,         -999.25,    -9'966'699.0,
        -32'767.0, -32'768.0, -2'147'483'647.0, -2'147'483'648.0};
    return marks;
}

std::vector<double> lowMarksIn(std::span<const double> numbers) {
    const auto isMark = [](double number) { return std::ranges::count(lowMarks(), number) > 0; };
    if (!isMark(rangeOf(numbers).first)) {
        return {};
    }
    double leastOther = 0;
    for (const double number : numbers) {
        if (number < leastOther && !isMark(number)) {
            leastOther = number;
        }
    }
    std::vector<double> marks;
    std::ranges::copy_if(lowMarks(), std::back_inserter(marks),
                         [&](double mark) { return mark < 4 * leastOther; });
    return marks;
}

std::optional<double> highMarkIn(std::span<const double> numbers) {
    constexpr std::array marks{99.0,        99.9,     99.99,    999.0,          999.9,    999.99,
                               999.999,     9999.0,   9999.9,   9999.99,        99'999.0, 999'999.0,
                               9'999'999.0, 32'767.0, 65'535.0, 2'147'483'647.0};
    std::optional<double> least;
    for (double greatest = rangeOf(numbers).second; std::ranges::count(marks, greatest) > 0;) {
        double next = -HUGE_VAL;
        for (const double number : numbers) {
            if (number > next && number < greatest) {
                next = number;
            }
        }
        // A column of just 0 and 99 may well be a made-up grade.
        if (next < greatest / 4 && (next > 0 || greatest > 100)) {
            least = greatest;
        }
        greatest = next;
    }
    return least;
}

} // namespace pitwright
