#pragma once

#include "core/width/digging_order.h"

namespace pitwright {

struct PushbackWishes {
    /// A pushback of stated tonnes may miss them by this share.
    static constexpr double slackOfStated = 0.05;

    std::size_t count = 1;
    std::vector<double> tonnes; ///< Of the first few. The rest share what is left evenly.
    double balance = 0.25;      ///< The share by which each of those may differ from their mean.
    std::optional<Degrees> advance;

    /// The most by which one of these pushbacks strays from what is wished, as a share of what it
    /// may. So they are as wished if it is at most 1.
    double misfitOf(std::span<const double> tonnesOfEach) const;
};

struct PushbackWorth {
    double npv = 0;
    std::vector<double> tonnes; ///< By pushback.
};

/// Called from many threads, with the pit at the end of each pushback.
using PushbackJudge = std::function<PushbackWorth(std::span<const Floors> pits)>;

struct ChosenPushbacks {
    /// At the end of each but the last. Each obeys the slopes, and adds only rock that has its
    /// width, or none at all.
    std::vector<Floors> pits;
    std::optional<Degrees> advance; ///< Empty if they grow round the richest column.
};

/// Cuts a final pit into pushbacks. Of the plans that it tries, it keeps the one of greatest NPV
/// among those that are as wished, or else the nearest to that. It stops short if cancelled.
///
/// A plan is a front, whether each pushback follows the shells as well, whether they are trimmed
/// or widened, and their tonnes. With no width they follow the shells, so that each lies between
/// two shells. With one, rings round the pit before are often too thin, and a pushback does better
/// to take one side.
ChosenPushbacks choosePushbacks(const PitCells& cells, const BlockValues& values,
                                const PushbackWishes& wishes, const PushbackJudge& judge);

} // namespace pitwright
