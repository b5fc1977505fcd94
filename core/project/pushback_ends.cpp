#include "core/project/pushback_ends.h"

#include "core/pit/mined_shares.h"
#include "core/support/text.h"
#include "core/width/pushback_choice.h"
#include "core/width/pushback_room.h"
#include "core/width/width_search.h"

#include <fmt/format.h>

#include <numeric>

namespace pitwright {
namespace {

class PushbackEndFinder {
public:
    PushbackEndFinder(const Deposit& deposit, const SolvedShells& solved,
                      const ShellSettings& settings, const WidthSite& site,
                      const BlockValues& values)
        : deposit_(deposit), solved_(solved), shells_(solved.shells.list), settings_(settings),
          site_(site), values_(values), chart_(solved.shells, settings), last_(finalShell()) {}

    PushbackEnds find() {
        if (settings_.choosesPushbacks()) {
            chooseEarlyEnds();
        } else {
            fitGivenEnds();
        }
        ends_.list.push_back({bestNear(last_), last_});
        const std::size_t asked = ends_.list.size();
        dropEmptyPushbacks();
        if (ends_.list.size() < asked) {
            ends_.warnings.push_back(fmt::format(
                "Only {} of the {} pushbacks could be cut: the rest had {}.", ends_.list.size(),
                asked, site_.hasWidth() ? "no rock of the minimum width" : "no rock"));
        }
        if (ends_.list.size() > 1 && !site_.progress().cancelled()) {
            std::vector<Floors> pits;
            std::ranges::transform(ends_.list, std::back_inserter(pits),
                                   &PushbackEnds::End::floors);
            const PushbackWorth worth = worthOf(pits);
            if (wishes_ && pits.size() == asked) {
                warnOfTonnes(*wishes_, worth.tonnes);
            }
            warnOfLoss(worth.npv);
        }
        return std::move(ends_);
    }

private:
    /// Of equal shells, that at factor 1: a search from it then weighs rock at base prices.
    std::size_t finalShell() const {
        const std::size_t last = chart_.pushbacks.back();
        const std::size_t base = solved_.shells.nearest(1);
        const bool isTheSame =
            site_.holdTheSameRock(shells_[last].pit.floors, shells_[base].pit.floors);
        return settings_.pushbacks.empty() && isTheSame ? base : last;
    }

    const Floors& latest() const {
        return ends_.list.empty() ? site_.freeAir() : ends_.list.back().floors;
    }

    /// The next pushback, weighed at the shell's own factor.
    Floors bestNear(std::size_t shell) const {
        const Floors& optimum = shells_[shell].pit.floors;
        if (!site_.hasWidth()) {
            return deeperOf(optimum, latest());
        }
        const double factor = shells_[shell].factor;
        const BlockValues atFactor =
            factor == 1 ? values_ : solved_.limits.applyTo(deposit_.valuation.cellValues(factor));
        return bestPitOfWidth(site_, atFactor, latest(), optimum);
    }

    void fitGivenEnds() {
        const Floors& whole = shells_[last_].pit.floors;
        for (std::size_t index = 0; index + 1 < chart_.pushbacks.size(); ++index) {
            const std::size_t shell = chart_.pushbacks[index];
            const WorkingRoom room = site_.roomAfter(latest());
            const WidthRepair repair(room, site_.walls(), site_.allowed(), site_.progress());
            ends_.list.push_back({withRidgesTaken(site_, repair, bestNear(shell), whole), shell});
        }
    }

    PushbackWishes checkedWishes() const {
        PushbackWishes wishes{.count = settings_.pushbacksToChoose(),
                              .tonnes = settings_.pushbackTonnes.numbers,
                              .balance = settings_.balance() / 100};
        if (settings_.advanceAzimuth) {
            wishes.advance = Degrees{*settings_.advanceAzimuth};
        }
        if (wishes.count <= wishes.tonnes.size() || wishes.count > ShellSettings::maxChosen) {
            throw Error::badSetting(fmt::format(
                "‹shells.pushback_tonnes› lists {}, but the last pushback takes what is left, so "
                "‹shells.pushback_count› must be more than that, and at most {}",
                wishes.tonnes.size(), ShellSettings::maxChosen));
        }
        const double stated = std::reduce(wishes.tonnes.begin(), wishes.tonnes.end());
        if (const double all = shells_[last_].total.tonnes(); stated > 0 && stated >= all) {
            throw Error::badSetting(
                fmt::format("‹shells.pushback_tonnes› comes to {}, but the final pit has only {}",
                            grouped(stated), grouped(all)));
        }
        return wishes;
    }

    /// By cell.
    std::vector<float> tonnesInFinalPit() const {
        std::vector<float> tonnes(site_.grid().cellCount());
        forEachRockPiece(
            deposit_.valuation, deposit_.ground, shells_[last_].pit, [&](const Piece& piece) {
                tonnes[piece.cell] += static_cast<float>(tonnesOf(deposit_.valuation, piece));
            });
        return tonnes;
    }

    PushbackWorth worthOf(std::span<const Floors> ends) const {
        std::vector<Pit> pits;
        std::ranges::transform(ends, std::back_inserter(pits),
                               [](const Floors& floors) { return Pit{.floors = floors}; });
        const Shells pushbacks(deposit_.valuation, deposit_.ground, solved_.limits,
                               std::move(pits));
        std::vector<std::size_t> each(ends.size());
        std::iota(each.begin(), each.end(), 0);
        PushbackWorth worth{
            discount(parcelsOf(pushbacks, each), chart_.capacity, settings_.discountPercent).npv};
        for (double before = 0; const Shell& end : pushbacks.list) {
            worth.tonnes.push_back(end.total.tonnes() - std::exchange(before, end.total.tonnes()));
        }
        return worth;
    }

    void chooseEarlyEnds() {
        const PushbackWishes& wishes = wishes_.emplace(checkedWishes());
        if (settings_.pushbacks.size() > 1) {
            ends_.warnings.emplace_back("The pushbacks are chosen by their tonnes, so of the "
                                        "factors that end them only the greatest is used.");
        }
        std::vector<Floors> shells;
        for (const Shell& shell : std::span(shells_).first(last_ + 1)) {
            shells.push_back(shell.pit.floors);
        }
        const PitCells cells(site_, shells, values_, tonnesInFinalPit());
        ChosenPushbacks chosen = choosePushbacks(
            cells, values_, wishes, [this](std::span<const Floors> ends) { return worthOf(ends); });
        ends_.advance = chosen.advance;
        std::size_t shell = 0;
        for (Floors& pit : chosen.pits) {
            const auto fitsIn = [&](const Floors& outer) {
                return site_.hasWidth() ? cells.tonnesBetween(site_.freeAir(), pit) <=
                                              cells.tonnesBetween(site_.freeAir(), outer)
                                        : site_.holdTheSameRock(deeperOf(outer, pit), outer);
            };
            while (shell < last_ && !fitsIn(shells[shell])) {
                ++shell;
            }
            const bool isPart = shell == last_ || !site_.holdTheSameRock(pit, shells[shell]);
            ends_.list.push_back({std::move(pit), shell, isPart});
            shell += isPart ? 0 : 1;
        }
    }

    /// The last keeps its shell, even if an earlier one has taken all its rock.
    void dropEmptyPushbacks() {
        std::vector<PushbackEnds::End> kept;
        for (PushbackEnds::End& end : ends_.list) {
            const bool isEmpty = site_.holdTheSameRock(
                end.floors, kept.empty() ? site_.freeAir() : kept.back().floors);
            const bool isLast = &end == &ends_.list.back();
            if (isEmpty && isLast && !kept.empty()) {
                kept.pop_back();
            }
            if (!isEmpty || isLast) {
                kept.push_back(std::move(end));
            }
        }
        ends_.list = std::move(kept);
    }

    void warnOfLoss(double npv) {
        if (const double inOne = chart_.cases[last_].worst.npv;
            npv < inOne - 1e-9 * std::abs(inOne)) {
            ends_.warnings.push_back(fmt::format(
                "The pushbacks have an NPV of {}, where the final shell mined in one{} has {}. "
                "Fewer may do better.",
                grouped(npv), site_.hasWidth() ? ", with no width," : "", grouped(inOne)));
        }
    }

    void warnOfTonnes(const PushbackWishes& wishes, const std::vector<double>& tonnes) {
        if (wishes.misfitOf(tonnes) <= 1) {
            return;
        }
        std::vector<std::string> figures;
        std::ranges::transform(tonnes, std::back_inserter(figures),
                               [](double own) { return grouped(own); });
        ends_.warnings.push_back(fmt::format(
            "No pushbacks were found {}within {}% of even tonnes. The nearest have {}.",
            wishes.tonnes.empty() ? ""
                                  : fmt::format("within {}% of the tonnes given, and then ",
                                                100 * PushbackWishes::slackOfStated),
            shortDecimal(100 * wishes.balance, 2), joined(figures, "; ")));
    }

    const Deposit& deposit_;
    const SolvedShells& solved_;
    const std::vector<Shell>& shells_;
    const ShellSettings& settings_;
    const WidthSite& site_;
    const BlockValues& values_;
    const PitByPit chart_;
    std::size_t last_;
    std::optional<PushbackWishes> wishes_;
    PushbackEnds ends_;
};

} // namespace

PushbackEnds findPushbackEnds(const Deposit& deposit, const SolvedShells& solved,
                              const ShellSettings& settings, const WidthSite& site,
                              const BlockValues& values) {
    return PushbackEndFinder(deposit, solved, settings, site, values).find();
}

} // namespace pitwright
