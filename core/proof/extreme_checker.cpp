#include "core/proof/extreme_checker.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

class ExtremeChecker {
public:
    explicit ExtremeChecker(const FlowLedger& ledger)
        : ledger_(ledger), grid_(ledger.grid), solution_(ledger.solution),
          sign_(ledger.extreme == Extreme::smallest ? 1 : -1), firstLink_(grid_.columnCount()),
          links_(1), waiting_(grid_.nz + 1) {
        for (std::size_t index = 0; index < solution_.steps.size(); ++index) {
            if (ledger.steps[index].bindsEverywhere()) {
                const auto [dx, dy, dz] = solution_.steps[index];
                generalSteps_.push_back(
                    {{sign_ * dx, sign_ * dy, sign_ * dz}, sign_ * (dy * grid_.nx + dx)});
                widestX_ = std::max(widestX_, std::abs(dx));
                widestY_ = std::max(widestY_, std::abs(dy));
            } else if (!solution_.reasons) {
                zonedSteps_.push_back(index);
            }
        }
        for (const FlowLedger::ChargeAccount& account : ledger.charges()) {
            isChargeForced_.push_back(account.isPaidByInnerPit);
        }
        front_.assign(grid_.columnCount(), isUp() ? grid_.nz : -1);
        if (ledger.ring != nullptr) {
            for (std::size_t column = 0; column < front_.size(); ++column) {
                front_[column] =
                    isUp() ? ledger.ring->inner[column] : ledger.ring->outer[column] - 1;
            }
        }
        done_ = front_;
        for (std::uint32_t column = 0; column < front_.size(); ++column) {
            openColumns_ += isSettled(column) ? 0 : 1;
        }
    }

    Verdict check() {
        for (std::uint32_t column = 0; column < front_.size(); ++column) {
            force({column, ledger_.seeds()[column]});
        }
        // The seeds' cones force most cells, and then only the flows of the rest need be linked.
        drawConsequences();
        if (openColumns_ > 0) {
            linkArcs();
            do {
                drawConsequences();
            } while (forceThroughCharges());
        }
        for (std::uint32_t column = 0; column < front_.size(); ++column) {
            if (!isSettled(column)) {
                return {fmt::format("column {}, {} could be {} at no loss", column % grid_.nx,
                                    column / grid_.nx, isUp() ? "shallower" : "deeper")};
            }
        }
        return {};
    }

private:
    using Place = FlowLedger::Place;

    /// In a column's list: if the cell on this bench is forced, so is the partner.
    struct Link {
        int z = 0;
        Place partner;
        std::uint32_t next = 0;
    };

    bool isUp() const { return sign_ > 0; }
    bool isForced(Place place) const { return sign_ * (place.z - front_[place.column]) >= 0; }

    /// True if just as much of it is forced as the pit claims.
    bool isSettled(std::uint32_t column) const {
        return solution_.floors[column] == front_[column] + (isUp() ? 0 : 1);
    }

    void force(Place place) {
        if (!isForced(place)) {
            advanceTo(place);
        }
    }

    /// Settled columns have their turn first, and then those that are forced farthest, so that few
    /// have a second one.
    void advanceTo(Place place) {
        openColumns_ += isSettled(place.column) ? 1 : 0;
        front_[place.column] = place.z;
        int turn = isUp() ? place.z + 1 : grid_.nz - place.z;
        if (isSettled(place.column)) {
            --openColumns_;
            turn = 0;
        }
        waiting_[turn].push_back(place.column);
        firstTurn_ = std::min(firstTurn_, turn);
    }

    void link(Place from, Place to) {
        if (isForced(to)) {
            return;
        }
        if (isForced(from)) {
            force(to);
        } else {
            links_.push_back({from.z, to, firstLink_[from.column]});
            firstLink_[from.column] = static_cast<std::uint32_t>(links_.size() - 1);
        }
    }

    /// In chunks: the flows that may force one of their ends.
    std::vector<std::vector<CellFlow>> openFlows() const {
        constexpr std::size_t chunk = 1 << 14;
        const std::span<const CellFlow> flows = solution_.flows;
        std::vector<std::vector<CellFlow>> open((flows.size() + chunk - 1) / chunk);
        tbb::parallel_for(std::size_t{0}, open.size(), [&](std::size_t index) {
            if (ledger_.progress.cancelled()) {
                return;
            }
            const std::span<const CellFlow> rest = flows.subspan(index * chunk);
            for (const CellFlow& flow : rest.first(std::min(chunk, rest.size()))) {
                const Place tail = ledger_.placeOf(flow.cell);
                if (ledger_.isMined(tail) == isUp() &&
                    !(isForced(tail) && isForced(ledger_.headOf(tail, flow)))) {
                    open[index].push_back(flow);
                }
            }
        });
        return open;
    }

    void linkArcs() {
        for (const std::vector<CellFlow>& flows : openFlows()) {
            if (ledger_.progress.cancelled()) {
                return;
            }
            for (const CellFlow& flow : flows) {
                const Place tail = ledger_.placeOf(flow.cell);
                const Place head = ledger_.headOf(tail, flow);
                link(tail, head);
                link(head, tail);
            }
        }
        if (!solution_.reasons) {
            return;
        }
        for (const CellFlow& reason : *solution_.reasons) {
            const Place tail = ledger_.placeOf(reason.cell);
            const Place head = ledger_.headOf(tail, reason);
            link(isUp() ? tail : head, isUp() ? head : tail);
        }
    }

    /// It stops once every column is settled: nothing can be forced beyond a best pit.
    void drawConsequences() {
        while (openColumns_ > 0 && firstTurn_ <= grid_.nz && !ledger_.progress.cancelled()) {
            std::vector<std::uint32_t>& columns = waiting_[firstTurn_];
            if (columns.empty()) {
                ++firstTurn_;
                continue;
            }
            const std::uint32_t column = columns.back();
            columns.pop_back();
            if (done_[column] != front_[column]) {
                drawConsequencesOf(column);
            }
        }
    }

    void drawConsequencesOf(std::uint32_t column) {
        const int bench = front_[column];
        const int end = std::exchange(done_[column], bench);
        for (std::uint32_t at = firstLink_[column]; at != 0; at = links_[at].next) {
            if (isForced({column, links_[at].z})) {
                force(links_[at].partner);
            }
        }
        const int x = static_cast<int>(column % grid_.nx);
        const int y = static_cast<int>(column / grid_.nx);
        forceByGeneralSteps({x, y, bench});
        for (const std::size_t index : zonedSteps_) {
            forceByZonedStep({x, y, bench}, end, index);
        }
    }

    void forceByGeneralSteps(CellIndex from) {
        const bool isFarFromSides = grid_.hasColumn(from.x - widestX_, from.y - widestY_) &&
                                    grid_.hasColumn(from.x + widestX_, from.y + widestY_);
        const auto column = static_cast<std::uint32_t>(grid_.column(from.x, from.y));
        if (!isFarFromSides) {
            for (const auto& [step, columns] : generalSteps_) {
                if (grid_.hasColumn(from.x + step.dx, from.y + step.dy)) {
                    force({column + columns, from.z + step.dz});
                }
            }
            return;
        }
        // Most of the time goes here, so what force() would read again is read once.
        const int* fronts = &front_[column];
        const int sign = sign_;
        for (const auto& [step, columns] : generalSteps_) {
            if (sign * (from.z + step.dz - fronts[columns]) < 0) {
                advanceTo({column + columns, from.z + step.dz});
            }
        }
    }

    /// From each cell of a column up to `end`, since a step may bind one and spare the next.
    void forceByZonedStep(CellIndex from, int end, std::size_t index) {
        const auto [dx, dy, dz] = solution_.steps[index];
        if (!grid_.hasColumn(from.x + sign_ * dx, from.y + sign_ * dy)) {
            return;
        }
        const auto next =
            static_cast<std::uint32_t>(grid_.column(from.x + sign_ * dx, from.y + sign_ * dy));
        for (int z = from.z; z != end && !isForced({next, z + sign_ * dz}); z += sign_) {
            if (ledger_.steps[index].binds(isUp() ? grid_.cell(from.x, from.y, z)
                                                  : grid_.cell(next, z - dz))) {
                force({next, z + sign_ * dz});
            }
        }
    }

    /// A charge is a vertex like any other: its cells need it, and its payers share a flow with it.
    /// True if one was newly forced.
    bool forceThroughCharges() {
        const std::vector<Charge>& charges = ledger_.values.charges();
        std::vector<bool> isNew(charges.size());
        for (std::size_t index = 0; index < charges.size(); ++index) {
            isNew[index] = sign_ * ledger_.charges()[index].excess > 0 ||
                           (isUp() && ledger_.anyOf(charges[index],
                                                    [&](Place place) { return isForced(place); }));
        }
        for (const CellFlow& payment : solution_.payments) {
            isNew[payment.step] = isNew[payment.step] || isForced(ledger_.placeOf(payment.cell));
        }
        for (std::size_t index = 0; index < charges.size(); ++index) {
            isNew[index] = isNew[index] && !isChargeForced_[index];
            isChargeForced_[index] = isChargeForced_[index] || isNew[index];
            if (isNew[index] && !isUp()) {
                for (const std::uint32_t cell : charges[index].cells) {
                    force(ledger_.placeOf(cell));
                }
            }
        }
        for (const CellFlow& payment : solution_.payments) {
            if (isNew[payment.step]) {
                force(ledger_.placeOf(payment.cell));
            }
        }
        return std::ranges::count(isNew, true) > 0;
    }

    const FlowLedger& ledger_;
    const Grid& grid_;
    const GridSolution& solution_;
    int sign_;
    /// Turned the way that cells are forced, and with the columns that each goes on by.
    std::vector<std::pair<Step, int>> generalSteps_;
    int widestX_ = 0;
    int widestY_ = 0;
    std::vector<std::size_t> zonedSteps_;
    std::vector<bool> isChargeForced_;

    std::vector<std::uint32_t> firstLink_; ///< By column. Link 0 ends each list.
    std::vector<Link> links_;

    // By column: the last bench that is forced, and the last whose consequences have been drawn.
    std::vector<int> front_;
    std::vector<int> done_;
    std::size_t openColumns_ = 0; ///< Those that are not settled.

    std::vector<std::vector<std::uint32_t>> waiting_; ///< Columns, by their turn.
    int firstTurn_ = 0;
};

} // namespace

Verdict checkExtreme(const FlowLedger& ledger) {
    return ExtremeChecker(ledger).check();
}

} // namespace pitwright
