"""Outlines with their specks dropped, and ended at the ground."""

import itertools
import math
import unittest

import ezdxf
from osgeo import ogr
from shapely.geometry import LineString, MultiLineString, Point, Polygon

from study import COUNTS, ORIGIN, SAMPLES, SIZE, ExportCase, world

AT_GROUND = "--outline-ends-at-ground"
STEPPED = "--outline-style=stepped"
BOTH = "--outline-lines=toe,crest"


def hillside(i):
    """In benches, at a distance in cells along the turned grid."""
    return 8.9 - 0.11 * i


def depth_of(x, y, z):
    turn = math.radians(30)
    along = (x - ORIGIN[0]) * math.cos(turn) - (y - ORIGIN[1]) * math.sin(turn)
    return hillside(along / SIZE[0]) - (z - ORIGIN[2]) / SIZE[2]


class TrimmedLinesTest(ExportCase):
    def bench_of(self, *rows):
        """One bench of 10 m cubes on solid waste, from the north: # is ore, . waste, space air."""
        lines = ["x,y,z,value"]
        for j, row in enumerate(reversed(rows)):
            for i, mark in enumerate(row):
                lines.append(f"{10 * i + 5},{10 * j + 5},5,-9")
                if mark != " ":
                    lines.append(f"{10 * i + 5},{10 * j + 5},15,{1 if mark == '#' else -1}")
        (self.folder / "bench.csv").write_text("\n".join(lines) + "\n")
        return "bench.csv"

    def test_specks_go_whether_islands_or_holes_and_are_counted(self):
        model = self.bench_of("#######....",
                              "#...###.##.",
                              "#.#.#.#.##.",
                              "#...###....",
                              "#######..#.")
        for least, areas in ((0, [100, 100, 100, 400, 900, 3500]), (400, [400, 900, 3500]),
                             (901, [3500])):
            lines = self.lines(STEPPED, f"--outline-least-area={least}", "--outline-lines=toe,rim",
                               model=model)
            for wanted in ("toe", "rim"):
                self.assertEqual(sorted(Polygon(points).area for kind, _, points in lines
                                        if kind == wanted), areas)
            self.assertEqual(self.result["specks_dropped"], 2 * (6 - len(areas)))
        self.assertEqual(self.result["notes"],
                         ["The outlines leave out 10 specks of less than 901 m²."])
        self.assertNotIn("speck", " ".join(self.result["warnings"]))
        self.assertEqual(self.run_cli("--outline-least-area=-1").returncode, 2)

    def test_a_wall_that_is_open_to_the_air_is_an_open_line(self):
        model = self.bench_of("......",
                              ".####.",
                              ".####.",
                              "      ")
        self.assertEqual(
            self.lines(STEPPED, AT_GROUND, model=model),
            [("toe", 2, [(50, 10, 10), (50, 30, 10), (10, 30, 10), (10, 10, 10)])])

    def test_a_notch_does_not_break_a_wall_and_a_stump_does_not_make_one(self):
        notched = self.bench_of("... ...",
                                ".#####.",
                                ".#####.",
                                ".......")
        self.assertEqual(self.lines(STEPPED, AT_GROUND, model=notched),
                         self.lines(STEPPED, model=notched))
        stump = self.bench_of("   .   ",
                              " ##### ",
                              " ##### ",
                              "       ")
        self.assertEqual(self.lines(STEPPED, AT_GROUND, model=stump), [])
        self.assertIn("none runs along a wall in rock", self.result["warnings"][-1])

    def test_under_flat_ground_nothing_is_cut(self):
        for style in (STEPPED, "--outline-style=smooth"):
            self.assertEqual(self.lines(BOTH, style, AT_GROUND), self.lines(BOTH, style))

    def check_hillside(self, *options):
        # Benches by which the ground falls across a cell, with the height of a sub-block.
        near = 0.11 + 0.125
        for style in (STEPPED, "--outline-style=smooth"):
            whole = self.lines(BOTH, style, *options)
            cut = self.lines(BOTH, style, AT_GROUND, *options)
            opened = [line for line in cut if line[2][0] != line[2][-1]]
            self.assertEqual({kind for kind, *_ in opened}, {"toe", "crest"})
            self.assertLess(min(depth_of(*at) for *_, points in whole for at in points), -0.5)
            self.assertGreater(min(depth_of(*at) for *_, points in cut for at in points), -near)
            for *_, points in opened:
                self.assertLess(max(abs(depth_of(*points[end])) for end in (0, -1)), near)
                self.assertGreater(LineString(points).length, 3 * SIZE[0] - 0.01)
            for kind, bench, points in whole:
                kept = MultiLineString([it for *its, it in cut if its == [kind, bench]])
                for at in points:
                    if depth_of(*at) > 2 * near:
                        self.assertLess(kept.distance(Point(at)), 1e-4)

    def topography(self):
        corners = itertools.product((-5, 50), repeat=2)
        (self.folder / "ground.xyz").write_text(
            "".join("{} {} {}\n".format(*world(i, j, hillside(i))) for i, j in corners))
        return "--topography=ground.xyz"

    def test_lines_of_a_turned_grid_end_on_its_topography(self):
        self.check_hillside(self.topography())

    def test_lines_end_where_sub_blocks_do(self):
        rows = ["x,y,z,dx,dy,dz,au,density"]
        for i, j, k in itertools.product(*map(range, COUNTS)):
            eighths = min(round(8 * (hillside(i + 0.5) - k)), 8)
            grade = 9 if k == 2 and math.hypot(i - 21.5, j - 19.5) < 12 else 0
            parts = [(k + 0.5, 1)] if eighths == 8 else [
                (k + (part + 0.5) / 8, 1 / 8) for part in range(eighths)]
            for middle, height in parts:
                rows.append("{:.6f},{:.6f},{},{},{},{},{},2.5".format(
                    *world(i + 0.5, j + 0.5, middle), *SIZE[:2], SIZE[2] * height, grade))
        (self.folder / "model.csv").write_text("\n".join(rows) + "\n")
        self.check_hillside()

    def test_every_format_leaves_open_lines_open(self):
        options = (BOTH, AT_GROUND, self.topography())
        expected = [points for *_, points in self.lines(*options)]
        self.assertEqual({points[0] == points[-1] for points in expected}, {False, True})
        drawing = ezdxf.readfile(self.export("--outlines", "lines.dxf", *options))
        self.assertEqual(drawing.audit().errors, [])
        self.assertTrue(all(line.is_3d_polyline for line in drawing.modelspace()))
        found = [[[*line.points(), *list(line.points())[:line.is_closed]]
                  for line in drawing.modelspace()]]
        text = self.export("--outlines", "lines.str", *options).read_text()
        records = [line.split(",") for line in text.splitlines()[2:]]
        found.append([[(float(it[2]), float(it[1]), float(it[3])) for it in group][::-1]
                      for string, group in itertools.groupby(records, lambda it: it[0])
                      if string != "0"])
        for name in ("lines.gpkg", "lines.shp", "lines.geojson"):
            dataset = ogr.Open(str(self.export("--outlines", name, *options)))
            features = list(dataset.GetLayer())
            found.append([feature.geometry().GetPoints() for feature in features])
            self.assertFalse(any(it["hole"] and not it.geometry().IsRing() for it in features))
        for lines in found:
            self.assertEqual(list(map(len, lines)), list(map(len, expected)))
            self.assertLess(max(map(math.dist, itertools.chain(*lines),
                                    itertools.chain(*expected))), 1e-5)

    def test_no_bench_of_the_hilly_sample_crosses_the_pit(self):
        def crossings(*options):
            lines = [LineString(points) for *_, points in self.lines(
                "--slope=42", *options, model=SAMPLES / "porphyry.pitwright")]
            return sum(one.crosses(other) for one, other in itertools.combinations(lines, 2))

        self.assertGreater(crossings(), 50)
        self.assertEqual(crossings(AT_GROUND, "--outline-least-area=1600"), 0)


if __name__ == "__main__":
    unittest.main()
