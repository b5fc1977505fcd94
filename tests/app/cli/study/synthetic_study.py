"""A small synthetic copper and gold deposit, surfaces through it, and a base for its tests.

Points are local, from the grid's lowest corner, until they are written to a file.
"""

import csv
import itertools
import json
import math
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import NamedTuple

import openpyxl

ORIGIN = (512000.0, 7654000.0, 1200.0)
COUNTS = (16, 20, 5)
SIZE = (10, 8, 10)
WIDTH, LENGTH, TOP = (count * size for count, size in zip(COUNTS, SIZE))
CLASSES = ("measured", "indicated", "inferred", "unclassified")


class Block(NamedTuple):
    low: tuple
    size: tuple
    density: float
    cu: float
    au: float
    rock: str
    category: str

    @property
    def centre(self):
        return tuple(low + size / 2 for low, size in zip(self.low, self.size))

    @property
    def cell(self):
        return tuple(int(at // size) for at, size in zip(self.centre, SIZE))

    @property
    def volume(self):
        return math.prod(self.size)

    @property
    def tonnes(self):
        return self.volume * self.density


def deposit(seed=1, split=False):
    """A pipe that fades outwards and down. With `split`, about half its cells are sub-blocked."""
    chance = random.Random(seed)
    blocks = []
    for k, j, i in itertools.product(*map(range, reversed(COUNTS))):
        cuts = (2, 1, 2) if split and chance.random() < 0.5 else (1, 1, 1)
        size = tuple(whole / cut for whole, cut in zip(SIZE, cuts))
        for part in itertools.product(*map(range, cuts)):
            low = tuple(n * whole + p * s for n, whole, p, s in zip((i, j, k), SIZE, part, size))
            away = math.hypot(low[0] - 75, low[1] - 76, 0.8 * (low[2] - 25))
            strength = math.exp(-(away / 30) ** 2)
            blocks.append(Block(
                low, size, round(chance.uniform(2.1, 2.6) + strength, 3),
                round(strength * chance.uniform(0.3, 2.2), 4),
                round(strength * chance.uniform(0, 1.1), 4),
                "oxide" if low[2] + chance.uniform(-9, 9) > 30 else "fresh",
                chance.choices(CLASSES, (4, 4, 2, 1))[0]))
    return blocks


def base_scenario():
    return {
        "name": "Base",
        "slopes": {"rosette": 45, "benches": 2},
        "economics": {
            "density": "density", "rock": "rock", "mining_cost": 2.4, "waste_cost": 0.3,
            "mining_cost_by_rock": {"oxide": 1.9}, "mining_recovery": 0.95, "dilution": 0.08,
            "products": [
                {"name": "Cu", "grade": "cu", "grade_unit": "%", "price": 3.9, "price_unit": "lb",
                 "selling_cost": 0.45, "payable": 0.965, "royalty_percent": 3},
                {"name": "Au", "grade": "au", "grade_unit": "g/t", "price": 1950,
                 "price_unit": "oz", "selling_cost": 60, "payable": 0.92, "royalty_percent": 5}],
            "processes": [
                {"name": "Mill", "cost": 16, "cost_by_rock": {"oxide": 14},
                 "recovery": {"Cu": 0.87, "Au": 0.65}, "recovery_by_rock": {"Cu": {"oxide": 0.3}}},
                {"name": "Leach", "cost": 7, "recovery": {"Cu": 0.2},
                 "recovery_by_rock": {"Cu": {"oxide": 0.68}}}]},
        "classes": {"column": "class", **{name: [name] for name in CLASSES}},
        "shells": {"factors": "0.4,0.6,0.8,1", "discount_percent": 8, "mining_limit": 120000,
                   "processing_limit": 45000},
        "schedule": {"time_limit": 0}}


def world(point, turn=0):
    sine, cosine = math.sin(math.radians(turn)), math.cos(math.radians(turn))
    x, y, z = point
    return ORIGIN[0] + x * cosine + y * sine, ORIGIN[1] - x * sine + y * cosine, ORIGIN[2] + z


class Plane(NamedTuple):
    level: float
    east: float = 0
    north: float = 0

    def height(self, x, y):
        return self.level + self.east * x + self.north * y

    def triangles(self, west=-20, east=WIDTH + 20, south=-20, north=LENGTH + 20):
        a, b, c, d = ((x, y, self.height(x, y))
                      for x, y in ((west, south), (east, south), (east, north), (west, north)))
        return [(a, b, c), (a, c, d)]

    def share(self, block):
        """The exact share of a block that lies above. The plane is level, or dips on both axes."""
        (x, y, z), (dx, dy, dz) = block.low, block.size
        corners = [(self.height(x + i * dx, y + j * dy) - z, (-1) ** (i + j))
                   for i in (0, 1) for j in (0, 1)]
        if max(corners)[0] <= 0 or min(corners)[0] >= dz:
            return float(max(corners)[0] <= 0)
        if not self.east:
            return 1 - corners[0][0] / dz
        below = sum(sign * (max(h, 0) ** 3 - max(h - dz, 0) ** 3) for h, sign in corners)
        return 1 - below / (6 * self.east * self.north * block.volume)


class Cone(NamedTuple):
    """A pit with a level floor and walls at 45 degrees, drawn with many sides."""
    floor: float
    radius: float
    x: float = 81.3
    y: float = 78.9

    def height(self, x, y):
        return self.floor + max(0, math.hypot(x - self.x, y - self.y) - self.radius)

    def volume_below(self, level):
        rim = self.radius + level - self.floor
        return math.pi * (rim ** 3 - self.radius ** 3) / 3

    def triangles(self, ground=lambda x, y: TOP + 1, reach=None):
        """Up to the ground, and then along it as far as `reach` from the axis."""
        def spoke(turn):
            def point(radius, height):
                x, y = self.x + radius * math.cos(turn), self.y + radius * math.sin(turn)
                return x, y, height(x, y)
            rim = self.radius
            for _ in range(20):
                rim = self.radius + point(rim, ground)[2] - self.floor
            points = [point(self.radius, self.height), point(rim, ground)]
            return points + [point(reach, ground)] if reach else points
        spokes = [spoke(math.tau * n / 180) for n in range(180)]
        faces = []
        for left, right in zip(spokes, spokes[1:] + spokes[:1]):
            faces.append(((self.x, self.y, self.floor), left[0], right[0]))
            for n in range(len(left) - 1):
                faces += [(left[n], left[n + 1], right[n + 1]), (left[n], right[n + 1], right[n])]
        return faces


def kinds_of(result):
    return {doubt["kind"] for doubt in result["doubts"]}


class StudyCase(unittest.TestCase):
    """Each run writes `self.scenario` as it then stands to study.pitwright."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="study é ")))
        self.scenario = base_scenario()
        self.economics = self.scenario["economics"]
        self.model = {"path": "model.csv"}
        self.turn = 0
        self.use(deposit())

    def use(self, blocks, **columns):
        self.blocks = blocks
        self.write_model("model.csv", blocks, **columns)

    def write_model(self, name, blocks, **columns):
        """Each further column is a function of the block."""
        with (self.folder / name).open("w", newline="", encoding="utf-8") as file:
            table = csv.writer(file)
            table.writerow(["x", "y", "z", "dx", "dy", "dz", "density", "cu", "au", "rock",
                            "class", *columns])
            table.writerows([*world(block.centre, self.turn), *block.size, *block[2:],
                             *(column(block) for column in columns.values())] for block in blocks)

    def write_obj(self, name, triangles):
        lines = ["v {} {} {}".format(*world(point, self.turn))
                 for triangle in triangles for point in triangle]
        lines += [f"f {n} {n + 1} {n + 2}" for n in range(1, len(lines), 3)]
        (self.folder / name).write_text("\n".join(lines) + "\n")
        return name

    def write_dxf(self, name, layers):
        pairs = [(0, "SECTION"), (2, "ENTITIES")]
        for layer, triangles in layers.items():
            for triangle in triangles:
                pairs += [(0, "3DFACE"), (8, layer)]
                for n, point in enumerate((*triangle, triangle[2])):
                    pairs += zip((10 + n, 20 + n, 30 + n), world(point, self.turn))
        pairs += [(0, "ENDSEC"), (0, "EOF")]
        (self.folder / name).write_text("".join(f"{code}\n{text}\n" for code, text in pairs))
        return name

    def designs(self, *shapes):
        return [f"--design={self.write_obj(f'phase{n}.obj', shape.triangles())}"
                for n, shape in enumerate(shapes, 1)]

    def save(self, name="study.pitwright"):
        (self.folder / name).write_text(json.dumps({
            "format": "pitwright-project", "version": 1, "model": self.model,
            "scenarios": [self.scenario]}))
        return name

    def run_cli(self, command, *options, source=None):
        return subprocess.run(
            [os.environ["PITWRIGHT_CLI"], command, source or self.save(), "--json", *options],
            capture_output=True, text=True, cwd=self.folder, check=False)

    def result(self, command, *options, source=None):
        run = self.run_cli(command, *options, source=source)
        self.assertEqual(run.returncode, 0, run.stderr)
        return json.loads(run.stdout)

    def error(self, command, *options, source=None, status=1):
        run = self.run_cli(command, *options, source=source)
        self.assertEqual(run.returncode, status, run.stderr)
        return run.stderr

    def doubt(self, result, kind):
        """The text of the doubts of one kind, of which there must be some."""
        self.assertIn(kind, kinds_of(result), result["warnings"])
        return " ".join(doubt["message"] for doubt in result["doubts"] if doubt["kind"] == kind)

    def rows(self, name):
        with (self.folder / name).open(newline="", encoding="utf-8-sig") as file:
            return list(csv.DictReader(file))

    def sheets(self, name):
        """Each sheet of a workbook by its title, as rows of cells by their headings."""
        sheets = {}
        for sheet in openpyxl.load_workbook(self.folder / name):
            headings, *rows = sheet.values
            sheets[sheet.title] = [dict(zip(headings, row)) for row in rows]
        return sheets

    def assert_close(self, found, expected, tolerance=1e-7, label=""):
        """Of numbers, lists, or those keys of a dictionary that `expected` has."""
        if isinstance(expected, dict):
            for key, figure in expected.items():
                self.assert_close(found[key], figure, tolerance, f"{label} {key}")
        elif isinstance(expected, list):
            self.assertEqual(len(found), len(expected), label)
            for n, figure in enumerate(expected):
                self.assert_close(found[n], figure, tolerance, f"{label} [{n}]")
        elif found is None or expected is None or isinstance(expected, str):
            self.assertEqual(found, expected, label)
        else:
            self.assertAlmostEqual(found, expected, msg=label,
                                   delta=tolerance * abs(expected) + 1e-5)
