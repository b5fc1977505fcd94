#include "ui/scene/body_mesh.h"

#include "ui/scene/light.h"

#include <Eigen/Geometry>

#include <unordered_map>

namespace pitwright {
namespace {

using Place = Eigen::Array3d;
using VoxelIndex = Eigen::Array3i;

Place placeOf(Point at) {
    return {at.x, at.y, at.z};
}

/// A box of small cubes, each in the body or not, with an empty layer all round.
class Voxels {
public:
    Voxels(const Place& low, const Place& high, double size)
        : low_(low), size_(size), counts_(((high - low) / size).ceil().cast<int>() + 2),
          isSet_(counts_.cast<std::size_t>().prod()) {}

    /// Those whose centres it holds, and always one, so that a thin vein is not lost.
    void set(const BlockPart& part) {
        const Place from = (placeOf(part.low) - low_) / size_ + 1;
        const Place to = (placeOf(part.high) - low_) / size_ + 1;
        const VoxelIndex middle = ((from + to) / 2).floor().cast<int>();
        const VoxelIndex first = (from - 0.5).ceil().cast<int>().min(middle).max(1);
        const VoxelIndex last = (to - 0.5).floor().cast<int>().max(middle).min(counts_ - 2);
        for (int z = first.z(); z <= last.z(); ++z) {
            for (int y = first.y(); y <= last.y(); ++y) {
                for (int x = first.x(); x <= last.x(); ++x) {
                    isSet_[indexOf({x, y, z})] = true;
                }
            }
        }
    }

    /// Between a voxel that is set and one that is not.
    std::size_t faceCount() const {
        std::size_t faces = 0;
        for (const std::size_t stride :
             {indexOf({1, 0, 0}), indexOf({0, 1, 0}), indexOf({0, 0, 1})}) {
            for (std::size_t index = stride; index < isSet_.size(); ++index) {
                faces += isSet_[index] != isSet_[index - stride] ? 1 : 0;
            }
        }
        return faces;
    }

    const VoxelIndex& counts() const { return counts_; }
    bool has(const VoxelIndex& at) const { return isSet_[indexOf(at)]; }
    std::size_t indexOf(const VoxelIndex& at) const {
        return (std::size_t(at.z()) * counts_.y() + at.y()) * counts_.x() + at.x();
    }
    Place inCells(const Place& at) const { return low_ + (at - 1) * size_; }

private:
    Place low_;
    double size_; ///< In cells.
    VoxelIndex counts_;
    std::vector<bool> isSet_;
};

/// The voxels' outer faces, whose corners are then eased towards their neighbours: a surface net.
class SurfaceNet {
public:
    explicit SurfaceNet(const Voxels& voxels) : voxels_(voxels) {
        const VoxelIndex& counts = voxels.counts();
        for (int z = 1; z < counts.z(); ++z) {
            for (int y = 1; y < counts.y(); ++y) {
                for (int x = 1; x < counts.x(); ++x) {
                    addLowFacesOf({x, y, z});
                }
            }
        }
        places_ = corners_;
        constexpr int passes = 5;
        for (int pass = 0; pass < passes; ++pass) {
            ease();
        }
    }

    Mesh mesh(const MeshFrame& frame, Colour colour) const {
        std::vector<Eigen::Vector3d> points;
        for (const Place& place : places_) {
            const Place cells = voxels_.inCells(place);
            points.emplace_back(placeOf(frame.fromCells(cells.x(), cells.y(), cells.z())));
        }
        Mesh skin;
        std::vector<Eigen::Vector3d> normals(points.size(), Eigen::Vector3d::Zero());
        for (const Quad& quad : quads_) {
            const Eigen::Vector3d normal =
                (points[quad[2]] - points[quad[0]]).cross(points[quad[3]] - points[quad[1]]);
            for (const std::int32_t corner : quad) {
                normals[corner] += normal;
            }
            skin.addTriangle(quad[0], quad[1], quad[2]);
            skin.addTriangle(quad[0], quad[2], quad[3]);
        }
        for (std::size_t index = 0; index < points.size(); ++index) {
            const Eigen::Vector3d& normal = normals[index];
            skin.addPoint(
                {points[index].x(), points[index].y(), points[index].z()},
                shaded(colour, 1.35 * lightOn({normal.x(), normal.y(), normal.z()}) - 0.28));
        }
        return skin;
    }

private:
    using Quad = std::array<std::int32_t, 4>;

    void addLowFacesOf(const VoxelIndex& at) {
        const auto unit = [](int axis) { return VoxelIndex(Eigen::Vector3i::Unit(axis % 3)); };
        const bool isIn = voxels_.has(at);
        for (int axis = 0; axis < 3; ++axis) {
            if (isIn != voxels_.has(at - unit(axis))) {
                const VoxelIndex first = unit(axis + (isIn ? 2 : 1));
                const VoxelIndex second = unit(axis + (isIn ? 1 : 2));
                quads_.push_back({cornerAt(at), cornerAt(at + first), cornerAt(at + first + second),
                                  cornerAt(at + second)});
            }
        }
    }

    std::int32_t cornerAt(const VoxelIndex& at) {
        const auto [entry, isNew] =
            cornerOfVoxel_.try_emplace(voxels_.indexOf(at), std::int32_t(corners_.size()));
        if (isNew) {
            corners_.emplace_back(at.cast<double>());
        }
        return entry->second;
    }

    void ease() {
        // So that what is one voxel thick keeps some thickness.
        constexpr double furthest = 0.42;
        std::vector<Place> sums(places_.size(), Place::Zero());
        std::vector<int> counts(places_.size());
        for (const Quad& quad : quads_) {
            const Place middle =
                (places_[quad[0]] + places_[quad[1]] + places_[quad[2]] + places_[quad[3]]) / 4;
            for (const std::int32_t corner : quad) {
                sums[corner] += middle;
                ++counts[corner];
            }
        }
        for (std::size_t index = 0; index < places_.size(); ++index) {
            places_[index] = (sums[index] / counts[index])
                                 .max(corners_[index] - furthest)
                                 .min(corners_[index] + furthest);
        }
    }

    const Voxels& voxels_;
    std::unordered_map<std::size_t, std::int32_t> cornerOfVoxel_;
    std::vector<Place> corners_;
    std::vector<Place> places_;
    std::vector<Quad> quads_;
};

} // namespace

Mesh skinOf(const Grid& grid, const BlockParts& parts, bool hasSubBlocks,
            const ChoosesPart& chooses, Colour colour) {
    Place low = Place::Constant(HUGE_VAL);
    Place high = -low;
    forEachChosenPart(grid, parts, chooses, [&](const BlockPart& part) {
        low = low.min(placeOf(part.low));
        high = high.max(placeOf(part.high));
    });
    if (low.x() > high.x()) {
        return {};
    }
    constexpr double mostVoxels = 1.5e6;
    constexpr std::size_t mostFaces = 60'000; // So that it turns freely with no graphics card.
    const double finest = hasSubBlocks ? 0.25 : 1;
    for (int coarseness = 1;; ++coarseness) {
        const double size = finest * coarseness;
        if ((high - low.floor()).prod() / std::pow(size, 3) > mostVoxels) {
            continue;
        }
        Voxels voxels(low.floor(), high, size);
        forEachChosenPart(grid, parts, chooses, [&](const BlockPart& part) { voxels.set(part); });
        if (voxels.faceCount() <= mostFaces) {
            return SurfaceNet(voxels).mesh(MeshFrame(grid), colour);
        }
    }
}

} // namespace pitwright
