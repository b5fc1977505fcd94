#include "app/cli/pdf_loader.h"

#include <dlfcn.h>

namespace pitwright {

const PdfModule& loadPdfModule(const std::filesystem::path& target) {
    const auto refusal = [&](const std::string& need) {
        return Error(Error::Kind::badSetting, {target},
                     "a PDF needs " + need + ". Or write .html, which a browser can print");
    };
    std::error_code ignored;
    const auto folder = std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
    void* library =
        dlopen((folder / "../lib/pitwright/pitwright_pdf.so").c_str(), RTLD_LAZY | RTLD_LOCAL);
    if (library == nullptr) {
        throw refusal(std::string("Pitwright's PDF module, which is built with Qt, and it cannot "
                                  "be loaded: ") +
                      dlerror());
    }
    const PdfModule& pdf =
        *reinterpret_cast<decltype(&pitwrightPdfModule)>(dlsym(library, "pitwrightPdfModule"))();
    if (!pdf.hasFonts()) {
        throw refusal("a font, and none is installed. Install one, such as fonts-dejavu-core");
    }
    return pdf;
}

} // namespace pitwright
