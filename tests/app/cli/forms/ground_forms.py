"""Writes the site's ground in one of the forms that surveyors give."""

import itertools
import struct

from ezdxf.render import MeshBuilder
from osgeo import gdal

from drawings import listed, write_dxf, write_features, write_strings
from synthetic_site import EASTINGS, NORTHINGS, ground_at


def write_ground(writing):
    lines = [[writing.scaled(x, y, ground_at(x)) for y in NORTHINGS] for x in EASTINGS]
    form = writing.pick("ground", "obj", "dxf", "dxf", "dxf", "xyz", "str", "tif", "asc", "gpkg",
                        "shp")
    name = "ground." + form
    if form == "dxf":
        write_dxf(writing, "ground", lambda layout: draw_ground(writing, layout, lines),
                  lambda layout, layer: draw_old_survey(writing, layout, layer, lines))
    elif form == "obj":
        corners = [corner for quad in quads_of(lines) for corner in quad]
        (writing.folder / name).write_text(
            "".join(f"v {x} {y} {z}\n" for x, y, z in corners)
            + "".join(f"f {n} {n + 1} {n + 2} {n + 3}\n" for n in range(1, len(corners), 4)))
    elif form == "xyz":
        (writing.folder / name).write_text(
            "".join(f"{x} {y} {z}\n" for line in lines for x, y, z in line))
    elif form == "str":
        write_strings(writing, name, ends_of(lines))
    elif form in ("tif", "asc"):
        write_raster(writing, name, lines)
    else:
        write_features(writing, name, ["LINESTRING Z " + listed(line) for line in ends_of(lines)])
    writing.model["topography"] = name


def quads_of(lines):
    for west, east in itertools.pairwise(lines):
        for row in range(len(west) - 1):
            yield west[row], east[row], east[row + 1], west[row + 1]


def ends_of(lines):
    return [[line[0], line[-1]] for line in lines]


def draw_ground(writing, layout, lines):
    form = writing.pick("ground entities", "faces", "polyface", "polymesh", "mesh", "contours",
                        "strings", "lines", "points")
    if form == "faces":
        for quad in quads_of(lines):
            layout.add_3dface(quad)
    elif form in ("polyface", "mesh"):
        mesh = MeshBuilder()
        for quad in quads_of(lines):
            mesh.add_face(quad)
        (mesh.render_mesh if form == "mesh" else mesh.render_polyface)(layout)
    elif form == "polymesh":
        mesh = layout.add_polymesh((len(lines), len(lines[0])))
        for m, n in itertools.product(range(len(lines)), range(len(lines[0]))):
            mesh.set_mesh_vertex((m, n), lines[m][n])
    elif form == "points":
        for point in itertools.chain(*lines):
            layout.add_point(point)
    else:
        for start, end in ends_of(lines):
            if form == "contours":
                layout.add_lwpolyline([start[:2], end[:2]], dxfattribs={"elevation": start[2]})
            elif form == "strings":
                layout.add_polyline3d([start, end])
            else:
                layout.add_line(start, end)


def draw_old_survey(writing, layout, layer, lines):
    for quad in quads_of(lines):
        layout.add_3dface([(x, y, z + 9 / writing.unit) for x, y, z in quad], {"layer": layer})


def write_raster(writing, name, lines):
    step = lines[1][0][0] - lines[0][0][0]
    west, north, _ = lines[0][-1]
    heights = [line[row][2] for row in reversed(range(len(lines[0]))) for line in lines]
    raster = gdal.GetDriverByName("MEM").Create("", len(lines), len(lines[0]), 1, gdal.GDT_Float64)
    raster.SetGeoTransform((west - step / 2, step, 0, north + step / 2, 0, -step))
    if writing.risks("void in the raster", "topography"):
        heights[4 * len(lines) + 4] = -32768
        if writing.pick("void", "declared", "not declared") == "declared":
            raster.GetRasterBand(1).SetNoDataValue(-32768)
    raster.WriteRaster(0, 0, len(lines), len(lines[0]), struct.pack(f"{len(heights)}d", *heights))
    driver = gdal.GetDriverByName("GTiff" if name.endswith("tif") else "AAIGrid")
    driver.CreateCopy(str(writing.folder / name), raster)
