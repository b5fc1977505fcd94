#include "core/model/synthetic/noise.h"

#include "core/support/random.h"

#include <cmath>

namespace pitwright {

Noise Noise::another(std::uint64_t which) const {
    return Noise(Random(Random(seed_).bits() + which).bits());
}

std::uint64_t Noise::bitsAt(std::int64_t x, std::int64_t y, std::int64_t z) const {
    return Random(seed_ + static_cast<std::uint64_t>(x) * 0xD1B54A32D192ED03 +
                  static_cast<std::uint64_t>(y) * 0xABC98388FB8FAC03 +
                  static_cast<std::uint64_t>(z) * 0x8CB92BA72F3D8DD7)
        .bits();
}

double Noise::octave(double x, double y, double z) const {
    const auto ease = [](double position) {
        const double part = position - std::floor(position);
        return part * part * (3 - 2 * part);
    };
    const auto mix = [](double from, double to, double share) {
        return from + (to - from) * share;
    };
    const auto cellX = static_cast<std::int64_t>(std::floor(x));
    const auto cellY = static_cast<std::int64_t>(std::floor(y));
    const auto cellZ = static_cast<std::int64_t>(std::floor(z));
    const auto corner = [&](int dx, int dy, int dz) {
        return static_cast<double>(bitsAt(cellX + dx, cellY + dy, cellZ + dz) >> 11) * 0x1p-52 - 1;
    };
    const auto edge = [&](int dy, int dz) {
        return mix(corner(0, dy, dz), corner(1, dy, dz), ease(x));
    };
    const auto face = [&](int dz) { return mix(edge(0, dz), edge(1, dz), ease(y)); };
    return mix(face(0), face(1), ease(z));
}

double Noise::smooth(double x, double y, double z, int octaves) const {
    double sum = 0;
    double weight = 1;
    for (int level = 0; level < octaves; ++level, weight /= 2) {
        sum += weight * octave(x, y, z);
        // Each octave is turned, so that the lattice's axes do not show.
        const double turnedX = 1.6 * x - 1.2 * y + 17.3;
        y = 1.2 * x + 1.6 * y + 5.9;
        x = turnedX;
        z = 2 * z + 11.1;
    }
    return sum;
}

double Noise::white(int x, int y, int z) const {
    std::uint64_t bits = bitsAt(x, y, z);
    double sum = 0;
    for (int part = 0; part < 4; ++part, bits >>= 16) {
        sum += static_cast<double>(bits & 0xFFFF) / 0xFFFF - 0.5;
    }
    return sum * std::sqrt(3.0);
}

} // namespace pitwright
