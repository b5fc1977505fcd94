#include "core/proof/flow_ledger.h"

#include "core/support/vector_code.h"

#include <tbb/blocked_range.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_reduce.h>

#include <atomic>

namespace pitwright {
namespace {

using Indices = tbb::blocked_range<std::size_t>;

PITWRIGHT_VECTOR_CODE void lowerToGains(std::span<const double> money, Bench bench, Bench* lowest) {
    for (std::size_t column = 0; column < money.size(); ++column) {
        lowest[column] = money[column] > 0 && bench < lowest[column] ? bench : lowest[column];
    }
}

} // namespace

FlowLedger::FlowLedger(const Certificate& certificate)
    : Certificate(certificate), columns_(static_cast<std::uint32_t>(grid.columnCount())),
      low_(solution.floors), high_(columns_, static_cast<Bench>(grid.nz)), seeds_(columns_),
      charges_(values.charges().size()) {
    if (ring != nullptr) {
        high_.assign(ring->inner.begin(), ring->inner.end());
    }
}

Verdict FlowLedger::check() {
    if (Verdict verdict = checkArcs(); !verdict.proven() || progress.cancelled()) {
        return verdict;
    }
    if (Verdict verdict = openAccounts(); !verdict.proven()) {
        return verdict;
    }
    if (!postFlows()) {
        return {"the flow overflows"};
    }
    Sums sums = tbb::parallel_reduce(
        Indices(0, columns_, 512), Sums{},
        [this](const Indices& columns, Sums soFar) {
            for (std::size_t column = columns.begin();
                 column < columns.end() && !progress.cancelled(); ++column) {
                sumColumn(static_cast<std::uint32_t>(column), soFar);
            }
            return soFar;
        },
        [](const Sums& a, const Sums& b) {
            return Sums{a.value + b.value, a.bound + b.bound};
        });
    sumCharges(sums);
    if (sums.value != solution.value) {
        return {"the pit is not worth what is claimed"};
    }
    return {sums.value == sums.bound ? "" : "the flow leaves room for a better pit"};
}

/// Null if there is none.
const char* FlowLedger::flawOfArc(const CellFlow& flow) const {
    if (flow.step >= solution.steps.size()) {
        return "a flow is malformed";
    }
    const Place tail = placeOf(flow.cell);
    const Step& step = solution.steps[flow.step];
    const int column = static_cast<int>(tail.column);
    if (!grid.hasColumn(column % grid.nx + step.dx, column / grid.nx + step.dy) ||
        flow.cell / columns_ + step.dz >= static_cast<std::size_t>(grid.nz)) {
        return "a flow leaves the grid";
    }
    return steps[flow.step].binds(flow.cell) ? nullptr
                                             : "a flow takes a step that its zones do not demand";
}

/// Safe from many threads.
void FlowLedger::admit(Place place) {
    const std::atomic_ref low(low_[place.column]);
    for (Bench seen = low.load(std::memory_order_relaxed); place.z < seen;) {
        low.compare_exchange_weak(seen, static_cast<Bench>(place.z), std::memory_order_relaxed);
    }
}

const char* FlowLedger::admitFlows(std::span<const CellFlow> flows) {
    for (const CellFlow& flow : flows) {
        if (const char* flaw = flow.amount > 0 ? flawOfArc(flow) : "a flow is malformed") {
            return flaw;
        }
        const Place tail = placeOf(flow.cell);
        for (const Place end : {tail, headOf(tail, flow)}) {
            if (end.z >= high_[end.column]) {
                return "a flow leaves the grid";
            }
            admit(end);
        }
    }
    return nullptr;
}

Verdict FlowLedger::checkArcs() {
    constexpr std::size_t chunk = 1 << 13;
    const std::span<const CellFlow> flows = solution.flows;
    std::vector<const char*> flaws((flows.size() + chunk - 1) / chunk);
    tbb::parallel_for(std::size_t{0}, flaws.size(), [&](std::size_t index) {
        if (!progress.cancelled()) {
            const std::span<const CellFlow> rest = flows.subspan(index * chunk);
            flaws[index] = admitFlows(rest.first(std::min(chunk, rest.size())));
        }
    });
    if (solution.reasons) {
        for (const CellFlow& reason : *solution.reasons) {
            flaws.push_back(flawOfArc(reason));
        }
    }
    for (const char* flaw : flaws) {
        if (flaw != nullptr) {
            return {flaw};
        }
    }
    for (const CellFlow& payment : solution.payments) {
        const Place payer = placeOf(payment.cell);
        if (payment.step >= charges_.size() || payment.amount <= 0 ||
            !std::ranges::binary_search(values.charges()[payment.step].cells, payment.cell) ||
            payer.z >= high_[payer.column]) {
            return {"a cell pays a charge that it does not incur"};
        }
        admit(payer);
    }
    return {};
}

/// Accounts are kept for the ring; or else from the deepest cell of a column that is mined, gains
/// or has a flow. Below that, no cell can have a positive excess.
Verdict FlowLedger::openAccounts() {
    if (ring == nullptr) {
        tbb::parallel_for(Indices(0, columns_, 4096), [this](const Indices& columns) {
            for (int z = 0; z < grid.nz; ++z) {
                lowerToGains(values.money().subspan(grid.cell(columns.begin(), z), columns.size()),
                             static_cast<Bench>(z), &low_[columns.begin()]);
            }
        });
    } else if (!std::ranges::equal(ring->outer, low_, std::less_equal<>()) ||
               !std::ranges::equal(solution.floors, ring->inner, std::less_equal<>())) {
        return {"the pit or its flow leaves its ring"};
    } else {
        low_.assign(ring->outer.begin(), ring->outer.end());
    }
    std::uint32_t count = 0;
    accountAtBench0_.resize(columns_);
    for (std::uint32_t column = 0; column < columns_; ++column) {
        accountAtBench0_[column] = count - low_[column];
        count += high_[column] - low_[column];
    }
    inflows_ = LargeArray<Amount>(count);
    return {};
}

/// False if a sum overflows.
bool FlowLedger::postFlows() {
    bool overflows = false;
    const auto post = [&](Place place, Amount amount) {
        Amount& account = inflows_[accountOf(place)];
        overflows = __builtin_add_overflow(account, amount, &account) || overflows;
    };
    for (const CellFlow& flow : solution.flows) {
        if (progress.cancelled()) {
            break;
        }
        const Place tail = placeOf(flow.cell);
        post(tail, -flow.amount);
        post(headOf(tail, flow), flow.amount);
    }
    for (const CellFlow& payment : solution.payments) {
        post(placeOf(payment.cell), -payment.amount);
        charges_[payment.step].excess += payment.amount;
    }
    return !overflows;
}

void FlowLedger::sumColumn(std::uint32_t column, Sums& sums) {
    int deepestGain = grid.nz;
    int highestLoss = -1;
    for (int z = low_[column]; z < high_[column]; ++z) {
        const Amount worth = values[grid.cell(column, z)];
        const WideInteger excess = WideInteger{worth} + inflows_[accountOf({column, z})];
        sums.value += isMined({column, z}) ? worth : 0;
        sums.bound += excess > 0 ? excess : 0;
        deepestGain = excess > 0 ? std::min(deepestGain, z) : deepestGain;
        highestLoss = excess < 0 ? z : highestLoss;
    }
    if (extreme == Extreme::smallest) {
        seeds_[column] = deepestGain;
    } else {
        seeds_[column] = highestLoss >= 0 ? highestLoss : lossBelowAccounts(column);
    }
}

void FlowLedger::sumCharges(Sums& sums) {
    for (std::size_t index = 0; index < charges_.size(); ++index) {
        const Charge& charge = values.charges()[index];
        ChargeAccount& account = charges_[index];
        account.isPaidByInnerPit =
            anyOf(charge, [&](Place place) { return place.z >= high_[place.column]; });
        const Amount worth = account.isPaidByInnerPit ? 0 : values.toAmount(-charge.cost);
        account.excess += worth;
        sums.value += anyOf(charge, [&](Place place) { return isMined(place); }) ? worth : 0;
        sums.bound += account.excess > 0 ? account.excess : 0;
    }
}

int FlowLedger::lossBelowAccounts(std::uint32_t column) const {
    int z = low_[column] - 1;
    while (ring == nullptr && z >= 0 && values[grid.cell(column, z)] == 0) {
        --z;
    }
    return z;
}

} // namespace pitwright
