"""What the ground's and the lease's drawings have in common."""

import math
import struct

import ezdxf
from ezdxf.math import Matrix44
from osgeo import gdal, ogr

gdal.UseExceptions()
ogr.UseExceptions()


def write_dxf(writing, name, draw, draw_stale):
    """`draw` adds what is meant to a layout, and `draw_stale` what must not be taken for it."""
    document = ezdxf.new(writing.pick(name + " version", "R2010", "R2000", "R2018"))
    space = document.modelspace()
    if writing.pick(name + " placed", "directly", "as a block") == "directly":
        draw(space)
    else:
        block = document.blocks.new("SITE")
        draw(block)
        placing = Matrix44.chain(Matrix44.scale(2), Matrix44.z_rotate(math.radians(25)),
                                 Matrix44.translate(300, -70, 12))
        placing.inverse()
        for entity in block:
            entity.transform(placing)
        space.add_blockref("SITE", (300, -70, 12),
                           {"rotation": 25, "xscale": 2, "yscale": 2, "zscale": 2})

    space.add_text("Synthetic site")
    stale = writing.pick(name + " of old", "none", "frozen", "off", "on paper", "not picked")
    if stale == "on paper":
        draw_stale(document.layout("Layout1"), "0")
    elif stale != "none":
        layer = document.layers.add("Old")
        draw_stale(space, "Old")
        if stale == "frozen":
            layer.freeze()
        elif stale == "off":
            layer.off()
        elif not writing.risks(name + " on two layers",
                               "topography_layer" if name == "ground" else "areas"):
            writing.flags += ["--topography-layer" if name == "ground" else "--limit-layer", "0"]
    document.saveas(writing.folder / f"{name}.dxf", fmt=writing.pick(name + " DXF", "asc", "bin"))
    return f"{name}.dxf"


def write_features(writing, name, geometries):
    driver = {"gpkg": "GPKG", "shp": "ESRI Shapefile", "geojson": "GeoJSON"}[name.split(".")[1]]
    source = ogr.GetDriverByName(driver).CreateDataSource(str(writing.folder / name))
    shapes = [ogr.CreateGeometryFromWkt(text) for text in geometries]
    layer = source.CreateLayer("site", geom_type=shapes[0].GetGeometryType())
    for shape in shapes:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        layer.CreateFeature(feature)
    return name


def listed(points):
    return "(" + ", ".join(" ".join(map(repr, point)) for point in points) + ")"


def write_strings(writing, name, strings):
    records = []
    for string in strings:
        records += [(1, y, x, z) for x, y, z in string] + [(0, 0, 0, 0)]
    if writing.pick(name, "text", "binary") == "text":
        lines = [",".join(map(repr, record)) + ",\r\n" for record in records]
        content = "".join(lines).encode() + b"0,0,0,0,END\r\n"
    else:
        packed = [struct.pack(">iddd", *record) + b"\0" for record in records]
        content = bytes(5) + b"".join(packed) + bytes(28) + b"END\0"
    (writing.folder / name).write_bytes(b"site,01-Jan-26,,\r\n0,0,0,0,0,0,0\r\n" + content)
    return name
