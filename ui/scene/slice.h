#pragma once

#include "ui/scene/block_mesh.h"
#include "ui/scene/other_pits.h"

#include <QLineF>
#include <QPolygonF>
#include <QTransform>

namespace pitwright {

/// What a section shows. Upright, its coordinates are the distance along it from `through`, and the
/// elevation. In plan they are cells, which `toAxes` turns into eastings and northings.
struct Slice {
    struct Tile {
        QRectF area;
        std::size_t cell = 0;
        std::uint32_t row = BlockModel::none;
        std::optional<Colour> colour; ///< Empty for rock that the filter does not pass.
    };
    struct Trace {
        std::string name;
        Colour colour;
        QList<QLineF> lines;
    };

    SectionPlace place; ///< With `through` set.
    /// To the numbers on the axes: upright along a compass axis, its easting or northing.
    QTransform toAxes;
    std::vector<Tile> tiles;
    Legend legend;
    std::vector<Trace> pits; ///< The one that is shown is last.
    QRectF bounds;

    // Only upright. Each polygon is an unbroken stretch of rock.
    QList<QLineF> groundLine;
    std::vector<QPolygonF> beforeMining;
    std::vector<QPolygonF> afterMining;
    Mesh face; ///< Closes the model where it is cut open.
    Mesh faceLines{Mesh::Kind::lines};
};

struct SliceKey {
    using Value = Slice;

    std::shared_ptr<const Terrain> terrain;
    SectionPlace place;
    BlockFilter filter;
    ColouringKey colours;
    bool marksNarrow = false;
    std::vector<OtherPit> others;

    static std::size_t mostHeld(const BlockModel& /*model*/) { return 0; }
    std::shared_ptr<const Value> compute(Stages& stages, const Progress& progress) const;
    bool operator==(const SliceKey&) const = default;
};

} // namespace pitwright
