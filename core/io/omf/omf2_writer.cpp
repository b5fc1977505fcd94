#include "core/io/omf/omf2_writer.h"

#include "core/io/binary/compression.h"
#include "core/io/omf/omf2_file.h"
#include "core/io/parquet/parquet_writer.h"
#include "core/io/stored/placed_rows.h"
#include "core/support/runtime.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace pitwright {
namespace {

using OmfJson = nlohmann::ordered_json;
using ArrayKind = ParquetColumn::Kind;

/// Where a sub-block starts along an axis. Rounded coordinates may have put it a little outside its
/// parent, and it must keep its size.
double lowFaceOf(const RowBox& box, std::size_t axis) {
    const double size = box.size[axis];
    return std::max(0.0, std::min(box.centre[axis] - size / 2, 1 - size));
}

/// The fewest equal steps on which all the sub-blocks' faces lie along an axis, if there are such.
std::optional<int> stepsOfSubBlocks(const BlockModel& model, std::span<const std::uint32_t> rows,
                                    std::size_t axis) {
    constexpr int mostSteps = 256;
    const auto fitsSteps = [&](int steps) {
        const auto isWithin = [steps](double length, double slack) {
            return std::abs(length * steps - std::round(length * steps)) < slack;
        };
        return std::ranges::all_of(rows, [&](std::uint32_t row) {
            const RowBox& box = model.boxes[row];
            return box.size[axis] * float(steps) > 0.5F && isWithin(box.size[axis], 1e-6 * steps) &&
                   isWithin(lowFaceOf(box, axis), 0.02);
        });
    };
    for (int steps = 1; steps <= mostSteps; ++steps) {
        if (fitsSteps(steps)) {
            return steps;
        }
    }
    return std::nullopt;
}

class Omf2Writer {
public:
    explicit Omf2Writer(const FormatOutput& output) : output_(output), model_(output.model) {}

    void addBlocks(const std::vector<RowColumn>& added) {
        const Grid& grid = model_.grid;
        const Grid turned{.rotation = grid.rotation};
        OmfJson geometry{{"type", "BlockModel"}};
        geometry["orient"] = {{"origin", jsonOf(grid.origin)},
                              {"u", jsonOf(turned.toWorld(1, 0, 0))},
                              {"v", jsonOf(turned.toWorld(0, 1, 0))},
                              {"w", jsonOf({0, 0, 1})}};
        geometry["grid"] = {{"type", "Regular"},
                            {"size", jsonOf(grid.blockSize)},
                            {"count", {grid.nx, grid.ny, grid.nz}}};
        std::vector<std::uint32_t> rows =
            placedRowsOf(model_, output_.file.target(), output_.warnings);
        const bool hasSubBlocks = !model_.boxes.empty();
        if (hasSubBlocks) {
            std::ranges::stable_sort(rows, {},
                                     [&](std::uint32_t row) { return model_.cellOf(row); });
            geometry["subblocks"] = subBlocksOf(rows);
        } else {
            rows.resize(grid.cellCount());
            for (std::size_t cell = 0; cell < rows.size(); ++cell) {
                rows[cell] = model_.rowAt(cell);
            }
        }
        OmfJson attributes = OmfJson::array();
        for (RowColumn& column : dataColumnsOf(model_, added)) {
            column.numberAt = [&rows, ofRow = std::move(column.numberAt)](std::size_t item) {
                return rows[item] == BlockModel::none ? NAN : ofRow(rows[item]);
            };
            attributes.push_back(
                attributeOf(column, rows.size(), hasSubBlocks ? "Subblocks" : "Primitives"));
        }
        addElement("Blocks", "", std::move(geometry), std::move(attributes));
    }

    void addSurface(const PitCollection::Surface& surface) {
        const TriangleMesh& mesh = surface.mesh;
        if (!mesh.triangles.empty()) {
            addElement("Pit shell", surface.stage,
                       {{"type", "Surface"},
                        {"vertices", verticesOf(mesh.points)},
                        {"triangles", cornersOf(mesh.triangles)}},
                       OmfJson::array());
        }
    }

    void addLines(const PitCollection::Outlines& outlines, PitLine::Kind kind, const char* name) {
        std::vector<Point> points;
        std::vector<std::array<std::uint32_t, 2>> segments;
        std::vector<double> benches;
        for (const PitLine& line : outlines.lines) {
            if (line.kind != kind || line.ring.size() < 2) {
                continue;
            }
            const auto first = static_cast<std::uint32_t>(points.size());
            const auto count = static_cast<std::uint32_t>(line.ring.size());
            std::ranges::copy(line.ring, std::back_inserter(points));
            for (std::uint32_t from = 0; from < (line.isClosed ? count : count - 1); ++from) {
                segments.push_back({first + from, first + (from + 1) % count});
                benches.push_back(line.bench ? *line.bench : double{NAN});
            }
        }
        if (segments.empty()) {
            return;
        }
        OmfJson geometry{{"type", "LineSet"}};
        geometry["vertices"] = verticesOf(points);
        geometry["segments"] = cornersOf(segments);
        OmfJson attributes = OmfJson::array();
        if (kind == PitLine::Kind::toe || kind == PitLine::Kind::crest) {
            const RowColumn bench{"bench", [&](std::size_t segment) { return benches[segment]; }};
            attributes.push_back(attributeOf(bench, benches.size(), "Primitives"));
        }
        addElement(name, outlines.stage, std::move(geometry), std::move(attributes));
    }

    void finish() {
        OmfJson index{{"name", "Pit"},
                      {"application", "Pitwright " + std::string(version())},
                      {"units", model_.lengthUnit == LengthUnit::feet ? "feet" : "meters"},
                      // A date is required, and today's would make each export differ.
                      {"date", "1970-01-01T00:00:00Z"}};
        if (output_.epsg) {
            index["coordinate_reference_system"] = "EPSG:" + std::to_string(*output_.epsg);
        }
        index["elements"] = std::move(elements_);
        members_.push_back(
            {omf2Index, gzipped(index.dump(-1, ' ', false, OmfJson::error_handler_t::replace))});
        const std::string archive = zipOf(members_, std::string(omf2Comment) + "2.0");
        members_.clear();
        constexpr std::size_t piece = 1 << 20;
        for (std::size_t start = 0; start < archive.size(); start += piece) {
            output_.file.write(std::string_view(archive).substr(start, piece));
        }
    }

private:
    static OmfJson jsonOf(Point point) { return {point.x, point.y, point.z}; }

    OmfJson arrayOf(std::size_t rows, std::vector<ParquetColumn> columns) {
        ZipMember member{std::to_string(members_.size() + 1) + ".parquet"};
        writeParquet({rows, std::move(columns), parquet::Compression::gzip},
                     [&](std::string_view bytes) {
                         output_.file.throwIfCancelled();
                         member.bytes += bytes;
                     });
        members_.push_back(std::move(member));
        return {{"filename", members_.back().name}, {"item_count", rows}};
    }

    OmfJson verticesOf(std::span<const Point> points) {
        return arrayOf(points.size(),
                       {{"x", ArrayKind::number, [=](std::size_t row) { return points[row].x; }},
                        {"y", ArrayKind::number, [=](std::size_t row) { return points[row].y; }},
                        {"z", ArrayKind::number, [=](std::size_t row) { return points[row].z; }}});
    }

    template <std::size_t count>
    OmfJson cornersOf(const std::vector<std::array<std::uint32_t, count>>& shapes) {
        std::vector<ParquetColumn> columns;
        for (std::size_t corner = 0; corner < count; ++corner) {
            columns.push_back({std::string(1, "abc"[corner]), ArrayKind::index,
                               [&shapes, corner](std::size_t row) { return shapes[row][corner]; }});
        }
        return arrayOf(shapes.size(), std::move(columns));
    }

    OmfJson attributeOf(const RowColumn& column, std::size_t rows, const char* location) {
        OmfJson data{{"type", column.categories.empty() ? "Number" : "Category"}};
        if (column.categories.empty()) {
            data["values"] = arrayOf(rows, {{"number", ArrayKind::number, column.numberAt, true}});
        } else {
            const auto itself = [](std::size_t index) { return double(index); };
            data["values"] = arrayOf(rows, {{"index", ArrayKind::index, column.numberAt, true}});
            data["names"] = arrayOf(column.categories.size(),
                                    {{"name", ArrayKind::text, itself, false, column.categories}});
        }
        return {
            {"name", column.name}, {"units", column.unit}, {"location", location}, {"data", data}};
    }

    /// On regular steps where they can be, since more programs read those.
    OmfJson subBlocksOf(std::span<const std::uint32_t> rows) {
        std::array<int, 3> steps{};
        for (std::size_t axis = 0; axis < 3; ++axis) {
            steps[axis] = stepsOfSubBlocks(model_, rows, axis).value_or(0);
        }
        const bool isRegular = std::ranges::min(steps) > 0;
        std::vector<ParquetColumn> columns(9);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const auto parent = [this, rows, axis](std::size_t item) {
                const CellIndex cell = model_.grid.indexOf(model_.cellOf(rows[item]));
                return std::array{cell.x, cell.y, cell.z}[axis];
            };
            const auto face = [=, this](double side) {
                return [=, this](std::size_t item) {
                    const RowBox& box = model_.boxes[rows[item]];
                    const double at = std::min(lowFaceOf(box, axis) + side * box.size[axis], 1.0);
                    return isRegular ? std::round(at * steps[axis]) : at;
                };
            };
            const std::string letter(1, "uvw"[axis]);
            const ArrayKind kind = isRegular ? ArrayKind::index : ArrayKind::number;
            columns[axis] = {"parent_" + letter, ArrayKind::index, parent};
            columns[3 + axis] = {"corner_min_" + letter, kind, face(0)};
            columns[6 + axis] = {"corner_max_" + letter, kind, face(1)};
        }
        OmfJson json{{"type", isRegular ? "Regular" : "Freeform"}};
        if (isRegular) {
            json["count"] = steps;
        }
        json["subblocks"] = arrayOf(rows.size(), std::move(columns));
        return json;
    }

    void addElement(const std::string& name, const std::string& stage, OmfJson geometry,
                    OmfJson attributes) {
        elements_.push_back({{"name", stage.empty() ? name : name + " of " + stage},
                             {"attributes", std::move(attributes)},
                             {"geometry", std::move(geometry)}});
    }

    const FormatOutput& output_;
    const BlockModel& model_;
    OmfJson elements_ = OmfJson::array();
    std::vector<ZipMember> members_;
};

} // namespace

void writeOmf2(const FormatOutput& output, const PitCollection& collection) {
    Omf2Writer writer(output);
    if (!collection.blocks.empty()) {
        writer.addBlocks(collection.blocks);
    }
    for (const PitCollection::Surface& surface : collection.surfaces) {
        writer.addSurface(surface);
    }
    for (const PitCollection::Outlines& outlines : collection.outlines) {
        writer.addLines(outlines, PitLine::Kind::toe, "Toes");
        writer.addLines(outlines, PitLine::Kind::crest, "Crests");
        writer.addLines(outlines, PitLine::Kind::rim, "Rim");
        writer.addLines(outlines, PitLine::Kind::rampEdge, "Ramp edges");
        writer.addLines(outlines, PitLine::Kind::rampCentre, "Ramp centre lines");
    }
    writer.finish();
}

} // namespace pitwright
