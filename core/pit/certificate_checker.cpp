#include "core/pit/certificate_checker.h"

#include "core/support/parallel.h"
#include "core/support/vector_code.h"
#include "core/support/wide_integer.h"

#include <fmt/format.h>

#include <deque>

namespace pitwright {
namespace {

PITWRIGHT_VECTOR_CODE void lowerToGains(std::span<const double> money, Bench bench, Bench* lowest) {
    for (std::size_t column = 0; column < money.size(); ++column) {
        lowest[column] = money[column] > 0 && bench < lowest[column] ? bench : lowest[column];
    }
}

struct Place {
    std::uint32_t column = 0;
    int z = 0;
};

class CertificateChecker : Certificate {
public:
    explicit CertificateChecker(const Certificate& certificate)
        : Certificate(certificate), columns_(static_cast<std::uint32_t>(grid.columnCount())),
          up_(extreme == Extreme::smallest), charges_(values.charges().size()) {}

    /// Each pass stops short if cancelled, so nothing that they found may count then.
    Verdict check() {
        Verdict verdict = findAccounts();
        if (verdict.proven() && !progress.cancelled()) {
            runSideBySide([&] { verdict = checkValue(); }, [&] { linkPartners(); });
        }
        if (verdict.proven() && !progress.cancelled()) {
            verdict = checkExtreme();
        }
        return progress.cancelled() ? Verdict{"the check was cancelled"} : verdict;
    }

private:
    struct Link {
        std::uint32_t partner = 0;
        std::uint32_t next = 0;
    };

    struct ChargeAccount {
        WideInteger excess = 0;
        bool isSettled = false; ///< By the inner pit, or later by being forced.
    };

    Place placeOf(std::uint32_t cell) const {
        return {cell % columns_, static_cast<int>(cell / columns_)};
    }
    Place headOf(Place tail, const CellFlow& flow) const {
        const Step& step = solution.steps[flow.step];
        return {tail.column + step.dy * grid.nx + step.dx, tail.z + step.dz};
    }
    std::uint32_t cellOf(Place place) const { return place.column + place.z * columns_; }
    bool hasAccount(Place place) const {
        return place.z >= low_[place.column] && place.z < high_[place.column];
    }
    std::uint32_t accountOf(Place place) const { return accountAtBench0_[place.column] + place.z; }
    bool isMined(Place place) const { return place.z >= solution.floors[place.column]; }

    /// Accounts are kept for the ring; or else from the deepest cell of a column that is mined,
    /// gains or has a flow. Below that, no cell can have a positive excess.
    Verdict findAccounts() {
        low_ = solution.floors;
        high_.assign(columns_, static_cast<Bench>(grid.nz));
        Verdict verdict = checkArcs();
        if (ring == nullptr) {
            for (int z = 0; z < grid.nz; ++z) {
                lowerToGains(values.money().subspan(grid.cell(0, z), columns_),
                             static_cast<Bench>(z), low_.data());
            }
        } else if (!std::ranges::equal(ring->outer, low_, std::less_equal<>()) ||
                   !std::ranges::equal(solution.floors, ring->inner, std::less_equal<>())) {
            return {"the pit or its flow leaves its ring"};
        } else {
            low_.assign(ring->outer.begin(), ring->outer.end());
            high_.assign(ring->inner.begin(), ring->inner.end());
        }
        for (std::uint32_t column = 0; column < columns_; ++column) {
            accountAtBench0_.push_back(accountCount_ - low_[column]);
            accountCount_ += high_[column] - low_[column];
        }
        return verdict;
    }

    Verdict checkArcs() {
        const auto admit = [&](Place place) {
            low_[place.column] = std::min(low_[place.column], static_cast<Bench>(place.z));
            return ring == nullptr || place.z < ring->inner[place.column];
        };
        for (const CellFlow& flow : solution.flows) {
            if (progress.cancelled()) {
                break;
            }
            if (flow.step >= solution.steps.size() || flow.amount <= 0) {
                return {"a flow is malformed"};
            }
            const Place tail = placeOf(flow.cell);
            const Step& step = solution.steps[flow.step];
            const int column = static_cast<int>(tail.column);
            if (!grid.hasColumn(column % grid.nx + step.dx, column / grid.nx + step.dy) ||
                flow.cell / columns_ + step.dz >= static_cast<std::size_t>(grid.nz) ||
                !admit(tail) || !admit(headOf(tail, flow))) {
                return {"a flow leaves the grid"};
            }
            if (!steps[flow.step].binds(flow.cell)) {
                return {"a flow takes a step that its zones do not demand"};
            }
        }
        for (const CellFlow& payment : solution.payments) {
            if (payment.step >= charges_.size() || payment.amount <= 0 ||
                !std::ranges::binary_search(values.charges()[payment.step].cells, payment.cell) ||
                !admit(placeOf(payment.cell))) {
                return {"a cell pays a charge that it does not incur"};
            }
        }
        return {};
    }

    /// False if a sum overflows.
    bool postFlows(LargeArray<Amount>& inflow) {
        bool overflows = false;
        const auto post = [&](Place place, Amount amount) {
            Amount& account = inflow[accountOf(place)];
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

    void addCharges(WideInteger& value, WideInteger& bound) {
        for (std::size_t index = 0; index < charges_.size(); ++index) {
            const Charge& charge = values.charges()[index];
            ChargeAccount& account = charges_[index];
            account.isSettled =
                anyOf(charge, [&](Place place) { return place.z >= high_[place.column]; });
            const Amount worth = account.isSettled ? 0 : values.toAmount(-charge.cost);
            account.excess += worth;
            value += anyOf(charge, [&](Place place) { return isMined(place); }) ? worth : 0;
            bound += account.excess > 0 ? account.excess : 0;
        }
    }

    /// Also finds each column's last cell that is forced by its own excess: into every optimal pit
    /// (for the smallest), or out of every one (for the largest).
    Verdict checkValue() {
        LargeArray<Amount> inflow(accountCount_);
        if (!postFlows(inflow)) {
            return {"the flow overflows"};
        }
        WideInteger value = 0;
        WideInteger bound = 0;
        for (std::uint32_t column = 0; column < columns_ && !progress.cancelled(); ++column) {
            int deepestGain = grid.nz;
            int highestLoss = -1;
            for (int z = low_[column]; z < high_[column]; ++z) {
                const Amount worth = values[grid.cell(column, z)];
                const WideInteger excess = WideInteger{worth} + inflow[accountOf({column, z})];
                value += isMined({column, z}) ? worth : 0;
                bound += excess > 0 ? excess : 0;
                deepestGain = excess > 0 ? std::min(deepestGain, z) : deepestGain;
                highestLoss = excess < 0 ? z : highestLoss;
            }
            seeds_.push_back(up_                ? deepestGain
                             : highestLoss >= 0 ? highestLoss
                                                : lossBelowAccounts(column));
        }
        addCharges(value, bound);
        if (value != solution.value) {
            return {"the pit is not worth what is claimed"};
        }
        return {value == bound ? "" : "the flow leaves room for a better pit"};
    }

    int lossBelowAccounts(std::uint32_t column) const {
        int z = low_[column] - 1;
        while (ring == nullptr && z >= 0 && values[grid.cell(column, z)] == 0) {
            --z;
        }
        return z;
    }

    template <class Test>
    bool anyOf(const Charge& charge, Test test) const {
        return std::ranges::any_of(charge.cells,
                                   [&](std::uint32_t cell) { return test(placeOf(cell)); });
    }

    /// For each cell, a linked list of the cells that it shares a flow with.
    void linkPartners() {
        firstLink_ = LargeArray<std::uint32_t>(accountCount_);
        links_.reserve(2 * solution.flows.size() + 1);
        links_.append(Link{});
        const auto link = [&](Place from, Place to) {
            links_.append({cellOf(to), std::exchange(firstLink_[accountOf(from)], links_.size())});
        };
        for (const CellFlow& flow : solution.flows) {
            if (progress.cancelled()) {
                break;
            }
            if (const Place tail = placeOf(flow.cell); isMined(tail) == up_) {
                link(tail, headOf(tail, flow));
                link(headOf(tail, flow), tail);
            }
        }
    }

    /// A cell is forced into every optimal pit if a forced cell needs it or shares a flow with it.
    /// The smallest pit holds nothing else. Mirrored, the same rules force cells out of the
    /// largest.
    Verdict checkExtreme() {
        for (std::uint32_t column = 0; column < columns_; ++column) {
            front_.push_back(up_ ? high_[column] : ring != nullptr ? low_[column] - 1 : -1);
        }
        done_ = front_;
        for (std::uint32_t column = 0; column < columns_; ++column) {
            force({column, seeds_[column]});
        }
        do {
            for (; !queue_.empty() && !progress.cancelled(); queue_.pop_front()) {
                drawConsequences(queue_.front());
            }
        } while (forceThroughCharges());
        for (std::uint32_t column = 0; column < columns_; ++column) {
            if (solution.floors[column] != front_[column] + (up_ ? 0 : 1)) {
                return {fmt::format("column {}, {} could be {} at no loss", column % grid.nx,
                                    column / grid.nx, up_ ? "shallower" : "deeper")};
            }
        }
        return {};
    }

    bool isForced(Place place) const {
        return up_ ? place.z >= front_[place.column] : place.z <= front_[place.column];
    }

    void force(Place place) {
        if (!isForced(place)) {
            if (front_[place.column] == done_[place.column]) {
                queue_.push_back(place.column);
            }
            front_[place.column] = place.z;
        }
    }

    void drawConsequences(std::uint32_t column) {
        const int sign = up_ ? 1 : -1;
        const int bench = front_[column];
        const int end = std::exchange(done_[column], bench);
        for (int z = bench; z != end && hasAccount({column, z}); z += sign) {
            for (std::uint32_t at = firstLink_[accountOf({column, z})]; at != 0;
                 at = links_[at].next) {
                force(placeOf(links_[at].partner));
            }
        }
        const int x = static_cast<int>(column % grid.nx);
        const int y = static_cast<int>(column / grid.nx);
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const auto [dx, dy, dz] = solution.steps[index];
            const auto next = static_cast<std::uint32_t>(grid.column(x + sign * dx, y + sign * dy));
            const bool exists = grid.hasColumn(x + sign * dx, y + sign * dy);
            for (int z = bench; exists && z != end && !isForced({next, z + sign * dz}); z += sign) {
                if (steps[index].binds(up_ ? grid.cell(column, z) : grid.cell(next, z - dz))) {
                    force({next, z + sign * dz});
                }
            }
        }
    }

    /// A charge is a vertex like any other: its cells need it, and its payers share a flow with it.
    /// True if one was newly forced.
    bool forceThroughCharges() {
        std::vector<bool> isNew(charges_.size());
        for (std::size_t index = 0; index < charges_.size(); ++index) {
            isNew[index] = up_ ? charges_[index].excess > 0 ||
                                     anyOf(values.charges()[index],
                                           [&](Place place) { return isForced(place); })
                               : charges_[index].excess < 0;
        }
        for (const CellFlow& payment : solution.payments) {
            isNew[payment.step] = isNew[payment.step] || isForced(placeOf(payment.cell));
        }
        for (std::size_t index = 0; index < charges_.size(); ++index) {
            isNew[index] = isNew[index] && !std::exchange(charges_[index].isSettled, true);
            for (std::size_t at = 0;
                 isNew[index] && !up_ && at < values.charges()[index].cells.size(); ++at) {
                force(placeOf(values.charges()[index].cells[at]));
            }
        }
        for (const CellFlow& payment : solution.payments) {
            if (isNew[payment.step]) {
                force(placeOf(payment.cell));
            }
        }
        return std::ranges::count(isNew, true) > 0;
    }

    std::uint32_t columns_;
    bool up_;

    // By column. Accounts run from `low_` up to `high_`.
    std::vector<Bench> low_;
    std::vector<Bench> high_;
    std::vector<std::uint32_t> accountAtBench0_;
    std::uint32_t accountCount_ = 0;
    std::vector<ChargeAccount> charges_;

    LargeArray<std::uint32_t> firstLink_;
    LargeArray<Link> links_;

    // By column: the last bench that is forced by its own excess, that is forced, and whose
    // consequences have been drawn.
    std::vector<int> seeds_;
    std::vector<int> front_;
    std::vector<int> done_;
    std::deque<std::uint32_t> queue_;
};

} // namespace

Verdict checkCertificate(const Certificate& certificate) {
    return CertificateChecker(certificate).check();
}

} // namespace pitwright
