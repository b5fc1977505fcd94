#include "core/solver/stored/stored_precedence.h"

#include "core/closure/maximum_closure.h"
#include "core/slopes/zoned_precedence.h"

namespace pitwright {

StoredPrecedence storePrecedence(const Grid& grid, const PrecedencePattern& pattern,
                                 const ActiveRegion& region, std::span<const Charge> charges) {
    const std::vector<Step>& steps = pattern.steps;
    requireRoomForArcs(static_cast<double>(region.size()) * static_cast<double>(steps.size()));
    StoredPrecedence stored;
    std::vector<Arc> arcs;
    for (std::size_t column = 0; column < grid.columnCount(); ++column) {
        const CellIndex at = grid.indexOf(column);
        for (int z = region.floor(column); z < region.ceiling(column); ++z) {
            stored.cells.push_back(static_cast<std::uint32_t>(grid.cell(column, z)));
            for (std::size_t index = 0; index < steps.size(); ++index) {
                const auto [dx, dy, dz] = steps[index];
                const std::size_t above = grid.column(at.x + dx, at.y + dy);
                if (grid.hasColumn(at.x + dx, at.y + dy) && region.holds(above, z + dz) &&
                    (!pattern.zones || pattern.zones->lines[index].binds(stored.cells.back()))) {
                    arcs.push_back({region.vertexAt(column, z), region.vertexAt(above, z + dz)});
                    stored.stepOfArc.push_back(static_cast<std::uint16_t>(index));
                }
            }
        }
    }
    auto vertex = static_cast<Vertex>(stored.cells.size());
    for (const Charge& charge : charges) {
        for (const std::size_t cell : charge.cells) {
            if (const int z = grid.indexOf(cell).z; region.holds(grid.columnOf(cell), z)) {
                arcs.push_back({region.vertexAt(grid.columnOf(cell), z), vertex});
            }
        }
        ++vertex;
    }
    stored.graph = Digraph(vertex, arcs);
    return stored;
}

Digraph withCharges(const BlockModel& model, const Digraph& precedence,
                    std::span<const Charge> charges) {
    std::vector<Arc> arcs;
    precedence.forEachArc([&](Vertex tail, Vertex head, std::uint32_t) {
        arcs.push_back({tail, head});
    });
    Vertex vertex = precedence.vertexCount();
    for (const Charge& charge : charges) {
        for (const std::size_t top : charge.cells) {
            for (std::size_t cell = model.grid.columnOf(top); cell <= top;
                 cell += model.grid.columnCount()) {
                if (model.isListed(cell)) {
                    arcs.push_back({model.rowAt(cell), vertex});
                }
            }
        }
        ++vertex;
    }
    return {vertex, arcs};
}

} // namespace pitwright
