"""Designs of seeded synthetic deposits, measured again from the files that they export."""

import csv
import math
import tempfile
import unittest
from pathlib import Path

import numpy
from shapely.geometry import LineString, Point, Polygon

from surface_measures import Surface
from synthetic_pits import ORIGIN, Site, run, write_project

HEIGHT, FACE, BERM, ROAD, GRADE = 10, 70, 5, 16, 10
FACE_RUN = HEIGHT / math.tan(math.radians(FACE))
BENCHES = {"bench_height": HEIGHT, "face_angle": FACE, "berm_width": BERM}
RAMP = {**BENCHES, "ramp_width": ROAD, "ramp_grade": GRADE}


class DesignCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def design(self, site, settings, *more, slopes=None, limits=None, **options):
        site.write(self.folder / "model.csv")
        self.project = write_project(
            self.folder / "study.pitwright", "model.csv",
            {"slopes": slopes or {"rosette": 40}, "limits": {"min_width": 24, **(limits or {})},
             "design": settings}, **options)
        result = run("design", self.project, "--surface", self.folder / "pit.obj",
                     "--outlines", self.folder / "lines.csv", *more)
        self.assertEqual([check for check in result["checks"] if not check["holds"]], [])
        return result

    def lines(self, kind, name="lines.csv"):
        found = {}
        with open(self.folder / name) as table:
            for row in csv.DictReader(table):
                if row["kind"] == kind:
                    found.setdefault(row["line"], []).append([float(row[axis]) for axis in "xyz"])
        return [numpy.array(points) for points in found.values()]

    def assert_sound(self, surface, road=ROAD):
        self.assertGreater(surface.plan_areas.min(), -1e-3)
        self.assertLess(surface.steepest_face(), FACE + 1)
        # Three faces and two berms, less a little. A ramp may take the place of one berm, beside
        # which a part of a face has a part of one, but no wall may rise by four benches.
        self.assertLess(surface.greatest_rise(3 * FACE_RUN + 2 * BERM - 1), 3.2 * HEIGHT)
        self.assertEqual(surface.bottoms_shut_in(0.97 * road), [])


class SeededDeposits(DesignCase):
    def check(self, site, **options):
        result = self.design(site, RAMP, **options)
        surface = Surface(self.folder / "pit.obj")
        self.assert_sound(surface)
        for bottom, _ in surface.bottoms():
            is_inside = bottom.buffer(0.1).within(surface.footprint().buffer(0.01))
            self.assertFalse(is_inside and bottom.buffer(-0.97 * 12).is_empty)
        for line in self.lines("ramp_centre"):
            steps = numpy.diff(line, axis=0)
            runs = numpy.hypot(steps[:, 0], steps[:, 1])
            self.assertLess((steps[runs > 1, 2] / runs[runs > 1]).max(), (GRADE + 0.2) / 100)
            heights = surface.heights_at(line[:-2, 0], line[:-2, 1])
            self.assertLess(numpy.abs(heights - line[:-2, 2]).max(), 0.15)
        return result, surface

    def test_a_design_is_worth_the_blocks_above_it(self):
        site = Site(1, rotation=-67)
        result, surface = self.check(site)
        x, y, z = site.centres
        shares = numpy.zeros(site.counts)
        for dx in numpy.linspace(-0.4375, 0.4375, 8):
            for dy in numpy.linspace(-0.4375, 0.4375, 8):
                floor = surface.heights_at(*site.to_world(x + dx * site.size[0],
                                                          y + dy * site.size[1])) - ORIGIN[2]
                shares += numpy.nan_to_num(numpy.clip((z - floor) / site.size[2] + 0.5, 0, 1)) / 64
        self.assertAlmostEqual(result["value"] / (shares * site.values).sum(), 1, delta=0.01)
        self.assertEqual(result["shell_value"],
                         run("optimize", self.project, "--set", "limits.min_width=")["value"])
        self.assertAlmostEqual(
            result["shell_value"] - result["lost"]["value"] + result["gained"]["value"],
            result["value"], delta=1)
        again = run("evaluate", self.project, "--design", self.folder / "pit.obj")
        self.assertAlmostEqual(again["value"] / result["value"], 1, delta=1e-4)

    def test_a_hillside_under_a_topography(self):
        site = Site(2, tilt=0.3, rotation=23)
        site.write_ground(self.folder / "ground.xyz")
        self.check(site, topography="ground.xyz")
        rim = numpy.concatenate(self.lines("rim"))
        ground = site.ground(*site.from_world(rim[:, 0], rim[:, 1])) + ORIGIN[2]
        self.assertLess(numpy.abs(rim[:, 2] - ground).max(), 1)

    def test_each_of_two_bottoms_has_a_way_out(self):
        result, surface = self.check(Site(4, bodies=2, tilt=0.05))
        self.assertEqual(len(result["ramps"]), 2)
        self.assertEqual(len(surface.bottoms()), 2)

    def test_a_bottom_that_cannot_pay_for_its_ramp_is_left_and_named(self):
        result, surface = self.check(Site(3, bodies=2, tilt=0.05))
        self.assertEqual(len(surface.bottoms()), 1)
        self.assertIn("would not pay", result["stderr"])


class Pins(DesignCase):
    def test_the_search_is_no_worse_than_pinning_each_exit_in_turn(self):
        site = Site(5, tilt=0.05)
        best = self.design(site, RAMP)
        for azimuth in range(0, 360, 60):
            pinned = run("design", self.project, "--exit", azimuth)
            self.assertLess(pinned["value"], best["value"] + 0.02 * best["shell_value"])
            miss = math.remainder(pinned["ramps"][0]["exit_azimuth"] - azimuth, 360)
            self.assertEqual(abs(miss) > 3, "The ramp leaves at azimuth" in pinned["stderr"])
        self.assertEqual(run("design", self.project, "--threads", 1)["value"], best["value"])

    def test_a_switchback_a_direction_and_a_single_lane(self):
        result = self.design(Site(1), RAMP, "--switchback-at", 700, "--direction", "clockwise",
                             "--single-lane-benches", 2, "--single-lane-width", 10)
        self.assertEqual(result["ramps"][0]["switchbacks"], [700])
        (centre,) = self.lines("ramp_centre")
        middle = centre[:, :2].mean(axis=0)
        turns = numpy.cross(centre[:-1, :2] - middle, numpy.diff(centre[:, :2], axis=0))
        self.assertLess(turns[centre[1:, 2] > 700].sum(), 0)
        self.assertGreater(turns[centre[1:, 2] < 700].sum(), 0)
        left, right = (LineString(edge[:, :2]) for edge in self.lines("ramp_edge")[:2])
        for x, y, z in centre[centre[:, 2] < 720]:
            width = left.distance(Point(x, y)) + right.distance(Point(x, y))
            if z >= centre[0, 2] + 20 or z < centre[0, 2] + 15:
                self.assertAlmostEqual(width, ROAD if z >= centre[0, 2] + 20 else 10, delta=0.3)
        self.assert_sound(Surface(self.folder / "pit.obj"), road=10)


class Walls(DesignCase):
    def berms_across(self, surface, middle, azimuth):
        """Their elevations and widths, outwards from the middle, less the floor."""
        along = numpy.arange(0, 500, 0.25)
        heights = surface.heights_at(middle[0] + along * math.sin(math.radians(azimuth)),
                                     middle[1] + along * math.cos(math.radians(azimuth)))
        levels, counts = numpy.unique(numpy.round(heights[~numpy.isnan(heights)], 2),
                                      return_counts=True)
        return {level: count / 4 for level, count in zip(levels[1:-1], counts[1:-1]) if count > 9}

    def test_zones_and_sectors_have_their_own_benches(self):
        zones = [{"name": "Top", "rosette": 30, "min_elevation": 720}]
        walls = [{"name": "Top", "zone": "Top", "face_angle": 50, "berm_width": 8},
                 {"name": "East", "from_azimuth": 45, "to_azimuth": 135, "face_angle": 58},
                 {"name": "West", "from_azimuth": 200, "to_azimuth": 340, "bench_height": 20,
                  "berm_width": 14}]
        self.design(Site(1), {**BENCHES, "walls": walls}, slopes={"rosette": 40, "zones": zones})
        surface = Surface(self.folder / "pit.obj")
        is_low = surface.middles[:, 2] < 720
        self.assertAlmostEqual(surface.steepest_face(~is_low), 50, delta=1)
        self.assertAlmostEqual(surface.steepest_face(is_low & (abs(surface.facings - 90) < 35)),
                               58, delta=1)
        self.assertAlmostEqual(surface.steepest_face(is_low), FACE, delta=1)
        middle = surface.bottoms()[0][0].centroid.coords[0]
        west = self.berms_across(surface, middle, 270)
        self.assertGreater(min(west[level] for level in (650, 670, 690, 710)), 13)
        # Lower down, the pit is so small that the next sector's berms taper all the way across.
        self.assertNotIn(680, west)

    def test_a_weak_zone_with_no_benches_of_its_own_keeps_its_slope(self):
        zones = [{"name": "Top", "rosette": 30, "min_elevation": 710}]
        result = self.design(Site(1), BENCHES, slopes={"rosette": 40, "zones": zones})
        self.assertIn("berms are widened", result["stderr"])
        surface = Surface(self.folder / "pit.obj")
        berms = self.berms_across(surface, surface.bottoms()[0][0].centroid.coords[0], 0)
        least = HEIGHT / math.tan(math.radians(30)) - FACE_RUN
        self.assertGreater(min(width for level, width in berms.items() if level > 710), least - 1)

    def test_berms_that_taper_steeply_keep_their_width(self):
        self.design(Site(1), {**RAMP, "berm_width": 15, "exit": 200}, slopes={"rosette": 27})
        self.design(Site(1), {**RAMP, "ramp_grade": 25, "exit": 200})

    def test_every_third_berm_is_wider(self):
        self.design(Site(1), {**BENCHES, "wide_berm_every": 3, "wide_berm_width": 16})
        surface = Surface(self.folder / "pit.obj")
        berms = self.berms_across(surface, surface.bottoms()[0][0].centroid.coords[0], 0)
        floor = run("optimize", self.project, "--set", "limits.min_width=")["floor_elevation"]
        narrow = {(level - floor) % 30 for level, width in berms.items() if width < 15}
        self.assertEqual(narrow, {10, 20})
        self.assertGreater(min(berms[floor + 30], berms[floor + 60], berms[floor + 90]), 15)


class LimitsAndPushbacks(DesignCase):
    def test_a_lease_and_a_keep_out_area_hold(self):
        site = Site(1, rotation=23)
        self.design(site, RAMP, "--exit", 0)
        free = Surface(self.folder / "pit.obj").footprint()
        lease = site.ring([(0, 0), (0.6, 0), (0.72, 1), (0, 1)])
        creek = site.ring([(0.4, 0.66), (0.48, 0.66), (0.48, 0.8), (0.4, 0.8)])
        self.assertFalse(free.within(Polygon(lease)))
        self.assertTrue(free.intersects(Polygon(creek)))
        self.design(site, RAMP, limits={"areas": [
            {"name": "Lease", "kind": "lease", "polygon": lease},
            {"name": "Creek", "kind": "keep_out", "polygon": creek}]})
        surface = Surface(self.folder / "pit.obj")
        self.assertTrue(surface.footprint().within(Polygon(lease)))
        self.assertFalse(surface.footprint().intersects(Polygon(creek)))
        self.assert_sound(surface)

    def test_a_ramp_along_a_lease_on_level_ground_has_ground_ahead(self):
        site = Site(1)
        x, y, z = site.centres
        site.is_rock = z < 140
        site.values = numpy.where(site.values == 0, -6000, site.values)
        lease = site.ring([(0.32, 0.29), (0.68, 0.29), (0.68, 0.71), (0.32, 0.71)])
        self.design(site, RAMP, limits={"areas": [{"kind": "lease", "polygon": lease}]})
        self.assert_sound(Surface(self.folder / "pit.obj"))

    def test_an_old_pit_is_no_way_out(self):
        site = Site(1)
        natural = site.ground
        site.write_ground(self.folder / "ground.xyz")
        site.ground = lambda x, y: min(natural(x, y), 70 + 1.3 * max(
            math.hypot(x - 620, y - 360) - 50, 0))
        site.write_ground(self.folder / "old.xyz")
        result = self.design(site, RAMP, topography="ground.xyz", mined_out="old.xyz")
        east, north, elevation = result["ramps"][0]["top"]
        self.assertAlmostEqual(elevation - ORIGIN[2], natural(*site.from_world(east, north)),
                               delta=HEIGHT)

    def test_a_frozen_pit_keeps_the_lowest_elevation_and_says_that_it_is_too_steep(self):
        self.design(Site(1), BENCHES)
        frozen = self.folder / "frozen.pitwright"
        run("optimize", self.project, "--freeze", frozen)
        result = run("design", frozen, "--min-elevation", 675, "--slope", 28)
        self.assertEqual(result["floor_elevation"], 680)
        self.assertEqual([doubt["kind"] for doubt in result["doubts"]], ["failed_check"])
        self.assertIn("much steeper than its slope", result["stderr"])

    def test_blocks_that_are_never_to_be_mined_stay(self):
        site = Site(1)
        x, y, z = site.centres
        site.values = numpy.where(site.is_rock & (x > 540) & (z > 100), -1e30, site.values)
        result = self.design(site, RAMP)
        self.assertGreater(result["value"], 0.5 * result["shell_value"])
        self.assertLess(Surface(self.folder / "pit.obj").points[:, 0].max(), ORIGIN[0] + 540)

    def test_each_pushback_is_sound_and_lies_within_the_next(self):
        result = self.design(Site(1, counts=(64, 64, 20)), RAMP, "--pushback-count", 2,
                             "--each-pushback")
        first, last = (Surface(self.folder / f"pit-{number}.obj") for number in (1, 2))
        self.assert_sound(first)
        self.assert_sound(last)
        x, y, z = first.middles[first.slopes < 17].T
        self.assertLess(numpy.nanmax(last.heights_at(x, y) - z), 2.5)
        self.assertAlmostEqual(sum(phase["value"] for phase in result["phases"]), result["value"],
                               delta=1)
        self.assertGreater(min(phase["volume"] for phase in result["phases"]),
                           0.1 * result["volume"])


if __name__ == "__main__":
    unittest.main()
