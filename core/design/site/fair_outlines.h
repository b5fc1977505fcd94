#pragma once

#include "core/design/site/design_site.h"

namespace pitwright {

/// By lift: the shell's outline at the lift's middle, without the steps of its blocks.
std::vector<Region> fairOutlinesOf(const DesignSite& site, const Pit& shell);

} // namespace pitwright
