#include "ui/scene/block_mesh.h"

#include "core/support/interruption.h"
#include "ui/scene/light.h"

namespace pitwright {
namespace {

constexpr std::array<CellIndex, 6> faceSteps{
    {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};

/// `out` is the unit step that the face looks along. Corners run anticlockwise from outside.
void addFace(Mesh& mesh, const MeshFrame& frame, const BlockPart& part, CellIndex out,
             Colour colour) {
    const int sign = out.x + out.y + out.z;
    const CellIndex first{std::abs(out.z), std::abs(out.x), std::abs(out.y)};
    const CellIndex second{sign * first.z, sign * first.x, sign * first.y};
    const auto corner = [&](int along, int across) {
        const auto end = [&](int CellIndex::*axis) {
            return out.*axis + along * first.*axis + across * second.*axis > 0 ? part.high
                                                                               : part.low;
        };
        return frame.fromCells(end(&CellIndex::x).x, end(&CellIndex::y).y, end(&CellIndex::z).z);
    };
    const double light = lightOn(frame.fromCells(out.x, out.y, out.z));
    mesh.addQuad({corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)},
                 shaded(colour, 0.3 + 0.72 * light));
}

/// Which cells the chosen parts fill, and so hide what is behind them.
class FullCells {
public:
    explicit FullCells(const Grid& grid) : grid_(grid), isFull_(grid.cellCount()) {}

    /// The parts of one cell must come together.
    void add(const BlockPart& part) {
        if (std::exchange(lastCell_, part.cell) != part.cell) {
            share_ = 0;
        }
        share_ +=
            (part.high.x - part.low.x) * (part.high.y - part.low.y) * (part.high.z - part.low.z);
        isFull_[part.cell] = share_ > 1 - tolerance;
    }

    bool hides(const BlockPart& part, CellIndex at, CellIndex out) const {
        const auto reaches = [&](int step, double low, double high, int index) {
            return (step > 0 && high > index + 1 - tolerance) ||
                   (step < 0 && low < index + tolerance);
        };
        if (!reaches(out.x, part.low.x, part.high.x, at.x) &&
            !reaches(out.y, part.low.y, part.high.y, at.y) &&
            !reaches(out.z, part.low.z, part.high.z, at.z)) {
            return isFull_[part.cell];
        }
        const CellIndex next{at.x + out.x, at.y + out.y, at.z + out.z};
        return grid_.hasColumn(next.x, next.y) && next.z >= 0 && next.z < grid_.nz &&
               isFull_[grid_.cell(next.x, next.y, next.z)];
    }

private:
    static constexpr double tolerance = 1e-4;

    const Grid& grid_;
    std::vector<bool> isFull_;
    std::size_t lastCell_ = SIZE_MAX;
    double share_ = 0;
};

} // namespace

BlockParts::BlockParts(std::shared_ptr<const BlockModel> model) : model_(std::move(model)) {
    if (!model_->boxes.empty()) {
        rows_.emplace(*model_);
    }
}

BlockPart BlockParts::wholeCell(CellIndex at) const {
    const std::size_t cell = model_->grid.cell(at.x, at.y, at.z);
    return {cell,
            model_->rowAt(cell),
            {double(at.x), double(at.y), double(at.z)},
            {at.x + 1.0, at.y + 1.0, at.z + 1.0}};
}

BlockPart BlockParts::subBlock(CellIndex at, std::uint32_t row) const {
    const RowBox box = model_->boxOf(row);
    const auto corner = [&](double way) {
        return Point{at.x + double{box.centre[0]} + way * box.size[0],
                     at.y + double{box.centre[1]} + way * box.size[1],
                     at.z + double{box.centre[2]} + way * box.size[2]};
    };
    return {model_->cellOf(row), row, corner(-0.5), corner(0.5)};
}

void forEachChosenPart(const Grid& grid, const BlockParts& parts, const ChoosesPart& chooses,
                       const std::function<void(const BlockPart&)>& visit) {
    for (int z = 0; z < grid.nz; ++z) {
        stopIfCancelled();
        for (int y = 0; y < grid.ny; ++y) {
            for (int x = 0; x < grid.nx; ++x) {
                parts.forEachIn({x, y, z}, [&](const BlockPart& part) {
                    if (chooses(part, grid.column(x, y), z)) {
                        visit(part);
                    }
                });
            }
        }
    }
}

Mesh exposedFaces(const Grid& grid, const BlockParts& parts, const ChoosesPart& chooses,
                  const std::function<Colour(const BlockPart&)>& colourOf) {
    FullCells full(grid);
    forEachChosenPart(grid, parts, chooses, [&](const BlockPart& part) { full.add(part); });
    const MeshFrame frame(grid);
    Mesh mesh;
    forEachChosenPart(grid, parts, chooses, [&](const BlockPart& part) {
        const CellIndex at = grid.indexOf(part.cell);
        for (const CellIndex out : faceSteps) {
            if (!full.hides(part, at, out)) {
                addFace(mesh, frame, part, out, colourOf(part));
            }
        }
    });
    return mesh;
}

} // namespace pitwright
