"""A synthetic model that is hard on exports, and a base for the tests that read them back."""

import csv
import itertools
import json
import math
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

SAMPLES = Path(__file__).parents[4] / "sample_deposits"
ORIGIN = (512345.67, 7654321.01, -45.0)
COUNTS = (44, 40, 9)
SIZE = (10, 12, 7.5)
BLOCK_VOLUME = math.prod(SIZE)
GROUND = ORIGIN[2] + COUNTS[2] * SIZE[2]
ROCKS = ("=1+1", "<b>", "Óxido, \"alto\"")
PROCESS = "=HYPERLINK(1)"


def world(i, j, k, turn=30):
    sine, cosine = math.sin(math.radians(turn)), math.cos(math.radians(turn))
    x, y = i * SIZE[0], j * SIZE[1]
    return (ORIGIN[0] + x * cosine + y * sine, ORIGIN[1] - x * sine + y * cosine,
            ORIGIN[2] + k * SIZE[2])


def is_ore(i, j, k):
    """A ring, which leaves an island, with two deeper pockets under it."""
    in_ring = k == 6 and 9 < math.hypot(i - 21.5, j - 19.5) < 12
    return in_ring or (k == 2 and abs(j - 19.5) < 2 and 9 < abs(i - 21.5) < 12)


class ExportCase(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="pit é ")))
        rows = ["x,y,z,au,density,rock"]
        for cell in range(math.prod(COUNTS)):
            column, k = divmod(cell, COUNTS[2])
            i, j = divmod(column, COUNTS[1])
            x, y, z = world(i + 0.5, j + 0.5, k + 0.5)
            rock = ROCKS[k % 3].replace('"', '""')
            rows.append(f'{x:.6f},{y:.6f},{z},{9 if is_ore(i, j, k) else 0},2.5,"{rock}"')
        (self.folder / "model.csv").write_text("\n".join(rows) + "\n", encoding="utf-8")
        economics = {
            "mining_cost": 2,
            "products": [{"name": "Au<i>", "grade": "au", "grade_unit": "g/t", "price": 60,
                          "price_unit": "g"}],
            "processes": [{"name": PROCESS, "cost": 15, "recovery": {"Au<i>": 0.9}}]}
        self.project = self.folder / "study.pitwright"
        self.project.write_text(json.dumps({
            "format": "pitwright-project", "version": 1, "model": {"path": "model.csv"},
            "scenarios": [{"name": "<script>", "economics": economics}]}))

    def run_cli(self, *options, model=None, command="optimize", **more):
        return subprocess.run(
            [os.environ["PITWRIGHT_CLI"], command, model or self.project, "--json", *options],
            capture_output=True, text=True, cwd=self.folder, check=False, **more)

    def export(self, flag, name, *options, **more):
        run = self.run_cli(flag, name, *options, **more)
        self.assertEqual(run.returncode, 0, run.stderr)
        self.result = json.loads(run.stdout)
        return self.folder / name

    def lines(self, *options, **more):
        """As (kind, bench, points). A closed one repeats its first point."""
        with self.export("--outlines", "lines.csv", *options, **more).open() as file:
            groups = itertools.groupby(csv.DictReader(file),
                                       lambda row: (row["line"], row["kind"], row["bench"]))
            return [(kind, int(bench or 0), [tuple(float(row[a]) for a in "xyz") for row in rows])
                    for (_, kind, bench), rows in groups]
