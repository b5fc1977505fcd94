#include "app/arguments/pit_arguments.h"

#include "core/project/setting_text.h"
#include "core/support/text.h"

namespace pitwright {

void declareModelOptions(const Arguments& arguments, ModelOptions& options) {
    const Arguments model = arguments.under("Model");
    model.option("--value", "COLUMN", "The blocks' values: a name, or a number from 1",
                 [&](const std::string& text) { options.valueColumn = text; });
    model.option("--centroids", "X,Y,Z", "The columns that hold the blocks' centres",
                 [&](const std::string& text) { options.centroidColumns = threeIn(text); });
    model.option("--grid", "NX,NY,NZ", "Cells along each axis; a bare list of values needs it",
                 [&](const std::string& text) { options.grid.counts = gridCountsIn(text); });
    model.option("--block-size", "DX,DY,DZ", "Default: inferred, or 1,1,1 with no centroids",
                 [&](const std::string& text) { options.grid.blockSize = pointIn(text); });
    model.option("--origin", "X,Y,Z", "The grid's minimum corner",
                 [&](const std::string& text) { options.grid.origin = pointIn(text); });
    model.choice("--separator", {"comma", "semicolon", "tab", "space", "bar"}, "Default: detected",
                 [&](std::size_t chosen) { options.dialect.separator = ",;\t |"[chosen]; });
    model.choice("--decimal", {"point", "comma"}, "Default: detected",
                 [&](std::size_t chosen) { options.dialect.decimalMark = ".,"[chosen]; });
}

void declareSlopeOptions(const Arguments& arguments, Scenario& scenario) {
    const Arguments slope = arguments.under("Slope");
    slope.option("--slope", "ANGLE", "Degrees (default 45), or azimuth:angle pairs: 0:45,90:50",
                 [&](const std::string& text) { scenario.slope = Rosette::parse(text); });
    slope.option("--benches", "N|all",
                 "How far up precedence reaches (default: error under 1 degree)",
                 [&](const std::string& text) {
                     scenario.benches = lowerCase(text) == "all"
                                            ? Scenario::allBenches
                                            : wholeNumberIn(text, 1, Scenario::allBenches);
                 });
}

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
