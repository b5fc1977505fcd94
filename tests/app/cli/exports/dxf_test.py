"""Reads the DXF files back with ezdxf, and measures them with Shapely."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import ezdxf
from shapely.geometry import LinearRing, Polygon

SAMPLES = Path(__file__).parents[4] / "sample_deposits"


def signed_area(ring):
    return Polygon(ring).area * (1 if LinearRing(ring).is_ccw else -1)


class DxfTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def export(self, model, kind, *options):
        target = self.folder / "pit.dxf"
        command = [os.environ["PITWRIGHT_CLI"], "optimize", model, "--json", kind, target]
        run = subprocess.run([*command, *options], capture_output=True, check=True)
        drawing = ezdxf.readfile(target)
        audit = drawing.audit()
        self.assertEqual((audit.errors, audit.fixes), ([], []))
        self.assertEqual(drawing.dxfversion, "AC1009")
        for entity in drawing.modelspace():
            self.assertIn(entity.dxf.layer, drawing.layers)
        return json.loads(run.stdout), drawing.modelspace()

    def outlines(self, model, style, *options):
        result, entities = self.export(model, "--outlines", "--outline-style", style, *options)
        benches = {}
        for line in entities:
            self.assertTrue(line.is_3d_polyline and line.is_closed)
            (elevation,) = {point.z for point in line.points()}
            self.assertEqual(line.dxf.layer, f"BENCH_{elevation:g}".replace(".", "_"))
            benches.setdefault(elevation, []).append([(p.x, p.y) for p in line.points()])
        return result, benches

    def test_stepped_area_times_bench_height_is_the_mined_volume(self):
        sizes = {"porphyry": (20, 20, 15), "vein": (10, 10, 5), "iron": (25, 25, 10)}
        for name, size in sizes.items():
            result, benches = self.outlines(SAMPLES / f"{name}.csv.gz", "stepped")
            area = sum(signed_area(ring) for rings in benches.values() for ring in rings)
            self.assertEqual(area * size[2], result["blocks"] * size[0] * size[1] * size[2])
            self.assertEqual(area * size[2], result["volume"])

    def test_smooth_rings_are_simple_and_keep_their_area(self):
        _, stepped = self.outlines(SAMPLES / "porphyry.csv.gz", "stepped")
        _, smooth = self.outlines(SAMPLES / "porphyry.csv.gz", "smooth")
        self.assertEqual(smooth.keys(), stepped.keys())
        for elevation, rings in smooth.items():
            for ring, staircase in zip(rings, stepped[elevation], strict=True):
                self.assertTrue(LinearRing(ring).is_simple)
                if Polygon(staircase).area > 25 * 20 * 20:
                    self.assertLess(abs(signed_area(ring) / signed_area(staircase) - 1), 0.02)
                    self.assertLess(LinearRing(ring).length, 0.9 * LinearRing(staircase).length)

    def test_a_hole_is_a_ring_of_its_own_at_exact_coordinates(self):
        model = self.folder / "ring.dat"
        model.write_text("1\n1\n1\n1\n-1\n1\n1\n1\n1\n")
        grid = ["--grid", "3,3,1", "--block-size=10,10,5", "--origin=500000.01,7654321.37,12.5"]
        _, benches = self.outlines(model, "stepped", *grid)
        outer, hole = benches[12.5]
        self.assertEqual((signed_area(outer), signed_area(hole)), (900, -100))
        self.assertEqual(min(outer), (500000.01, 7654321.37))


if __name__ == "__main__":
    unittest.main()
