#include "core/slopes/slope_field.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

Slopes clayAt(double angle) {
    return {.rosette = Rosette(Degrees{65}),
            .zones = {{"Clay", Rosette(Degrees{angle}), "rock", {"argila arenosa"}}}};
}

Rosette rosetteAt(const Deposit& deposit, const Slopes& slopes, CellIndex cell) {
    std::vector<std::string> warnings;
    const SlopeField field =
        slopeFieldOf(deposit.model(), deposit.ground.airRows, slopes, warnings);
    return field.rosettes[field.rosetteOfCell[deposit.model().grid.cell(cell.x, cell.y, cell.z)]];
}

/// One parent of 20, with `clay` of its height at the bottom.
Deposit parentWith(double clay, bool clayComesFirst) {
    const std::string weak =
        fmt::format("10,10,{},20,20,{},argila arenosa,30,-1\n", clay / 2, clay);
    const std::string strong =
        fmt::format("10,10,{},20,20,{},granito,65,-1\n", 10 + clay / 2, 20 - clay);
    return depositOfText("x,y,z,dx,dy,dz,rock,angle,value\n" +
                             (clayComesFirst ? weak + strong : strong + weak),
                         {.grid = {.blockSize = Point{20, 20, 20}}});
}

/// A section of 9 x 3, with ore in the middle of its bottom.
std::string sectionOf(const std::string& west, const std::string& east) {
    std::string text = "x,y,z,value,rock\n";
    for (int cell = 0; cell < 27; ++cell) {
        const auto [x, y, z] = Grid{9, 1, 3}.indexOf(cell);
        text += fmt::format("{},5,{},{},{}\n", 10 * x + 5, 10 * z + 5, cell == 4 ? 500 : -1,
                            x < 5 ? west : east);
    }
    return text;
}

/// The same section under a cover of clay. Its column of tonnes is of ore alone.
std::string sectionWithOreTonnes() {
    std::string text = "x,y,z,au,tonnes,rock\n";
    for (int cell = 0; cell < 27; ++cell) {
        const auto [x, y, z] = Grid{9, 1, 3}.indexOf(cell);
        text += fmt::format("{},5,{},{},{},{}\n", 10 * x + 5, 10 * z + 5, cell == 4 ? 10 : 0,
                            cell == 4 ? 2000 : 0, z == 0 ? "granito" : "argila arenosa");
    }
    return text;
}

Economics goldAtADensityOfTwo() {
    Economics economics = plainGold();
    economics.density = 2.0;
    return economics;
}

ModelOptions cubesOfTen() {
    return {.grid = {.blockSize = Point{10, 10, 10}}};
}

} // namespace

class WeakRockTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRealShareOfWeakRockGovernsItsParent() {
        const Slopes byColumn{.angleColumn = "angle"};
        for (const bool clayComesFirst : {false, true}) {
            for (const auto& [clay, angle] :
                 {std::pair{0.5, 65.0}, {1.0, 30.0}, {8.0, 30.0}, {10.0, 30.0}}) {
                QCOMPARE(
                    rosetteAt(parentWith(clay, clayComesFirst), clayAt(30), {}).flattest().value,
                    angle);
                QCOMPARE(rosetteAt(parentWith(clay, clayComesFirst), byColumn, {}).flattest().value,
                         angle);
            }
        }
    }

    void soItDoesAfterReblocking() {
        ModelOptions options = cubesOfTen();
        options.reblockTo = {30, 10, 10};
        const Deposit deposit = depositOfText(sectionOf("granito", "argila arenosa"), options);
        QCOMPARE(rosetteAt(deposit, clayAt(30), {0, 0, 0}).flattest().value, 65);
        QCOMPARE(rosetteAt(deposit, clayAt(30), {1, 0, 0}).flattest().value, 30);
    }

    void eachDirectionTakesTheFlatterRock() {
        Slopes slopes = clayAt(30);
        slopes.rosette = Rosette::parse("90:60,270:40");
        slopes.zones[0].rosette = Rosette::parse("90:30,270:70");
        const Rosette mixed = rosetteAt(parentWith(10, true), slopes, {});
        for (int degrees = 0; degrees < 360; degrees += 15) {
            const Degrees azimuth{double(degrees)};
            VERIFY_NEAR(mixed.angleAt(azimuth).value,
                        std::min(slopes.rosette->angleAt(azimuth).value,
                                 slopes.zones[0].rosette.angleAt(azimuth).value),
                        1e-9);
        }
    }

    void paddingTakesItsNeighboursZone() {
        ModelOptions options = cubesOfTen();
        options.padding = 8;
        const Deposit deposit =
            depositOfText(sectionOf("argila arenosa", "argila arenosa"), options);
        const double flatAllRound = pitIn(deposit, {.rosette = Rosette(Degrees{20})}).value;
        QCOMPARE(pitIn(deposit, clayAt(20)).value, flatAllRound);
        Slopes drawn = clayAt(20);
        drawn.zones[0] = {.rosette = Rosette(Degrees{20}),
                          .polygon = {{0, 0}, {90, 0}, {90, 10}, {0, 10}}};
        QCOMPARE(pitIn(deposit, drawn).value, flatAllRound);
    }

    void whatIsPaidForAsRockKeepsItsZone() {
        const Deposit deposit =
            depositOfText(sectionWithOreTonnes(), cubesOfTen(), goldAtADensityOfTwo());
        Slopes slopes = clayAt(26);
        slopes.zones.push_back({"Granite", Rosette(Degrees{45}), "rock", {"granito"}});
        const PitResult result = pitIn(deposit, slopes);
        QCOMPARE(kindsOf(result.doubts), "");
        QCOMPARE(result.value, 2000 * (500 - 10) - 4000 * (1 + 3 + 7));
    }

    void paddingThatMissesTheRocksHeightIsADoubt() {
        ModelOptions options = cubesOfTen();
        options.padding = 2;
        std::string text = sectionWithOreTonnes();
        QCOMPARE(kindsOf(depositOfText(text, options, goldAtADensityOfTwo()).doubts), "listed_air");
        text.replace(text.find("tonnes"), 6, "ore_t");
        QCOMPARE(kindsOf(depositOfText(text, options, goldAtADensityOfTwo()).doubts), "");
    }

    void categoriesMatchInAnyLetterCase() {
        for (const auto& [west, east] : {std::pair{"clay", "CLAY"},
                                         {"ÓXIDO", "óxido"},
                                         {"глина", "ГЛИНА"},
                                         {"Đất phủ", "ĐẤT PHỦ"},
                                         {"Löß", "LÖSS"},
                                         {"Əhəng", "əhəng"},
                                         {"կավ", "ԿԱՎ"}}) {
            const Deposit mixed = depositOfText(sectionOf(west, east), cubesOfTen());
            Slopes slopes = clayAt(26);
            slopes.zones[0].values = {east};
            QCOMPARE(pitIn(mixed, slopes).value, 500 - 5 - 9);
        }
        Economics economics = plainGold();
        economics.miningCostByRock = {{"Clay", 7.0}};
        const std::string text = "x,y,z,au,sg,rock\n5,5,5,0,2,clay\n15,5,5,0,2,CLAY\n";
        QCOMPARE(rockIn(depositOfText(text, cubesOfTen(), economics)).miningCost, 7 * 4000);
        economics.miningCostByRock["CLAY"] = 8.0;
        VERIFY_REFUSES(depositOfText(text, cubesOfTen(), economics), "is given twice");
    }

    void aNameThatIsNearlyAZonesIsADoubt() {
        for (const char* other :
             {"OXIDO ALTO", "O\u0301xido alto", "óxido_alto", "Óxido alto\u00A0"}) {
            const Deposit deposit = depositOfText(sectionOf("Óxido alto", other), cubesOfTen());
            Slopes slopes = clayAt(26);
            slopes.zones[0].values = {"Óxido alto"};
            const PitResult result = pitIn(deposit, slopes);
            QCOMPARE(kindsOf(result.doubts), "similar_names");
            QCOMPARE(result.doubts.front().size.amount, 12);
            slopes.zones[0].values.emplace_back(other);
            QCOMPARE(kindsOf(pitIn(deposit, slopes).doubts), "");
        }
        Economics economics = plainGold();
        economics.miningCostByRock = {{"Óxido", 7.0}, {"B", 3.0}};
        const std::string text = "x,y,z,au,sg,rock\n5,5,5,0,2,Óxido\n15,5,5,0,2,B\n25,5,5,0,2,";
        const Deposit deposit = depositOfText(text + "OXIDO\n", cubesOfTen(), economics);
        QCOMPARE(kindsOf(deposit.doubts), "similar_names");
        Slopes slopes = clayAt(26);
        slopes.zones[0].values = {"Óxido"};
        QCOMPARE(kindsOf(pitIn(deposit, slopes).doubts), "similar_names");
        QCOMPARE(kindsOf(depositOfText(text + "B-\n", cubesOfTen(), economics).doubts), "");
    }

    void codesMayBeNumbersAndText() {
        std::string text = "x,y,z,value,rock\n";
        for (int cell = 0; cell < 3000; ++cell) {
            text += fmt::format("{},5,5,-1,{}\n", 10 * cell + 5, cell == 2999 ? "20A" : "20");
        }
        Slopes slopes = clayAt(26);
        slopes.zones[0].values = {"20a"};
        const Deposit deposit = depositOfText(text, cubesOfTen());
        QCOMPARE(rosetteAt(deposit, slopes, {2998, 0, 0}).flattest().value, 65);
        QCOMPARE(rosetteAt(deposit, slopes, {2999, 0, 0}).flattest().value, 26);
        slopes.zones[0].values = {"łupek"};
        VERIFY_REFUSES(pitIn(deposit, slopes), "give ‹model.encoding›");
    }

    void rockThatNoZoneCanJudgeIsADoubt() {
        const Slopes slopes{.zones = {{.name = "Broken",
                                       .rosette = Rosette(Degrees{26}),
                                       .column = "rock",
                                       .greatest = 40}}};
        for (const char* unknown : {"", "-99", "9999"}) {
            const PitResult result =
                pitIn(depositOfText(sectionOf("20", unknown), cubesOfTen()), slopes);
            QCOMPARE(kindsOf(result.doubts), "unknown_slope");
            QCOMPARE(result.doubts.front().size, Doubt::Size::rows(12));
        }
        QCOMPARE(kindsOf(pitIn(depositOfText(sectionOf("20", "80"), cubesOfTen()), slopes).doubts),
                 "");
    }
};

QTEST_APPLESS_MAIN(WeakRockTest)
#include "weak_rock_test.moc"
