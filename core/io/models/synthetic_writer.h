#pragma once

#include "core/model/synthetic/synthetic_deposit.h"
#include "core/support/progress.h"

#include <filesystem>

namespace pitwright {

/// Writes a .csv of the blocks below ground, or a .dat list of every cell's value with air as 0.
/// Either is gzipped if ".gz" follows. Returns the rows written; empty if cancelled.
std::optional<std::size_t> writeSyntheticDeposit(const SyntheticDeposit& deposit,
                                                 const std::filesystem::path& file,
                                                 const Progress& progress = {});

/// A .csv with one more column, of invented resource classes that fall away from the top centre.
std::optional<std::size_t> writeClassedDeposit(const SyntheticDeposit& deposit,
                                               const std::filesystem::path& file,
                                               const Progress& progress = {});

} // namespace pitwright
