"""One site, written in random forms by other programs' writers, gives one pit or a doubt."""

import json
import math
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

from ground_forms import write_ground
from lease_forms import write_lease
from model_forms import write_model
from synthetic_site import FOOT, Writing

SEEDS = range(int(os.environ.get("PITWRIGHT_FORMS", "200")))


def written(folder, chance):
    writing = Writing(Path(folder), chance)
    writing.unit = writing.pick("unit", 1.0, 1.0, FOOT)
    write_model(writing)
    write_ground(writing)
    write_lease(writing)
    return writing


def figures(result):
    total = result["reserves"]["total"]
    return result["value"], total["ore_tonnes"], total["waste_tonnes"]


def is_same_pit(one, other):
    """An ESRI grid is read to seven digits, and one block is a thousandth of the pit."""
    return all(math.isclose(*pair, rel_tol=1e-5) for pair in zip(figures(one), figures(other)))


class SamePitTest(unittest.TestCase):
    def optimize(self, writing):
        (writing.folder / "site.pitwright").write_text(json.dumps(writing.project))
        run = subprocess.run(
            [os.environ["PITWRIGHT_CLI"], "optimize", "site.pitwright", "--json", "--no-audit",
             *writing.flags], cwd=writing.folder, capture_output=True, text=True, check=False)
        self.assertEqual(run.returncode, 0, f"{run.stderr}{writing.forms}")
        return json.loads(run.stdout)

    def plain_pit(self, change=lambda writing: None):
        with tempfile.TemporaryDirectory() as folder:
            writing = written(folder, None)
            change(writing)
            return self.optimize(writing)

    def test_the_ground_the_lease_and_the_zone_each_shape_the_pit(self):
        plain = self.plain_pit()
        self.assertEqual(plain["doubts"], [])
        for change in (lambda writing: writing.flags.clear(),
                       lambda writing: writing.model.pop("topography"),
                       lambda writing: writing.project["scenarios"][0]["slopes"].pop("zones")):
            self.assertNotEqual(self.plain_pit(change)["blocks"], plain["blocks"])

    def test_every_form_gives_the_same_pit_or_a_doubt(self):
        plain = self.plain_pit()
        for seed in SEEDS:
            with self.subTest(seed=seed), tempfile.TemporaryDirectory() as folder:
                writing = written(folder, random.Random(seed))
                result = self.optimize(writing)
                named = {doubt["setting"].split(".")[-1] for doubt in result["doubts"]}
                self.assertTrue(
                    is_same_pit(result, plain) or writing.unsettled & named,
                    f"{figures(result)} for {figures(plain)}: {writing.forms} {result['doubts']}")


if __name__ == "__main__":
    unittest.main()
