"""Checks the width of exported pits and pushbacks, on a turned grid of oblong, split blocks."""

import itertools
import json
import unittest

from arithmetic import best_pit, totals, whole
from synthetic_study import COUNTS, StudyCase, deposit

# With cells of 10 by 8.
WIDTH = "--min-width=25"
FOOTPRINT = (3, 4)


def narrow_cells(cells):
    """Those that lie in no footprint of the given cells and of what is beyond the model's sides."""
    offsets = list(itertools.product(*map(range, FOOTPRINT)))

    def is_open(i, j, k):
        return (i, j, k) in cells or not (0 <= i < COUNTS[0] and 0 <= j < COUNTS[1])

    return {(i, j, k) for i, j, k in cells
            if not any(all(is_open(i - a + c, j - b + d, k) for c, d in offsets)
                       for a, b in offsets)}


class WidthTest(StudyCase):
    def setUp(self):
        super().setUp()
        self.turn = 25
        blocks = deposit(split=True)
        numbers = {block: number for number, block in enumerate(blocks)}
        self.use(blocks, number=numbers.get)

    def exported(self):
        return [(self.blocks[int(row["number"])], row) for row in self.rows("blocks.csv")
                if row["pit"] == "1"]

    def test_the_pit_has_its_width_and_its_bound(self):
        optimum = best_pit(whole(self.blocks), self.scenario)
        free = self.result("optimize")
        self.assertTrue(narrow_cells({block.cell for block, _ in optimum}))
        self.assertNotIn("upper_bound", free)
        result = self.result("optimize", WIDTH, "--blocks=blocks.csv", "--report=report.html")
        mined = [block for block, _ in self.exported()]
        self.assertEqual(narrow_cells({block.cell for block in mined}), set())
        self.assert_close(result["reserves"]["total"], totals(whole(mined), self.scenario), 1e-6)
        self.assert_close(result["upper_bound"], free["value"])
        self.assertLess(result["value"], result["upper_bound"])
        self.assertEqual((result["proven_optimal"], result["feasible"]), (False, True))
        report = (self.folder / "report.html").read_text()
        self.assertIn("25, which takes 3 by 4 cells", report)
        self.assertNotIn("proven optimal", report.lower())

    def test_a_width_that_costs_nothing_is_proven(self):
        result = self.result("optimize", "--min-width=8")
        self.assertTrue(result["proven_optimal"])
        self.assertEqual(result["value"], result["upper_bound"])
        self.assertIn("has no effect", " ".join(result["warnings"]))

    def test_each_pushback_has_its_width_and_can_be_frozen_and_scheduled(self):
        for choice in ("--pushbacks=0.4,1", "--suggest-pushbacks=2", "--pushback-tonnes=1.5e5"):
            result = self.result("shells", WIDTH, choice, "--blocks=blocks.csv",
                                 "--freeze=frozen.pitwright")
            self.assertEqual((result["proven_optimal"], result["feasible"]), (False, True))
            frozen = self.result("evaluate", source="frozen.pitwright")
            self.assertIn("neither enforced", " ".join(frozen["warnings"]))
            self.assertEqual(len(result["pushbacks"]), 2, choice)
            for number, pushback, phase in zip("12", result["pushbacks"], frozen["phases"]):
                own = [block for block, row in self.exported() if row["pushback"] == number]
                self.assertEqual(narrow_cells({block.cell for block in own}), set(), choice)
                self.assert_close(pushback["tonnes"], sum(block.tonnes for block in own))
                self.assert_close(phase["reserves"]["total"], totals(whole(own), self.scenario),
                                  1e-6)
            schedule = self.result("schedule", WIDTH, choice.replace("suggest-pushbacks",
                                                                     "pushback-count"))
            self.assert_close(schedule["pushbacks"], [end["factor"] for end in result["pushbacks"]])
            self.assertIn("may be narrower", " ".join(schedule["warnings"]))

    def test_with_no_width_the_shells_stay_proven(self):
        plain = self.result("shells")
        result = self.result("shells", "--advance=200")
        self.assertTrue(result["proven_optimal"])
        self.assertEqual(result["advance_azimuth"], 200)
        self.assertEqual(len(result["pushbacks"]), 3)
        self.assert_close([shell["value"] for shell in result["shells"] if shell["part"] == 0],
                          [shell["value"] for shell in plain["shells"]])
        parts = [shell for shell in result["shells"] if shell["part"] > 0]
        self.assertEqual([part["proven_optimal"] for part in parts], [False, False])

    def test_the_settings_are_kept_in_a_project(self):
        choice = {"pushback_count": 3, "pushback_tonnes": [90000], "advance_azimuth": 0,
                  "balance_percent": 40}
        self.scenario["shells"] |= choice
        self.scenario["limits"] = {"min_width": 20}
        self.result("shells", "--freeze=saved.pitwright")
        (saved,) = json.loads((self.folder / "saved.pitwright").read_text())["scenarios"]
        self.assertEqual({key: saved["shells"][key] for key in choice}, choice)
        self.assertEqual(saved["limits"], {"min_width": 20})

    def test_sensitivity_keeps_the_width_and_says_what_it_lacks(self):
        result = self.result("sensitivity", WIDTH, "--steps=10")
        self.assert_close(result["base"]["value"], self.result("optimize", WIDTH)["value"])
        self.assertIn("not proven optimal", " ".join(result["warnings"]))

    def test_what_cannot_be_met_is_said(self):
        crowded = self.result("shells", "--min-width=60", "--pushback-count=9")
        self.assertIn("No pushbacks were found within 25%", " ".join(crowded["warnings"]))
        self.assertIn("mined in one", " ".join(crowded["warnings"]))
        close = self.result("shells", WIDTH, "--pushbacks=1,1.001")
        self.assertIn("Only 1 of the 2 pushbacks", " ".join(close["warnings"]))
        self.assertIn("above 0", self.error("optimize", "--min-width=0", status=2))
        self.assertIn("has only", self.error("shells", "--pushback-tonnes=1e12", status=2))
        self.assertIn("must be more", self.error("shells", "--pushback-tonnes=10,10",
                                                 "--pushback-count=2", status=2))
        self.scenario["limits"] = {"min_width": -1}
        self.assertIn("above 0", self.error("optimize"))


if __name__ == "__main__":
    unittest.main()
