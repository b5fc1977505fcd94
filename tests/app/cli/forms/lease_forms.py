"""Writes the site's lease, with its arc and its hole, in one of the forms that draughtsmen use."""

import math

from drawings import listed, write_dxf, write_features, write_strings
from synthetic_site import LEASE_EAST, LEASE_HOLE, LEASE_NORTH, LEASE_SOUTH, LEASE_WEST


class Lease:
    def __init__(self, writing):
        west, east, south, north = writing.scaled(LEASE_WEST, LEASE_EAST, LEASE_SOUTH, LEASE_NORTH)
        # The arc runs from the last of these to the first.
        self.corners = [(east, north), (west, north), (west, south), (east, south)]
        self.centre, self.radius = (east, (south + north) / 2), (north - south) / 2
        self.hole = [writing.scaled(*corner) for corner in LEASE_HOLE]

    def on_arc(self, degrees):
        x, y = self.centre
        angle = math.radians(degrees)
        return x + self.radius * math.cos(angle), y + self.radius * math.sin(angle)

    def rings(self):
        outer = self.corners + [self.on_arc(degrees) for degrees in range(-89, 90)]
        return [ring + ring[:1] for ring in (outer, self.hole)]

    def with_bulges(self):
        return [(x, y, int(index == 3)) for index, (x, y) in enumerate(self.corners)]


def write_lease(writing):
    lease = Lease(writing)
    form = writing.pick("lease", "geojson", "dxf", "dxf", "dxf", "shp", "gpkg", "str")
    name = "lease." + form
    if form == "dxf":
        write_dxf(writing, "lease", lambda layout: draw_lease(writing, layout, lease),
                  lambda layout, layer: layout.add_circle(lease.centre, 4 * lease.radius,
                                                          {"layer": layer}))
    elif form == "str":
        write_strings(writing, name, [[(x, y, 0) for x, y in ring] for ring in lease.rings()])
    elif form == "gpkg":
        arc = listed([lease.corners[-1], lease.on_arc(0), lease.corners[0]])
        outer = f"COMPOUNDCURVE ({listed(lease.corners)}, CIRCULARSTRING {arc})"
        write_features(writing, name, [f"CURVEPOLYGON ({outer}, {listed(lease.rings()[1])})"])
    else:
        write_features(writing, name, [f"POLYGON ({', '.join(map(listed, lease.rings()))})"])
    writing.flags += ["--lease", name]


def draw_lease(writing, layout, lease):
    form = writing.pick("lease entities", "light polyline", "polyline", "mirrored", "loose lines",
                        "hatch", "hatch of edges")
    sides = list(zip(lease.corners, lease.corners[1:]))
    if form.startswith("hatch"):
        paths = layout.add_hatch().paths
        if form == "hatch":
            paths.add_polyline_path(lease.with_bulges())
        else:
            edges = paths.add_edge_path()
            for start, end in sides:
                edges.add_line(start, end)
            edges.add_arc(lease.centre, lease.radius, -90, 90)
        paths.add_polyline_path(lease.hole, flags=0)
        return

    layout.add_lwpolyline(lease.hole, close=True)
    if form == "light polyline":
        layout.add_lwpolyline(lease.with_bulges(), "xyb", close=True)
    elif form == "polyline":
        layout.add_polyline2d(lease.with_bulges(), "xyb", close=True)
    elif form == "mirrored":
        layout.add_lwpolyline([(-x, y, -bulge) for x, y, bulge in lease.with_bulges()], "xyb",
                              close=True, dxfattribs={"extrusion": (0, 0, -1)})
    else:
        layout.add_arc(lease.centre, lease.radius, -90, 90)
        for start, end in sides:
            layout.add_line(end, start)
