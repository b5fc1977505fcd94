#include "tests/core/economics/cube.h"
#include "tests/support/checks.h"

using namespace pitwright;

namespace {

std::string groundAt(double elevation) {
    return fmt::format("-9 -9 {0}\n30 -9 {0}\n30 30 {0}\n-9 30 {0}\n", elevation);
}

} // namespace

class AirAndSharesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void whatMayBeMeantIsADoubt_data() {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<double>("tonnes");
        QTest::addColumn<std::string>("doubts");
        const auto row = [](const char* name, const std::string& text, double tonnes,
                            const std::string& doubts) {
            QTest::newRow(name) << text << tonnes << doubts;
        };
        row("an unusual density", cubeOf("x,y,z,au,BULK_DENS", "1,3"), 16'000, "guessed_columns");
        row("ore of no weight", cubeOf("x,y,z,au,sg", "0,3", "2,0"), 12'000, "listed_air");
        row("rock of no weight", cubeOf("x,y,z,au,sg,rock", "0,3,fresh", "0,0,oxide"), 12'000,
            "listed_air");
        row("air in any column", cubeOf("x,y,z,au,sg,REGOLITH", "0,3,fresh", "0,3,AIR"), 24'000,
            "listed_air");
        row("a stope", cubeOf("x,y,z,au,sg,rock", "0,0,void", "0,3,fresh"), 12'000, "");
        row("a void of no weight", cubeOf("x,y,z,au,sg,rock", "0,3,fresh", "0,0,void"), 12'000, "");
        row("air with a weight", cubeOf("x,y,z,au,sg,material", "0,3,ore", "0,3,Air"), 24'000,
            "listed_air");
        row("a share of ore", cubeOf("x,y,z,au,sg,ORE%", "1,3,50"), 24'000, "part_filled_blocks");
        row("only ore", "x,y,z,dx,dy,dz,au,sg\n5,5,5,10,10,10,2,3\n15,5,15,10,10,10,2,3\n", 6000,
            "absent_cells");
    }

    void whatMayBeMeantIsADoubt() {
        QFETCH(std::string, text);
        QFETCH(double, tonnes);
        QFETCH(std::string, doubts);
        Economics economics = plainGold();
        economics.defaultDensity = 2;
        const Deposit deposit = depositOfText(text, {}, economics);
        VERIFY_NEAR(rockIn(deposit).tonnes(), tonnes, 1e-6);
        QCOMPARE(kindsOf(deposit.doubts), doubts);
    }

    void aShareIsNotAppliedTwice() {
        Economics economics = plainGold();
        economics.density = "sg * TOPO / 100";
        const std::string text = cubeOf("x,y,z,au,sg,TOPO", "1,3,100", "1,3,40");
        const Scratch scratch;
        for (const ModelOptions& options :
             {ModelOptions{}, ModelOptions{.topography = scratch.write("a.xyz", groundAt(314))}}) {
            const Deposit deposit = depositOfText(text, options, economics);
            VERIFY_NEAR(rockIn(deposit).tonnes(), 16'800, 1e-2);
            QCOMPARE(kindsOf(deposit.doubts), "");
        }
    }

    void aShareOfOreIsADoubtBesideAShareOfRock() {
        const std::string text = cubeOf("x,y,z,au,sg,TOPO,ORE_PCT", "1,3,100,60", "1,3,40,0");
        const ModelOptions options{.rockShareColumn = "TOPO"};
        Economics economics = plainGold();
        QCOMPARE(depositOfText(text, options, economics).doubts.at(0).place.column, "ORE_PCT");
        economics.products[0].grade = "au * ORE_PCT / 100";
        QCOMPARE(kindsOf(depositOfText(text, options, economics).doubts), "");
    }

    void aThinnedDensityIsNotThinnedAgain() {
        const Scratch scratch;
        const std::string text = cubeOf("x,y,z,au,sg,share", "1,3,100", "1,1.2,40");
        for (ModelOptions options :
             {ModelOptions{.rockShareColumn = "share"},
              ModelOptions{.topography = scratch.write("a.xyz", groundAt(314))}}) {
            QCOMPARE(kindsOf(depositOfText(text, options, plainGold()).doubts),
                     "part_filled_blocks");
            options.isCutToGround = true;
            const Deposit deposit = depositOfText(text, options, plainGold());
            VERIFY_NEAR(rockIn(deposit).tonnes(), 16'800, 1e-6);
            QCOMPARE(kindsOf(deposit.doubts), "");
        }
    }

    void paddingIsNoHigherThanPartFilledBlocks() {
        Economics economics = plainGold();
        economics.density = 3.0;
        const Deposit deposit = depositOfText(cubeOf("x,y,z,au,TOPO", "1,100", "1,40"),
                                              {.padding = 1, .rockShareColumn = "TOPO"}, economics);
        VERIFY_NEAR(rockIn(deposit).tonnes(), 16 * 1400 * 3, 0.01);
        QCOMPARE(kindsOf(deposit.doubts), "");

        economics.miningCost = 0.0;
        QCOMPARE(kindsOf(depositOfText(cubeOf("x,y,z,au", "1"), {.padding = 1}, economics).doubts),
                 "assumed_waste");
    }

    void aShareReducesWholeQuantitiesAlone() {
        ModelOptions options{.rockShareColumn = "TOPO"};
        for (const auto& [upper, doubts] :
             {std::pair{"1,1200,-20,40", ""}, {"1,3000,-50,40", "part_filled_blocks"}}) {
            const std::string text = cubeOf("x,y,z,au,tonnes,value,TOPO", "1,3000,-50,100", upper);
            const Deposit deposit = depositOfText(text, options);
            VERIFY_NEAR(rockIn(deposit).tonnes(), 16'800, 1e-6);
            VERIFY_NEAR(rockIn(deposit).value(), -280, 1e-6);
            QCOMPARE(kindsOf(deposit.doubts), doubts);
        }
        const std::string unclear = cubeOf("x,y,z,value,TOPO", "-50,100", "70,40");
        QCOMPARE(kindsOf(depositOfText(unclear, options).doubts), "part_filled_blocks");
        for (const bool isCut : {false, true}) {
            options.isCutToGround = isCut;
            const Deposit deposit = depositOfText(unclear, options);
            VERIFY_NEAR(rockIn(deposit).value(), -200 + (isCut ? 280 : 112), 1e-6);
            QCOMPARE(kindsOf(deposit.doubts), "");
        }
    }

    void tonnesAreCutToTheGroundOnce() {
        const Scratch scratch;
        ModelOptions options{.topography = scratch.write("a.xyz", groundAt(314))};
        for (const auto& [upper, doubts] :
             {std::pair{"1,3000", ""}, {"1,1200", "part_filled_blocks"}}) {
            const Deposit deposit =
                depositOfText(cubeOf("x,y,z,au,tonnes", "1,3000", upper), options, plainGold());
            VERIFY_NEAR(rockIn(deposit).tonnes(), 16'800, 1e-2);
            QCOMPARE(kindsOf(deposit.doubts), doubts);
        }
        VERIFY_NEAR(rockIn(depositOfText(cubeOf("x,y,z,value", "-50", "-20"), options)).value(),
                    -280, 1e-3);
        options.isCutToGround = false;
        VERIFY_NEAR(rockIn(depositOfText(cubeOf("x,y,z,value", "-50", "-20"), options)).value(),
                    -232, 1e-3);

        const std::string mixed = cubeOf("x,y,z,value,tonnes", "-50,3000", "-50,1200");
        options.isCutToGround.reset();
        VERIFY_NEAR(rockIn(depositOfText(mixed, options)).value(), -280, 1e-3);
        VERIFY_NEAR(rockIn(depositOfText(mixed, options)).tonnes(), 16'800, 1e-2);
        for (const auto& [isCut, column] : {std::pair{true, "value"}, {false, "tonnes"}}) {
            options.isCutToGround = isCut;
            QCOMPARE(depositOfText(mixed, options).doubts.at(0).place.column, column);
        }
    }

    void listedAirIsNeitherBlocksNorVolume() {
        const PitResult result =
            pitIn(depositOfText(cubeOf("x,y,z,au,sg", "2,2", "0,0"), {}, plainGold()),
                  {.rosette = Rosette()});
        QCOMPARE(result.survey.blocks, 4);
        QCOMPARE(result.survey.volume, 4000);
        QCOMPARE(
            kindsOf(depositOfText(cubeOf("x,y,z,au,sg", "0,0", "2,2"), {}, plainGold()).doubts),
            "listed_air");
        VERIFY_REFUSES(depositOfText(cubeOf("x,y,z,au,sg", "2,2", "0,"), {}, plainGold()),
                       "If those are air");
    }

    void worthlessRockIsStillKeptOutOf() {
        const std::string text = "x,y,z,value,sg\n5,5,5,90,2\n15,5,5,-1,2\n5,5,15,-1,2\n15,5,15,0,";
        Scenario scenario;
        scenario.limits.areas = {{.polygon = {{11, 1}, {19, 1}, {19, 9}, {11, 9}}}};
        QCOMPARE(optimize(depositOfText(text + "2\n"), scenario).value().value, 0);
        QCOMPARE(optimize(depositOfText(text + "0\n"), scenario).value().value, 89);
    }
};

QTEST_APPLESS_MAIN(AirAndSharesTest)
#include "air_and_shares_test.moc"
