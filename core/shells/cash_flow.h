#pragma once

#include "core/finance/finance_settings.h"
#include "core/shells/shell_settings.h"
#include "core/shells/shells.h"

namespace pitwright {

/// Rock that is mined together, and may be split between periods pro rata.
struct Parcel {
    double tonnes = 0;
    double feed = 0;
    double cash = 0;
};

struct CashFlow {
    static constexpr int maxPeriods = 10'000;

    double npv = 0;
    double life = 0; ///< In periods, with the share that the last one is used.
};

/// Mines the parcels in order. A period goes on until either limit binds; period 0 is undiscounted.
/// Throws Error (a bad setting) if that takes more than maxPeriods.
CashFlow discount(std::span<const Parcel> parcels, const Capacity& capacity, double percent);

/// The same, with capital, fixed costs, closure, tax and timing.
CashFlow discountAfterFinance(std::span<const Parcel> parcels, const Capacity& capacity,
                              double percent, const FinanceSettings& finance);

/// The pushbacks that end at these shells, in turn, each bench by bench from the top. An obstacle
/// is paid for with the first bench that meets it.
std::vector<Parcel> parcelsOf(const Shells& shells, std::span<const std::size_t> pushbacks);

} // namespace pitwright
