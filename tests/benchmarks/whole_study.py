#!/usr/bin/env python3
"""Times one pit in a synthetic study that has it all: a turned grid, sub-blocks of mixed rock, a
weak zone, strings for its ground, and a lease."""

import argparse
import itertools
import json
import math
import tempfile
from pathlib import Path

from processes import ROOT, alternate, print_heading, print_row, slowest_cancel
from terrain import Terrain

EAST, NORTH, FLOOR = 500_000, 7_000_000, 1000
SIZE = 10
SIDES = (84, 182)
TURN = math.radians(30)


def write_model(file: Path, side: int) -> int:
    """Parents on the clay's contact are split in four. Returns the count of rows."""
    benches = side // 2
    rows = ["x,y,z,dx,dy,dz,au,density,rock\n"]
    for k, j, i in itertools.product(range(benches), range(side), range(side)):
        parts = 2 if abs(i + k - side) < 3 else 1
        for part_j, part_i in itertools.product(range(parts), repeat=2):
            u, v = i + (part_i + 0.5) / parts - side / 2, j + (part_j + 0.5) / parts - side / 2
            gold = 2.5 * math.exp(-60 * (u * u + v * v + (k - benches / 2)**2) / side**2)
            x = EAST + SIZE * (u * math.cos(TURN) + v * math.sin(TURN))
            y = NORTH + SIZE * (v * math.cos(TURN) - u * math.sin(TURN))
            rock = "Clay" if u + k > side / 2 else "Granite"
            rows.append(f"{x:.3f},{y:.3f},{FLOOR + SIZE * (k + 0.5)},{SIZE / parts},{SIZE / parts},"
                        f"{SIZE},{gold:.3f},2.6,{rock}\n")
    file.write_text("".join(rows))
    return len(rows) - 1


def write_study(folder: Path, side: int) -> int:
    width = side * SIZE
    terrain = Terrain(EAST - 0.75 * width, NORTH - 0.75 * width, 1.5 * width,
                      FLOOR + width / 2 - 40)
    terrain.write_strings(folder / "ground.dxf", side**3 // 6)
    (folder / "lease.dxf").write_text(
        f"0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n8\nLease\n10\n{EAST}\n20\n{NORTH}\n"
        f"40\n{0.42 * width}\n0\nENDSEC\n0\nEOF\n")
    zone = {"name": "Clay", "rosette": 35, "column": "rock", "values": ["Clay"]}
    economics = {
        "density": "density", "mining_cost": 2.5,
        "products": [{"name": "Au", "grade": "au", "grade_unit": "g/t", "price": 60,
                      "price_unit": "g"}],
        "processes": [{"name": "Plant", "cost": 18, "recovery": {"Au": 0.9}}]}
    (folder / "study.pitwright").write_text(json.dumps({
        "format": "pitwright-project", "version": 1,
        "model": {"path": "model.csv", "topography": "ground.dxf"},
        "scenarios": [{"slopes": {"rosette": 48, "zones": [zone]}, "economics": economics}]}))
    return write_model(folder / "model.csv", side)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "bin" / "pitwright-cli")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    print_heading("Rows", "Read and check, s", "Solve and prove, s", "In all, s", "Peak, MB",
                  "Slowest cancel of the read, ms")
    for side in SIDES:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            rows = write_study(folder, side)
            command = [options.cli, "optimize", folder / "study.pitwright", "--json", "--lease",
                       folder / "lease.dxf"]
            (result,) = alternate([command], options.rounds)
            seconds = json.loads(result.output)["seconds"]
            print_row(f"{rows:,}", f"{seconds['read']:.2f}", f"{seconds['solve']:.2f}",
                      f"{result.seconds:.2f}", f"{result.megabytes:.0f}",
                      slowest_cancel(command, seconds["read"]))


if __name__ == "__main__":
    main()
