// client FOLDER: a program written against release 0.1.0, which prints what each entry point gives.
// Neither it nor expected.txt may be changed to suit a later release.

#include <core/closure/maximum_closure.h>
#include <core/exports/exports.h>
#include <core/io/model_reader.h>
#include <core/io/surface_reader.h>
#include <core/planning/development.h>
#include <core/planning/haulage.h>
#include <core/project/limit_files.h>
#include <core/project/pipeline.h>
#include <core/project/production_plan.h>
#include <core/project/project_file.h>
#include <core/project/shell_study.h>
#include <core/selection/selection.h>

#include <cstdio>

using namespace pitwright;

namespace {

void print(const char* name, double number) {
    std::printf("%s %.1f\n", name, number);
}

void planAMine(const std::filesystem::path& folder) {
    const Project project = projectFor(folder / "study.pitwright");
    const Scenario& scenario = project.scenario();
    const Deposit deposit = loadDeposit(project).value();
    const PitResult result = optimize(deposit, scenario).value();
    print("value", result.value);
    print("blocks", double(result.survey.blocks));
    print("proven", result.pit.verdict.proven() ? 1 : 0);
    print("ore", reservesOf(deposit.valuation, deposit.ground, result.pit).total.oreTonnes);

    const ShellStudy study(deposit, solveShells(deposit, scenario), scenario.shells);
    print("shells", double(study.shells().list.size()));
    print("first-shell", study.shells().list.front().value);

    const auto plan = planProduction(deposit, scenario);
    print("feasible", plan->of(ScheduleKind::pushbacks).verdict.proven() ? 1 : 0);
    print("bounded", plan->byBlocks.npv <= plan->bound * (1 + 1e-9) ? 1 : 0);

    print("development", planDevelopment(scenario.development).value().schedule.cost);
    const auto waste = wasteByBench(deposit.valuation, deposit.ground, result.pit);
    print("hauled", planHaulage(waste, scenario.haulage).value().tonnes);

    const Exports exports{.files = {{ExportKind::outlines, folder / "client.dxf"},
                                    {ExportKind::report, folder / "client.html"}}};
    print("files", double(writeExports(exports, {project, deposit, result}).value().files.size()));

    writeProject(project, folder / "copy.pitwright");
    print("reopened",
          readProject(folder / "copy.pitwright").scenarios == project.scenarios ? 1 : 0);
}

void readFiles(const std::filesystem::path& folder) {
    BlockModel model = readModel(folder / "model.csv", {.valueColumn = "value"}).value();
    print("cells", double(model.grid.cellCount()));
    print("triangles", double(readSurface(folder / "ground.xyz", model).triangles.size()));
    print("corners", double(readPolygon(folder / "lease.dxf").size()));
    print("areas", double(readLimits(folder / "lease.dxf", LimitArea::Kind::lease).size()));
    try {
        readModel(folder / "absent.csv", {});
    } catch (const Error& error) {
        print("refused", error.kind() == Error::Kind::badInput ? 1 : 0);
    }
    Progress cancelled;
    cancelled.cancel();
    print("cancelled", readModel(folder / "model.csv", {}, KeptColumns::all, cancelled) ? 0 : 1);
}

void solveTheThesisProblems() {
    const std::vector<Arc> arcs{{0, 1}, {0, 2}, {3, 2}};
    const std::vector<Amount> values{9, -3, -4, 1};
    print("closure", double(maximumClosure(Digraph(4, arcs), values).value().value));
    const SelectionProblem problem{{3, -2}, {0, 0}, {5, 9}, {{0, 1, 1}}};
    print("selection", double(solveSelection(problem).value().value));
}

} // namespace

int main(int argc, char** argv) {
    try {
        const std::filesystem::path folder = argc > 1 ? argv[1] : ".";
        planAMine(folder);
        readFiles(folder);
        solveTheThesisProblems();
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
