#include "core/gdal/gdal_module.h"

#include <ogrsf_frmts.h>

#include <atomic>
#include <cmath>

namespace pitwright {
namespace {

/// GDAL writes to memory, so that every file reaches the disk the one safe way.
class MemoryDataset {
public:
    MemoryDataset(const char* driver, const std::string& extension, int width = 0, int height = 0,
                  CSLConstList options = nullptr) {
        static std::atomic<int> count = 0;
        folder_ = "/vsimem/pitwright-" + std::to_string(count++);
        VSIMkdir(folder_.c_str(), 0700);
        dataset_.reset(GetGDALDriverManager()->GetDriverByName(driver)->Create(
            (folder_ + "/pit" + extension).c_str(), width, height, width > 0 ? 1 : 0,
            width > 0 ? GDT_Float64 : GDT_Unknown, options));
        GdalCall::require(dataset_ != nullptr, "cannot be made");
    }
    MemoryDataset(const MemoryDataset&) = delete;
    MemoryDataset& operator=(const MemoryDataset&) = delete;
    ~MemoryDataset() {
        dataset_.reset();
        VSIRmdirRecursive(folder_.c_str());
    }

    GDALDataset* operator->() { return dataset_.get(); }

    GisModule::Files finish() {
        dataset_.reset();
        GdalCall::require(true, "cannot be finished");
        GisModule::Files files;
        const CPLStringList names(VSIReadDir(folder_.c_str()));
        for (int index = 0; index < names.size(); ++index) {
            vsi_l_offset size = 0;
            const GByte* bytes =
                VSIGetMemFileBuffer((folder_ + "/" + names[index]).c_str(), &size, FALSE);
            files[std::filesystem::path(names[index]).extension().string()].assign(bytes,
                                                                                   bytes + size);
        }
        return files;
    }

private:
    std::string folder_;
    GDALDatasetUniquePtr dataset_;
};

OGRSpatialReference systemOf(int epsg) {
    OGRSpatialReference system;
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const std::string name = "EPSG:" + std::to_string(epsg);
    if (system.importFromEPSG(epsg) != OGRERR_NONE) {
        throw std::runtime_error(name + " is not a known coordinate system");
    }
    if (system.IsProjected() == 0) {
        throw std::runtime_error(name + " (" + system.GetName() +
                                 ") is not a projected system, and a block model's coordinates "
                                 "are lengths");
    }
    return system;
}

void addField(OGRLayer& layer, const std::string& name, OGRFieldType type) {
    OGRFieldDefn field(name.c_str(), type);
    GdalCall::require(layer.CreateField(&field) == OGRERR_NONE, "cannot take the column " + name);
}

void addFeature(OGRLayer& layer, OGRFeature& feature) {
    GdalCall::require(layer.CreateFeature(&feature) == OGRERR_NONE, "cannot take a row");
}

} // namespace

GisModule::CoordinateSystem GdalModule::coordinateSystem(int epsg) const {
    const GdalCall call;
    const OGRSpatialReference system = systemOf(epsg);
    return {system.GetName(), system.GetLinearUnits()};
}

GisModule::Files GdalModule::writeLines(const std::string& extension,
                                        std::span<const PitLine> lines,
                                        std::optional<int> epsg) const {
    const GdalCall call;
    OGRSpatialReference system = epsg ? systemOf(*epsg) : OGRSpatialReference();
    const bool isPackage = extension == ".gpkg";
    if (isPackage && !epsg) {
        // Otherwise a GeoPackage says that the coordinates are degrees.
        system.SetLocalCS("Undefined Cartesian SRS");
    }
    MemoryDataset dataset(isPackage             ? "GPKG"
                          : extension == ".shp" ? "ESRI Shapefile"
                                                : "GeoJSON",
                          extension);
    OGRLayer* layer =
        dataset->CreateLayer("outlines", system.IsEmpty() ? nullptr : &system, wkbLineString25D);
    GdalCall::require(layer != nullptr, "cannot take a layer");
    addField(*layer, "kind", OFTString);
    addField(*layer, "bench", OFTInteger);
    addField(*layer, "elevation", OFTReal);
    addField(*layer, "hole", OFTInteger);
    for (const PitLine& line : lines) {
        OGRFeature feature(layer->GetLayerDefn());
        feature.SetField("kind", line.kindName().c_str());
        if (line.bench) {
            feature.SetField("bench", *line.bench);
        } else {
            feature.SetFieldNull(1);
        }
        feature.SetField("elevation", line.elevation);
        feature.SetField("hole", static_cast<int>(line.isHole()));
        OGRLineString string;
        for (const Point& at : line.path()) {
            string.addPoint(at.x, at.y, at.z);
        }
        feature.SetGeometry(&string);
        addFeature(*layer, feature);
    }
    return dataset.finish();
}

std::string GdalModule::writeGeoTiff(Raster raster, std::optional<int> epsg) const {
    constexpr double noData = -99'999;
    const GdalCall call;
    const std::array<const char*, 2> options{"COMPRESS=DEFLATE", nullptr};
    MemoryDataset dataset("GTiff", ".tif", raster.width, raster.height, options.data());
    std::array<double, 6> transform{raster.west, raster.pixelWidth,  0, raster.north,
                                    0,           -raster.pixelHeight};
    dataset->SetGeoTransform(transform.data());
    if (epsg) {
        const OGRSpatialReference system = systemOf(*epsg);
        dataset->SetSpatialRef(&system);
    }
    std::ranges::replace_if(
        raster.elevations, [](double z) { return std::isnan(z); }, noData);
    GDALRasterBand& band = *dataset->GetRasterBand(1);
    band.SetNoDataValue(noData);
    GdalCall::require(band.RasterIO(GF_Write, 0, 0, raster.width, raster.height,
                                    raster.elevations.data(), raster.width, raster.height,
                                    GDT_Float64, 0, 0) == CE_None,
                      "cannot take the pixels");
    return dataset.finish().at(".tif");
}

std::string GdalModule::writeWorkbook(std::span<const ReportTable> sheets) const {
    const GdalCall call;
    MemoryDataset dataset("XLSX", ".xlsx");
    for (const ReportTable& sheet : sheets) {
        OGRLayer* layer = dataset->CreateLayer(sheet.title.c_str(), nullptr, wkbNone);
        GdalCall::require(layer != nullptr, "cannot take a sheet");
        for (const ReportTable::Column& column : sheet.columns) {
            addField(*layer,
                     !column.heading.empty()           ? column.heading
                     : &column == sheet.columns.data() ? "Item"
                                                       : "Detail",
                     column.decimals ? OFTReal : OFTString);
        }
        for (const auto& row : sheet.rows) {
            OGRFeature feature(layer->GetLayerDefn());
            for (int column = 0; column < std::ssize(row); ++column) {
                if (const double* number = std::get_if<double>(&row[column])) {
                    feature.SetField(column, *number);
                } else if (const std::string* text = std::get_if<std::string>(&row[column])) {
                    feature.SetField(column, text->c_str());
                }
            }
            addFeature(*layer, feature);
        }
    }
    return dataset.finish().at(".xlsx");
}

} // namespace pitwright
