"""Reads outlines back in every format."""

import itertools
import unittest

import ezdxf
from osgeo import ogr
from shapely.geometry import LinearRing, Point, Polygon

from study import BLOCK_VOLUME, GROUND, SAMPLES, SIZE, ExportCase

ALL = "--outline-lines=toe,crest,rim"


def region(rings):
    whole = Polygon()
    for ring in rings:
        whole = whole.symmetric_difference(Polygon(ring))
    return whole


class LinesTest(ExportCase):
    def regions(self, *options, **more):
        lines = self.lines("--outline-lines=toe,rim", *options, **more)
        for _, _, points in lines:
            self.assertTrue(LinearRing(points).is_simple or "--outline-style=stepped" in options)
        return {bench: region(points for _, its, points in lines if its == bench)
                for _, bench, _ in lines}

    def assert_same(self, found, expected):
        self.assertEqual([len(points) for points in found], [len(points) for points in expected])
        for one, other in zip(itertools.chain(*found), itertools.chain(*expected)):
            self.assertLess(max(abs(a - b) for a, b in zip(one, other, strict=True)), 2e-6)

    def test_the_pit_has_an_island_and_two_bottoms_and_its_volume(self):
        regions = self.regions("--outline-style=stepped")
        rim = regions.pop(0)
        self.assertEqual(len(rim.interiors), 1)
        self.assertEqual(len(regions[3].geoms), 2)
        self.assertAlmostEqual(sum(bench.area for bench in regions.values()) * SIZE[2],
                               self.result["blocks"] * BLOCK_VOLUME, delta=0.1)
        self.assertLess(rim.symmetric_difference(regions[9]).area, 0.01)

    def test_crests_lie_over_toes_and_the_rim_on_the_ground(self):
        lines = self.lines(ALL)
        toes = [[(x, y, z + SIZE[2]) for x, y, z in points]
                for kind, _, points in lines if kind == "toe"]
        self.assertEqual(toes, [points for kind, _, points in lines if kind == "crest"])
        self.assertEqual({z for kind, _, points in lines if kind == "rim" for *_, z in points},
                         {GROUND})

    def test_smooth_lines_keep_their_area_and_stay_inside_those_above(self):
        for model, slope in ((None, 45), (None, 80), (SAMPLES / "porphyry.pitwright", 70),
                             (SAMPLES / "iron.pitwright", 40)):
            stepped = self.regions("--outline-style=stepped", f"--slope={slope}", model=model)
            smooth = self.regions(f"--slope={slope}", model=model)
            for bench in smooth.keys() - {0}:
                if stepped[bench].area > 20_000:
                    self.assertAlmostEqual(smooth[bench].area / stepped[bench].area, 1, delta=0.02)
                for above in {0, bench + 1} & smooth.keys():
                    if stepped[above].buffer(0.001).contains(stepped[bench]):
                        self.assertTrue(smooth[above].buffer(0.001).contains(smooth[bench]))

    def test_the_rim_follows_hilly_ground(self):
        lines = self.lines(ALL, model=SAMPLES / "porphyry.pitwright")
        rim = max((points for kind, _, points in lines if kind == "rim"), key=len)
        crests = [(points[0][2], LinearRing(points))
                  for kind, _, points in lines if kind == "crest"]
        self.assertGreater(max(z for *_, z in rim) - min(z for *_, z in rim), 30)
        for x, y, z in rim:
            self.assertTrue(any(abs(top - z) <= 15 and ring.distance(Point(x, y)) < 20
                                for top, ring in crests))

    def test_a_ring_of_one_block_keeps_most_of_its_area(self):
        for _, _, points in self.lines(model=SAMPLES / "porphyry.pitwright"):
            self.assertGreater(Polygon(points).area, 0.5 * 20 * 20 - 1)

    def test_listed_air_can_be_left_out(self):
        (self.folder / "list.dat").write_text("5\n0\n")
        self.assertEqual(len(self.lines("--grid=1,1,2", model="list.dat")), 2)
        self.assertIn("enclose 1 block of no value", self.result["warnings"][-1])
        self.assertEqual(
            len(self.lines("--grid=1,1,2", "--outline-rock-only", model="list.dat")), 1)

    def test_benches_can_be_chosen(self):
        self.assertEqual({bench for _, bench, _ in self.lines("--outline-benches=-30:0:2,15")},
                         {3, 5, 7, 9})
        run = self.run_cli("--outlines=none.dxf", "--outline-benches=100:200")
        self.assertIn("the floors run from -30 to 15", run.stderr)
        self.assertFalse((self.folder / "none.dxf").exists())

    def test_dxf(self):
        drawing = ezdxf.readfile(self.export("--outlines", "lines.dxf", ALL))
        self.assertEqual(drawing.audit().errors, [])
        self.assertLess({"RIM", "BENCH_M22_5", "CREST_M22_5"},
                        {line.dxf.layer for line in drawing.modelspace()})
        self.assert_same([list(line.points()) for line in drawing.modelspace()],
                         [points[:-1] for *_, points in self.lines(ALL)])

    def test_gis_formats(self):
        expected = self.lines(ALL)
        for name in ("lines.gpkg", "lines.shp", "lines.geojson"):
            dataset = ogr.Open(str(self.export("--outlines", name, ALL, "--epsg=32719")))
            layer = dataset.GetLayer()
            self.assertEqual(layer.GetSpatialRef().GetAuthorityCode(None), "32719")
            features = list(layer)
            self.assert_same([feature.geometry().GetPoints() for feature in features],
                             [points for *_, points in expected])
            self.assertEqual(
                [(it["kind"], it["bench"] or 0, it["elevation"], it["hole"]) for it in features],
                [(kind, bench, points[0][2], not LinearRing(points).is_ccw)
                 for kind, bench, points in expected])

    def test_no_coordinate_system_is_made_up_or_left_behind(self):
        self.export("--outlines", "lines.shp", "--epsg=EPSG:32719")
        self.export("--outlines", "lines.shp")
        self.assertFalse((self.folder / "lines.prj").exists())
        dataset = ogr.Open(str(self.export("--outlines", "lines.gpkg")))
        self.assertTrue(dataset.GetLayer().GetSpatialRef().IsLocal())
        self.export("--outlines", "lines.geojson")
        self.assertIn("longitude and latitude", self.result["warnings"][-1])
        self.export("--outlines", "lines.gpkg", "--epsg=2227")
        self.assertIn("The model is in metres", self.result["warnings"][-1])
        for code, cause in ((4326, "not a projected system"), (7, "not a known")):
            run = self.run_cli("--outlines=lines.gpkg", f"--epsg={code}")
            self.assertEqual(run.returncode, 2)
            self.assertIn(cause, run.stderr)

    def test_surpac_strings_have_the_northing_first_and_run_clockwise(self):
        text = self.export("--outlines", "lines.str", ALL).read_text()
        records = [line.split(",") for line in text.splitlines()[2:]]
        self.assertEqual(records[-1][-1], " END")
        segments = [[(float(it[2]), float(it[1]), float(it[3])) for it in group][::-1]
                    for string, group in itertools.groupby(records, lambda it: it[0])
                    if string != "0"]
        self.assert_same(segments, [points for *_, points in self.lines(ALL)])


if __name__ == "__main__":
    unittest.main()
