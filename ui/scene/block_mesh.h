#pragma once

#include "core/model/rows_of_cells.h"
#include "core/project/stages/stages.h"
#include "ui/scene/mesh.h"

namespace pitwright {

/// One thing to draw: a whole cell, or one sub-block of it.
struct BlockPart {
    std::size_t cell = 0;
    std::uint32_t row = BlockModel::none;
    // Its corners, in cells from the grid's origin.
    Point low;
    Point high;

    bool holds(Point at) const {
        return at.x >= low.x && at.x <= high.x && at.y >= low.y && at.y <= high.y &&
               at.z >= low.z && at.z <= high.z;
    }
};

/// Lists what each cell of a model is made of.
class BlockParts {
public:
    explicit BlockParts(std::shared_ptr<const BlockModel> model);

    /// Calls visit(part) for each sub-block; or for the whole cell, if it is rock that has none.
    template <class Visit>
    void forEachIn(CellIndex at, Visit visit) const {
        const std::size_t cell = model_->grid.cell(at.x, at.y, at.z);
        if (!rows_ || !model_->isListed(cell)) {
            if (model_->isRock(cell)) {
                visit(wholeCell(at));
            }
            return;
        }
        std::vector<std::uint32_t> rows;
        rows_->list(cell, rows);
        for (const std::uint32_t row : rows) {
            visit(subBlock(at, row));
        }
    }

    BlockPart wholeCell(CellIndex at) const;

private:
    BlockPart subBlock(CellIndex at, std::uint32_t row) const;

    std::shared_ptr<const BlockModel> model_;
    std::optional<RowsOfCells> rows_; ///< Only with sub-blocks.
};

struct BlockPartsKey {
    using Value = BlockParts;

    static std::shared_ptr<const Value> compute(Stages& stages, const Progress& /*progress*/) {
        return std::make_shared<const BlockParts>(stages.model());
    }
    bool operator==(const BlockPartsKey&) const = default;
};

/// The blocks that a layer has. `column` and `z` are those of the part's cell.
using ChoosesPart = std::function<bool(const BlockPart& part, std::size_t column, int z)>;

/// The faces of the chosen parts that no full cell hides, which is many times fewer than all.
Mesh exposedFaces(const Grid& grid, const BlockParts& parts, const ChoosesPart& chooses,
                  const std::function<Colour(const BlockPart&)>& colourOf);

/// Calls visit(part) for each that is chosen. It stops if the work is cancelled.
void forEachChosenPart(const Grid& grid, const BlockParts& parts, const ChoosesPart& chooses,
                       const std::function<void(const BlockPart&)>& visit);

} // namespace pitwright
