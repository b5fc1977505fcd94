#include "tests/support/checks.h"
#include "tests/support/deposits.h"

#include <fmt/format.h>

using namespace pitwright;

namespace {

/// 2 x 2 x 2 blocks of 10. Each row ends as its bench's does.
std::string cubeOf(const std::string& header, const std::string& lower,
                   const std::string& upper = {}) {
    std::string text = header + "\n";
    for (int cell = 0; cell < 8; ++cell) {
        const auto [x, y, z] = Grid{2, 2, 2}.indexOf(cell);
        text += fmt::format("{},{},{},{}\n", 10 * x + 5, 10 * y + 5, 10 * z + 305,
                            z == 0 || upper.empty() ? lower : upper);
    }
    return text;
}

std::string groundAt(double elevation) {
    return fmt::format("-9 -9 {0}\n30 -9 {0}\n30 30 {0}\n-9 30 {0}\n", elevation);
}

Economics inShortTons() {
    Economics economics = plainGold();
    economics.ton = Ton::shortTon;
    return economics;
}

} // namespace

class QuantitiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void headersGiveTheUnits_data() {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<double>("tonnes");
        QTest::addColumn<std::string>("doubts");
        const auto row = [](const char* name, const std::string& text, double tonnes,
                            const std::string& doubts = {}) {
            QTest::newRow(name) << text << tonnes << doubts;
        };
        const double inFeet = 8000 * std::pow(0.3048, 3) * 3;
        row("feet in brackets", cubeOf("X [ft],Y [ft],Z [ft],au,sg", "1,3"), inFeet);
        row("feet as a suffix", cubeOf("east_ft,north_ft,elev_ft,au,sg", "1,3"), inFeet);
        row("feet in a row", cubeOf("x,y,z,au,sg\n(feet),(feet),(feet),g/t,t/m3", "1,3"), inFeet);
        row("kilograms", cubeOf("x,y,z,au,Density (kg/m³)", "1,3000"), 24'000);
        row("kilograms unsaid", cubeOf("x,y,z,au,density", "1,3000"), 24'000,
            "implausible_density");
        row("pounds", cubeOf("x,y,z,au,density (lb/ft3)", "1,170"), 8000 * 170 * 0.01601846337,
            "units");
        row("pounds, in metres", cubeOf("x (m),y (m),z (m),au,density (lb/ft3)", "1,170"),
            8000 * 170 * 0.01601846337);
        row("tons a yard", cubeOf("x (ft),y (ft),z (ft),au,density (tons/cy)", "1,2.16"),
            640 * 0.90718474);
        row("short tons", cubeOf("x,y,z,au,Tonnage (st)", "1,3000"), 24'000 * 0.90718474);
        row("no rock's density", cubeOf("x,y,z,au,density", "1,0.09"), 720, "implausible_density");
        row("tonnes of blocks in feet", cubeOf("x,y,z,au,tonnes", "1,80"), 640,
            "implausible_density");
        row("a volume", cubeOf("x,y,z,au,sg,Volume", "1,3,1000", "1,3,400"), 16'800,
            "part_filled_blocks");
        row("a whole volume", cubeOf("x,y,z,au,sg,Volume", "1,3,1000"), 24'000);
        row("below the topography", cubeOf("x,y,z,au,sg,TOPO", "1,3,100", "1,3,40"), 16'800,
            "part_filled_blocks");
        row("a share of something", cubeOf("x,y,z,au,sg,fraction", "1,3,0.5"), 24'000,
            "part_filled_blocks");
        for (const char* name : {"pct_below_topo", "vol_pct", "insitu", "mined"}) {
            row(name, cubeOf(std::string("x,y,z,au,sg,") + name, "1,3,100", "1,3,40"), 24'000,
                "part_filled_blocks");
        }
        row("a filled volume", cubeOf("x,y,z,au,sg,FILLVOL", "1,3,1000", "1,3,400"), 24'000,
            "part_filled_blocks");
        row("a void's volume", cubeOf("x,y,z,au,sg,VOIDVOL", "1,3,0", "1,3,600"), 24'000,
            "part_filled_blocks");
        row("flagged as air", cubeOf("x,y,z,au,sg,AIR", "1,3,0", "0,3,1"), 24'000,
            "part_filled_blocks");
        row("air of no weight", cubeOf("x,y,z,au,sg,AIR", "1,3,0", "0,0,1"), 12'000);
        row("a depth", cubeOf("x,y,z,au,sg,TOPO_DIST", "1,3,15", "1,3,5"), 24'000);
        row("mined out", cubeOf("x,y,z,au,sg,MINED", "1,3,0", "1,3,1"), 24'000,
            "part_filled_blocks");
        row("air by name", cubeOf("x,y,z,au,sg,rock", "1,3,ore", "-99,-99,AIR"), 12'000);
    }

    void headersGiveTheUnits() {
        QFETCH(const std::string, text);
        QFETCH(const double, tonnes);
        QFETCH(const std::string, doubts);
        const Deposit deposit = depositOfText(text, {}, plainGold());
        VERIFY_NEAR(rockIn(deposit).tonnes(), tonnes, 1e-3);
        QCOMPARE(kindsOf(deposit.doubts), doubts);
    }

    void unitsThatDisagreeAreSaid() {
        const std::string inFeet = cubeOf("x (ft),y (ft),z (ft),au,sg", "1,3");
        QCOMPARE(
            kindsOf(depositOfText(inFeet, {.lengthUnit = LengthUnit::metres}, plainGold()).doubts),
            "units");
        QCOMPARE(kindsOf(depositOfText(cubeOf("x,y,z,au,sg", "1,3"), {}, inShortTons()).doubts),
                 "units");
        QCOMPARE(
            kindsOf(depositOfText(cubeOf("x,y,z,au,TONNES", "1,3000"), {}, inShortTons()).doubts),
            "units");
        QCOMPARE(
            kindsOf(
                depositOfText(cubeOf("x,y,z,au,TONNES (st)", "1,3000"), {}, inShortTons()).doubts),
            "");
        VERIFY_REFUSES(depositOfText(cubeOf("x (m),y (m),z (ft),au,sg", "1,3")),
                       "Export all lengths in one unit");
        Economics economics = plainGold();
        economics.products[0].grade = "au_opt";
        VERIFY_HAS(
            depositOfText(cubeOf("x,y,z,au_opt,sg", "1,3"), {}, economics).doubts.at(0).message(),
            "its heading says oz/t");
    }

    void aHeadingsOddUnitIsADoubt() {
        Economics economics = plainGold();
        const auto doubtsOf = [&](const std::string& heading, GradeUnit unit) {
            economics.products[0].grade = heading;
            economics.products[0].gradeUnit = unit;
            return kindsOf(
                depositOfText(cubeOf("x,y,z,sg," + heading, "3,1"), {}, economics).doubts);
        };
        for (const char* heading : {"grade (ct/m3)", "cpm3", "grade (ct/100t)"}) {
            QCOMPARE(doubtsOf(heading, GradeUnit::caratsPerTon), "units");
        }
        QCOMPARE(doubtsOf("grade (ct/100t)", GradeUnit::caratsPerHundredTons), "");
        QCOMPARE(doubtsOf("Au (oz/st)", GradeUnit::ouncesPerTon), "units");
        QCOMPARE(doubtsOf("Au (oz/tonne)", GradeUnit::ouncesPerTon), "");

        economics = plainGold();
        const std::string text = cubeOf("x,y,z,au,density (t/ft3)", "1,3");
        VERIFY_REFUSES(depositOfText(text, {}, economics),
                       "give its unit with ‹economics.density_unit›");
        economics.density = "density (t/ft3)";
        QCOMPARE(kindsOf(depositOfText(text, {}, economics).doubts), "implausible_density");
    }

    void aLineOfUnitsCountsForEveryColumn() {
        const Deposit byValue =
            depositOfText(cubeOf("x,y,z,value,density\nm,m,m,$/t,kg/m3", "4,2500", "-1,2500"));
        VERIFY_NEAR(pitIn(byValue).value, 4 * 2500 * 3, 1e-6);
        QCOMPARE(kindsOf(byValue.doubts), "");
        QCOMPARE(
            kindsOf(depositOfText(cubeOf("x,y,z,au,sg\n,,,ppb,", "900,3"), {}, plainGold()).doubts),
            "units");
        QCOMPARE(
            kindsOf(depositOfText(cubeOf("x,y,z,vpt", "4", "-1"), {.valueColumn = "vpt"}).doubts),
            "units");
    }

    void aVolumeIsInItsOwnUnit() {
        const Deposit deposit = depositOfText(
            cubeOf("x (ft),y (ft),z (ft),au,sg,volume (yd3)", "1,3,37.037", "1,3,18.5185"),
            {.rockShareColumn = "volume (yd3)"}, plainGold());
        VERIFY_NEAR(rockIn(deposit).tonnes(), 6000 * std::pow(0.3048, 3) * 3, 0.01);
    }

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

    void twoHighMarksAreBothFound() {
        const Deposit deposit = depositOfText("x,y,z,dx,dy,dz,au,sg\n5,5,5,10,10,10,2,3\n15,5,5,10,"
                                              "10,10,999,3\n25,5,5,10,10,10,9999,3\n",
                                              {}, plainGold());
        VERIFY_NEAR(pitIn(deposit).value, 3000 * (100 - 12), 1e-6);
        QCOMPARE(kindsOf(deposit.doubts), "missing_values");
    }

    void imperialDensitiesAndTonnageFactors() {
        for (const auto& [density, unit] : {std::pair{"0.1", DensityUnit::shortTonsPerCubicFoot},
                                            {"10", DensityUnit::cubicFeetPerShortTon},
                                            {"200", DensityUnit::poundsPerCubicFoot}}) {
            const std::string text = cubeOf("x,y,z,au,density", std::string("1,") + density);
            Economics economics = inShortTons();
            const Deposit guessed =
                depositOfText(text, {.lengthUnit = LengthUnit::feet}, economics);
            VERIFY_NEAR(rockIn(guessed).tonnes(), 800, 1e-6);
            VERIFY_HAS(guessed.doubts.at(0).message(), "taken as " + nameOfUnit(unit));
            economics.densityUnit = unit;
            QCOMPARE(
                kindsOf(depositOfText(text, {.lengthUnit = LengthUnit::feet}, economics).doubts),
                "");
        }
    }

    void aRefusalSaysWhatWouldServe() {
        VERIFY_REFUSES(depositOfText(cubeOf("x,y,z,au,SG_WET,SG_DRY", "1,3,2.8"), {}, plainGold()),
                       "among SG_WET, SG_DRY");
        const std::string marked = cubeOf("x,y,z,au,sg,rock", "1,3,4", "1,3,-99");
        Economics economics = plainGold();
        economics.miningCost = "rock == -99 ? 12 : 3";
        VERIFY_REFUSES(depositOfText(marked, {}, economics), "\"-99\" is taken to mean missing");
        economics = plainGold();
        economics.miningCostByRock = {{"-99", 12.0}};
        VERIFY_REFUSES(depositOfText(marked, {}, economics),
                       "If it is a code, give ‹model.missing›");
    }

    void aDefaultDensityIsChecked() {
        Economics economics = plainGold();
        for (const double density : {-2.0, 26.0, 2600.0}) {
            economics.defaultDensity = density;
            VERIFY_REFUSES(depositOfText(cubeOf("x,y,z,au,sg", "1,3"), {}, economics),
                           "must be from 0 to 25 t/m3");
        }
    }

    void diamondsAreInCarats() {
        Economics economics = plainGold();
        economics.products[0].gradeUnit = GradeUnit::caratsPerHundredTons;
        economics.products[0].priceUnit = PriceUnit::carat;
        VERIFY_NEAR(pitIn(depositOfText(cubeOf("x,y,z,au,sg", "60,2"), {}, economics)).value,
                    16'000 * (0.6 * 50 - 12), 1e-6);
    }

    void aHighMarkIsNoGrade() {
        for (const std::string mark : {"999", "9999", "99999"}) {
            const std::string text = cubeOf("x,y,z,au,sg", "2,2", mark + ",2");
            const Deposit deposit = depositOfText(text, {}, plainGold());
            QCOMPARE(pitIn(deposit).value, 8000 * (88 - 2));
            QCOMPARE(kindsOf(deposit.doubts), "missing_values");
            const Deposit vouched =
                depositOfText(text, {.missingMarks = std::vector<double>{}}, plainGold());
            QCOMPARE(pitIn(vouched).value, 8000 * (88 + 50 * std::stod(mark) - 12));
        }
    }

    void marksInSeveralColumnsAreOneDoubt() {
        Economics economics = plainGold();
        economics.products.push_back(
            {"Ag", "ag", GradeUnit::gramsPerTonne, 1.0, 0.0, PriceUnit::gram});
        const Deposit deposit =
            depositOfText(cubeOf("x,y,z,au,ag,zn,sg", "2,9,1,2", "-99,-99,-99,2"), {}, economics);
        QCOMPARE(kindsOf(deposit.doubts), "missing_values");
        QCOMPARE(pitIn(deposit).warnings.size(), 3); // With those of the sides and the bottom.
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

    void aValueMayBeForEachTon() {
        QCOMPARE(
            pitIn(depositOfText(cubeOf("x,y,z,Profit [USD/t],tonnes", "4,3000", "-5,2000"))).value,
            4 * 2000);
        QCOMPARE(pitIn(depositOfText(cubeOf("x,y,z,m_per_t,sg", "4,3", "-5,2"),
                                     {.valueColumn = "m_per_t"}))
                     .value,
                 4 * 2000);
        QCOMPARE(
            kindsOf(depositOfText(cubeOf("x,y,z,nsr,sg", "4,3", "-5,2"), {.valueColumn = "nsr"})
                        .doubts),
            "units");
    }

    void aRateIsInItsOwnUnit_data() {
        QTest::addColumn<std::string>("heading");
        QTest::addColumn<double>("unitsInABlock");
        QTest::addColumn<std::string>("doubts");
        const double cubicMetres = 1000 * std::pow(0.3048, 3);
        const auto row = [](const char* heading, double units, const std::string& doubts = {}) {
            QTest::newRow(heading) << std::string(heading) << units << doubts;
        };
        row("value ($/m3)", cubicMetres);
        row("value ($/ft3)", 1000);
        row("value ($/bcy)", 1000.0 / 27);
        row("value ($/st)", 2 * cubicMetres / 0.90718474);
        row("value ($/ton)", 2 * cubicMetres, "units");
        row("valor_por_tonelada", 2 * cubicMetres);
        row("valor_ton", 1, "units");
        row("valor_unitario", 1, "units");
        row("value per block", 1);
    }

    void aRateIsInItsOwnUnit() {
        QFETCH(const std::string, heading);
        QFETCH(const double, unitsInABlock);
        QFETCH(const std::string, doubts);
        const Deposit deposit =
            depositOfText(cubeOf("x,y,z,sg," + heading, "2,4", "2,-1"),
                          {.valueColumn = heading, .lengthUnit = LengthUnit::feet});
        VERIFY_NEAR(rockIn(deposit).value(), 12 * unitsInABlock, 1e-3);
        QCOMPARE(kindsOf(deposit.doubts), doubts);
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

    void aDraftIsInDoubtUntilItsLastFigureIsReplaced() {
        const std::string text = cubeOf("x,y,z,au,sg", "2,2");
        Economics economics = suggestEconomics(depositOfText(text, {}, plainGold()).model());
        economics.miningCost = 2.2;
        economics.processes[0].cost = 11.0;
        economics.processes[0].recovery["Au"] = 0.9;
        VERIFY_HAS(depositOfText(text, {}, economics).doubts.at(0).message(),
                   "Still only a draft: Au price.");
        economics.products[0].price = 2100.0;
        QCOMPARE(kindsOf(depositOfText(text, {}, economics).doubts), "");
    }

    void wasteWithNoGradesIsOneDoubt() {
        Economics economics = plainGold();
        economics.products.push_back({.name = "Cu", .grade = "cu", .price = 8000.0});
        economics.processes[0].recovery["Cu"] = 0.9;
        for (const std::string waste : {"-,-,3", "-1e30,-1e30,3", ",,3"}) {
            const Deposit deposit =
                depositOfText(cubeOf("x,y,z,au,cu,sg", "2,1,3", waste), {}, economics);
            QCOMPARE(kindsOf(deposit.doubts), "missing_values");
            const std::string warnings = joined(pitIn(deposit).warnings, "\n");
            QCOMPARE(QString::fromStdString(warnings).split('\n').filter("missing").size(), 1);
            VERIFY_HAS(deposit.doubts[0].message(), "Au (au) is missing or negative in 4 rows");
            VERIFY_HAS(deposit.doubts[0].message(), "Cu (cu) is missing or negative in 4 rows");
        }
    }
};

QTEST_APPLESS_MAIN(QuantitiesTest)
#include "quantities_test.moc"
