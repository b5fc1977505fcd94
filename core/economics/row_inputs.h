#pragma once

#include "core/economics/economics.h"

#include <array>
#include <memory>

namespace pitwright {

/// The Economics' formulas, worked out for each row of a model and checked.
struct RowInputs {
    struct OfProduct {
        RowNumbers grade;
        RowNumbers price;
        RowNumbers sellingCost;
        double unitsInATon = 0;
        RowNumbers payable = 1.0;
        RowNumbers royaltyPercent;
    };

    struct GradeLimit {
        std::size_t product = 0;
        RowNumbers grade;
        bool isUpper = false;
    };

    struct OfProcess {
        RowNumbers cost;
        std::vector<RowNumbers> recoveries; ///< By product.
        std::vector<GradeLimit> limits;
    };

    /// Throws Error, naming the first line, for a number that is impossible or missing. A missing
    /// grade counts as 0, with a warning.
    RowInputs(const BlockModel& model, const Economics& economics,
              std::vector<std::string>& warnings);

    /// False if only volumes are known; `tonnes` then holds those.
    bool hasTonnes = true;
    RowNumbers tonnes; ///< Below the ground.
    RowNumbers miningCost;
    RowNumbers miningRecovery;
    RowNumbers dilution;
    std::vector<OfProduct> products;
    std::vector<OfProcess> processes;
    std::optional<std::size_t> rockAttribute;
    /// True where the file's tonnes and values allow for the topography already.
    bool isCutToGround = false;
    /// True where each row has a weight of its own, which then tells rock from air.
    bool weighsEachRow = false;
    std::vector<bool> airRows; ///< By row, or empty: listed, but known to be air.
    std::vector<Doubt> doubts;
    RowNumbers wasteCost;
    std::optional<std::size_t> classAttribute;
    std::shared_ptr<const LargeArray<ResourceClass>> classes;                 ///< By row, or null.
    std::array<bool, ResourceClasses::count> earning{true, true, true, true}; ///< By class.

    ResourceClass classOf(std::size_t row) const {
        return classes ? (*classes)[row] : ResourceClass::unclassified;
    }
    bool earns(std::size_t row) const { return earning[static_cast<std::size_t>(classOf(row))]; }
};

/// The tons in one cubic unit of the model, at a density of 1 t/m3.
double tonsAtUnitDensity(const BlockModel& model, Ton ton);

} // namespace pitwright
