#pragma once

#include "core/project/stages/pit_stages.h"

namespace pitwright {

/// The rock at or above each of some cut-offs, as it lies, whatever its class. Grades are weighted
/// by tonnes.
struct GradeTonnage {
    struct Line {
        double tonnes = 0;
        double gradeTonnes = 0;

        std::optional<double> grade() const {
            return tonnes > 0 ? std::optional(gradeTonnes / tonnes) : std::nullopt;
        }
    };
    struct Group {
        std::string name;
        std::vector<Line> lines; ///< By cut-off.
    };

    std::string gradeName;
    std::string gradeUnit;          ///< Or empty.
    std::optional<Product> product; ///< Whose grade it is, if any.
    bool hasTonnes = true;          ///< If not, they are volumes.
    Ton ton = Ton::metric;
    std::string extent; ///< "the whole model", or the pit's name.
    std::string groupColumn;
    std::vector<double> cutoffs; ///< Rising.
    std::vector<Line> all;
    std::vector<Group> groups;
    std::vector<std::string> warnings;
    /// Of the whole model only: a pit has these among its own.
    std::vector<Doubt> doubtsOfWeights;
};

/// False if the settings name no grade, and there is no product to stand in.
bool hasGradeToTabulate(const InventorySettings& settings, const Economics& economics);

/// Of the whole model, or of `pit` if there is one. It needs weights, but no values. Throws Error.
GradeTonnage gradeTonnageOf(const BlockModel& model, const Economics& economics,
                            const InventorySettings& settings, const Excavation* pit);

/// By attribute, over the rock below the ground. Empty for text, and where the rows have no tonnes.
std::vector<std::optional<double>> weightedMeansOf(const BlockModel& model,
                                                   const Economics& economics);

struct GradeTonnageKey {
    using Value = GradeTonnage;

    Economics economics;
    InventorySettings settings;
    SharedExcavation pit; ///< Null for the whole model.

    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const GradeTonnageKey&) const = default;
};

} // namespace pitwright
