#include "tests/fuzz/readers.h"

#include "core/io/drawings/surface_reader.h"
#include "core/io/models/minelib_schedule.h"
#include "core/io/models/model_reader.h"
#include "core/io/problems/problem_reader.h"
#include "core/io/problems/task_table.h"
#include "core/project/limit_files.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"
#include "core/project/settings/model_settings.h"
#include "core/project/settings/setting_text.h"
#include "core/support/text.h"

#include <fstream>
#include <map>

namespace pitwright {
namespace {

using Path = std::filesystem::path;

struct FuzzTarget {
    std::vector<std::string> files;
    void (*read)(const Path& first);
};

void requireTrue(bool holds, const char* what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

void solveModel(const Path& file, const ModelOptions& options) {
    const auto model = std::make_shared<const BlockModel>(readModel(file, options).value());
    // Larger ones would only be slow.
    if (model->grid.cellCount() < 200) {
        const PitResult result =
            optimize(Deposit(model, {}), {.slopes = {.benches = 2}, .auditsSlopes = false}).value();
        requireTrue(result.pit.verdict.proven(), "a pit is not proven");
    }
}

void solveModelAsItIs(const Path& file) {
    solveModel(file, {});
}

Path smallModelBeside(const Path& file) {
    Path model = file.parent_path() / "small.csv";
    std::ofstream(model) << "x,y,z,value,rock\n5,5,5,9,a\n15,5,5,-1,b\n5,15,5,-2,a\n5,5,15,-1,b\n";
    return model;
}

BlockModel smallGrid() {
    BlockModel model;
    model.grid = {2, 2, 2, {10, 10, 10}};
    model.table.rowCount = model.grid.cellCount();
    return model;
}

void readAsTopography(const Path& file) {
    BlockModel model = smallGrid();
    const TriangleMesh ground = readSurface(file, model);
    for (const auto& corners : ground.triangles) {
        requireTrue(std::ranges::max(corners) < ground.points.size(), "a triangle has no corner");
    }
    applyTopography(model, ground, file);
}

/// Refused only if it is neither.
void readAsTopographyAndLease(const Path& file) {
    try {
        readLimits(file, LimitArea::Kind::lease);
    } catch (const Error&) {
        readAsTopography(file);
    }
}

void readAndWriteProject(const Path& file) {
    const Project project = readProject(file);
    const Path copy = file.parent_path() / "copy.pitwright";
    std::ofstream(copy) << projectText(project, copy);
    try {
        requireTrue(readProject(copy).scenarios == project.scenarios, "saving changes a project");
    } catch (const Error& error) {
        requireTrue(false, error.what());
    }
}

std::string textIn(const Path& file) {
    std::ifstream input(file);
    return {std::istreambuf_iterator<char>(input), {}};
}

void readAsEverySetting(const Path& file) {
    const std::string text = textIn(file);
    std::vector<std::function<void()>> readers{
        [&] { Rosette::parse(text); }, [&] { factorsIn(text); }, [&] { benchRangesIn(text); },
        [&] { polygonIn(text); },      [&] { epsgIn(text); },    [&] { namesIn(text); }};
    ModelOptions options;
    for (const ModelSetting& setting : modelSettings()) {
        readers.emplace_back([&] { setting.set(options, text); });
    }
    for (const auto& read : readers) {
        try {
            read();
        } catch (const Error&) {
            continue;
        }
    }
}

const std::map<std::string, FuzzTarget>& fuzzTargets() {
    static const std::map<std::string, FuzzTarget> targets{
        {"table", {{"a.csv"}, solveModelAsItIs}},
        {"omf", {{"a.omf"}, solveModelAsItIs}},
        {"minelib", {{"a.upit", "a.prec", "a.blocks"}, solveModelAsItIs}},
        {"list",
         {{"a.dat"},
          [](const Path& file) {
              solveModel(file, {.grid = {.counts = {{2, 1, 2}}}});
          }}},
        {"cpit", {{"a.cpit"}, [](const Path& file) { readMineLibSchedule(file, 4); }}},
        {"points", {{"a.xyz"}, readAsTopography}},
        {"obj", {{"a.obj"}, readAsTopography}},
        {"dtm", {{"a.dtm", "a.str"}, readAsTopography}},
        {"str", {{"a.str"}, readAsTopographyAndLease}},
        {"dtm-binary", {{"a.dtm", "a.str"}, readAsTopography}},
        {"dxf", {{"a.dxf"}, readAsTopographyAndLease}},
        {"dxf-binary", {{"a.dxf"}, readAsTopographyAndLease}},
        {"gslib", {{"a.out"}, solveModelAsItIs}},
        {"problem", {{"a.txt"}, [](const Path& file) { readGraphProblem(file); }}},
        {"tasks", {{"a.csv"}, [](const Path& file) { readTasks(file).costCurve(); }}},
        {"project", {{"a.pitwright"}, readAndWriteProject}},
        {"setting", {{"a.txt"}, readAsEverySetting}},
        {"formula", {{"a.txt"}, [](const Path& file) {
                         static const BlockModel model =
                             readModel(smallModelBeside(file), {}).value();
                         evaluate(textIn(file), model, "a cost");
                     }}}};
    return targets;
}

} // namespace

bool feedReader(const std::string& name, std::string_view input, const Path& folder) {
    const FuzzTarget& target = fuzzTargets().at(name);
    const auto parts = target.files.size() > 1 ? split(input, '\f') : std::vector{input};
    for (std::size_t index = 0; index < target.files.size(); ++index) {
        std::filesystem::remove(folder / target.files[index]);
        if (index < parts.size()) {
            std::ofstream(folder / target.files[index], std::ios::binary) << parts[index];
        }
    }
    try {
        target.read(folder / target.files.front());
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace pitwright
