#include "app/arguments/pit_arguments.h"

#include "core/project/setting_text.h"
#include "core/support/text.h"

namespace pitwright {

void declareExports(const Arguments& arguments, Exports& exports) {
    const Arguments files = arguments.under("Exports");
    files.option("--outlines", "FILE", "Each bench's outline, as .dxf",
                 [&](const std::string& text) { exports.outlines = text; });
    files.choice(
        "--outline-style", {"smooth", "stepped"}, "Default: smooth", [&](std::size_t chosen) {
            exports.outlineStyle = chosen == 0 ? OutlineStyle::smooth : OutlineStyle::stepped;
        });
    files.option("--surface", "FILE", "The pit's floor and walls, as .dxf",
                 [&](const std::string& text) { exports.surface = text; });
}

void declareClosureMethod(const Arguments& arguments, ClosureMethod& method) {
    arguments.choice("--closure", closureMethodNames(), "Default: pseudoflow",
                     [&](std::size_t chosen) { method = static_cast<ClosureMethod>(chosen); });
}

void declareSelectionMethods(const Arguments& arguments, SelectionOptions& options) {
    declareClosureMethod(arguments, options.closure);
    arguments.choice(
        "--selection", selectionMethodNames(), "Default: auto",
        [&](std::size_t chosen) { options.method = static_cast<SelectionMethod>(chosen); });
}

void declareThreads(const Arguments& arguments, int& threads) {
    arguments.option("--threads", "N", "Default: all cores", [&](const std::string& text) {
        threads = static_cast<int>(wholeNumberIn(text, 1, 4096));
    });
}

} // namespace pitwright
