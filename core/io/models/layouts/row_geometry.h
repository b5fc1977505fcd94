#pragma once

#include "core/io/models/model_options.h"
#include "core/model/columns/column_names.h"

namespace pitwright {

/// A model's coordinates and sizes, as columns that can be turned into centroids and still name the
/// lines that they came from. The model's own columns stay as the file has them.
class RowGeometry {
public:
    /// Each size is a column, or else as large as the blocks are far apart.
    using SizeColumns = std::array<std::optional<std::size_t>, 3>;

    RowGeometry(const BlockModel& model, const SizeColumns& sizes);

    /// Makes each z into `top` less itself.
    void countDownFrom(double top);

    /// These are as fitGridToCentroids and fitGridToIndices, and leave the model's doubts as they
    /// were if they throw.
    void fitCentres(BlockModel& model, const GridHints& hints, bool skipStrays) const;
    void fitCorners(BlockModel& model, const GridHints& hints, bool skipStrays) const;
    void fitIndices(BlockModel& model, const GridHints& hints, int base, bool skipStrays) const;

    /// For sub-blocks of which none fills its parent: the greatest extent of those that share a
    /// number in `parents`.
    Point extentOfParents(std::span<const double> parents) const;
    /// The furthest that any sub-block reaches along each axis.
    Point farCorner() const;

    bool hasSizes() const { return columns_.size() == 6; }

private:
    template <class Fit>
    void fitWith(BlockModel& model, Fit fit) const;
    RowGeometry movedToCentres(Degrees rotation, std::optional<Point> blockSize) const;
    std::span<const double> numbers(std::size_t column) const { return *columns_[column].numbers; }

    std::vector<Attribute> columns_; ///< x, y and z, and then any sizes.
    bool countsDown_ = false;
};

} // namespace pitwright
