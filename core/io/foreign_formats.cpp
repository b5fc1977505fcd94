#include "core/io/foreign_formats.h"

#include "core/io/files/text_input.h"

#include <fmt/format.h>

#include <array>

namespace pitwright {
namespace {

struct ForeignFormat {
    std::string_view firstBytes; ///< Empty where only the extension tells.
    std::string_view extension;  ///< Empty where the first bytes are enough.
    std::string_view name;
    std::string_view advice;
};

constexpr std::string_view exportCsv = "Export the blocks as CSV";
constexpr std::string_view exportEither = "Export blocks as CSV, or a surface as DXF";
constexpr std::string_view exportGrid =
    "Export it as an ESRI ASCII grid, a GeoTIFF or points of x, y and z";

constexpr std::string_view exportSurface = "Export the surface as DXF or OBJ";

constexpr auto foreignFormats = std::to_array<ForeignFormat>({
    {"TBMS2.0", "", "a Vulcan block model (.bmf)", exportCsv},
    {"\x84\x83\x82\x81", ".omf", "an OMF file given as a surface", exportSurface},
    {"\x84\x83\x82\x81", "", "an OMF 1 file under another name", "Give it the extension .omf"},
    {"PK\x03\x04", ".omf", "an OMF 2 file", "Export it as OMF 1 or as CSV"},
    {"PK\x03\x04", ".ods", "an OpenDocument spreadsheet", "Save the sheet as CSV or XLSX"},
    {"PK\x03\x04", "", "a zip archive", "Unzip it first"},
    {"\xD0\xCF\x11\xE0", "", "an old Microsoft Office file", "Save the sheet as CSV or XLSX"},
    {"AC10", ".dwg", "an AutoCAD drawing (DWG)", "Save it as DXF"},
    {"AC10", ".dxf", "an AutoCAD drawing (DWG)", "Save it as DXF"},
    {"AutoCAD Binary DXF", "", "a binary DXF file under another name",
     "Give it the extension .dxf, and use it as a topography or a limit"},
    {"PAR1", ".parquet", "a Parquet table", exportCsv},
    {"LASF", "", "a LAS point cloud", "Export its ground points as x, y and z, or as a GeoTIFF"},
    {"DSAA", ".grd", "a Surfer grid", exportGrid},
    {"DSBB", "", "a Surfer grid", exportGrid},
    {"DSRB", "", "a Surfer grid", exportGrid},
    {"ply", ".ply", "a PLY surface", exportSurface},
    {"", ".stl", "an STL surface", exportSurface},
    {"", ".00t", "a Vulcan triangulation (.00t)", exportSurface},
    {"", ".vtp", "a ParaView surface (.vtp)", exportSurface},
    {"", ".pcpsp", "a MineLib problem with destinations (.pcpsp)",
     "Open its .upit for the pit, or its .cpit for a schedule"},
    {"", ".dm", "a Datamine file (.dm)", exportEither},
    {"", ".dmx", "a Datamine file (.dmx)", exportEither},
    {"", ".mdl", "a Surpac block model (.mdl)", exportCsv},
    {"", ".bmf", "a Vulcan block model (.bmf)", exportCsv},
});

} // namespace

std::optional<std::string> refusalOfForeignFormat(const std::filesystem::path& file,
                                                  std::string_view firstBytes) {
    const std::string extension = extensionOf(file);
    for (const ForeignFormat& format : foreignFormats) {
        if (firstBytes.starts_with(format.firstBytes) &&
            (format.extension.empty() || format.extension == extension)) {
            return fmt::format("is {}, which Pitwright does not read. {}", format.name,
                               format.advice);
        }
    }
    return std::nullopt;
}

} // namespace pitwright
