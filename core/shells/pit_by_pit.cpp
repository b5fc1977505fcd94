#include "core/shells/pit_by_pit.h"

#include <cmath>
#include <numeric>

namespace pitwright {
namespace {

template <class ValueOf>
std::size_t firstGreatest(std::size_t count, ValueOf valueOf) {
    std::size_t greatest = 0;
    for (std::size_t index = 1; index < count; ++index) {
        // Equal pits may be summed in different orders.
        const double margin = 1e-12 * std::abs(valueOf(greatest));
        if (valueOf(index) > valueOf(greatest) + margin) {
            greatest = index;
        }
    }
    return greatest;
}

double toTwoFigures(double number) {
    const double unit = std::pow(10, std::floor(std::log10(number)) - 1);
    return std::round(number / unit) * unit;
}

} // namespace

PitByPit::PitByPit(const Shells& shells, const ShellSettings& settings)
    : PitByPit(shells, settings, std::nullopt) {}

PitByPit::PitByPit(const Shells& shells, const ShellSettings& settings,
                   const std::optional<FinanceSettings>& finance)
    : capacity(settings.capacity) {
    const std::size_t count = shells.list.size();
    mostCash = firstGreatest(count, [&](std::size_t shell) { return shells.list[shell].value; });
    for (const double factor : settings.pushbacks) {
        pushbacks.push_back(shells.nearest(factor));
    }
    if (!shells.pushbackEnds.empty()) {
        pushbacks = shells.pushbackEnds;
    } else if (pushbacks.empty()) {
        pushbacks.push_back(mostCash);
    }
    std::ranges::sort(pushbacks);
    pushbacks.erase(std::unique(pushbacks.begin(), pushbacks.end()), pushbacks.end());
    if (const double feed = shells.list[mostCash].total.feed; capacity == Capacity{} && feed > 0) {
        capacity.processing = toTwoFigures(feed / 10);
        capacityIsAssumed = true;
    }
    const auto worthOf = [&](std::span<const std::size_t> ends) {
        const std::vector<Parcel> parcels = parcelsOf(shells, ends);
        return finance ? discountAfterFinance(parcels, capacity, settings.discountPercent, *finance)
                       : discount(parcels, capacity, settings.discountPercent);
    };
    std::vector<std::size_t> each;
    for (std::size_t shell = 0; shell < count; ++shell) {
        each.push_back(shell);
        std::vector chosen(pushbacks.begin(), std::ranges::lower_bound(pushbacks, shell));
        chosen.push_back(shell);
        cases.push_back({worthOf(each), worthOf({&shell, 1}), worthOf(chosen)});
    }
    mostBest = firstGreatest(count, [&](std::size_t shell) { return cases[shell].best.npv; });
    mostWorst = firstGreatest(count, [&](std::size_t shell) { return cases[shell].worst.npv; });
    mostChosen = firstGreatest(count, [&](std::size_t shell) { return cases[shell].chosen.npv; });
}

std::vector<std::size_t> balancedPushbacks(const Shells& shells, std::size_t last,
                                           std::size_t count) {
    // The shells that add rock, after a start that holds none.
    std::vector<std::size_t> ends{0};
    std::vector<double> tonnes{0};
    for (std::size_t shell = 0; shell <= last; ++shell) {
        if (shells.list[shell].total.tonnes() > tonnes.back()) {
            ends.push_back(shell);
            tonnes.push_back(shells.list[shell].total.tonnes());
        }
    }
    count = std::min(count, ends.size() - 1);
    std::vector least(count + 1, std::vector(ends.size(), HUGE_VAL));
    std::vector before(count + 1, std::vector<std::size_t>(ends.size()));
    least[0][0] = 0;
    for (std::size_t used = 1; used <= count; ++used) {
        for (std::size_t end = 1; end < ends.size(); ++end) {
            for (std::size_t start = 0; start < end; ++start) {
                const double sum =
                    least[used - 1][start] + std::pow(tonnes[end] - tonnes[start], 2);
                if (sum < least[used][end]) {
                    least[used][end] = sum;
                    before[used][end] = start;
                }
            }
        }
    }
    std::vector chosen{last};
    for (std::size_t end = ends.size() - 1; count > 1; --count) {
        end = before[count][end];
        chosen.insert(chosen.begin(), ends[end]);
    }
    return chosen;
}

} // namespace pitwright
