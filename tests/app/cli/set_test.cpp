#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/program.h"

using namespace pitwright;

class SetTest : public QObject {
    Q_OBJECT

    const std::string porphyry_ = inSource("sample_deposits/porphyry.pitwright");

    Outcome optimize(const std::string& options) const {
        return runCli({"optimize", porphyry_, "--json"}, options);
    }

private Q_SLOTS:
    void itDoesWhatEditingTheProjectDoes() {
        const Scratch scratch;
        Project project = readProject(porphyry_);
        project.scenario().economics.products[0].price = 3.1;
        project.scenario().economics.processes[0].recovery["Cu"] = 0.8;
        project.scenario().economics.processes[0].recoveryByRock["Au"]["supergene"] = 0.1;
        project.scenario().slopes.rosette = Rosette(Degrees{41});
        project.options.padding = 2;
        writeProject(project, scratch / "edited.pitwright");
        const double edited =
            runCli({"optimize", scratch / "edited.pitwright", "--json"}).number("/value");
        QCOMPARE_LT(edited, optimize("").number("/value"));
        QCOMPARE(optimize("--set economics.products.Cu.price=3.1 --set slopes.rosette=41 --set "
                          "economics.processes.#1.recovery.Cu=0.8 --set model.pad=2 --set "
                          "economics.processes.Mill.recovery_by_rock.Au.supergene=0.1")
                     .number("/value"),
                 edited);
    }

    void itComesAfterTheOtherFlags() {
        QCOMPARE(optimize("--set slopes.rosette=40 --slope 50").number("/value"),
                 optimize("--slope 40").number("/value"));
        QCOMPARE(
            runCli({"tasks", porphyry_, "--json"}, "--set development.deadline=42 --deadline 36")
                .number("/duration"),
            42);
        QCOMPARE(runCli({"haul", porphyry_},
                        "--set haulage.dumps.North.capacity=5 --dump North,412750,7655750,3130,1e9")
                     .status,
                 3);
    }

    void everyCommandThatReadsAProjectTakesIt() {
        for (const char* command : {"optimize", "shells", "schedule", "haul", "inspect", "tasks"}) {
            const Outcome run =
                runCli({command, porphyry_, "--set", "shells.discount_percent=200"});
            QCOMPARE(run.status, 2);
            VERIFY_HAS(run.errors,
                       "--set shells.discount_percent: “Discount rate” must be from 0 to 100 %");
        }
        const double shortest = runCli({"tasks", porphyry_, "--json"}).number("/curve/0/duration");
        QCOMPARE(runCli({"tasks", porphyry_, "--json", "--set",
                         "development.deadline=" + std::to_string(int(shortest))})
                     .number("/duration"),
                 shortest);
    }

    void aMistakeIsNamed() {
        VERIFY_HAS(optimize("--set slopes.rosette").errors, "give a key and a value");
        VERIFY_HAS(optimize("--set model.padd=2").errors, "Did you mean \"model.pad\"?");
        VERIFY_HAS(optimize("--value value --set economics.mining_cost=3").errors, "no effect");
        VERIFY_HAS(optimize("--set model.value=value").errors, "no effect");
    }

    void noExportReplacesAFileThatAProjectTookLimitsFrom() {
        const Scratch scratch;
        const auto lease = scratch.write("lease.dxf", "the drawing");
        Project project = readProject(porphyry_);
        project.noteImported(lease);
        writeProject(project, scratch / "p.pitwright");
        const Outcome run = runCli({"optimize", scratch / "p.pitwright", "--outlines", lease});
        QCOMPARE_NE(run.status, 0);
        VERIFY_HAS(run.errors, "lease.dxf");
        QCOMPARE(bytesOf(lease), "the drawing");
    }

    void norOneThatMovedWithTheModelOrWasOverridden() {
        const Scratch scratch;
        const std::string ground = "x,y,z\n-9,-9,30\n40,-9,30\n9,40,30\n";
        Project project{.modelFile = scratch.write("m.csv", "x,y,z,value\n5,5,5,9\n15,15,15,-1\n")};
        project.options.topography = scratch.write("ground.csv", ground);
        project.noteImported(scratch.write("lease.dxf", "the drawing"));
        findModel(project);
        writeProject(project, scratch / "p.pitwright");
        std::filesystem::create_directory(scratch / "data");
        for (const std::string name : {"m.csv", "lease.dxf"}) {
            std::filesystem::rename(scratch / name, scratch / ("data/" + name));
        }
        const auto statusOfWriting = [&](const std::string& name) {
            return runCli({"optimize", scratch / "p.pitwright", "--outlines", scratch / name},
                          "--set model.topography=")
                .status;
        };
        QCOMPARE(statusOfWriting("pit.dxf"), 0);
        QCOMPARE_NE(statusOfWriting("data/lease.dxf"), 0);
        QCOMPARE_NE(statusOfWriting("ground.csv"), 0);
        QCOMPARE(bytesOf(scratch / "data/lease.dxf"), "the drawing");
        QCOMPARE(bytesOf(scratch / "ground.csv"), ground);
    }
};

QTEST_APPLESS_MAIN(SetTest)
#include "set_test.moc"
