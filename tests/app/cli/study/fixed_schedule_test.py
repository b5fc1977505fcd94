"""Rebuilds the schedules of frozen and designed pits from their solution files."""

import collections
import unittest

from arithmetic import SUMS, above, best_pit, cells_above, discounted, totals, whole
from synthetic_study import Cone, Plane, StudyCase, deposit, world

FLOORS = Plane(44), Plane(33), Plane(17)


class ScheduleCase(StudyCase):
    def schedule(self, kind, *options, obstacle=None, tolerance=1e-6, **more):
        """The result, and each period's rock, once these agree and hold to the capacities."""
        result = self.result("schedule", "--kind", kind, "--solution=solution.txt", *options,
                             **more)
        self.assertTrue(result["feasible"])
        periods = [[] for _ in result["periods"]]
        for line in (self.folder / "solution.txt").read_text().splitlines():
            block, _, period, fraction = line.split()
            periods[int(period)].append((self.blocks[int(block)], float(fraction)))
        shells, cash = self.scenario["shells"], []
        for found, rock in zip(result["periods"], periods):
            sums = totals(rock, self.scenario)
            use = [sums["ore_tonnes"] + sums["waste_tonnes"], sums["feed_tonnes"]]
            cash.append(sums["value"])
            if obstacle and any(block.cell[:2] in obstacle["columns"] for block, _ in rock):
                cash[-1] -= obstacle["cost"]
                obstacle = None
            self.assert_close(found, {"reserves": sums, "use": use, "cash": cash[-1]}, tolerance)
            self.assertLessEqual(use[0], shells["mining_limit"] * (1 + tolerance))
            self.assertLessEqual(use[1], shells["processing_limit"] * (1 + tolerance))
        self.assertGreater(len(periods), 2)
        self.assert_close(result["npv"], sum(discounted(cash, shells["discount_percent"])),
                          tolerance)
        self.assertLessEqual(result["npv"], result["upper_bound"] + 0.01)
        return result, periods

    def mined(self, periods):
        shares = collections.Counter()
        for rock in periods:
            for block, share in rock:
                shares[block] += share
        return shares

    def assert_all_mined(self, periods, pit):
        shares = self.mined(periods)
        self.assertEqual(set(shares), set(dict(pit)))
        self.assert_close(shares, dict(pit))

    def assert_inside(self, periods, pit):
        allowed = dict(pit)
        for block, share in self.mined(periods).items():
            self.assertLessEqual(share, allowed.get(block, 0) + 1e-5, block)

    def assert_nothing_undercut(self, periods):
        """A cell is not started before those of the pit above it are finished."""
        first, last, needs = {}, {}, cells_above(self.scenario)
        for period, rock in enumerate(periods):
            for block, _ in rock:
                first.setdefault(block.cell, period)
                last[block.cell] = period
        for cell, period in first.items():
            for other in needs(cell):
                self.assertLessEqual(last.get(other, 0), period, (cell, other))

    def assert_sums_to(self, result, reserves):
        self.assert_close({key: sum(period["reserves"][key] for period in result["periods"])
                           for key in SUMS}, {key: reserves[key] for key in SUMS})

    def add_obstacle(self, cost):
        corners = [world((x, y, 0))[:2] for x, y in ((71, 73), (89, 73), (89, 87), (71, 87))]
        self.scenario["limits"] = {"areas": [
            {"name": "Road", "kind": "obstacle", "cost": cost, "polygon": corners}]}
        return {"cost": cost, "columns": {(7, 9), (8, 9), (7, 10), (8, 10)}}


class FrozenTest(ScheduleCase):
    def freeze(self):
        self.result("shells", "--pushbacks=0.4,0.6", "--freeze=frozen.pitwright")
        return best_pit(whole(self.blocks), self.scenario, 0.6)

    def test_pushbacks_mine_all_of_it_at_any_price(self):
        pit = self.freeze()
        self.economics["products"][0]["price"] = 2.2
        result, periods = self.schedule("pushbacks", "--set=economics.products.Cu.price=2.2",
                                        source="frozen.pitwright")
        self.assert_all_mined(periods, pit)
        self.assert_nothing_undercut(periods)
        self.assert_sums_to(result, totals(pit, self.scenario))

    def test_the_block_schedule_stays_inside(self):
        pit = self.freeze()
        _, periods = self.schedule("blocks", source="frozen.pitwright")
        self.assert_inside(periods, pit)
        self.assert_nothing_undercut(periods)

    def test_an_obstacle_is_paid_once_when_it_is_met(self):
        obstacle = self.add_obstacle(30000)
        pit = self.freeze()
        self.schedule("blocks", obstacle=obstacle, source="frozen.pitwright")
        _, periods = self.schedule("pushbacks", obstacle=obstacle, source="frozen.pitwright")
        self.assert_all_mined(periods, pit)


class DesignedTest(ScheduleCase):
    def setUp(self):
        super().setUp()
        self.scenario["shells"]["mining_limit"] = 400000

    def test_fractions_add_up_to_each_blocks_share(self):
        pit = above(FLOORS[-1], self.blocks)
        result, periods = self.schedule("pushbacks", *self.designs(*FLOORS))
        self.assert_all_mined(periods, pit)
        self.assert_nothing_undercut(periods)
        self.assert_sums_to(result, totals(pit, self.scenario))
        self.assertEqual(result["phases"], ["phase1", "phase2", "phase3"])

    def test_one_phase_alone_is_a_warning(self):
        for floors, is_alone in ((FLOORS, False), (FLOORS[-1:], True)):
            result, _ = self.schedule("pushbacks", *self.designs(*floors))
            self.assertEqual("has one phase" in " ".join(result["warnings"]), is_alone)

    def test_the_block_schedule_stays_inside_and_says_what_it_leaves(self):
        result, periods = self.schedule("blocks", *self.designs(*FLOORS))
        self.assert_inside(periods, above(FLOORS[-1], self.blocks))
        self.assert_nothing_undercut(periods)
        self.assertIn("does not match the reserves", " ".join(result["warnings"]))

    def test_cones_over_sub_blocks_sum_to_the_reserves(self):
        self.use(deposit(split=True))
        self.scenario["shells"]["mining_limit"] = 150000
        designs = self.designs(Cone(26, 12), Cone(7, 18))
        result, periods = self.schedule("pushbacks", *designs, tolerance=1e-5)
        evaluated = self.result("evaluate", *designs, "--blocks=blocks.csv")
        self.assert_sums_to(result, evaluated["reserves"]["total"])
        self.assert_close(self.mined(periods), {
            block: float(row["pit_share"])
            for block, row in zip(self.blocks, self.rows("blocks.csv"), strict=True)}, 1e-4)

    def test_an_obstacle_is_paid_once_by_the_first_phase_under_it(self):
        obstacle = self.add_obstacle(30000)
        designs = self.designs(*FLOORS)
        value = totals(above(FLOORS[-1], self.blocks), self.scenario)["value"] - obstacle["cost"]
        evaluated = self.result("evaluate", *designs)
        self.assert_close(evaluated["value"], value, 1e-6)
        self.assert_close([phase["reserves"]["total"]["value"] - phase["value"]
                           for phase in evaluated["phases"]], [obstacle["cost"], 0, 0])
        self.schedule("blocks", *designs, obstacle=obstacle)
        result, _ = self.schedule("pushbacks", *designs, obstacle=obstacle)
        self.assert_close(sum(period["cash"] for period in result["periods"]), value, 1e-6)

    def test_a_limit_on_benches_is_held(self):
        self.scenario["shells"].update(mining_limit=1e7, processing_limit=1e7)
        _, periods = self.schedule("pushbacks", *self.designs(FLOORS[-1]), "--benches-per-period=1")
        self.assertEqual([{block.cell[2] for block, _ in rock} for rock in periods],
                         [{4}, {3}, {2}, {1}])


if __name__ == "__main__":
    unittest.main()
