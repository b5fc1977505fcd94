#include "app/cli/command.h"
#include "app/cli/reserves_report.h"
#include "app/cli/study_run.h"
#include "core/exports/study/cutoff_table.h"
#include "core/exports/study/statement_notes.h"
#include "core/exports/study/statement_tables.h"
#include "core/support/text.h"

namespace pitwright {
namespace {

Json jsonOfClasses(const Valuation& valuation, const TallyByClass& rock) {
    Json json = Json::object();
    for (const ResourceClass kind :
         {ResourceClass::measured, ResourceClass::indicated, ResourceClass::inferred}) {
        // Their costs and revenues would be of no one set of prices.
        Json all = jsonOfTally(valuation, rockOfClass(rock, kind));
        for (const auto& [key, number] : all.items()) {
            if (key.starts_with("ore_") || key.ends_with("_metal") ||
                (key.ends_with("_grade") && !key.ends_with("_head_grade"))) {
                json[nameOfUnit(kind)][key] = number;
            }
        }
    }
    return json;
}

Json jsonOfStatement(const ReserveStatement& statement) {
    const Valuation& valuation = statement.pit->deposit->valuation;
    const std::vector<std::string> destinations = valuation.destinations();
    Json json{{"kind", statement.isOfReserves ? "reserves" : "inventory"}, {"ore", Json::array()}};
    Tally total;
    for (std::size_t process = 0; process < statement.ore.size(); ++process) {
        for (const ResourceClass kind : statement.categories()) {
            const Tally& rock = rockOfClass(statement.ore[process], kind);
            json["ore"].push_back(
                jsonOfTally(valuation, rock,
                            {{"process", destinations[process + 1]},
                             {"category", lowerCase(statement.categoryOf(kind))}}));
            total += rock;
        }
    }
    json["total"] = jsonOfTally(valuation, total);
    if (const auto& resources = statement.resources) {
        json["inferred_in_pit"] = jsonOfTally(valuation, statement.inferred);
        json["resources"] = {{"factor", resources->factor},
                             {"inclusive", jsonOfClasses(valuation, resources->inclusive)},
                             {"exclusive", jsonOfClasses(valuation, resources->exclusive)}};
    }
    return json;
}

Report stateReserves(const StudyRequest& request, const Progress& progress) {
    StudyRun run(request, request.study.project(), progress);
    const StatementSettings& settings = run.scenario().statement;
    const SharedExcavation pit = run.get(ChosenPitKey::of(run.scenario()));
    const auto statement = run.get(StatementKey{pit, settings.resourceFactor});

    Report report{.json = {{"pit", pit->title},
                           {"value", pit->value},
                           {"statement", jsonOfStatement(*statement)}},
                  .warnings = warningsAbout(*statement)};
    for (const ReportTable& table : statementTables(*statement, settings.figures)) {
        report.section(table);
    }
    if (!pit->cutoffs().empty()) {
        report.section(cutoffTable(*pit, run.scenario().finance.currency));
    }
    report.section(statementNotes(*statement, run.project()));
    report.line("Value", grouped(pit->value, 2) + ", undiscounted");
    addReserves(*pit, report);
    run.finish(pit, report);
    return report;
}

Command::Run declareStatement(const Arguments& arguments) {
    const auto request = std::make_shared<StudyRequest>();
    request->declare(arguments);
    request->study.declareShells(arguments);
    request->study.declareSettingFlag(arguments, "--resource-factor");
    return [=](const Progress& progress) { return stateReserves(*request, progress); };
}

} // namespace

Command statementCommand() {
    return {
        "statement", "State the reserves and resources of the study's own pit",
        "pitwright-cli statement sample_deposits/porphyry-study.pitwright --report reserves.pdf",
        declareStatement};
}

} // namespace pitwright
