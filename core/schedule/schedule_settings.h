#pragma once

#include <optional>

namespace pitwright {

enum class ScheduleKind {
    blocks,    ///< Each block in whichever period pays best.
    pushbacks, ///< The pushbacks, bench by bench.
};

/// The limits, the discount rate and the pushbacks are those of the ShellSettings.
struct ScheduleSettings {
    std::optional<int> periods; ///< Empty for as many as the pit takes.
    /// The most that one pushback may be worked on.
    std::optional<int> benchesPerPeriod;
    /// The benches by which a pushback stays above the one before. Empty for whatever pays best.
    std::optional<int> lead;
    double timeLimit = 30; ///< In seconds.

    /// Throws Error (a bad setting).
    void check() const;
    bool operator==(const ScheduleSettings&) const = default;
};

} // namespace pitwright
