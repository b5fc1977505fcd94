#pragma once

#include "core/io/table_layout.h"
#include "core/model/grid_inference.h"

namespace pitwright {

/// What the user says of a model file. Each setting overrides a guess. A column is given by its
/// name, or by its number from 1.
struct ModelOptions {
    Dialect dialect;
    GridHints grid;
    std::optional<std::array<std::string, 3>> centroidColumns;
    std::optional<std::string> valueColumn;

    bool operator==(const ModelOptions&) const = default;
};

/// Columns that nothing needs are named but not kept, to save time and memory.
enum class KeptColumns { needed, all };

} // namespace pitwright
