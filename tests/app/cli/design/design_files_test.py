"""A design's exports and report, its messages, and the samples' designs."""

import os
import tempfile
import unittest
from pathlib import Path

import ezdxf
import numpy
from osgeo import gdal, ogr

from surface_measures import Surface
from synthetic_pits import Site, run

ROOT = Path(__file__).resolve().parents[4]
BENCHES = ["--slope", 40, "--bench-height", 10, "--face-angle", 70, "--berm-width", 5]
PINNED = [*BENCHES, "--ramp-width", 16, "--exit", 90]


class DesignFiles(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        cls.model = Site(1).write(cls.folder / "model.csv")

    def design(self, *more, statuses=(0,)):
        return run("design", *self.model, *more, statuses=statuses)

    def test_strings_are_layered(self):
        self.design(*PINNED, "--outlines", self.folder / "lines.dxf")
        layers = {}
        for line in ezdxf.readfile(self.folder / "lines.dxf").modelspace():
            layers.setdefault(line.dxf.layer, []).extend(point.z for point in line.points())
        self.assertLessEqual({"RIM", "RAMP_EDGE", "RAMP_CENTRE"}, set(layers))
        self.assertEqual(set(layers["BENCH_700"]), {700})
        self.assertEqual(set(layers["CREST_700"]), {710})
        self.design(*PINNED, "--outlines", self.folder / "lines.gpkg", "--outline-lines",
                    "crest,ramp_centre", "--outline-benches", "700")
        source = ogr.Open(str(self.folder / "lines.gpkg"))
        self.assertEqual({(line["kind"], line["bench"] and line["elevation"])
                          for line in source.GetLayer()}, {("crest", 710), ("ramp_centre", None)})

    def test_each_format_of_surface_holds_the_same_pit(self):
        for extension in ("dxf", "dtm", "vtp", "ply", "omf"):
            with self.subTest(extension):
                file = self.folder / f"pit.{extension}"
                drawn = self.design(*PINNED, "--surface", file)
                again = run("evaluate", *self.model, "--design", file)
                self.assertAlmostEqual(again["value"] / drawn["value"], 1, delta=1e-4)

    def test_a_raster_and_a_merged_surface_keep_the_benches(self):
        self.design(*PINNED, "--surface", self.folder / "alone.obj")
        self.design(*PINNED, "--surface", self.folder / "all.obj", "--surface-extent", "merged")
        self.design(*PINNED, "--surface", self.folder / "pit.tif")
        alone, merged = Surface(self.folder / "alone.obj"), Surface(self.folder / "all.obj")
        self.assertAlmostEqual(merged.plan_areas.sum(), 840 * 720, delta=1)
        x, y, z = alone.middles[(alone.slopes == 0) & (alone.plan_areas > 25)].T
        self.assertEqual(numpy.median(merged.heights_at(x, y) - z), 0)
        raster = gdal.Open(str(self.folder / "pit.tif"))
        west, width, _, north, _, height = raster.GetGeoTransform()
        pixels = raster.ReadAsArray()[((y - north) / height).astype(int),
                                      ((x - west) / width).astype(int)]
        self.assertGreater((abs(pixels - z) < 0.01).mean(), 0.98)

    def test_the_report_and_a_saved_project(self):
        project = self.folder / "saved.pitwright"
        drawn = self.design(*PINNED, "--report", self.folder / "report.html", "--save", project)
        page = (self.folder / "report.html").read_text()
        for part in ("Checks of the design", "Against the shell", "Ramps", "Design: Berm width"):
            self.assertIn(part, page)
        self.assertEqual(run("design", project)["value"], drawn["value"])
        run("optimize", project, "--report", self.folder / "plain.html")
        self.assertNotIn("Berm width", (self.folder / "plain.html").read_text())

    def test_what_cannot_be_drawn_is_explained(self):
        for more, words in [
                (["--ramp-width", 300], "a ramp 300 wide is too wide for this pit"),
                (["--face-angle", 35], "is flatter than the overall slope of 40"),
                (["--bench-height", 400], "a bench height of 400 does not fit"),
                (["--bench-height", 0.1], "a bench height of 0.1 does not fit"),
                (["--exit", 10], "needs a ramp"),
                (["--wide-berm-every", 3, "--wide-berm-width", 2], "is no wider than"),
                (["--ramp-width", 16, "--switchback-at", 5], "is outside the pit")]:
            with self.subTest(more):
                self.assertIn(words, self.design("--slope", 40, *more, statuses=(1, 2))["stderr"])

    def test_the_waste_round_a_model_of_only_ore_is_counted(self):
        site = Site(1)
        site.is_rock &= site.values > 0
        result = run("design", *site.write(self.folder / "ore.csv"), *BENCHES, "--pad", 14,
                     *site.write_ground(self.folder / "ground.xyz"),
                     "--set", "economics.waste_value=-6000")
        self.assertGreater(result["lost"]["waste_volume"], 0)
        self.assertGreater(result["gained"]["waste_volume"], 0)

    def test_what_may_not_be_meant_is_said(self):
        said = self.design("--slope", 50, "--bench-height", 12, "--berm-width", 9)["stderr"]
        for words in ("does not fit blocks that are 10 high", "inter-ramp angle of 41.9 degrees",
                      "no ramp"):
            self.assertIn(words, said)
        said = self.design(*BENCHES, "--ramp-width", 70, statuses=(0, 1))["stderr"]
        self.assertIn("a ramp 70 wide is too wide for", said)


class Samples(unittest.TestCase):
    def assert_keeps(self, share, project, height, berm, road, floor):
        result = run("design", project, "--slope", 42, "--bench-height", height, "--face-angle", 70,
                     "--berm-width", berm, "--ramp-width", road, "--min-width", floor)
        self.assertTrue(result["sound"])
        self.assertGreater(result["value"] / result["shell_value"], share)

    def test_the_samples_keep_their_value(self):
        samples = ROOT / "sample_deposits"
        self.assert_keeps(0.97, samples / "porphyry.pitwright", 15, 8, 30, 40)
        self.assert_keeps(0.93, samples / "iron.pitwright", 10, 6, 25, 40)
        self.assert_keeps(0.90, samples / "vein.pitwright", 10, 6, 15, 20)

    def test_marvin_keeps_its_value(self):
        project = Path(os.environ["PITWRIGHT_PUBLIC_DATA"]) / "models" / "marvin.pitwright"
        if not project.exists():
            self.skipTest("the public block models are absent")
        self.assert_keeps(0.96, project, 15, 8, 30, 40)


if __name__ == "__main__":
    unittest.main()
