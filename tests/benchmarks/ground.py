#!/usr/bin/env python3
"""Times the cutting of a synthetic model by a large ground in each form, and its cancelling."""

import argparse
import json
import tempfile
from pathlib import Path

from processes import ROOT, Command, alternate, print_heading, print_row, run, slowest_cancel
from terrain import Terrain

FORMS = {
    "OBJ triangles": ("faces.obj", Terrain.write_triangles),
    "Points on a lattice": ("lattice.csv", Terrain.write_lattice),
    "Scattered points": ("scatter.csv", Terrain.write_scatter),
    "Points of DXF strings": ("strings.dxf", Terrain.write_strings),
    "DXF faces": ("faces.dxf", Terrain.write_triangles),
    "Cells of an ESRI grid": ("raster.asc", Terrain.write_raster),
}


def terrain_over(model: Path, cli: Path) -> Terrain:
    found = json.loads(run([cli, "inspect", model, "--json"]).output)
    west, south, floor = found["origin"]
    width, _, height = (count * size for count, size in zip(found["grid"], found["block_size"]))
    return Terrain(west - 50, south - 50, width + 100, floor + height - 60)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--count", type=int, default=1_000_000, help="of triangles or points")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        model = folder / "model.csv"
        run([options.cli, "generate", "porphyry", "--grid", "84,84,42", "--output", model])
        terrain = terrain_over(model, options.cli)
        commands: list[Command] = []
        for file, write in FORMS.values():
            write(terrain, folder / file, options.count)
            commands.append([options.cli, "inspect", model, "--topography", folder / file])
        runs = alternate(commands, options.rounds)
        print_heading("Ground", "Seconds", "Times the OBJ's", "Peak, MB", "Slowest cancel, ms")
        for form, command, result in zip(FORMS, commands, runs):
            print_row(form, f"{result.seconds:.2f}", f"{result.seconds / runs[0].seconds:.1f}",
                      f"{result.megabytes:.0f}", slowest_cancel(command, result.seconds))


if __name__ == "__main__":
    main()
