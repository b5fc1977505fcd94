#pragma once

#include "core/project/shell_study.h"
#include "core/width/width_site.h"

namespace pitwright {

/// The pit at the end of each pushback, as a search leaves it.
struct PushbackEnds {
    struct End {
        Floors floors;
        /// The shell that it stands for; or for a part, the first that has more tonnes.
        std::size_t shell = 0;
        bool isPart = false;
    };

    std::vector<End> list; ///< Each adds rock, unless there is only one.
    std::optional<Degrees> advance;
    std::vector<std::string> warnings;
};

/// As the settings give them, or as they are chosen. With neither there is one, the shell of
/// greatest cash. `values` are at base prices, within the limits. Throws Error (a bad setting) for
/// tonnes that the pit does not have. It stops short if cancelled.
PushbackEnds findPushbackEnds(const Deposit& deposit, const SolvedShells& solved,
                              const ShellSettings& settings, const WidthSite& site,
                              const BlockValues& values);

} // namespace pitwright
