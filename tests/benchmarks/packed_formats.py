#!/usr/bin/env python3
"""Times the reading and the cancelling of large synthetic workbooks, OMF, GeoTIFF and GIS files.

Needs gdal-bin, which makes all but the OMF from text.
"""

import argparse
import array
import json
import math
import tempfile
import zlib
from pathlib import Path

from ground import terrain_over
from processes import ROOT, Command, print_heading, print_row, run, slowest_cancel
from terrain import Terrain


def write_omf(file: Path, side: int) -> None:
    """A cube of blocks with one value each."""
    values = array.array("d", (math.sin(cell / 50) - 0.8 for cell in range(side ** 3)))
    packed = zlib.compress(values.tobytes(), 1)
    start = 60
    sizes = [10] * side
    index = {
        "e": {"__class__": "VolumeElement", "name": "m", "geometry": "g", "data": ["d"]},
        "g": {"__class__": "VolumeGridGeometry", "origin": [0, 0, 0],
              "tensor_u": sizes, "tensor_v": sizes, "tensor_w": sizes,
              "axis_u": [1, 0, 0], "axis_v": [0, 1, 0], "axis_w": [0, 0, 1]},
        "d": {"__class__": "ScalarData", "location": "cells", "name": "value", "array": "a"},
        "a": {"__class__": "ScalarArray",
              "array": {"dtype": "<f8", "start": start, "length": len(packed)}}}
    head = b"\x84\x83\x82\x81OMF-v0.9.0".ljust(start - 8, b"\0")
    file.write_bytes(head + (start + len(packed)).to_bytes(8, "little") + packed
                     + json.dumps(index).encode())


def write_lines(file: Path, terrain: Terrain, points: int) -> None:
    count = math.isqrt(points)
    lattice = terrain.lattice(count)
    lines = [{"type": "LineString", "coordinates": lattice[row * count:(row + 1) * count]}
             for row in range(count)]
    file.write_text(json.dumps({
        "type": "FeatureCollection",
        "features": [{"type": "Feature", "properties": {}, "geometry": line} for line in lines]}))


def make_commands(folder: Path, cli: Path) -> dict[str, Command]:
    model = folder / "model.csv"
    run([cli, "generate", "porphyry", "--grid", "84,84,42", "--output", model])
    run(["ogr2ogr", "-oo", "AUTODETECT_TYPE=YES", folder / "model.xlsx", model])
    write_omf(folder / "model.omf", 200)
    terrain = terrain_over(model, cli)
    terrain.write_raster(folder / "ground.asc", 1_000_000)
    run(["gdal_translate", "-q", "-outsize", "8000", "8000", "-co", "COMPRESS=DEFLATE",
         folder / "ground.asc", folder / "ground.tif"])
    write_lines(folder / "ground.geojson", terrain, 1_000_000)
    for name in ("ground.gpkg", "ground.shp"):
        run(["ogr2ogr", folder / name, folder / "ground.geojson"])
    under: Command = [cli, "inspect", model, "--topography"]
    return {
        "XLSX of 84 × 84 × 42 cells": [cli, "inspect", folder / "model.xlsx"],
        "OMF of 8 million blocks": [cli, "inspect", folder / "model.omf"],
        "GeoTIFF of 64 million pixels": [*under, folder / "ground.tif"],
        "GeoJSON of a million points": [*under, folder / "ground.geojson"],
        "GeoPackage of the same": [*under, folder / "ground.gpkg"],
        "Shapefile of the same": [*under, folder / "ground.shp"],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        commands = make_commands(Path(name), options.cli)
        print_heading("File", "Seconds", "Peak, MB", "Slowest cancel, ms")
        for form, command in commands.items():
            result = run(command)
            print_row(form, f"{result.seconds:.2f}", f"{result.megabytes:.0f}",
                      slowest_cancel(command, result.seconds))


if __name__ == "__main__":
    main()
