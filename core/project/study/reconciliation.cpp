#include "core/project/study/reconciliation.h"

#include "core/economics/quantity_units.h"
#include "core/io/files/file_watch.h"
#include "core/model/rows_of_cells.h"
#include "core/pit/mined_shares.h"
#include "core/project/settings/economics_changes.h"
#include "core/project/settings/unit_switches.h"
#include "core/project/study/freezing.h"
#include "core/support/interruption.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

using Ore = Reconciliation::Ore;

Project earlierStudyOf(const Project& today) {
    const EarlierStudy& earlier = today.scenario().earlier;
    if (earlier.file.empty()) {
        throw Error::badSetting(
            "there is no earlier study to reconcile with: give ‹reconciliation.previous›");
    }
    if (!isProjectFile(earlier.file)) {
        Project same = today;
        same.file.clear();
        same.modelFile = earlier.file;
        same.options.minedOut.reset();
        same.options.minedOutLayers.clear();
        return same;
    }
    Project project = projectFor(earlier.file);
    if (!earlier.scenario.empty()) {
        project.choose(earlier.scenario);
    } else if (std::ranges::count(project.scenarios, today.scenario().name, &Scenario::name) > 0) {
        project.choose(today.scenario().name);
    }
    return project;
}

/// Whether the earlier model's class at a place earned.
class EarlierClasses {
public:
    explicit EarlierClasses(const Valuation& earlier)
        : earlier_(earlier), frame_(earlier.model().grid), rowsOfCells_(earlier.model()) {}

    /// Empty where it had no row.
    std::optional<bool> earnedAt(Point place) {
        const BlockModel& model = earlier_.model();
        const Point at = frame_.fromWorld(place);
        if (!(at.x >= 0 && at.y >= 0 && at.z >= 0 && at.x < model.grid.nx && at.y < model.grid.ny &&
              at.z < model.grid.nz)) {
            return std::nullopt;
        }
        rowsOfCells_.list(model.grid.cell(int(at.x), int(at.y), int(at.z)), rows_);
        const std::array within{at.x - int(at.x), at.y - int(at.y), at.z - int(at.z)};
        // Of the row that holds the place, or on a border the first.
        std::optional<bool> earned;
        double nearest = 0.5 + 1e-6;
        for (const std::uint32_t row : rows_) {
            const RowBox box = model.boxOf(row);
            double distance = 0;
            for (std::size_t axis = 0; axis < within.size(); ++axis) {
                distance =
                    std::max(distance, std::abs(within[axis] - box.centre[axis]) / box.size[axis]);
            }
            if (distance < nearest) {
                nearest = distance;
                earned = earlier_.inputs().earns(row);
            }
        }
        return earned;
    }

private:
    const Valuation& earlier_;
    GridFrame frame_;
    RowsOfCells rowsOfCells_;
    std::vector<std::uint32_t> rows_;
};

/// With any `classes`, those decide what earns.
Ore oreIn(const Deposit& deposit, const Pit& pit, const Economics& today,
          EarlierClasses* classes = nullptr) {
    const Valuation& valuation = deposit.valuation;
    Tally tally;
    forEachRockPiece(valuation, deposit.ground, pit, [&](const Piece& piece) {
        const RowOutcome outcome =
            piece.isFill() ? RowOutcome{} : valuation.outcomeIfEarning(piece.row);
        if (outcome.destination == 0) {
            return;
        }
        const auto earned = classes != nullptr
                                ? classes->earnedAt(valuation.model().centreOf(piece.row))
                                : std::nullopt;
        if (earned.value_or(valuation.inputs().earns(piece.row))) {
            addPiece(tally, valuation, piece, outcome);
        }
    });
    Ore ore{tally.feed};
    const std::vector<Product>& own = valuation.economics().products;
    for (const Product& product : today.products) {
        const auto same = std::ranges::find(own, product.name, &Product::name);
        ore.metal.push_back(same == own.end() ? 0
                                              : tally.of(same - own.begin()).fed *
                                                    (gramsIn(same->priceUnit, today.ton) /
                                                     gramsIn(product.priceUnit, today.ton)));
    }
    return ore;
}

/// The earlier economics, but reading the model's columns as today's do.
Economics onTodaysColumns(Economics earlier, const Economics& today) {
    copyRockSettings(today, earlier);
    const ResourceClasses classes = std::exchange(earlier.classes, today.classes);
    if (classes.column) {
        earlier.classes.earning = classes.earning;
    }
    for (Product& product : earlier.products) {
        if (const auto same = std::ranges::find(today.products, product.name, &Product::name);
            same != today.products.end()) {
            product.grade = same->grade;
            product.gradeUnit = same->gradeUnit;
        }
    }
    return earlier;
}

Economics atPricesOf(const Economics& source, Economics economics) {
    for (Product& product : economics.products) {
        if (const auto same = std::ranges::find(source.products, product.name, &Product::name);
            same != source.products.end()) {
            switchPriceUnit(product, same->priceUnit, economics.ton);
            product.price = same->price;
        }
    }
    return economics;
}

class Reconciler {
public:
    Reconciler(const Project& project, Stages& stages, const Progress& progress)
        : project_(project), today_(project.scenario().economics), stages_(stages),
          progress_(progress), earlier_(earlierStudyOf(project)) {}

    Reconciliation run() {
        result_.pit = resultOrStop(stages_.get(ChosenPitKey::of(project_.scenario()), progress_));
        result_.earlierName = asUtf8(project_.scenario().earlier.file.filename().string());
        requireFixable(result_.pit->model());
        const std::shared_ptr<const FixedPhases> depleted = openAndDeplete();
        const Deposit& todays = *result_.pit->deposit;
        const auto onTodaysModel = resultOrStop(
            stages_.get(FixedPitKey::of(PitRules::of(project_.scenario()), pit_), progress_));
        noteDoubts(onTodaysModel->solved->common.doubts, Doubt::Kind::changedGrid);
        const Pit& pit = onTodaysModel->shells().list.back().pit;

        const Deposit remodelled = underEarlierEconomics();
        EarlierClasses classes(depleted->deposit->valuation);
        stepTo("model", "Model: tonnes and grades", oreIn(remodelled, pit, today_, &classes));
        stepTo("class", "Model: classes", oreIn(remodelled, pit, today_));
        const Deposit repriced(stages_.model(),
                               atPricesOf(today_, remodelled.valuation.economics()));
        stepTo("price", "Prices", oreIn(repriced, pit, today_));
        stepTo("costs", "Costs, recoveries and other terms", oreIn(todays, pit, today_));
        stepTo("pit", "The pit's shape", oreIn(todays, result_.pit->pit, today_));
        result_.closing = reached_;
        if (std::ranges::all_of(result_.causes, [](const Reconciliation::Cause& cause) {
                return cause.change == Ore{0, std::vector<double>(cause.change.metal.size())};
            })) {
            result_.warnings.push_back("The ore in the pit has not changed since " +
                                       inQuotes(result_.earlierName) + ".");
        }
        return std::move(result_);
    }

private:
    /// Returns the earlier pit on the earlier model, less what today's survey takes.
    std::shared_ptr<const FixedPhases> openAndDeplete() {
        const Scenario& scenario = earlier_.scenario();
        if (scenario.economics.ton != today_.ton) {
            throw Error({earlier_.file},
                        "its ton is not the one in use today, so the two cannot be reconciled");
        }
        matchProducts();
        auto stages = resultOrStop(loadStages(earlier_, KeptColumns::needed, progress_));
        noteDoubts(stages->model()->doubts, Doubt::Kind::changedModel);
        SharedExcavation opening = resultOrStop(stages->get(ChosenPitKey::of(scenario), progress_));
        pit_ = scenario.fixedPit.isInUse() ? scenario.fixedPit : freeze(*opening);
        reached_ = oreIn(*opening->deposit, opening->pit, today_);
        result_.opening = reached_;
        opening = nullptr;

        const ModelOptions& now = project_.options;
        if (now.minedOut && (earlier_.options.minedOut != now.minedOut ||
                             earlier_.options.minedOutLayers != now.minedOutLayers)) {
            earlier_.options.minedOut = now.minedOut;
            earlier_.options.minedOutLayers = now.minedOutLayers;
            const std::shared_ptr<const BlockModel> before = stages->model();
            stages = nullptr;
            stages = resultOrStop(loadStages(earlier_, KeptColumns::needed, progress_));
            doubtRestoredRock(*before, *stages->model());
        }
        auto depleted =
            resultOrStop(stages->get(FixedPitKey::of(PitRules::of(scenario), pit_), progress_));
        stepTo("depletion", "Depletion by mining",
               oreIn(*depleted->deposit, depleted->shells().list.back().pit, today_));
        return depleted;
    }

    /// Both are the earlier model, under the two surveys.
    void doubtRestoredRock(const BlockModel& before, const BlockModel& after) {
        double mined = 0;
        double restored = 0;
        std::size_t rows = 0;
        for (std::size_t row = 0; row < before.table.rowCount; ++row) {
            const double more = after.shareUnmined(row) - before.shareUnmined(row);
            mined += before.volumeOf(row) * (1 - before.shareUnmined(row));
            restored += before.volumeOf(row) * std::max(more, 0.0);
            rows += more > 0 ? 1 : 0;
        }
        // Two surveys of one wall differ a little.
        if (restored > 0.01 * mined) {
            raiseDoubt(
                {Doubt::Kind::groundCoverage,
                 {project_.options.minedOut.value_or("")},
                 fmt::format("it leaves in the ground {:.0f}% of the rock that the earlier study's "
                             "survey had mined out. A survey must cover all the workings to date.",
                             100 * restored / mined),
                 Doubt::Size::rows(rows),
                 "model.mined_out"},
                result_.doubts, result_.warnings);
        }
    }

    /// One that has been renamed is known by its grade.
    void matchProducts() {
        Economics& earlier = earlier_.scenario().economics;
        const auto has = [](const Economics& economics, const std::string& name) {
            return std::ranges::count(economics.products, name, &Product::name) > 0;
        };
        for (std::size_t index = 0; index < earlier.products.size(); ++index) {
            const Product old = earlier.products[index];
            if (has(today_, old.name)) {
                continue;
            }
            const auto same = std::ranges::find(today_.products, old.grade, &Product::grade);
            if (same != today_.products.end() && !has(earlier, same->name)) {
                renameProduct(earlier, index, same->name);
            } else {
                result_.warnings.push_back(fmt::format("The earlier study's product {} is not one "
                                                       "of today's, so its metal is not shown.",
                                                       inQuotes(old.name)));
            }
        }
        for (const Product& product : today_.products) {
            if (!has(earlier, product.name)) {
                result_.warnings.push_back(fmt::format(
                    "The earlier study had no product {}, so all its metal shows as a change.",
                    inQuotes(product.name)));
            }
        }
    }

    Deposit underEarlierEconomics() {
        const Economics& earlier = earlier_.scenario().economics;
        std::string why = "one study takes its values from a column, and the other from prices";
        if (earlier.usesValueColumn() == today_.usesValueColumn()) {
            try {
                return {stages_.model(), onTodaysColumns(earlier, today_)};
            } catch (const Error& error) {
                why = error.what();
            }
        }
        result_.warnings.push_back("The earlier costs and recoveries cannot be applied to today's "
                                   "model, so any change in them is counted with the model: " +
                                   why + ".");
        return {stages_.model(), atPricesOf(earlier, today_)};
    }

    void stepTo(const char* key, const char* name, const Ore& next) {
        stopIfCancelled();
        // The same rock, summed in another order or unit, must show no change.
        const auto difference = [](double to, double from) {
            return std::abs(to - from) <= 1e-11 * std::abs(from) ? 0 : to - from;
        };
        Ore change{difference(next.feed, reached_.feed)};
        std::ranges::transform(next.metal, reached_.metal, std::back_inserter(change.metal),
                               difference);
        result_.causes.push_back({key, name, std::move(change)});
        reached_ = next;
    }

    void noteDoubts(const std::vector<Doubt>& doubts, Doubt::Kind kind) {
        for (Doubt doubt : doubts) {
            if (doubt.kind == kind && std::ranges::count(result_.pit->doubts, doubt) == 0) {
                doubt.cause = "In the earlier study: " + doubt.cause;
                doubt.setting = "reconciliation";
                raiseDoubt(doubt, result_.doubts, result_.warnings);
            }
        }
    }

    const Project& project_;
    const Economics& today_;
    Stages& stages_;
    const Progress& progress_;
    Project earlier_;
    FixedPit pit_; ///< The earlier study's.
    Ore reached_;
    Reconciliation result_;
};

} // namespace

ReconciliationKey ReconciliationKey::of(const Project& project) {
    ReconciliationKey key{project, stampOf(project.scenario().earlier.file)};
    key.project.scenarios = {project.scenario()};
    key.project.current = 0;
    key.project.accepted.clear();
    key.project.view.clear();
    return key;
}

ValueOf<ReconciliationKey> ReconciliationKey::compute(Stages& stages,
                                                      const Progress& progress) const {
    const auto reconcile = [&] {
        return std::make_shared<const Reconciliation>(Reconciler(project, stages, progress).run());
    };
    return unlessCancelled(progress, reconcile).value_or(nullptr);
}

} // namespace pitwright
