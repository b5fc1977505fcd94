#include "core/exports/excavation_exports.h"
#include "core/exports/study/rounding.h"
#include "core/project/project_file.h"
#include "core/project/stages/schedule_stages.h"
#include "core/project/study/freezing.h"
#include "core/project/study/reconciliation.h"
#include "core/project/study/reserve_statement.h"
#include "core/project/study/sensitivity.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

#include <numeric>
#include <random>

using namespace pitwright;

namespace {

constexpr int side = 12;
constexpr int benches = 6;

/// Blocks of 10, some split in two, with a rich middle. `richer` multiplies the grades.
std::string randomModel(std::uint64_t seed, double richer = 1) {
    std::mt19937_64 random(seed);
    std::string text = "x,y,z,dx,dy,dz,au,density,class\n";
    for (int cell = 0; cell < side * side * benches; ++cell) {
        const int x = cell % side * 10 + 5;
        const int y = cell / side % side * 10 + 5;
        const int floor = cell / (side * side) * 10;
        const int parts = random() % 5 == 0 ? 2 : 1;
        for (int part = 0; part < parts; ++part) {
            const double grade = std::hypot(x - 60, y - 60) < 25 ? double(random() % 100) / 80 : 0;
            text += fmt::format("{},{},{},10,10,{},{},2.5,{}\n", x, y,
                                floor + (part + 0.5) * 10 / parts, 10 / parts, grade * richer,
                                1 + random() % 3);
        }
    }
    return text;
}

/// An upturned pyramid at 45 degrees, which rises past the ground at 60.
std::string pyramidAt(double x, double y, double depth) {
    const double reach = depth + 1;
    return fmt::format("v {0} {1} {2}\nv {3} {5} 61\nv {4} {5} 61\nv {4} {6} 61\nv {3} {6} 61\nf 1 "
                       "2 3\nf 1 3 4\nf 1 4 5\nf 1 5 2\n",
                       x, y, 60 - depth, x - reach, x + reach, y - reach, y + reach);
}

Project studyIn(const Scratch& scratch, std::uint64_t seed) {
    Project project{.modelFile = scratch.write("model.csv", randomModel(seed))};
    Scenario& scenario = project.scenario();
    scenario.economics = plainGold();
    scenario.economics.classes = {"class", {"1"}, {"2"}, {"3"}};
    scenario.shells.capacity.mining = 60'000;
    scenario.schedule.timeLimit = 0;
    return project;
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void phasesHoldTheirVolumesAndAreScheduledWhole() {
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            const Scratch scratch;
            Project project = studyIn(scratch, seed);
            const std::array depths{21.3 + double(seed), 38.7 + 2 * double(seed)};
            for (const double depth : depths) {
                const auto file = scratch.write(fmt::format("{:.0f}.obj", depth),
                                                pyramidAt(57 + double(seed), 61.7, depth));
                std::vector<FixedPhase>& phases = project.scenario().fixedPit.phases;
                phases.push_back(designedPhase(file, {}, phases));
            }
            const auto stages = loadStages(project, KeptColumns::all, {});
            const SharedExcavation pit = stages->get(ChosenPitKey::of(project.scenario()));
            FOR_SEED(seed, QCOMPARE(kindsOf(pit->doubts), ""));
            for (std::size_t phase = 0; phase < depths.size(); ++phase) {
                const double volume = 4 * std::pow(depths[phase], 3) / 3;
                FOR_SEED(seed, VERIFY_NEAR(pit->fixed->shells().list[phase].total.volume, volume,
                                           1e-3 * volume));
            }
            const auto planned = stages->get(ScheduleKey::of(project.scenario()));
            const MineSchedule& schedule = planned->plan->byPushbacks;
            FOR_SEED(seed, QCOMPARE(schedule.verdict.flaw, ""));
            FOR_SEED(seed, QCOMPARE(planned->plan->byBlocks.verdict.flaw, ""));
            FOR_SEED(seed, VERIFY_NEAR(schedule.growth.list.back().value, pit->value, 1e-3));
            for (const MineSchedule::PeriodFigures& period : schedule.periods) {
                FOR_SEED(seed, QCOMPARE_LE(period.rock.tonnes(), 60'000.001));
            }
        }
    }

    void aFrozenPitIsSavedAndStaysPut() {
        const Scratch scratch;
        Project project = studyIn(scratch, 1);
        const auto stages = loadStages(project, KeptColumns::all, {});
        const SharedExcavation best = stages->get(PitKey::of(project.scenario()));
        project.scenario().fixedPit = freeze(*best);
        project.scenario().economics.products.front().price = 20.0;
        writeProject(project, scratch / "frozen.pitwright");
        const Scenario saved = readProject(scratch / "frozen.pitwright").scenario();
        QCOMPARE(saved.fixedPit, project.scenario().fixedPit);
        QCOMPARE_NE(stages->get(PitKey::of(saved))->pit.floors, best->pit.floors);
        QCOMPARE(stages->get(ChosenPitKey::of(saved))->pit.floors, best->pit.floors);
    }

    void aDamagedFrozenPitIsRefusedAtItsLine() {
        const std::string sound = bytesOf(inSource("tests/data/version-1.pitwright"));
        const auto readWith = [&](const std::string& row) {
            std::string text = sound;
            readProject(Scratch().write("a.pitwright", text.replace(text.find("3 2*2 3"), 7, row)));
        };
        VERIFY_REFUSES(readWith("3 2*2"), "fewer than the grid's 4 columns");
        VERIFY_REFUSES(readWith("3 2*99999999999"), "more than the grid's 4 columns");
        VERIFY_REFUSES(readWith("3 4 2 3"), "\"4\" is not a bench from 0 to 3");
    }

    void theCausesOfAChangeAddUpAndReachTheReport() {
        const Scratch scratch;
        Project project = studyIn(scratch, 2);
        writeProject(project, scratch / "earlier.pitwright");
        project.modelFile = scratch.write("newer.csv", randomModel(2, 1.1));
        project.options.minedOut = scratch.write("survey.obj", pyramidAt(60, 60, 17));
        Scenario& scenario = project.scenario();
        scenario.earlier.file = scratch / "earlier.pitwright";
        scenario.economics.products.front().price = 35.0;
        scenario.sensitivity = {.steps = {{10}}, .isInReport = true};
        const auto stages = loadStages(project, KeptColumns::all, {});
        const auto change = stages->get(ReconciliationKey::of(project));
        std::map<std::string, double> feed;
        double sum = change->opening.feed;
        for (const Reconciliation::Cause& cause : change->causes) {
            feed[cause.key] = cause.change.feed;
            sum += cause.change.feed;
        }
        VERIFY_NEAR(sum, change->pit->reserves().total.feed, 1e-6);
        QCOMPARE_LT(feed["depletion"], 0);
        QCOMPARE_GT(feed["model"], 0);
        QCOMPARE(feed["class"], 0.0);
        QCOMPARE_LT(feed["price"], 0);
        QCOMPARE(feed["costs"], 0.0);

        std::vector<std::string> titles;
        for (const auto& part : reportOn(project, change->pit, *stages).parts) {
            std::visit([&](const auto& content) { titles.push_back(content.title); }, part);
        }
        for (const char* title : {"Mineral reserve statement", "Change in reserves",
                                  "Tornado chart", "Grade and tonnage"}) {
            QCOMPARE(std::ranges::count(titles, title), 1);
        }
    }

    void aCancelledStudyGivesNothing() {
        const Scratch scratch;
        Project project = studyIn(scratch, 3);
        const auto stages = loadStages(project, KeptColumns::all, {});
        Progress progress([&](std::string_view stage, double fraction) {
            if (stage == "Trying each case" && fraction > 0) {
                progress.cancel();
            }
        });
        QVERIFY(!stages->get(SensitivityKey::of(project.scenario()), progress));
        QCOMPARE(
            stages->get(SensitivityKey::of(project.scenario()))->parameters.back().cases.size(),
            4U);
    }

    void roundedRowsAddUpAndStayWithinAStep() {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            std::mt19937_64 random(seed);
            std::vector<double> parts(1 + seed % 6);
            std::ranges::generate(parts,
                                  [&] { return std::uniform_real_distribution(1e6, 1e8)(random); });
            const StatementRounding rounding(parts, 3);
            const std::vector<double> shown = rounding.shownTogether(parts);
            FOR_SEED(seed,
                     VERIFY_NEAR(std::reduce(shown.begin(), shown.end()),
                                 rounding.shown(std::reduce(parts.begin(), parts.end())), 1e-9));
            for (std::size_t part = 0; part < parts.size(); ++part) {
                FOR_SEED(seed, VERIFY_NEAR(shown[part], parts[part] / 1e6,
                                           std::pow(10, -rounding.decimals())));
            }
        }
    }
};

QTEST_APPLESS_MAIN(StudyTest)
#include "study_test.moc"
