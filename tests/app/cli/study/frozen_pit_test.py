"""Checks that a frozen pit stays put, and that an exported shell evaluates to itself."""

import shutil
import unittest

from arithmetic import best_pit, increments, totals, whole
from synthetic_study import SIZE, Plane, StudyCase, deposit, kinds_of

FROZEN = "frozen.pitwright"


def tonnes_of(result):
    total = result["reserves"]["total"]
    return total["ore_tonnes"] + total["waste_tonnes"]


class FrozenTest(StudyCase):
    def freeze(self, name=FROZEN):
        self.result("optimize", "--freeze", name)
        return best_pit(whole(self.blocks), self.scenario)

    def assert_pit(self, result, rock):
        self.assert_close(result["reserves"]["total"], totals(rock, self.scenario), 1e-6)

    def test_it_does_not_move_with_the_price(self):
        pit = self.freeze()
        self.economics["products"][0]["price"] = 2.2
        lower = "--set=economics.products.Cu.price=2.2"
        for command in ("evaluate", "statement"):
            self.assert_pit(self.result(command, lower, source=FROZEN), pit)
        smaller = best_pit(whole(self.blocks), self.scenario)
        self.assertLess(len(smaller), len(pit))
        optimum = self.result("optimize", lower, source=FROZEN)
        self.assert_pit(optimum, smaller)
        self.assertIn("frozen", optimum["chosen_pit"])
        for aside in ("--set=fixed_pit.set_aside=true", "--pushbacks=1"):
            self.assert_pit(self.result("statement", lower, aside, source=FROZEN), smaller)

    def test_pushbacks_become_phases(self):
        self.use(deposit(split=True))
        self.result("shells", "--pushbacks=0.4,0.8", "--freeze", FROZEN)
        pits = [best_pit(whole(self.blocks), self.scenario, factor) for factor in (0.4, 0.8)]
        self.economics["mining_cost"] = 6
        result = self.result("evaluate", "--set=economics.mining_cost=6", source=FROZEN)
        self.assert_close([phase["reserves"]["total"] for phase in result["phases"]],
                          [totals(phase, self.scenario) for phase in increments(pits)])
        self.assert_pit(result, pits[-1])

    def test_it_is_saved_in_another_folder_and_moves_with_the_model(self):
        (self.folder / "plans").mkdir()
        pit = self.freeze("plans/frozen.pitwright")
        self.assert_pit(self.result("evaluate", source="plans/frozen.pitwright"), pit)
        (self.folder / "moved").mkdir()
        for name in ("plans", "model.csv"):
            shutil.move(self.folder / name, self.folder / "moved")
        result = self.result("evaluate", "--strict", source="moved/plans/frozen.pitwright")
        self.assert_pit(result, pit)

    def test_flatter_slopes_give_a_warning(self):
        pit = self.freeze()
        result = self.result("evaluate", "--slope=30", source=FROZEN)
        self.assert_pit(result, pit)
        self.assertGreater(result["slope_error_degrees"], 10)
        self.assertRegex(" ".join(result["warnings"]), "slope|steep")

    def test_on_a_changed_grid_it_stays_in_the_ground_with_a_doubt(self):
        pit = self.freeze()
        for change in ("--pad=2", "--reblock=20,16,10"):
            result = self.result("evaluate", change, source=FROZEN)
            self.assertIn("grid", self.doubt(result, "changed_grid"))
            self.assert_pit(result, pit)
        self.assertIn("grid", self.error("evaluate", "--pad=2", "--strict", source=FROZEN))

    def test_new_blocks_that_it_cuts_count_by_their_share(self):
        cells = {block.cell for block, _ in self.freeze()}
        rock = []
        for block in self.blocks:
            (i, j, k), (x, y, z) = block.cell, block.low
            share = ((i, j, k) in cells) / 2 + ((i + 1, j, k) in cells) / 2
            rock.append((block._replace(low=(x + SIZE[0] / 2, y, z)), share))
        self.use([block for block, _ in rock])
        result = self.result("evaluate", source=FROZEN)
        self.assertIn("changed_grid", kinds_of(result))
        self.assert_pit(result, rock)

    def test_a_grid_that_it_misses_is_an_error(self):
        self.freeze()
        self.use([block._replace(low=(block.low[0] + 9000, *block.low[1:]))
                  for block in self.blocks])
        self.assertRegex(self.error("evaluate", source=FROZEN), "frozen.*(grid|model)")


class RoundTripTest(StudyCase):
    def settings(self):
        """Plain; turned and sub-blocked; and under sloping ground."""
        yield "shell.dxf"
        self.turn = 30
        self.use(deposit(seed=2, split=True))
        yield "shell.obj"
        self.model["topography"] = self.write_obj("ground.obj", Plane(38, 0.04, 0.03).triangles())
        yield "shell.ply"

    def test_a_smooth_shell_keeps_its_tonnes_within_one_percent(self):
        for name in self.settings():
            for extent in ("pit", "merged"):
                with self.subTest(name=name, extent=extent):
                    shell = self.result("optimize", "--surface", name, "--surface-extent", extent)
                    again = self.result("evaluate", "--design", name)
                    self.assert_close(tonnes_of(again), tonnes_of(shell), 0.01)

    def test_a_stepped_shell_returns_its_own_blocks(self):
        for name in self.settings():
            with self.subTest(name=name):
                shell = self.result("optimize", "--surface", name, "--surface-extent=stepped")
                again = self.result("evaluate", "--design", name)
                self.assert_close(again["reserves"], shell["reserves"], 1e-6)
                self.assertEqual(again["blocks"], shell["blocks"])

    def test_each_phase_is_exported_by_itself(self):
        self.result("shells", "--pushbacks=0.4,1", "--freeze", FROZEN)
        frozen = self.result("evaluate", "--surface=phase.obj", "--surface-extent=stepped",
                             "--each-phase", source=FROZEN)
        again = self.result("evaluate", "--design=phase-1.obj", "--design=phase-2.obj")
        self.assert_close([phase["reserves"] for phase in again["phases"]],
                          [phase["reserves"] for phase in frozen["phases"]], 1e-6)
        self.assertNotIn("phases_not_nested", kinds_of(again))


if __name__ == "__main__":
    unittest.main()
