"""Measures an exported design with no help from the program: on a raster, and with Shapely."""

import math

import numpy
from shapely.geometry import Polygon, box
from shapely.ops import unary_union


def parts_of(shape):
    return list(getattr(shape, "geoms", [shape]))


class Surface:
    def __init__(self, file):
        lines = [line.split() for line in file.read_text().splitlines()]
        points = numpy.array([line[1:] for line in lines if line[0] == "v"], dtype=float)
        faces = numpy.array([line[1:] for line in lines if line[0] == "f"], dtype=int) - 1
        self.points, self.corners = points, points[faces]
        normals = numpy.cross(self.corners[:, 1] - self.corners[:, 0],
                              self.corners[:, 2] - self.corners[:, 0])
        self.plan_areas = normals[:, 2] / 2
        self.areas = numpy.linalg.norm(normals, axis=1) / 2
        self.slopes = numpy.degrees(numpy.arctan2(numpy.hypot(*normals[:, :2].T), normals[:, 2]))
        # The way that a wall faces is the azimuth from the pit out to it: uphill.
        self.facings = numpy.degrees(numpy.arctan2(-normals[:, 0], -normals[:, 1])) % 360
        self.middles = self.corners.mean(axis=1)
        self.west, self.south = points[:, :2].min(axis=0)
        self.heights = self._rasterise()

    def _rasterise(self):
        """At every metre, and NaN off the surface."""
        local = self.corners - [self.west, self.south, 0]
        heights = numpy.full(numpy.ceil(local[:, :, :2].max(axis=(0, 1))).astype(int) + 1, math.nan)
        for (a, b, c), area in zip(local, self.plan_areas):
            low = numpy.ceil(numpy.minimum(numpy.minimum(a, b), c)).astype(int)
            end = numpy.floor(numpy.maximum(numpy.maximum(a, b), c)).astype(int) + 1
            if area < 1e-4 or low[0] >= end[0] or low[1] >= end[1]:
                continue
            x = numpy.arange(low[0], end[0])[:, None] - a[0]
            y = numpy.arange(low[1], end[1])[None, :] - a[1]
            to_b = (x * (c[1] - a[1]) - y * (c[0] - a[0])) / (2 * area)
            to_c = (y * (b[0] - a[0]) - x * (b[1] - a[1])) / (2 * area)
            inside = (to_b >= -1e-9) & (to_c >= -1e-9) & (to_b + to_c <= 1 + 1e-9)
            heights[low[0]:end[0], low[1]:end[1]][inside] = (
                a[2] + to_b * (b[2] - a[2]) + to_c * (c[2] - a[2]))[inside]
        return heights

    def heights_at(self, east, north):
        """Of the nearest metre."""
        x = numpy.rint(numpy.asarray(east) - self.west).astype(int)
        y = numpy.rint(numpy.asarray(north) - self.south).astype(int)
        is_on = (x >= 0) & (y >= 0) & (x < self.heights.shape[0]) & (y < self.heights.shape[1])
        return numpy.where(is_on, self.heights[x * is_on, y * is_on], math.nan)

    def steepest_face(self, chosen=True):
        """Of those over a square metre, since the file's millimetres tilt the slivers."""
        return self.slopes[(self.areas > 1) & chosen].max()

    def greatest_rise(self, run):
        """Between any two places that are about `run` apart, and no further."""
        greatest = 0
        for azimuth in numpy.radians(numpy.arange(0, 180, 15)):
            dx, dy = int(run * math.sin(azimuth)), int(run * math.cos(azimuth))
            heights = self.heights if dy >= 0 else self.heights[:, ::-1]
            nx, ny = heights.shape
            rises = heights[dx:, abs(dy):] - heights[:nx - dx, :ny - abs(dy)]
            greatest = max(greatest, numpy.abs(numpy.nan_to_num(rises)).max())
        return greatest

    def shape_of(self, chosen):
        faces = self.corners[chosen & (self.plan_areas > 1e-5)]
        return unary_union([Polygon(face[:, :2]) for face in faces]).buffer(0.02, resolution=1)

    def footprint(self):
        return self.shape_of(True)

    def bottoms(self):
        """Each level patch that has nothing lower beside it, with its elevation."""
        lowest, highest = self.corners[:, :, 2].min(axis=1), self.corners[:, :, 2].max(axis=1)
        is_level = highest - lowest < 0.002
        found = []
        for level in numpy.unique(numpy.round(lowest[is_level], 2)):
            below = self.shape_of((lowest < level - 0.01) & (highest > level - 0.01))
            for patch in parts_of(self.shape_of(is_level & (abs(lowest - level) < 0.01))):
                if patch.area > 20 and not patch.intersects(below):
                    found.append((patch, level))
        return found

    def bottoms_shut_in(self, width):
        """Those that a disc of `width` cannot be rolled to from outside, over gentle ground."""
        pit = unary_union([Polygon(part.exterior) for part in parts_of(self.footprint())])
        outside = box(*pit.bounds).buffer(3 * width).difference(pit.buffer(-0.05))
        drivable = self.shape_of(self.slopes < 17).union(outside)
        reached = max(parts_of(drivable.buffer(-width / 2)), key=lambda part: part.length)
        return [level for patch, level in self.bottoms() if not patch.intersects(reached)]
