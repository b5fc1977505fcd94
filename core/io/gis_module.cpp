#include "core/io/gis_module.h"

#include "core/support/text.h"

#include <dlfcn.h>

namespace pitwright {
namespace {

const GisModule* loadGisModule() {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const fs::path program = fs::read_symlink("/proc/self/exe", ignored);
    std::vector<std::string> failures;
    for (const fs::path& folder : {program.parent_path() / PITWRIGHT_MODULES_FROM_PROGRAM,
                                   fs::path(PITWRIGHT_MODULES_BUILT)}) {
        if (void* library =
                dlopen((folder / PITWRIGHT_GIS_MODULE).c_str(), RTLD_LAZY | RTLD_LOCAL)) {
            return reinterpret_cast<const GisModule* (*)()>(dlsym(library, "pitwrightGisModule"))();
        }
        failures.emplace_back(dlerror());
    }
    throw Error({}, "this format needs Pitwright's GDAL module, which cannot be loaded: " +
                        failures.front());
}

} // namespace

const GisModule& gisModule() {
    static const GisModule* const loaded = loadGisModule();
    return *loaded;
}

} // namespace pitwright
