#include "app/arguments/pit_arguments.h"

#include "core/exports/export_formats.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"

namespace pitwright {

void declareExports(const Arguments& arguments, Exports& exports) {
    const Arguments files = arguments.under("Exports");
    const auto declareFile = [&](const char* name, ExportKind kind, const std::string& help) {
        files.option(name, "FILE", help, [&exports, kind](const std::string& text) {
            exports.files.push_back({kind, text});
        });
    };
    declareFile("--outlines", ExportKind::outlines,
                "Lines round each bench: " + extensionsOf(ExportKind::outlines));
    files.choice(
        "--outline-style", {"smooth", "stepped"}, "Default: smooth",
        [&](std::size_t chosen) { exports.lines.style = static_cast<OutlineStyle>(chosen); });
    files.option("--outline-lines", "LIST", "Any of toe,crest,rim. Default: toe",
                 [&](const std::string& text) {
                     exports.lines.kinds.clear();
                     for (const std::string_view name : split(text, ',')) {
                         exports.lines.kinds.push_back(static_cast<PitLine::Kind>(
                             choiceIn(std::string(trimmed(name)), PitLine::kindNames())));
                     }
                 });
    files.option("--outline-benches", "LIST",
                 "Floor elevations, or ranges LOW:HIGH, or LOW:HIGH:N for every Nth",
                 [&](const std::string& text) { exports.lines.benches = benchRangesIn(text); });
    files.flag("--outline-rock-only", "Leave out air that the model lists as blocks of no value",
               [&] { exports.lines.enclosesListedAir = false; });
    files.option("--outline-least-area", "AREA",
                 "Drop islands and holes that enclose less, in the model's unit squared",
                 [&](const std::string& text) {
                     exports.lines.leastArea = numberIn(text);
                     if (exports.lines.leastArea < 0) {
                         throw Error::badSetting("an area cannot be negative");
                     }
                 });
    files.flag("--outline-ends-at-ground",
               "Keep a bench's line only along walls in rock, so that it may be open",
               [&] { exports.lines.endsAtGround = true; });
    declareFile("--surface", ExportKind::surface,
                "The pit shell: " + extensionsOf(ExportKind::surface));
    files.choice(
        "--surface-extent", {"pit", "merged", "stepped"},
        "Alone (the default), with the topography, or alone and along the blocks' faces",
        [&](std::size_t chosen) { exports.extent = static_cast<PitShell::Extent>(chosen); });
    declareFile("--blocks", ExportKind::blocks,
                "The rows, with pit, value and destination: " + extensionsOf(ExportKind::blocks));
    declareFile("--report", ExportKind::report,
                "The whole report as .html or .pdf, or its tables as .xlsx or .csv");
    declareFile("--reserves", ExportKind::report, "The same, so that one run can write two");
    files.option("--epsg", "CODE", "Labels GIS files with this coordinate system",
                 [&](const std::string& text) { exports.epsg = epsgIn(text); });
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
