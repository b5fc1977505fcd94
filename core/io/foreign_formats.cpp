#include "core/io/foreign_formats.h"

#include "core/io/text_input.h"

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

constexpr std::array<ForeignFormat, 13> foreignFormats{{
    {"TBMS2.0", "", "a Vulcan block model (.bmf)", exportCsv},
    {"\x84\x83\x82\x81", "", "an OMF 1 file under another name", "Give it the extension .omf"},
    {"PK\x03\x04", ".omf", "an OMF 2 file", "Export it as OMF 1 or as CSV"},
    {"PK\x03\x04", ".xlsx", "an Excel workbook", "Save the sheet as CSV"},
    {"PK\x03\x04", "", "a zip archive", "Unzip it first"},
    {"\xD0\xCF\x11\xE0", "", "an old Microsoft Office file", "Save the sheet as CSV"},
    {"AC10", ".dwg", "an AutoCAD drawing (DWG)", "Save it as ASCII DXF"},
    {"AC10", ".dxf", "an AutoCAD drawing (DWG)", "Save it as ASCII DXF"},
    {"AutoCAD Binary DXF", "", "a binary DXF file", "Save it as ASCII DXF"},
    {"", ".dm", "a Datamine file (.dm)", exportCsv},
    {"", ".dmx", "a Datamine file (.dmx)", exportCsv},
    {"", ".mdl", "a Surpac block model (.mdl)", exportCsv},
    {"", ".bmf", "a Vulcan block model (.bmf)", exportCsv},
}};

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
