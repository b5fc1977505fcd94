#include "core/gdal/gdal_module.h"

#include <cpl_http.h>
#include <gdal_frmts.h>
#include <ogrsf_frmts.h>

namespace pitwright {

GdalModule::GdalModule() {
    GDALRegister_AAIGrid();
    GDALRegister_GTiff();
    RegisterOGRDXF();
    RegisterOGRGeoJSON();
    RegisterOGRGeoPackage();
    RegisterOGRShape();
    RegisterOGRXLSX();
    CPLSetConfigOption("GDAL_PAM_ENABLED", "NO");
    CPLSetConfigOption("AAIGRID_DATATYPE", "Float64");
    CPLSetConfigOption("DXF_MERGE_BLOCK_GEOMETRIES", "FALSE");
    // A GeoJSON file may name its coordinate system by a URL.
    CPLHTTPSetFetchCallback(
        [](const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*,
           void*) {
            auto* refusal = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
            refusal->nStatus = 1;
            return refusal;
        },
        nullptr);
}

void GdalCall::require(bool succeeded, const std::string& otherwise) {
    if (!succeeded || CPLGetLastErrorType() >= CE_Failure) {
        const std::string reason = CPLGetLastErrorMsg();
        throw std::runtime_error(reason.empty() ? otherwise : otherwise + " (" + reason + ")");
    }
}

GDALDatasetUniquePtr GdalCall::open(const std::filesystem::path& file, unsigned kind,
                                    const char* const* drivers) {
    // GDAL takes names such as /vsicurl/ for the network, but those are no files on the disk.
    std::error_code failure;
    const std::filesystem::path local = std::filesystem::canonical(file, failure);
    if (failure || !std::filesystem::is_regular_file(local) || local.string().starts_with("/vsi")) {
        throw std::runtime_error("cannot be read: " +
                                 (failure ? failure.message() : "it is not a plain file"));
    }
    GDALDatasetUniquePtr dataset(
        GDALDataset::Open(local.c_str(), kind | GDAL_OF_READONLY, drivers));
    require(dataset != nullptr, "is damaged, or is not in the format that its name says");
    return dataset;
}

} // namespace pitwright

extern "C" __attribute__((visibility("default"))) const pitwright::GisModule* pitwrightGisModule() {
    static const pitwright::GdalModule module;
    return &module;
}
