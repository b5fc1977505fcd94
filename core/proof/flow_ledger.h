#pragma once

#include "core/proof/certificate_checker.h"
#include "core/support/wide_integer.h"

namespace pitwright {

/// Posts a certificate's flow to an account for each cell, and so bounds the value of every pit.
/// Each pass stops short if cancelled, and nothing that it found may count then.
class FlowLedger : public Certificate {
public:
    struct Place {
        std::uint32_t column = 0;
        int z = 0;
    };

    struct ChargeAccount {
        WideInteger excess = 0;
        bool isPaidByInnerPit = false;
    };

    explicit FlowLedger(const Certificate& certificate);

    /// That each flow and reason runs along an arc, and that the bound is the pit's value.
    Verdict check();

    Place placeOf(std::uint32_t cell) const {
        return {cell % columns_, static_cast<int>(cell / columns_)};
    }
    Place headOf(Place tail, const CellFlow& flow) const {
        const Step& step = solution.steps[flow.step];
        return {tail.column + step.dy * grid.nx + step.dx, tail.z + step.dz};
    }
    bool isMined(Place place) const { return place.z >= solution.floors[place.column]; }

    template <class Test>
    bool anyOf(const Charge& charge, Test test) const {
        return std::ranges::any_of(charge.cells,
                                   [&](std::uint32_t cell) { return test(placeOf(cell)); });
    }

    // What check() found.

    /// By column: the last cell that its own excess forces into every best pit (for the smallest),
    /// or out of every one (for the largest).
    const std::vector<int>& seeds() const { return seeds_; }
    const std::vector<ChargeAccount>& charges() const { return charges_; }

private:
    struct Sums {
        WideInteger value = 0;
        WideInteger bound = 0;
    };

    std::uint32_t accountOf(Place place) const { return accountAtBench0_[place.column] + place.z; }
    const char* flawOfArc(const CellFlow& flow) const;
    const char* admitFlows(std::span<const CellFlow> flows);
    void admit(Place place);
    Verdict checkArcs();
    Verdict openAccounts();
    bool postFlows();
    void sumColumn(std::uint32_t column, Sums& sums);
    void sumCharges(Sums& sums);
    int lossBelowAccounts(std::uint32_t column) const;

    std::uint32_t columns_;

    // By column. Accounts run from `low_` up to `high_`.
    std::vector<Bench> low_;
    std::vector<Bench> high_;
    std::vector<std::uint32_t> accountAtBench0_;
    std::vector<int> seeds_;

    LargeArray<Amount> inflows_; ///< By account.
    std::vector<ChargeAccount> charges_;
};

} // namespace pitwright
