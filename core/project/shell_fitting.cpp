#include "core/project/shell_fitting.h"

#include "core/project/minable_pit.h"
#include "core/project/pushback_ends.h"
#include "core/proof/width_checker.h"
#include "core/support/stopwatch.h"
#include "core/width/width_repair.h"

#include <tbb/parallel_for.h>

namespace pitwright {
namespace {

class ShellFitter {
public:
    ShellFitter(const Deposit& deposit, const SolvedShells& solved, const ShellSettings& settings,
                const Progress& progress)
        : deposit_(deposit), grid_(deposit.model().grid), solved_(solved),
          shells_(solved.shells.list), settings_(settings), progress_(progress),
          width_(solved.common.scenario.limits.minWidth),
          values_(solved.limits.applyTo(deposit.values)),
          site_(grid_, solved.pattern.value(), deposit.ground.top, values_,
                Footprint::of(grid_, width_.value_or(0)), progress) {}

    std::shared_ptr<const SolvedShells> fit() {
        const PushbackEnds ends = findPushbackEnds(deposit_, solved_, settings_, site_, values_);
        if (progress_.cancelled()) {
            return nullptr;
        }
        listRows(ends);
        progress_.report("Fitting the shells", 0);
        if (site_.hasWidth()) {
            tbb::parallel_for(std::size_t{0}, rows_.size(), [this](std::size_t row) { trim(row); });
        }
        finishRows();
        progress_.report("Fitting the shells", 0.7);
        std::vector<Pit> pits = checkedPits();
        if (progress_.cancelled()) {
            return nullptr;
        }
        SolvedShells fitted{shellsOf(std::move(pits)), solved_.common,
                            solved_.pattern,           solved_.limits,
                            settings_.ofPushbacks(),   ends.advance};
        std::ranges::copy(ends.warnings, std::back_inserter(fitted.common.warnings));
        fitted.common.solveSeconds += stopwatch_.seconds();
        return std::make_shared<const SolvedShells>(std::move(fitted));
    }

private:
    struct Row {
        Floors floors;
        std::size_t shell = 0;
        int part = 0;
        bool isEnd = false;
        std::optional<std::size_t> endBefore; ///< The row of the last pushback that is inside it.
    };

    void listRows(const PushbackEnds& ends) {
        auto next = ends.list.begin();
        std::optional<std::size_t> endBefore;
        const auto addEnd = [&](int part) {
            rows_.push_back({next->floors, next->shell, part, true, endBefore});
            endBefore = rows_.size() - 1;
            ++next;
        };
        for (std::size_t shell = 0; shell < shells_.size(); ++shell) {
            const auto endsHere = [&] { return next != ends.list.end() && next->shell == shell; };
            for (int part = 1; endsHere() && next->isPart; ++part) {
                addEnd(part);
            }
            if (endsHere()) {
                addEnd(0);
                continue;
            }
            Floors floors = deeperOf(shells_[shell].pit.floors,
                                     endBefore ? rows_[*endBefore].floors : site_.freeAir());
            if (next != ends.list.end()) {
                floors = shallowerOf(std::move(floors), next->floors);
            }
            // With no pushbacks, a shell beyond the final pit would be mined in one.
            rows_.push_back({std::move(floors), shell, 0, false,
                             settings_.hasPushbacks() ? endBefore : std::nullopt});
        }
    }

    void trim(std::size_t index) {
        if (Row& row = rows_[index]; !row.isEnd) {
            const WorkingRoom room =
                site_.roomAfter(row.endBefore ? rows_[*row.endBefore].floors : site_.freeAir());
            row.floors = trimmedToWidth(room, site_.walls(), row.floors, progress_);
        }
    }

    bool hasItsShellsRock(const Row& row) const {
        return row.part == 0 && site_.holdTheSameRock(row.floors, shells_[row.shell].pit.floors);
    }

    void finishRows() {
        Floors inner(grid_.columnCount(), static_cast<Bench>(grid_.nz));
        for (Row& row : rows_) {
            const Floors& shell = shells_[row.shell].pit.floors;
            if (hasItsShellsRock(row)) {
                inner = deeperOf(std::move(inner), shell);
            }
            if (site_.hasWidth() || !hasItsShellsRock(row)) {
                inner = site_.finished(deeperOf(row.floors, inner), inner);
            }
            row.floors = inner;
        }
    }

    std::vector<Pit> checkedPits() const {
        const PitProver slopes(grid_, solved_.pattern.value());
        const WidthTerms terms{grid_, values_, deposit_.ground.top, solved_.limits.allowedFrom,
                               width_.value_or(0)};
        std::vector<Pit> pits(rows_.size());
        tbb::parallel_for(std::size_t{0}, rows_.size(), [&](std::size_t index) {
            const Row& row = rows_[index];
            const Pit& shell = shells_[row.shell].pit;
            Pit& pit = pits[index];
            pit = {.floors = row.floors, .verdict = shell.verdict};
            if (index > 0 &&
                !std::ranges::equal(rows_[index - 1].floors, row.floors, std::greater_equal())) {
                pit.verdict = {"a shell does not hold the one before"};
            }
            if (pit.verdict.proven() && (width_ || row.floors != shell.floors)) {
                WidthClaim claim{row.floors};
                if (row.endBefore) {
                    claim.before = rows_[*row.endBefore].floors;
                }
                pit.verdict = checkMinablePit(slopes, terms, claim, progress_);
            }
        });
        return pits;
    }

    Shells shellsOf(std::vector<Pit> pits) const {
        std::vector<double> factors;
        std::ranges::transform(rows_, std::back_inserter(factors),
                               [this](const Row& row) { return shells_[row.shell].factor; });
        Shells fitted(deposit_.valuation, deposit_.ground, solved_.limits, factors,
                      std::move(pits));
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            const Row& row = rows_[index];
            Shell& shell = fitted.list[index];
            shell.part = row.part;
            shell.isOptimal = hasItsShellsRock(row);
            if (row.part == 0 && (width_ || !shell.isOptimal)) {
                // Equal pits may be summed in different orders.
                shell.upperBound =
                    shell.isOptimal ? shell.valueAtFactor : shells_[row.shell].valueAtFactor;
            }
            if (row.isEnd) {
                fitted.pushbackEnds.push_back(index);
            }
        }
        return fitted;
    }

    const Stopwatch stopwatch_;
    const Deposit& deposit_;
    const Grid& grid_;
    const SolvedShells& solved_;
    const std::vector<Shell>& shells_;
    const ShellSettings& settings_;
    const Progress& progress_;
    std::optional<double> width_;
    const BlockValues values_;
    const WidthSite site_;
    std::vector<Row> rows_;
};

} // namespace

std::shared_ptr<const SolvedShells> fitShells(const Deposit& deposit,
                                              std::shared_ptr<const SolvedShells> solved,
                                              const ShellSettings& settings,
                                              const Progress& progress) {
    if (!solved || (!solved->common.scenario.limits.minWidth && !settings.choosesPushbacks())) {
        return solved;
    }
    if (!solved->pattern) {
        throw Error::badSetting("pushbacks cannot be cut by tonnes or direction under the file's "
                                "own precedence. Give ‹slopes.rosette› to replace that");
    }
    return ShellFitter(deposit, *solved, settings, progress).fit();
}

} // namespace pitwright
