#include "core/model/inference/axis_fit.h"

#include "core/support/interruption.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <unordered_map>
#include <utility>

namespace pitwright {
namespace {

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

    /// Rounded no further than the scatter of the stations can justify, or than would move the last
    /// of them by `drift`.
    double spacing(double drift) const {
        const double uncertainty = 3 * typicalResidual() / std::sqrt(std::max(variance_, 1.0));
        return roundest(
            spacing_, std::max({uncertainty, drift / double(taken_.size() + 1), 1e-8 * spacing_}));
    }

    /// The same again, without the strays that were near enough to be taken.
    SpacingFit refined() const {
        SpacingFit again(spacing_);
        const double limit = 6 * typicalResidual() + 1e-6 * spacing_;
        for (const auto& [cell, offset] : taken_) {
            if (std::abs(offset - intercept_ - cell * spacing_) <= limit) {
                again.consider(offset);
            }
        }
        return again;
    }

private:
    double typicalResidual() const {
        std::vector<double> residuals;
        residuals.reserve(taken_.size());
        for (const auto& [cell, offset] : taken_) {
            residuals.push_back(std::abs(offset - intercept_ - cell * spacing_));
        }
        const auto middle = residuals.begin() + std::ssize(residuals) / 2;
        std::ranges::nth_element(residuals, middle);
        return residuals.empty() ? 0 : *middle;
    }

    std::vector<std::pair<double, double>> taken_;
    double spacing_;
    double intercept_ = 0;
    double meanCell_ = 0;
    double meanOffset_ = 0;
    double variance_ = 0;
    double covariance_ = 0;
};

} // namespace

double roundest(double number, double slack) {
    double scale = 1;
    for (int decimals = 0; decimals < 12; ++decimals, scale *= 10) {
        if (const double rounded = std::round(number * scale) / scale;
            std::abs(rounded - number) <= slack) {
            return rounded + 0.0;
        }
    }
    return number;
}

std::vector<Station> distinctCoordinates(std::span<const double> coordinates, double noise) {
    std::unordered_map<double, std::size_t> rowsAt;
    // Millions of rows have a few hundred coordinates, so nearly all are counted in this cache.
    std::vector<Station> recent(4096);
    const auto flush = [&](const Station& station) {
        if (station.rows > 0 && !std::isnan(station.coordinate)) {
            rowsAt[station.coordinate] += station.rows;
        }
    };
    for (std::size_t row = 0; const double coordinate : coordinates) {
        stopIfCancelledAt(row++);
        Station& slot = recent[std::bit_cast<std::uint64_t>(coordinate) * 0x9E3779B97F4A7C15 >> 52];
        if (slot.coordinate != coordinate) {
            flush(std::exchange(slot, {coordinate, 0}));
        }
        ++slot.rows;
    }
    std::ranges::for_each(recent, flush);
    std::vector<Station> exact;
    exact.reserve(rowsAt.size());
    for (const auto& [coordinate, rows] : rowsAt) {
        exact.push_back({coordinate, rows});
    }
    std::ranges::sort(exact, {}, &Station::coordinate);

    constexpr double lastDecimal = 0.0021; // Two writers that disagree in the third.
    std::vector<Station> stations;
    for (const Station& station : exact) {
        if (stations.empty() ||
            station.coordinate - stations.back().coordinate > std::max(noise, lastDecimal)) {
            stations.push_back(station);
        } else if (noise > 0) {
            Station& mean = stations.back();
            mean.rows += station.rows;
            mean.coordinate +=
                (station.coordinate - mean.coordinate) * double(station.rows) / double(mean.rows);
        } else if (station.rows > stations.back().rows) {
            stations.back() = {station.coordinate, station.rows + stations.back().rows};
        } else {
            stations.back().rows += station.rows;
        }
    }
    return stations;
}

std::optional<double> commonSpacing(const std::vector<Station>& stations, double noise) {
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
    return fit.refined().spacing(noise / 20);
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
