#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace pitwright {

/// A folder of seeds for a format is named for an extension of it, as "dxf" or "dxf-binary".
std::string extensionOfSeeds(const std::string& name);

/// Gives `input` to the reader that has a folder of that name in seeds/, and uses what it reads.
/// Where a format has several files, form feeds part them. They are written in `folder`.
/// False if the input is refused with an Error; anything else that is thrown is a fault.
bool feedReader(const std::string& name, std::string_view input,
                const std::filesystem::path& folder);

} // namespace pitwright
