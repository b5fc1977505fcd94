#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

/// Of a cell, counted from the middle of the model. Empty where no block is listed.
using GradeAt = std::function<std::optional<double>(int x, int y, int z)>;

/// Up to 13 cells each way, with the values that plainGold gives: ore pays from 0.24 g/t.
std::string modelOf(const GradeAt& gradeAt) {
    const Grid grid{13, 13, 13};
    std::string text = "x,y,z,sg,au,value\n";
    for (std::size_t cell = 0; cell < grid.cellCount(); ++cell) {
        const auto [x, y, z] = grid.indexOf(cell);
        if (const auto grade = gradeAt(x - 6, y - 6, z - 6)) {
            text += fmt::format("{},{},{},2,{},{}\n", 10 * x + 5, 10 * y + 5, 10 * z + 5, *grade,
                                2000 * std::max(50 * *grade - 12, -2.0));
        }
    }
    return text;
}

std::optional<double> listedIf(bool isListed, bool isOre) {
    return isListed ? std::optional(isOre ? 2 : 0.1) : std::nullopt;
}

std::optional<double> ballWithALeanSkin(int x, int y, int z) {
    return listedIf(std::hypot(x, y, z) < 6, std::hypot(x, y, z) < 4);
}

bool doubtsItsCover(const Deposit& deposit) {
    return std::ranges::any_of(deposit.doubts, [](const Doubt& doubt) {
        return doubt.kind == Doubt::Kind::absentCells && doubt.setting == "model.topography";
    });
}

} // namespace

class OverburdenTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void oreAloneIsToldFromAWholeModel_data() {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<bool>("isInDoubt");
        const auto row = [](const char* name, bool isInDoubt, const GradeAt& gradeAt) {
            QTest::newRow(name) << modelOf(gradeAt) << isInDoubt;
        };
        row("a ball of ore", true,
            [](int x, int y, int z) { return listedIf(std::hypot(x, y, z) < 5, true); });
        row("a ball with a lean skin", true, ballWithALeanSkin);
        row("a dipping vein with lean walls", true, [](int x, int /*y*/, int z) {
            return listedIf(std::abs(x - z) < 3, std::abs(x - z) < 2);
        });
        row("a pipe with lean patches", true, [](int x, int y, int z) {
            return listedIf(std::hypot(x, y) < 5, (x + y + z) % 5 != 0);
        });
        row("a box", false,
            [](int x, int y, int z) { return listedIf(true, std::hypot(x, y, z) < 4); });
        row("a hill with an outcrop", false, [](int x, int y, int z) {
            return listedIf(z < 6 - std::hypot(x, y), std::hypot(x, y) < 4);
        });
        row("a model cut to a pit's limit", false,
            [](int x, int y, int z) { return listedIf(z > std::hypot(x, y) - 2, z < 3); });
        row("a model draped under a slope", false, [](int x, int y, int z) {
            return listedIf(std::abs(x / 2 - z) < 4, std::hypot(x, y, z) < 3);
        });
        row("a check by hand", false,
            [](int x, int y, int z) { return listedIf(std::hypot(x, y, z) < 2, z < 1); });
    }

    void oreAloneIsToldFromAWholeModel() {
        QFETCH(const std::string, text);
        QFETCH(const bool, isInDoubt);
        QCOMPARE(doubtsItsCover(depositOfText(text)), isInDoubt);
        QCOMPARE(doubtsItsCover(depositOfText(text, {}, plainGold())), isInDoubt);
    }

    void aTopographySettlesItAndPaddingDoesNot() {
        const Scratch scratch;
        const std::string text = modelOf(ballWithALeanSkin);
        ModelOptions options{.padding = 3};
        QVERIFY(doubtsItsCover(depositOfText(text, options, plainGold())));
        options.topography =
            scratch.write("ground.xyz", "-99 -99 150\n299 -99 150\n299 299 150\n-99 299 150\n");
        QVERIFY(!doubtsItsCover(depositOfText(text, options, plainGold())));
    }

    void theSamplesAreWhole() {
        for (const std::string name : {"iron", "porphyry", "vein"}) {
            const Project project = readProject(inSource("sample_deposits/" + name + ".pitwright"));
            QCOMPARE(kindsOf(loadDeposit(project).value().doubts), "");
        }
    }
};

QTEST_APPLESS_MAIN(OverburdenTest)
#include "overburden_test.moc"
