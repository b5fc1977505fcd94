#include "core/project/project_file.h"
#include "core/project/settings/model_settings.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

using namespace pitwright;

namespace {

const std::string smallModel = "x,y,z,value\n5,5,5,9\n5,5,15,-2\n";

std::string faultIn(const std::string& rest) {
    return errorOf([&] {
        readProject(
            Scratch().write("a.pitwright", R"({"format": "pitwright-project",)" + ("\n" + rest)));
    });
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The file must never be edited, but to add a setting: releases must go on opening it.
    void aVersionOneProjectOpensWhole() {
        const auto file = inSource("tests/data/version-1.pitwright");
        const Project project = readProject(file);
        QCOMPARE(projectText(project, file), bytesOf(file));
        for (const ModelSetting& setting : modelSettings()) {
            QVERIFY2(!setting.get(project.options).empty(), setting.name.c_str());
        }
        QCOMPARE(project.scenario().name, "Every setting");
        QCOMPARE(project.options.grid.origin, (Point{1000.5, 7654321.37, -20}));
        QCOMPARE(project.scenario().economics.processes.at(0).maxGrade.at("Au").text, "9");
    }

    void theFirstReleasesProjectIsSavedAsItWas() {
        const auto file = inSource("tests/releases/0.1.0/every-key.pitwright");
        QCOMPARE(projectText(readProject(file), file), bytesOf(file));
    }

    void aModelWhoseNameIsNotUnicodeIsNotSavedAsAnother() {
        const Scratch scratch;
        const Project project{.modelFile = scratch.write("fa\xE7"
                                                         "ade.csv",
                                                         smallModel)};
        VERIFY_REFUSES(writeProject(project, scratch / "a.pitwright"), "is not UTF-8");
        QVERIFY(!std::filesystem::exists(scratch / "a.pitwright"));
    }

    void savesPathsRelativeToItself() {
        const Scratch scratch;
        Project project = readProject(inSource("sample_deposits/vein.pitwright"));
        project.modelFile = scratch.write("model.csv", smallModel);
        std::filesystem::create_directory(scratch / "studies");
        writeProject(project, scratch / "studies/a.pitwright");
        VERIFY_HAS(bytesOf(scratch / "studies/a.pitwright"), R"("path": "../model.csv")");
        QCOMPARE_EQ(readProject(scratch / "studies/a.pitwright").scenarios, project.scenarios);
        VERIFY_REFUSES(writeProject(project, project.modelFile), "one of the input files");
    }

    void aFolderThatCannotBeLookedUpIsSavedByItsName() {
        const Scratch scratch;
        const std::string name = std::string(300, 'a') + "/m.csv";
        Project project;
        project.modelFile = scratch / name;
        VERIFY_HAS(projectText(project, scratch / "p.pitwright"), '"' + name + '"');
    }

    void aKilledSaveLeavesAWholeProject() {
        const Scratch scratch;
        const auto file = scratch / "a.pitwright";
        const std::array versions{readProject(inSource("sample_deposits/vein.pitwright")),
                                  readProject(inSource("sample_deposits/porphyry.pitwright"))};
        writeProject(versions[0], file);
        for (int delay = 0; delay < 40; ++delay) {
            const pid_t saver = fork();
            QCOMPARE_GE(saver, 0);
            if (saver == 0) {
                for (int save = 1; save < 100'000; ++save) {
                    writeProject(versions[save % 2], file);
                }
                _exit(0);
            }
            std::this_thread::sleep_for(std::chrono::microseconds(500 * delay));
            kill(saver, SIGKILL);
            waitpid(saver, nullptr, 0);
            const std::string left = bytesOf(file);
            QVERIFY(left == projectText(versions[0], file) ||
                    left == projectText(versions[1], file));
        }
    }

    void noticesThatItsModelHasChangedOrMoved() {
        const Scratch scratch;
        Project project = projectFor(scratch.write("model.csv", smallModel));
        findModel(project);
        writeProject(project, scratch / "a.pitwright");
        const auto warnings = [&] {
            Project opened = readProject(scratch / "a.pitwright");
            return joined(findModel(opened), "");
        };
        QCOMPARE(warnings(), "");
        std::filesystem::create_directory(scratch / "data");
        std::filesystem::rename(scratch / "model.csv", scratch / "data/renamed.csv");
        VERIFY_HAS(warnings(), "has moved");
        QCOMPARE(pitIn(*loadDeposit(readProject(scratch / "a.pitwright"))).value, 7);
        std::filesystem::remove(scratch / "data/renamed.csv");
        VERIFY_REFUSES(warnings(), "model.csv is missing");
        scratch.write("model.csv", "x,y,z,value\n5,5,5,8\n5,5,15,-2\n");
        VERIFY_HAS(warnings(), "has changed since the project was saved");
    }

    void mistakesAreNamedWithTheirLines() {
        VERIFY_HAS(faultIn(R"("version": 2, "new": 1})"),
                   "line 2: version: the project is of version 2");
        const std::string start = R"("version": 1, "model": {"path": "a.csv")";
        VERIFY_HAS(faultIn(start + R"(, "blocksize": 1}})"), "Did you mean \"block_size\"?");
        VERIFY_HAS(faultIn(start + R"(, "block_size": [1, 0, 1]}})"),
                   "model.block_size: a block size of 0");
        const std::string scenario = start + "}, \"scenarios\": [\n";
        VERIFY_HAS(faultIn(scenario + R"({"economics": {"products": [{"prise": 1}]}}]})"),
                   "line 3: scenarios[0].economics.products[0].prise: \"prise\" is not a known "
                   "key. Did you mean \"price\"?");
        VERIFY_HAS(faultIn(scenario + R"({"slopes": {"rosette": 95}}]})"),
                   "rosette: a slope of 95 degrees");
        VERIFY_HAS(faultIn(scenario + R"({"economics": {"ton": "long"}}]})"),
                   "is not one of metric, short");
        VERIFY_HAS(faultIn(scenario + R"({"finance": {"currency": "US\nD"}}]})"),
                   "line 3: scenarios[0].finance: the currency is");
        VERIFY_HAS(faultIn(scenario + "{}, {}]}"), "another scenario has the name");
    }

    void keepsTheWindowsView() {
        const Scratch scratch;
        const auto file = scratch / "a.pitwright";
        Project project{.modelFile = scratch / "m.csv"};
        QCOMPARE(projectText(project, file).find("\"view\""), std::string::npos);
        project.view = {{"camera", "1 2 3"}, {"bench", "007"}, {"filter", ""}};
        writeProject(project, file);
        VERIFY_HAS(bytesOf(file), R"("view": {"bench": "007", "camera": "1 2 3", "filter": ""})");
        QCOMPARE_EQ(readProject(file).view, project.view);
        VERIFY_HAS(faultIn(R"("version": 1, "model": {"path": "a.csv"}, "view": {"bench": 7}})"),
                   "line 2: view.bench: ");
    }

    void findsATopographyThatMovedWithItsModel() {
        namespace fs = std::filesystem;
        const Scratch scratch;
        fs::create_directories(scratch / "study/old/survey/2024");
        Project project = projectFor(scratch.write("study/old/model.csv", smallModel));
        project.options.topography = scratch.write("study/old/survey/2024/ground.csv", "x,y,z\n");
        findModel(project);
        const auto file = scratch / "study/a.pitwright";
        writeProject(project, file);

        fs::rename(scratch / "study/old", scratch / "study/new");
        project = readProject(file);
        VERIFY_HAS(findModel(project).at(1), "The topography has moved from");
        QVERIFY(fs::equivalent(project.options.topography.value(),
                               scratch / "study/new/survey/2024/ground.csv"));

        // Out of the project's reach, so that the user must point to the model.
        fs::rename(scratch / "study/new", scratch / "far");
        project = readProject(file);
        project.modelFile = scratch / "far/model.csv";
        VERIFY_REFUSES(findModel(project), "old/survey/2024/ground.csv is missing");
        fs::rename(scratch / "far/survey/2024/ground.csv", scratch / "far/ground.csv");
        VERIFY_HAS(findModel(project).at(0), "far/ground.csv.");
        QCOMPARE(findModel(project).size(), 0U);
    }
};

QTEST_APPLESS_MAIN(ProjectTest)
#include "project_test.moc"
