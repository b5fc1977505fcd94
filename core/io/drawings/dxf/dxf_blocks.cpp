#include "core/io/drawings/dxf/dxf_blocks.h"

#include "core/support/interruption.h"
#include "core/support/letters.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

class BlockInserter {
public:
    BlockInserter(LayerSet& drawing, const DxfBlocks& blocks, std::size_t mostPoints,
                  const std::filesystem::path& file)
        : drawing_(drawing), blocks_(blocks), pointsLeft_(mostPoints), file_(file) {}

    /// `outerLayer` is that of the insert which holds this one.
    void insert(const DxfRecord& record, const Eigen::Affine3d& outer,
                const std::string& outerLayer, int depth) {
        constexpr int greatestDepth = 32;
        if (depth > greatestDepth) {
            throw Error({file_, record.line},
                        "the block " + inQuotes(record.name) +
                            " inserts itself, or lies more than 32 blocks deep");
        }
        spend(1, record);
        const std::string layer = layerWithin(record.layer, outerLayer);
        const auto found = blocks_.find(foldedCase(record.name));
        if (found == blocks_.end() || found->second.isExternal) {
            const char* why =
                found == blocks_.end() ? ", which is not defined" : ", which is another file";
            drawing_.named(layer).noteUnread("INSERT of " + inQuotes(record.name) + why,
                                             record.line);
            return;
        }
        ++drawing_.named(layer).read["INSERT"];
        const DxfBlock& block = found->second;
        const Eigen::Affine3d turned =
            outer * planeOf(record) * Eigen::Translation3d(vectorOf(record, 10)) *
            Eigen::AngleAxisd(Degrees{record.number(50)}.radians(), Vector3::UnitZ());
        const Vector3 scale(record.number(41, 1), record.number(42, 1), record.number(43, 1));
        for (int row = 0; row < std::max(record.integer(71), 1); ++row) {
            for (int column = 0; column < std::max(record.integer(70), 1); ++column) {
                const Eigen::Affine3d place =
                    turned *
                    Eigen::Translation3d(column * record.number(44), row * record.number(45), 0) *
                    Eigen::Scaling(scale) * Eigen::Translation3d(-block.base);
                insertOnce(block, record, place, layer, depth);
            }
        }
    }

private:
    void insertOnce(const DxfBlock& block, const DxfRecord& record, const Eigen::Affine3d& place,
                    const std::string& layer, int depth) {
        constexpr std::size_t costOfACopy = 20;
        spend(costOfACopy, record);
        for (const DrawingLayer& part : block.layers.all) {
            std::size_t points = costOfACopy + part.faces.triangles.size();
            part.forEachPoint([&](const Point&) { ++points; });
            spend(points, record);
            copyLayer(part, place, drawing_.named(layerWithin(part.name, layer)));
            if (!part.read.empty()) {
                tieLayers(part.name, layer);
            }
        }
        for (const DxfRecord& inner : block.inserts) {
            insert(inner, place, layer, depth + 1);
            tieLayers(inner.layer, layer);
        }
    }

    void spend(std::size_t points, const DxfRecord& record) {
        stopIfCancelled();
        if (points > pointsLeft_) {
            throw Error({file_, record.line},
                        "the blocks are inserted so many times that the drawing would be too "
                        "large. Export just the layers that are needed");
        }
        pointsLeft_ -= points;
    }

    std::string layerWithin(const std::string& own, const std::string& outer) {
        return own.empty() || own == "0" ||
                       (outer != "0" && drawing_.named(outer).hiddenAs == "frozen")
                   ? outer
                   : own;
    }

    /// To a user, a block's part is both on its own layer and on its insert's.
    void tieLayers(const std::string& own, const std::string& outer) {
        if (own.empty() || own == "0" || isSameName(own, outer)) {
            return;
        }
        const bool liesOnItsOwn = layerWithin(own, outer) == own;
        ++drawing_.named(liesOnItsOwn ? outer : own).entitiesElsewhere[liesOnItsOwn ? own : outer];
    }

    static void copyLayer(const DrawingLayer& from, const Eigen::Affine3d& place,
                          DrawingLayer& to) {
        const auto moved = [&](std::vector<Point> points) {
            for (Point& point : points) {
                const Vector3 world = place * Vector3(point.x, point.y, point.z);
                point = {world.x(), world.y(), world.z()};
            }
            return points;
        };
        appendMesh(to.faces, {moved(from.faces.points), from.faces.triangles});
        std::ranges::copy(moved(from.points), std::back_inserter(to.points));
        std::ranges::transform(from.lines, std::back_inserter(to.lines), moved);
        for (const RingedArea& area : from.areas) {
            std::ranges::transform(area, std::back_inserter(to.areas.emplace_back()), moved);
        }
        for (const auto& [kind, count] : from.unread) {
            to.noteUnread(kind, from.firstUnreadLine, count);
        }
        for (const auto counts :
             {&DrawingLayer::read, &DrawingLayer::labels, &DrawingLayer::invisible}) {
            for (const auto& [kind, count] : from.*counts) {
                (to.*counts)[kind] += count;
            }
        }
    }

    LayerSet& drawing_;
    const DxfBlocks& blocks_;
    std::size_t pointsLeft_;
    const std::filesystem::path& file_;
};

} // namespace

DrawingLayer& LayerSet::named(const std::string& name) {
    if (all.empty() || name != lastName_) {
        const std::string shown = name.empty() ? "0" : name;
        const auto [entry, isNew] = numbers_.try_emplace(foldedCase(shown), all.size());
        if (isNew) {
            all.push_back({shown});
        }
        lastName_ = name;
        lastNumber_ = entry->second;
    }
    return all[lastNumber_];
}

void insertBlocks(DxfBlock& drawing, const DxfBlocks& blocks, std::size_t mostPoints,
                  const std::filesystem::path& file) {
    BlockInserter inserter(drawing.layers, blocks, mostPoints, file);
    for (const DxfRecord& record : drawing.inserts) {
        inserter.insert(record, Eigen::Affine3d::Identity(), "0", 0);
    }
}

} // namespace pitwright
