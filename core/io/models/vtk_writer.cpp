#include "core/io/models/vtk_writer.h"

#include "core/io/files/safe_text.h"

#include <bit>
#include <cmath>

namespace pitwright {
namespace {

/// Declares arrays in the XML, and appends their bytes after it.
class VtkFile {
public:
    VtkFile(ExportFile& file, std::string_view type, std::string_view attributes = {})
        : file_(file), type_(type) {
        file.print("<?xml version=\"1.0\"?>\n<VTKFile type=\"{0}\" version=\"1.0\" "
                   "byte_order=\"{1}Endian\" header_type=\"UInt64\">\n<{0} {2}>\n",
                   type, std::endian::native == std::endian::little ? "Little" : "Big", attributes);
    }

    /// `itemAt` gives each of `count` items, all of one size.
    template <class ItemAt>
    void array(std::string_view type, std::string_view name, int components, std::size_t count,
               ItemAt itemAt) {
        const std::uint64_t bytes = count * sizeof(itemAt(0));
        file_.print("<DataArray type=\"{}\" Name=\"{}\" NumberOfComponents=\"{}\" "
                    "format=\"appended\" offset=\"{}\"/>\n",
                    type, escapedMarkup(name), components, offset_);
        offset_ += sizeof bytes + bytes;
        appenders_.emplace_back([=, this] {
            file_.put(bytes);
            for (std::size_t index = 0; index < count; ++index) {
                file_.put(itemAt(index));
            }
        });
    }

    void categoryNames(std::span<const RowColumn> columns) {
        file_.write("<FieldData>\n");
        for (const RowColumn& column : columns) {
            if (column.categories.empty()) {
                continue;
            }
            file_.print(
                R"(<Array type="String" Name="{} names" NumberOfTuples="{}" format="ascii">)",
                escapedMarkup(column.name), column.categories.size());
            for (const std::string& category : column.categories) {
                for (const char byte : category + '\0') {
                    file_.print("{} ", static_cast<int>(byte));
                }
            }
            file_.write("</Array>\n");
        }
        file_.write("</FieldData>\n");
    }

    template <class RowAt>
    void cellData(std::span<const RowColumn> columns, std::size_t count, RowAt rowAt) {
        file_.write("<CellData>\n");
        for (const RowColumn& column : columns) {
            array("Float64", column.name, 1, count, [&column, rowAt](std::size_t index) -> double {
                return rowAt(index) == BlockModel::none ? NAN : column.numberAt(rowAt(index));
            });
        }
        file_.write("</CellData>\n");
    }

    void finish() {
        file_.print("</Piece>\n</{}>\n<AppendedData encoding=\"raw\">\n_", type_);
        for (const auto& append : appenders_) {
            append();
        }
        file_.write("\n</AppendedData>\n</VTKFile>\n");
    }

private:
    ExportFile& file_;
    std::string_view type_;
    std::uint64_t offset_ = 0;
    std::vector<std::function<void()>> appenders_;
};

std::array<Point, 8> cornersOf(const BlockModel& model, std::size_t row) {
    const CellIndex cell = model.grid.indexOf(model.cellOf(row));
    const RowBox box = model.boxOf(row);
    std::array<Point, 8> corners;
    for (std::size_t corner = 0; corner < 8; ++corner) {
        const auto along = [&](std::size_t axis, bool isFar) {
            return double{box.centre[axis]} + (isFar ? 0.5 : -0.5) * box.size[axis];
        };
        corners[corner] =
            model.grid.toWorld(cell.x + along(0, corner % 4 == 1 || corner % 4 == 2),
                               cell.y + along(1, corner % 4 >= 2), cell.z + along(2, corner >= 4));
    }
    return corners;
}

} // namespace

void writeMeshVtp(ExportFile& file, const TriangleMesh& mesh) {
    const std::size_t count = mesh.triangles.size();
    VtkFile vtk(file, "PolyData");
    file.print(
        "<Piece NumberOfPoints=\"{}\" NumberOfPolys=\"{}\">\n<PointData Scalars=\"elevation\">\n",
        mesh.points.size(), count);
    vtk.array("Float64", "elevation", 1, mesh.points.size(),
              [&](std::size_t index) { return mesh.points[index].z; });
    file.write("</PointData>\n<Points>\n");
    vtk.array("Float64", "Points", 3, mesh.points.size(),
              [&](std::size_t index) { return mesh.points[index]; });
    file.write("</Points>\n<Polys>\n");
    vtk.array("Int32", "connectivity", 1, count,
              [&](std::size_t index) { return mesh.triangles[index]; });
    vtk.array("Int64", "offsets", 1, count, [](std::uint64_t index) { return 3 * (index + 1); });
    file.write("</Polys>\n");
    vtk.finish();
}

void writeRowsVtu(ExportFile& file, const BlockModel& model, std::span<const RowColumn> columns) {
    constexpr std::uint8_t hexahedron = 12;
    std::vector<std::uint32_t> rows;
    for (std::uint32_t row = 0; row < model.table.rowCount; ++row) {
        if (model.cellOf(row) != BlockModel::none) {
            rows.push_back(row);
        }
    }
    const std::size_t count = rows.size();
    VtkFile vtk(file, "UnstructuredGrid");
    vtk.categoryNames(columns);
    file.print("<Piece NumberOfPoints=\"{}\" NumberOfCells=\"{}\">\n<Points>\n", 8 * count, count);
    vtk.array("Float64", "Points", 3, count,
              [&](std::size_t index) { return cornersOf(model, rows[index]); });
    file.write("</Points>\n<Cells>\n");
    vtk.array("Int64", "connectivity", 1, 8 * count, [](std::uint64_t index) { return index; });
    vtk.array("Int64", "offsets", 1, count, [](std::uint64_t index) { return 8 * (index + 1); });
    vtk.array("UInt8", "types", 1, count, [](std::size_t) { return hexahedron; });
    file.write("</Cells>\n");
    vtk.cellData(columns, count, [&](std::size_t index) { return rows[index]; });
    vtk.finish();
}

void writeCellsVti(ExportFile& file, const BlockModel& model, std::span<const RowColumn> columns) {
    if (!model.boxes.empty()) {
        throw Error(Error::Kind::badSetting, {file.target()},
                    "holds one row for each cell, and this model has more: export it as .vtu");
    }
    const Grid& grid = model.grid;
    const std::string extent = fmt::format("0 {} 0 {} 0 {}", grid.nx, grid.ny, grid.nz);
    const double sine = std::sin(grid.rotation.radians());
    VtkFile vtk(file, "ImageData",
                fmt::format(R"(WholeExtent="{0}" Origin="{1} {2} {3}" Spacing="{4} {5} {6}" )"
                            R"(Direction="{7} {8} 0 {9} {7} 0 0 0 1")",
                            extent, grid.origin.x, grid.origin.y, grid.origin.z, grid.blockSize.x,
                            grid.blockSize.y, grid.blockSize.z, std::cos(grid.rotation.radians()),
                            sine, -sine));
    vtk.categoryNames(columns);
    file.print("<Piece Extent=\"{}\">\n", extent);
    vtk.cellData(columns, grid.cellCount(), [&](std::size_t cell) { return model.rowAt(cell); });
    vtk.finish();
}

} // namespace pitwright
