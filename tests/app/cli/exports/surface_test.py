"""Reads the pit shell back in every format, and measures it."""

import collections
import struct
import unittest

import ezdxf
from osgeo import gdal
from shapely.geometry import Polygon
from shapely.ops import unary_union
from vtkmodules.vtkIOGeometry import vtkOBJReader
from vtkmodules.vtkIOPLY import vtkPLYReader
from vtkmodules.vtkIOXML import vtkXMLPolyDataReader

from study import BLOCK_VOLUME, COUNTS, GROUND, SAMPLES, SIZE, ExportCase, world


def plan_area(triangle):
    (ax, ay, _), (bx, by, _), (cx, cy, _) = triangle
    return ((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2


def volume_under(level, triangles):
    return sum(plan_area(it) * (level - sum(z for *_, z in it) / 3) for it in triangles)


def read_vtk(reader, file):
    reader.SetFileName(str(file))
    reader.Update()
    mesh = reader.GetOutput()
    return [[mesh.GetPoint(mesh.GetCell(cell).GetPointId(corner)) for corner in range(3)]
            for cell in range(mesh.GetNumberOfCells())]


class SurfaceTest(ExportCase):
    def triangles(self, *options, **more):
        return read_vtk(vtkXMLPolyDataReader(), self.export("--surface", "a.vtp", *options, **more))

    def assert_same(self, found, tolerance=2e-6):
        for one, other in zip(found, self.triangles(), strict=True):
            self.assertLess(max(abs(a - b) for p, q in zip(one, other) for a, b in zip(p, q)),
                            tolerance)

    def test_it_has_no_holes_faces_up_and_holds_the_mined_volume(self):
        whole = COUNTS[0] * COUNTS[1] * SIZE[0] * SIZE[1]
        for extent in ("pit", "merged"):
            triangles = self.triangles("--surface-extent", extent)
            self.assertGreater(min(map(plan_area, triangles)), 0)
            self.assertAlmostEqual(volume_under(GROUND, triangles),
                                   self.result["blocks"] * BLOCK_VOLUME, delta=0.01)
            sides = collections.Counter((it[n - 1], it[n]) for it in triangles for n in range(3))
            self.assertEqual(max(sides.values()), 1)
            self.assertEqual({a[2] for a, b in sides if (b, a) not in sides}, {GROUND})
            cover = unary_union([Polygon(it) for it in triangles])
            self.assertEqual(len(cover.interiors), 0)
            self.assertEqual(abs(cover.area - whole) < 1, extent == "merged")

    def test_the_volume_below_a_topography_is_the_mined_volume(self):
        corners = [world(i, j, 6.2 + i / 20) for i in (-1, 45) for j in (-1, 41)]
        (self.folder / "ground.obj").write_text(
            "".join(f"v {x} {y} {z}\n" for x, y, z in corners) + "f 1 3 4\nf 1 4 2\n")
        triangles = self.triangles("--topography=ground.obj", "--surface-extent=merged")
        mean_ground = world(0, 0, 6.2 + COUNTS[0] / 2 / 20)[2]
        self.assertAlmostEqual(volume_under(mean_ground, triangles) / self.result["volume"], 1,
                               delta=0.002)

    def test_the_volume_under_a_sparse_models_own_ground(self):
        options = {"model": SAMPLES / "vein.csv.gz"}
        dug = volume_under(0, self.triangles("--surface-extent=merged", **options))
        mined = self.result["volume"]
        undug = volume_under(0, self.triangles("--surface-extent=merged", "--slope=1", **options))
        self.assertAlmostEqual(dug - undug, mined - self.result["volume"], delta=1)

    def test_dxf(self):
        drawing = ezdxf.readfile(self.export("--surface", "a.dxf"))
        self.assertEqual(drawing.audit().errors, [])
        self.assert_same([[face[0], face[1], face[2]] for face in drawing.modelspace()])

    def test_obj_and_ply_hold_doubles_and_warn_of_readers_that_do_not(self):
        for reader, name in ((vtkOBJReader(), "a.obj"), (vtkPLYReader(), "a.ply")):
            found = read_vtk(reader, self.export("--surface", name))
            self.assertIn("by up to 0.25", self.result["warnings"][-1])
            self.assert_same(found, 0.2501)
        exact = sorted({point for it in self.triangles() for point in it})
        body = (self.folder / "a.ply").read_bytes().split(b"end_header\n")[1]
        self.assertEqual(sorted(struct.iter_unpack("=3d", body[:24 * len(exact)])), exact)
        lines = (self.folder / "a.obj").read_text().splitlines()
        self.assertEqual({tuple(map(float, line.split()[1:])) for line in lines if line[0] == "v"},
                         {tuple(round(number, 6) for number in point) for point in exact})

    def test_surpac_dtm(self):
        lines = self.export("--surface", "a.dtm").read_text().splitlines()
        records = [line.split(",") for line in (self.folder / "a.str").read_text().splitlines()[2:]]
        points = [(float(it[2]), float(it[1]), float(it[3])) for it in records]
        self.assertEqual((lines[0], lines[-1]), ("a.str,", "END"))
        rows = [[int(field) for field in line.split(",")[:7]] for line in lines[4:-1]]
        self.assertAlmostEqual(
            volume_under(GROUND, [[points[n - 1] for n in it[1:4]] for it in rows]),
            self.result["blocks"] * BLOCK_VOLUME, delta=0.5)
        owners = {(it[1 + n], it[1 + (n + 1) % 3]): it[0] for it in rows for n in range(3)}
        for it in rows:
            self.assertEqual(it[4:],
                             [owners.get((it[1 + (n + 1) % 3], it[1 + n]), 0) for n in range(3)])

    def test_geotiff(self):
        dataset = gdal.Open(str(self.export("--surface", "a.tif", "--epsg=32719")))
        west, width, _, north, _, height = dataset.GetGeoTransform()
        band = dataset.GetRasterBand(1)
        pixels = struct.unpack(f"={band.XSize * band.YSize}d", band.ReadRaster())
        depths = sum(GROUND - z for z in pixels if z != band.GetNoDataValue())
        self.assertAlmostEqual(depths * width * -height / self.result["volume"], 1, delta=0.002)
        self.assertEqual(dataset.GetSpatialRef().GetAuthorityCode(None), "32719")
        for i, level in ((11.5, -30), (22, GROUND), (32.5, -30)):
            x, y, _ = world(i, 20, 0)
            self.assertEqual(
                pixels[int((y - north) / height) * band.XSize + int((x - west) / width)], level)


if __name__ == "__main__":
    unittest.main()
