#include "core/model/axis_fit.h"

#include <algorithm>
#include <unordered_map>

namespace pitwright {
namespace {

/// The number with fewest decimals within `slack` of `number`: 12.5 rather than 12.4999987.
double roundest(double number, double slack) {
    double scale = 1;
    for (int decimals = 0; decimals < 12; ++decimals, scale *= 10) {
        if (const double rounded = std::round(number * scale) / scale;
            std::abs(rounded - number) <= slack) {
            return rounded;
        }
    }
    return number;
}

const Station& busiest(const std::vector<Station>& stations) {
    return *std::ranges::max_element(stations, {}, &Station::rows);
}

/// The gap between neighbouring stations that most rows see, give or take rounding.
double commonestGap(const std::vector<Station>& stations) {
    std::vector<Station> gaps;
    for (std::size_t index = 1; index < stations.size(); ++index) {
        gaps.push_back({stations[index].coordinate - stations[index - 1].coordinate,
                        std::min(stations[index].rows, stations[index - 1].rows)});
    }
    std::ranges::sort(gaps, {}, &Station::coordinate);
    double best = 0;
    std::size_t bestRows = 0;
    for (std::size_t first = 0, last = 0; first < gaps.size(); first = last) {
        std::size_t rows = 0;
        double sum = 0;
        for (; last < gaps.size() && gaps[last].coordinate <= gaps[first].coordinate * 1.13;
             ++last) {
            rows += gaps[last].rows;
            sum += gaps[last].coordinate;
        }
        if (rows > bestRows) {
            bestRows = rows;
            best = sum / static_cast<double>(last - first);
        }
    }
    return best;
}

/// A least-squares line through stations against their cell numbers.
class SpacingFit {
public:
    explicit SpacingFit(double firstGuess) : spacing_(firstGuess) {}

    /// `offset` is from a station known to be on the grid. Strays are ignored.
    void consider(double offset) {
        const double cell = std::round((offset - intercept_) / spacing_);
        if (std::abs(offset - intercept_ - cell * spacing_) > 0.2 * spacing_) {
            return;
        }
        taken_.emplace_back(cell, offset);
        const auto count = static_cast<double>(taken_.size());
        const double cellChange = cell - meanCell_;
        meanCell_ += cellChange / count;
        meanOffset_ += (offset - meanOffset_) / count;
        variance_ += cellChange * (cell - meanCell_);
        covariance_ += cellChange * (offset - meanOffset_);
        // A line through very few rounded points is worse than the first guess.
        if (variance_ > 10) {
            spacing_ = covariance_ / variance_;
            intercept_ = meanOffset_ - spacing_ * meanCell_;
        }
    }

    /// Rounded no further than the scatter of the stations can justify.
    double spacing() const {
        std::vector<double> residuals;
        for (const auto& [cell, offset] : taken_) {
            residuals.push_back(std::abs(offset - intercept_ - cell * spacing_));
        }
        const auto middle = residuals.begin() + static_cast<std::ptrdiff_t>(residuals.size() / 2);
        std::ranges::nth_element(residuals, middle);
        const double uncertainty = 3 * *middle / std::sqrt(std::max(variance_, 1.0));
        return roundest(spacing_, std::max(uncertainty, 1e-8 * spacing_));
    }

private:
    std::vector<std::pair<double, double>> taken_;
    double spacing_;
    double intercept_ = 0;
    double meanCell_ = 0;
    double meanOffset_ = 0;
    double variance_ = 0;
    double covariance_ = 0;
};

} // namespace

std::vector<Station> distinctCoordinates(std::span<const double> coordinates) {
    std::unordered_map<double, std::size_t> rowsAt;
    for (std::size_t first = 0, last = 0; first < coordinates.size(); first = last) {
        while (last < coordinates.size() && coordinates[last] == coordinates[first]) {
            ++last;
        }
        rowsAt[coordinates[first]] += last - first;
    }
    std::vector<Station> exact;
    exact.reserve(rowsAt.size());
    for (const auto& [coordinate, rows] : rowsAt) {
        exact.push_back({coordinate, rows});
    }
    std::ranges::sort(exact, {}, &Station::coordinate);

    constexpr double noise = 0.0021; // Two writers that disagree in the third decimal.
    std::vector<Station> stations;
    for (const Station& station : exact) {
        if (stations.empty() || station.coordinate - stations.back().coordinate > noise) {
            stations.push_back(station);
        } else if (station.rows > stations.back().rows) {
            stations.back() = {station.coordinate, station.rows + stations.back().rows};
        } else {
            stations.back().rows += station.rows;
        }
    }
    return stations;
}

std::optional<double> commonSpacing(const std::vector<Station>& stations) {
    if (stations.size() < 2) {
        return std::nullopt;
    }
    // Working outwards lets the estimate sharpen before an error in it adds up to half a cell.
    std::vector<double> offsets;
    const double anchor = busiest(stations).coordinate;
    offsets.reserve(stations.size());
    for (const Station& station : stations) {
        offsets.push_back(station.coordinate - anchor);
    }
    std::ranges::stable_sort(offsets, {}, [](double offset) { return std::abs(offset); });
    SpacingFit fit(commonestGap(stations));
    for (const double offset : offsets) {
        fit.consider(offset);
    }
    return fit.spacing();
}

Axis fitAxis(const std::vector<Station>& stations, double size, std::optional<double> origin) {
    if (!origin) {
        const double anchor = busiest(stations).coordinate;
        double drift = 0;
        double scatter = 0;
        double rows = 0;
        for (const Station& station : stations) {
            const double residual = std::remainder(station.coordinate - anchor, size);
            if (std::abs(residual) <= 2 * Axis::tolerance * size) {
                drift += residual * static_cast<double>(station.rows);
                scatter += std::abs(residual) * static_cast<double>(station.rows);
                rows += static_cast<double>(station.rows);
            }
        }
        const double cellsBelow = std::round((anchor - stations.front().coordinate) / size);
        origin = roundest(anchor + drift / rows - (cellsBelow + 0.5) * size,
                          std::max(scatter / rows / 2, 1e-7 * std::min(size, 1.0)));
    }
    return {*origin, size,
            std::max(1.0, std::floor((stations.back().coordinate - *origin) / size) + 1)};
}

} // namespace pitwright
