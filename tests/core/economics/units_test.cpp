#include "tests/core/economics/cube.h"
#include "tests/support/checks.h"

using namespace pitwright;

namespace {

Economics inShortTons() {
    Economics economics = plainGold();
    economics.ton = Ton::shortTon;
    return economics;
}

} // namespace

class UnitsTest : public QObject {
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

    void diamondsAreInCarats() {
        Economics economics = plainGold();
        economics.products[0].gradeUnit = GradeUnit::caratsPerHundredTons;
        economics.products[0].priceUnit = PriceUnit::carat;
        VERIFY_NEAR(pitIn(depositOfText(cubeOf("x,y,z,au,sg", "60,2"), {}, economics)).value,
                    16'000 * (0.6 * 50 - 12), 1e-6);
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
};

QTEST_APPLESS_MAIN(UnitsTest)
#include "units_test.moc"
