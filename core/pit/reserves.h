#pragma once

#include "core/economics/valuation.h"
#include "core/model/ground.h"
#include "core/pit/pit.h"

#include <map>

namespace pitwright {

/// Sums over some mined rock. Tonnes and metal are as they lie, before loss and dilution.
struct Tally {
    double volume = 0;
    double oreTonnes = 0;
    double wasteTonnes = 0;
    double feed = 0;
    double revenue = 0;
    double processingCost = 0;
    double miningCost = 0;
    std::vector<double> gradeTonnes; ///< By product: the sum of grade times tonnes, over the ore.

    /// The first three are in the units in which it is priced.
    struct OfProduct {
        double fed = 0; ///< After loss in mining.
        double recovered = 0;
        double paid = 0;
        double grossRevenue = 0;
    };
    std::vector<OfProduct> products;
    // The revenue is less these.
    double royalties = 0;
    double sellingCosts = 0;

    void add(const Valuation& valuation, std::size_t row);
    /// The same, where the row's outcome at base prices is in hand.
    void addOutcome(const Valuation& valuation, std::size_t row, const RowOutcome& outcome);
    void addFill(const Valuation& valuation, std::size_t cell);
    void addShare(const Valuation& valuation, std::size_t row, const RowOutcome& outcome,
                  double share);
    void addFillShare(const Valuation& valuation, std::size_t cell, double share);
    Tally& operator+=(const Tally& other);

    double tonnes() const { return oreTonnes + wasteTonnes; }
    double value() const { return revenue - processingCost - miningCost; }
    // Each of these is empty where there is no ore.
    std::optional<double> stripRatio() const;
    std::optional<double> grade(std::size_t product) const;
    /// Contained in the ore, in the units in which the product is priced.
    double metal(std::size_t product, const Valuation& valuation) const;
    /// Of the feed, after loss and dilution.
    std::optional<double> headGrade(std::size_t product, const Valuation& valuation) const;

    /// All zeros where there is no ore.
    OfProduct of(std::size_t product) const {
        return product < products.size() ? products[product] : OfProduct{};
    }
};

struct ReserveLine {
    std::string name;
    Tally tally;
    double elevation = 0; ///< For a bench, of its floor.
};

struct Reserves {
    Tally total;
    std::vector<ReserveLine> byBench; ///< From the top down, named by floor elevation.
    std::vector<ReserveLine> byDestination;
    std::vector<ReserveLine> byRock;  ///< Empty if there is no rock column.
    std::vector<ReserveLine> byClass; ///< Empty if there are no classes.
};

/// Air that a model lists as blocks of no value is not waste.
inline bool isListedAir(const Valuation& valuation, const Ground& ground, std::size_t row,
                        std::size_t column, int z) {
    return ground.isAirRow(row) ||
           (z >= ground.top[column] && valuation.outcomeOf(row).value() == 0);
}

Reserves reservesOf(const Valuation& valuation, const Ground& ground, const Pit& pit);
/// Of what it adds to a pit inside it, if there is one.
Reserves reservesBeyond(const Pit* inner, const Valuation& valuation, const Ground& ground,
                        const Pit& pit);

/// One column of a table of reserves, so that every report and view shows the same ones.
struct ReserveColumn {
    std::string key;
    std::string heading;
    int decimals = 0;
    std::function<std::optional<double>(const Tally&)> of;
};

/// They refer to `valuation`.
std::vector<ReserveColumn> reserveColumns(const Valuation& valuation);

/// The same for what reaches and leaves the plant: head grades, recovered metal, and charges. None
/// with a value column.
std::vector<ReserveColumn> feedColumns(const Valuation& valuation);

} // namespace pitwright
