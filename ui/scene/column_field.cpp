#include "ui/scene/column_field.h"

namespace pitwright {
namespace {

float orElse(float number, float otherwise) {
    return std::isnan(number) ? otherwise : number;
}

} // namespace

float ColumnField::atCorner(int x, int y) const {
    float sum = 0;
    float count = 0;
    for (const float number : {at(x - 1, y - 1), at(x, y - 1), at(x - 1, y), at(x, y)}) {
        if (!std::isnan(number)) {
            sum += number;
            ++count;
        }
    }
    return count > 0 ? sum / count : NAN;
}

float ColumnField::sample(double x, double y) const {
    if (!(x >= 0 && x < nx_ && y >= 0 && y < ny_) || !has(int(x), int(y))) {
        return NAN;
    }
    const float own = at(int(x), int(y));
    const int left = static_cast<int>(std::floor(x - 0.5));
    const int low = static_cast<int>(std::floor(y - 0.5));
    const auto alongRow = [&](int row) {
        return std::lerp(orElse(at(left, row), own), orElse(at(left + 1, row), own),
                         float(x - 0.5 - left));
    };
    return std::lerp(alongRow(low), alongRow(low + 1), float(y - 0.5 - low));
}

std::pair<float, float> ColumnField::gradientAt(int x, int y) const {
    const float own = at(x, y);
    const auto rise = [own](float before, float after) {
        const bool hasBoth = !std::isnan(before) && !std::isnan(after);
        return (orElse(after, own) - orElse(before, own)) / (hasBoth ? 2.0F : 1.0F);
    };
    return {rise(at(x - 1, y), at(x + 1, y)), rise(at(x, y - 1), at(x, y + 1))};
}

ColumnField ColumnField::blurred() const {
    const auto blur = [this](const ColumnField& from, ColumnField& to, std::size_t step) {
        for (std::size_t index = indexOf(0, 0); index <= indexOf(nx_ - 1, ny_ - 1); ++index) {
            const float own = from.numbers_[index];
            to.numbers_[index] = (orElse(from.numbers_[index - step], own) + 2 * own +
                                  orElse(from.numbers_[index + step], own)) /
                                 4;
        }
    };
    ColumnField alongX = *this;
    ColumnField both = *this;
    blur(*this, alongX, 1);
    blur(alongX, both, nx_ + 2);
    return both;
}

} // namespace pitwright
