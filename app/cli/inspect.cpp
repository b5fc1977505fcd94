#include "app/arguments/setting_flags.h"
#include "app/arguments/study_arguments.h"
#include "app/cli/command.h"
#include "app/cli/export_steps.h"
#include "app/cli/inventory_report.h"
#include "core/io/drawings/chosen_layers.h"
#include "core/io/file_formats.h"
#include "core/model/columns/attribute_summary.h"
#include "core/project/pipeline.h"
#include "core/project/review/input_review.h"
#include "core/project/study/grade_tonnage.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace pitwright {
namespace {

std::string roleOf(const BlockModel& model, std::size_t column) {
    if (model.coordinateAttributes) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if ((*model.coordinateAttributes)[axis] == column) {
                return {"xyz"[axis]};
            }
        }
    }
    return model.valueAttribute == column ? "value" : "";
}

void describeColumn(const BlockModel& model, std::size_t column, std::optional<double> weightedMean,
                    Report& report) {
    const Attribute& attribute = model.table.attributes[column];
    const AttributeSummary summary = summarise(attribute);
    const std::string role = roleOf(model, column);
    Json details = {{"name", attribute.name},
                    {"type", attribute.isText ? "text" : "number"},
                    {"role", role.empty() ? Json() : Json(role)},
                    {"missing", attribute.missingCount},
                    {"unreadable", attribute.unreadableCount}};
    std::string content = "empty";
    if (attribute.isText) {
        details["categories"] = attribute.categories.size();
        content = "text: " + listed(attribute.categories);
    } else if (summary.count > 0) {
        details.update({{"min", summary.least},
                        {"max", summary.greatest},
                        {"mean", summary.mean},
                        {"sum", summary.mean * double(summary.count)}});
        content = fmt::format("{:.10g} to {:.10g}, mean {:.7g}", summary.least, summary.greatest,
                              summary.mean);
        if (weightedMean) {
            details["weighted_mean"] = *weightedMean;
            content += fmt::format(" ({:.7g} by tonnes)", *weightedMean);
        }
    }
    if (attribute.missingCount > 0) {
        content +=
            fmt::format("; {} missing", grouped(static_cast<double>(attribute.missingCount)));
    }
    if (attribute.unreadableCount > 0) {
        report.warnings.push_back(describe(attribute.firstUnreadable,
                                           fmt::format("is not a number ({} in all).",
                                                       counted(attribute.unreadableCount, "row"))));
    }
    report.json["columns"].push_back(attribute.name);
    report.json["column_details"].push_back(details);
    report.text +=
        fmt::format("{:4}  {:<18} {:<6} {}\n", column + 1, attribute.name, role, content);
}

void addContents(const std::vector<FileAccount>& accounts, Report& report) {
    report.json["contents"] = Json::array();
    for (const FileAccount& account : accounts) {
        for (const FileAccount::Part& part : account.parts) {
            report.json["contents"].push_back({{"file", account.file.string()},
                                               {"layer", part.layer ? Json(*part.layer) : Json()},
                                               {"part", part.name},
                                               {"count", part.count},
                                               {"used", part.isUsed},
                                               {"note", part.note}});
        }
    }
    report.text += "\n";
    report.table(contentsTable(accounts));
}

/// By itself, with no model to be the ground or the limits of.
Report inspectDrawing(const StudyArguments& study, const Project& project) {
    LayeredDrawing drawing = readLayeredDrawing(project.modelFile);
    Report report{.json = {{"format", "drawing"}, {"layers", layerNamesOf(drawing)}}};
    report.line("Format", "drawing");
    addContents({keepLayers(drawing, project.options.topographyLayers, DrawingUse::either,
                            project.modelFile)},
                report);
    std::ranges::transform(drawing.doubts, std::back_inserter(report.warnings), &Doubt::message);
    addDoubts(study, project, drawing.doubts, report);
    return report;
}

std::optional<Report> inspect(const StudyArguments& study, const Progress& progress) {
    std::vector<FileAccount> ofLimits;
    Project project = study.project(&ofLimits);
    if (holdsOnlyADrawing(project.modelFile)) {
        return inspectDrawing(study, project);
    }
    const auto model = loadModel(project, KeptColumns::all, progress);
    if (!model) {
        return std::nullopt;
    }
    const Grid& grid = model->grid;
    const Point size = grid.blockSize;
    const Point origin = grid.origin;
    InputReview review = reviewInput(model, project);
    Report report{.warnings = review.warnings};
    report.json = {{"format", model->format},
                   {"rows", model->table.rowCount},
                   {"grid", {grid.nx, grid.ny, grid.nz}},
                   {"block_size", {size.x, size.y, size.z}},
                   {"origin", {origin.x, origin.y, origin.z}},
                   {"rotation", grid.rotation.value},
                   {"sub_blocked", !model->boxes.empty()},
                   {"columns", Json::array()},
                   {"column_details", Json::array()}};
    report.line("Format", model->format + (model->boxes.empty() ? "" : ", sub-blocked"));
    report.line("Rows", grouped(static_cast<double>(model->table.rowCount)));
    if (model->hasPositions) {
        report.line("Grid", fmt::format("{} x {} x {} ({})", grid.nx, grid.ny, grid.nz,
                                        counted(grid.cellCount(), "cell")));
        report.line("Block size",
                    fmt::format("{:.10g} x {:.10g} x {:.10g}{}", size.x, size.y, size.z,
                                model->blockSizeIsAssumed ? " (not given)" : ""));
        report.line("Origin",
                    fmt::format("{:.12g}, {:.12g}, {:.12g}", origin.x, origin.y, origin.z));
    }
    if (grid.rotation.value != 0) {
        report.line("Rotation",
                    fmt::format("{:.8g} degrees clockwise, about the origin", grid.rotation.value));
    }
    if (model->precedence) {
        report.line("Precedence", counted(model->precedence->arcCount(), "arc"));
    }
    report.text += "Columns\n";
    const auto weightedMeans = weightedMeansOf(*model, project.scenario().economics);
    for (std::size_t column = 0; column < model->table.attributes.size(); ++column) {
        describeColumn(*model, column, weightedMeans[column], report);
    }
    std::ranges::copy(ofLimits, std::back_inserter(review.accounts));
    addContents(review.accounts, report);
    if (project.scenario().inventory != InventorySettings{}) {
        for (const Doubt& doubt : addGradeTonnage(model, project.scenario(), progress, report)) {
            raiseDoubt(doubt, review.doubts, report.warnings);
        }
    }
    if (review.obstacle) {
        report.line("No pit yet", inFlags(review.obstacle->what()));
    }
    addDoubts(study, project, review.doubts, report);
    return report;
}

Command::Run declareInspect(const Arguments& arguments) {
    const auto request = std::make_shared<StudyArguments>();
    request->declareInput(arguments, Arguments::Need::required);
    request->declareLimits(arguments);
    request->declareStrict(arguments);
    for (const char* name : {"--grade", "--cutoffs", "--by", "--within"}) {
        request->declareSettingFlag(arguments.under("Grade and tonnage"), name);
    }
    request->declareDesigns(arguments.under("Grade and tonnage"));
    request->declareSlopes(arguments);
    return [=](const Progress& progress) { return inspect(*request, progress); };
}

} // namespace

Command inspectCommand() {
    return {"inspect", "Show how a model or a drawing is read, and its tonnes and grades",
            "pitwright-cli inspect sample_deposits/porphyry.csv.gz", declareInspect};
}

} // namespace pitwright
