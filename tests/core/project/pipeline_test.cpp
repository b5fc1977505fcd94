#include "core/io/files/text_input.h"
#include "core/io/models/synthetic_writer.h"
#include "core/support/runtime.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

/// A cube of waste, 9 blocks of 10 m each way, with one rich block and perhaps one left out.
PitResult pitAround(CellIndex rich, std::optional<CellIndex> absent = {}) {
    const Grid grid{9, 9, 9, {10, 10, 10}};
    std::string text = "x,y,z,value\n";
    for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
        const Point at = grid.centre(grid.indexOf(cell));
        if (!absent || at != grid.centre(*absent)) {
            text +=
                fmt::format("{},{},{},{}\n", at.x, at.y, at.z, at == grid.centre(rich) ? 1e4 : -1);
        }
    }
    return pitIn(depositOfText(text));
}

} // namespace

class PipelineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesNoPitIfCancelledAtAnyStage() {
        const Deposit deposit =
            depositOfText("x,y,z,value\n0,0,0,5\n1,0,0,-1\n0,1,1,-1\n1,1,1,-1\n");
        for (const std::string_view stopAt : {"Solving", "Proving", "Measuring slopes", "never"}) {
            Progress progress([&](std::string_view stage, double) {
                if (stage == stopAt) {
                    progress.cancel();
                }
            });
            QCOMPARE(optimize(deposit, {}, progress).has_value(), stopAt == "never");
        }
    }

    void measuresAPitThatFitsItsModel() {
        const PitResult result = pitAround({4, 4, 6});
        QCOMPARE(result.survey.blocks, 1 + 5 + 13);
        QCOMPARE(result.value, 1e4 - 18);
        QCOMPARE(result.survey.depth, 30);
        QCOMPARE(result.survey.floorElevation, 60);
        QCOMPARE(joined(result.warnings, ""), "");
    }

    void warnsOfTheSideAndTheBottom() {
        VERIFY_HAS(pitAround({7, 4, 7}).warnings.at(0), "touches the model's east side.");
        VERIFY_HAS(pitAround({1, 7, 7}).warnings.at(0), "north and west sides");
        VERIFY_HAS(pitAround({4, 4, 0}).warnings.at(1), "touches the model's bottom");
    }

    void warnsOfAbsentCellsUnderRock() {
        const PitResult result = pitAround({4, 4, 6}, CellIndex{4, 4, 7});
        QCOMPARE(result.survey.blocks, 18);
        VERIFY_HAS(result.warnings.at(0), "takes 1 absent cell under listed blocks");
    }

    void theSamplesAreWhatTheirCommandsMake_data() {
        QTest::addColumn<std::string>("kind");
        QTest::addColumn<QList<int>>("counts");
        QTest::newRow("porphyry") << std::string("porphyry") << QList{84, 80, 32};
        QTest::newRow("vein") << std::string("vein") << QList{64, 72, 36};
        QTest::newRow("iron") << std::string("iron") << QList{84, 60, 26};
    }

    void theSamplesAreWhatTheirCommandsMake() {
        QFETCH(std::string, kind);
        QFETCH(QList<int>, counts);
        const Scratch scratch;
        const auto sample = inSource("sample_deposits/" + kind + ".csv.gz");
        const auto write = kind == "porphyry" ? writeClassedDeposit : writeSyntheticDeposit;
        write(*SyntheticDeposit::make(kind, {counts[0], counts[1], counts[2]}, 1),
              scratch / "made.csv", {});
        QCOMPARE_EQ(readText(sample, 1 << 30), bytesOf(scratch / "made.csv"));

        const Project project = projectFor(inSource("sample_deposits/" + kind + ".pitwright"));
        const PitResult result = *optimize(*loadDeposit(project), project.scenario());
        QCOMPARE(result.pit.verdict.flaw, "");
        QCOMPARE_GT(result.survey.blocks, 5000);
        QCOMPARE(joined(result.warnings, ""), "");
    }

    void theThreadCountChangesNothing() {
        const Project project = projectFor(inSource("sample_deposits/vein.pitwright"));
        const auto solveWith = [&](int threads) {
            const ThreadLimit limit(threads);
            return *optimize(*loadDeposit(project), project.scenario());
        };
        const PitResult alone = solveWith(1);
        const PitResult together = solveWith(4);
        QCOMPARE_EQ(alone.pit.floors, together.pit.floors);
        QCOMPARE_EQ(alone.value, together.value);
        QCOMPARE_EQ(alone.slopeError->angle, together.slopeError->angle);
    }
};

QTEST_APPLESS_MAIN(PipelineTest)
#include "pipeline_test.moc"
