#include "core/shells/cash_flow.h"

#include "core/finance/financial_model.h"
#include "core/support/text.h"

#include <cmath>

namespace pitwright {
namespace {

/// Calls take(period, parcel, share). Returns the life.
template <class Take>
double mineInOrder(std::span<const Parcel> parcels, const Capacity& capacity, Take take) {
    constexpr double full = 1 - 1e-9;
    int period = 0;
    // The shares of this period's limits that are used.
    double mined = 0;
    double processed = 0;
    for (const Parcel& parcel : parcels) {
        const double mining = parcel.tonnes / capacity.mining.value_or(HUGE_VAL);
        const double processing = parcel.feed / capacity.processing.value_or(HUGE_VAL);
        for (double left = 1; left > 0;) {
            if (std::max(mined, processed) >= full) {
                mined = processed = 0;
                if (++period >= CashFlow::maxPeriods) {
                    throw Error::badSetting("mining would take more than " +
                                            counted(CashFlow::maxPeriods, "period") +
                                            ". The limits are in tonnes for each period");
                }
            }
            const double fits = std::min((1 - mined) / mining, (1 - processed) / processing);
            const double share = fits >= left * full ? left : fits;
            mined += share * mining;
            processed += share * processing;
            take(period, parcel, share);
            left -= share;
        }
    }
    return period + std::max(mined, processed);
}

} // namespace

CashFlow discount(std::span<const Parcel> parcels, const Capacity& capacity, double percent) {
    CashFlow flow;
    int reached = 0;
    double worth = 1;
    flow.life = mineInOrder(parcels, capacity, [&](int period, const Parcel& parcel, double share) {
        for (; reached < period; ++reached) {
            worth /= 1 + percent / 100;
        }
        flow.npv += share * parcel.cash * worth;
    });
    return flow;
}

CashFlow discountAfterFinance(std::span<const Parcel> parcels, const Capacity& capacity,
                              double percent, const FinanceSettings& finance) {
    std::vector<MiningPeriod> periods;
    const double life =
        mineInOrder(parcels, capacity, [&](int period, const Parcel& parcel, double share) {
            periods.resize(period + 1);
            periods.back().cash += share * parcel.cash;
        });
    return {FinancialModel(periods, finance, percent).npv, life};
}

std::vector<Parcel> parcelsOf(const Shells& shells, std::span<const std::size_t> pushbacks) {
    std::vector<Parcel> parcels;
    std::size_t first = 0;
    for (const std::size_t last : pushbacks) {
        const Shell& end = shells.list[last];
        std::vector<Parcel> benches(end.added.size());
        for (std::size_t shell = first; shell <= last; ++shell) {
            for (std::size_t z = 0; z < benches.size(); ++z) {
                const Tally& added = shells.list[shell].added[z];
                benches[z] = {benches[z].tonnes + added.tonnes(), benches[z].feed + added.feed,
                              benches[z].cash + added.value()};
            }
        }
        for (std::size_t obstacle = 0; obstacle < end.contacts.size(); ++obstacle) {
            if (const auto bench = end.contacts[obstacle];
                bench && (first == 0 || !shells.list[first - 1].contacts[obstacle])) {
                benches[*bench].cash -= shells.obstacleCosts[obstacle];
            }
        }
        std::copy_if(benches.rbegin(), benches.rend(), std::back_inserter(parcels),
                     [](const Parcel& parcel) { return parcel.tonnes > 0 || parcel.cash != 0; });
        first = last + 1;
    }
    return parcels;
}

} // namespace pitwright
