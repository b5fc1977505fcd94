#include "core/geometry/ring_nesting.h"
#include "core/project/limit_drawings.h"
#include "core/project/limit_files.h"
#include "tests/support/checks.h"
#include "tests/support/deposits.h"
#include "tests/support/dxf_text.h"

#include <numbers>

using namespace pitwright;

namespace {

/// 10 x 10 blocks of 10 worth 1 each, over a bench of waste.
PitResult pitWithin(const std::vector<LimitArea>& areas, std::optional<LengthUnit> unit = {}) {
    std::string text = "x,y,z,value\n";
    for (int cell = 0; cell < 100; ++cell) {
        text += fmt::format("{0},{1},5,1\n{0},{1},-5,-1\n", cell % 10 * 10 + 5, cell / 10 * 10 + 5);
    }
    Scenario scenario;
    scenario.limits.areas = areas;
    return *optimize(depositOfText(text, {.lengthUnit = unit}), scenario);
}

std::vector<LimitArea> limitsInDxf(const std::string& entities,
                                   LimitArea::Kind kind = LimitArea::Kind::lease,
                                   const std::string& before = {}) {
    return readLimits(Scratch().write("limits.dxf", dxfOf(entities, before)), kind);
}

double netAreaOf(const std::vector<LimitArea>& areas) {
    double area = 0;
    for (const LimitArea& one : areas) {
        area += areaOf(one.polygon);
        for (const Polygon& hole : one.holes) {
            area -= areaOf(hole);
        }
    }
    return area;
}

} // namespace

class DrawnLimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyEntityCanBeALimit_data() {
        QTest::addColumn<std::string>("entities");
        QTest::addColumn<double>("area");
        const auto row = [](const char* name, const std::string& entities, double area) {
            QTest::newRow(name) << entities << area;
        };
        const double half = std::numbers::pi * 20 * 20 / 2;
        const std::string square = " 10 0.3 20 0.1 10 40.3 20 0.1 10 40.3 20 40.1 10 0.3 20 40.1";
        row("bulge on the closing side", "0 LWPOLYLINE 70 1" + square + " 42 1", 1600 + half);
        row("bulge inwards", "0 LWPOLYLINE 70 1" + square + " 42 -1", 1600 - half);
        row("lines and an arc",
            "0 LINE 10 0 20 0 11 40 21 0 0 ARC 10 20 20 10 40 20 50 0 51 180 0 LINE 10 0 20 0 11 0 "
            "21 10 0 LINE 10 40 20 10 11 40 21 0",
            400 + half);
        row("ellipse", "0 ELLIPSE 10 5 20 5 11 0 21 40 40 0.25 41 0 42 6.283185307", 2 * half);
        row("hatch in its own line",
            "0 LWPOLYLINE 70 1" + square + " 0 HATCH 91 1 92 2 72 0 73 1 93 4" + square +
                " 97 0 75 0 76 1 98 1 10 900 20 900",
            1600);
        row("polygon with an offset",
            "0 MPOLYGON 91 1 92 2 73 0 72 0 93 4" + square + " 76 1 11 7 21 7 99 0", 1600);
        row("faces", dxfFace({{0, 0}, {40, 0}, {40, 40}}) + dxfFace({{0, 0}, {40, 40}, {0, 40}}),
            1600);
        row("in a layout's frame",
            "0 LWPOLYLINE 70 1" + square +
                dxfPolyline(levelRectangle(0, 0, 420, 297), true).insert(11, " 67 1"),
            1600);
    }

    void everyEntityCanBeALimit() {
        QFETCH(const std::string, entities);
        QFETCH(const double, area);
        const std::vector<LimitArea> leases = limitsInDxf(entities);
        QCOMPARE(leases.size(), 1);
        VERIFY_NEAR(netAreaOf(leases), area, 1);
        QCOMPARE(kindsOf(leases.front().doubts), "");
    }

    void aDonutReachesToItsOuterEdge() {
        const auto areas =
            limitsInDxf("0 LWPOLYLINE 90 2 70 1 43 20 10 -10 20 0 42 1 10 10 20 0 42 1",
                        LimitArea::Kind::keepOut);
        VERIFY_NEAR(netAreaOf(areas), std::numbers::pi * 400, 2);
    }

    void aRingInALeaseIsOnlyGuessedToBeAHole() {
        const auto areas = limitsInDxf(dxfPolyline(levelRectangle(0, 0, 90, 90), true) +
                                       dxfPolyline(levelRectangle(10, 10, 12, 12), true));
        QCOMPARE(kindsOf(areas.front().doubts), "guessed_holes");
        QCOMPARE(areas.front().doubts.front().size.amount, 4);
    }

    void aShadedAreaInALeaseMayBeExcluded() {
        const std::string outer = dxfPolyline(levelRectangle(0, 0, 90, 90), true);
        const std::string inner = dxfPolyline(levelRectangle(10, 10, 30, 30), true);
        const auto hatchOf = [](int low, int high) {
            return fmt::format(" 0 HATCH 91 1 92 2 72 0 73 1 93 4 10 {0} 20 {0} 10 {1} 20 {0} 10 "
                               "{1} 20 {1} 10 {0} 20 {1} 97 0 75 0",
                               low, high);
        };
        for (const std::string& entities :
             {outer + inner + hatchOf(10, 30), outer + hatchOf(10, 30), inner + hatchOf(0, 90)}) {
            const std::vector<Doubt> doubts = limitsInDxf(entities).front().doubts;
            QCOMPARE(kindsOf(doubts), "guessed_holes");
            QCOMPARE(doubts.front().size.amount, 400);
        }
    }

    void aLayerOfPointsIsNoLimit() {
        const std::string ring = dxfPolyline(levelRectangle(0, 0, 50, 50), true, "River");
        for (const auto& [layer, doubts] :
             {std::pair{"Graves", "unread_entities"}, {"River", ""}, {"DEFPOINTS", ""}}) {
            const std::string entities = ring + fmt::format(" 0 POINT 8 {} 10 70 20 70", layer);
            QCOMPARE(kindsOf(limitsInDxf(entities, LimitArea::Kind::keepOut).front().doubts),
                     doubts);
        }
    }

    void limitsInFeetNeedAModelInFeet() {
        const auto areas =
            limitsInDxf(dxfPolyline(levelRectangle(0, 0, 50, 50), true), LimitArea::Kind::lease,
                        "0 SECTION 2 HEADER 9 $INSUNITS 70 2 0 ENDSEC");
        QCOMPARE(kindsOf(pitWithin(areas).doubts), "units");
        QCOMPARE(kindsOf(pitWithin(areas, LengthUnit::feet).doubts), "");
    }

    void aRingThatCrossesItselfIsReadTheSaferWay() {
        std::vector<Point> twice = levelRectangle(0, 0, 50, 50);
        std::ranges::copy(levelRectangle(0, 0, 50, 50), std::back_inserter(twice));
        const PitResult keptOut =
            pitWithin(limitsInDxf(dxfPolyline(twice, true), LimitArea::Kind::keepOut));
        QCOMPARE(keptOut.value, 75);
        QCOMPARE(kindsOf(keptOut.doubts), "crossed_ring");
        const std::string bowTie = dxfPolyline({{0, 0}, {100, 100}, {100, 0}, {0, 100}}, true);
        QCOMPARE(kindsOf(pitWithin(limitsInDxf(bowTie)).doubts), "crossed_ring");
    }

    void aSliverBetweenLeasesIsADoubt() {
        const auto pitWithGap = [](double gap) {
            return pitWithin(limitsInDxf(dxfPolyline(levelRectangle(0.2, 0, 45, 100), true) +
                                         dxfPolyline(levelRectangle(45 + gap, 0, 100, 100), true) +
                                         dxfPolyline(levelRectangle(900, 0, 990, 100), true)));
        };
        for (const auto& [gap, value, doubts] :
             {std::tuple{0.0, 90, ""}, {0.05, 80, "lease_gap"}, {4.0, 80, ""}}) {
            QCOMPARE(pitWithGap(gap).value, value);
            QCOMPARE(kindsOf(pitWithGap(gap).doubts), doubts);
        }
    }

    void aSlitToAHoleIsNoBorder() {
        const PitResult result = pitWithin(limitsInDxf(dxfPolyline({{0, 0},
                                                                    {100, 0},
                                                                    {100, 100},
                                                                    {0, 100},
                                                                    {0, 45},
                                                                    {40, 45},
                                                                    {40, 60},
                                                                    {60, 60},
                                                                    {60, 40},
                                                                    {40, 40},
                                                                    {40, 45},
                                                                    {0, 45}},
                                                                   true)));
        QCOMPARE(result.value, 96);
        QCOMPARE(kindsOf(result.doubts), "");
    }

    void aHoleMayLieOnAnyBorder() {
        for (const auto& [west, south] :
             {std::pair{0, 20}, {40, 20}, {20, 0}, {20, 40}, {40, 40}}) {
            const std::string hole =
                dxfPolyline(levelRectangle(west, south, west + 10, south + 10), true);
            QCOMPARE(netAreaOf(limitsInDxf(hole + dxfPolyline(levelRectangle(0, 0, 50, 50), true))),
                     2400);
        }
        const std::string neighbour = dxfPolyline(levelRectangle(50, 10, 60, 20), true);
        QCOMPARE(
            netAreaOf(limitsInDxf(neighbour + dxfPolyline(levelRectangle(0, 0, 50, 50), true))),
            2600);
    }

    void limitsComeFromTheLayersThatAreMeant() {
        const std::string entities = dxfPolyline(levelRectangle(0, 0, 50, 50), true, "Lease") +
                                     dxfPolyline(levelRectangle(-9, -9, 99, 99), true, "Frame");
        QCOMPARE(kindsOf(limitsInDxf(entities).front().doubts), "mixed_layers guessed_holes");
        const std::vector<LimitArea> shown =
            limitsInDxf(entities, LimitArea::Kind::keepOut, dxfFrozen("Frame"));
        QCOMPARE(netAreaOf(shown), 2500);
        QCOMPARE(kindsOf(shown.front().doubts), "hidden_layers");

        const Scratch scratch;
        const std::string road = dxfPolyline({{0, 0}, {5, 5}}, false, "Road");
        const std::vector<LimitDrawing> drawings{
            {scratch.write("a.dxf", dxfOf(entities + road)), LimitArea::Kind::lease}};
        VERIFY_REFUSES(readLimitDrawings(drawings), "on the layer \"Road\"");
        QCOMPARE(netAreaOf(readLimitDrawings(drawings, {"LEASE"}).areas), 2500);
        VERIFY_REFUSES(readLimitDrawings(drawings, {"Lease", "Fram"}), "Did you mean \"Frame\"?");
    }
};

QTEST_APPLESS_MAIN(DrawnLimitsTest)
#include "drawn_limits_test.moc"
