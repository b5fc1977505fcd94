#include "core/io/gis/gis_module.h"

#include "core/support/text.h"

#include <dlfcn.h>

namespace pitwright {
namespace {

const GisModule* loadGisModule() {
    namespace fs = std::filesystem;
    std::error_code ignored;
    const fs::path program = fs::read_symlink("/proc/self/exe", ignored);
    std::vector<std::string> failures;
    // A program that uses our library finds the module by its run path.
    for (const fs::path& folder : {program.parent_path() / "../lib/pitwright", fs::path()}) {
        if (void* library =
                dlopen((folder / "pitwright_gdal.so").c_str(), RTLD_LAZY | RTLD_LOCAL)) {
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
