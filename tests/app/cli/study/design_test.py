"""Checks the share of each block that a design takes against exact volumes."""

import math
import unittest

from arithmetic import SUMS, above, best_pit, totals, whole
from synthetic_study import (COUNTS, LENGTH, SIZE, TOP, WIDTH, Block, Cone, Plane, StudyCase,
                             deposit, kinds_of, world)

INCLINE = Plane(9, 0.31, -0.13)
# Sampling a column at 20 x 20 points leaves errors of this order under a sloping surface.
SAMPLED = 5e-4


def volume_of(rock):
    return sum(block.volume * share for block, share in rock)


class SharesTest(StudyCase):
    def assert_shares(self, plane, tolerance):
        result = self.result("evaluate", *self.designs(plane), "--blocks=blocks.csv")
        rock = above(plane, self.blocks)
        expected = totals(rock, self.scenario)
        self.assert_close(result["reserves"]["total"], expected, tolerance)
        self.assert_close(result, {"value": expected["value"], "volume": volume_of(rock)},
                          tolerance)
        for block, row in zip(self.blocks, self.rows("blocks.csv"), strict=True):
            self.assertAlmostEqual(float(row["pit_share"]), plane.share(block),
                                   delta=4 * tolerance, msg=row)
        return result

    def test_a_level_floor(self):
        # Whole blocks are counted from one half.
        for level, benches in ((23, 3), (27, 2), (30, 2)):
            result = self.assert_shares(Plane(level), 1e-6)
            self.assertEqual(result["blocks"], benches * COUNTS[0] * COUNTS[1])

    def test_an_inclined_floor(self):
        self.assert_shares(INCLINE, SAMPLED)

    def test_each_sub_block_has_its_own_share(self):
        self.use(deposit(split=True))
        self.assert_shares(Plane(23), 1e-6)
        self.assert_shares(INCLINE, SAMPLED)

    def test_a_rotated_grid(self):
        self.turn = 30
        self.use(deposit(split=True))
        self.assert_shares(INCLINE, SAMPLED)

    def test_a_cone_bench_by_bench(self):
        cone = Cone(7, 18)
        for self.turn, split in ((0, False), (-25, True)):
            self.use([block._replace(density=2.5) for block in deposit(split=split)])
            result = self.result("evaluate", *self.designs(cone))
            self.assert_close(result["volume"], cone.volume_below(TOP), SAMPLED)
            self.assert_close(
                [row["ore_tonnes"] + row["waste_tonnes"] for row in result["reserves"]["by_bench"]],
                [2.5 * (cone.volume_below(top) - cone.volume_below(max(top - 10, cone.floor)))
                 for top in range(TOP, 0, -10)], 2 * SAMPLED)
            self.assertEqual(result["doubts"], [])

    def test_the_lowest_sheet_of_a_solid_counts(self):
        cone = Cone(7, 18)
        self.write_obj("solid.obj", Plane(TOP + 1).triangles() + cone.triangles())
        self.assert_close(self.result("evaluate", "--design=solid.obj")["volume"],
                          cone.volume_below(TOP), SAMPLED)


class GroundTest(StudyCase):
    def lay_ground(self, ground):
        self.model["topography"] = self.write_obj("ground.obj", ground.triangles())
        self.economics["default_density"] = 1.8

    def assert_between(self, ground, floor, blocks, tolerance):
        self.lay_ground(ground)
        rock = [(block, max(0, floor.share(block) - ground.share(block))) for block in blocks]
        result = self.result("evaluate", *self.designs(floor))
        self.assert_close(result["volume"], volume_of(rock), tolerance)
        self.assert_close(result["reserves"]["total"], totals(rock, self.scenario), tolerance)

    def test_only_rock_below_the_ground_counts(self):
        self.assert_between(Plane(36), Plane(23), self.blocks, 1e-6)

    def test_ground_and_floor_in_one_block(self):
        self.assert_between(Plane(38), Plane(32), self.blocks, 1e-6)

    def test_sloping_ground_over_sub_blocks(self):
        self.use(deposit(split=True))
        self.assert_between(Plane(31, 0.07, 0.04), Plane(26, 0.02, 0.03), self.blocks, 2e-3)

    def test_rock_with_no_row_is_waste(self):
        # It fills a hole in the model, and the space between the model's top and the ground.
        def filler(block, lift=0):
            return Block((*block.low[:2], block.low[2] + lift), SIZE, 1.8, 0, 0, "", "")
        hole = [block for block in self.blocks if block.cell[0] == 5 and block.cell[2] == 2]
        cover = [filler(block, SIZE[2]) for block in self.blocks if block.cell[2] == COUNTS[2] - 1]
        self.use([block for block in self.blocks if block not in hole])
        everything = self.blocks + [filler(block) for block in hole] + cover
        self.assert_between(Plane(TOP + 6), Plane(23), everything, 1e-6)
        self.assert_between(Plane(TOP + 6), Plane(TOP + 2), everything, 1e-6)

    def test_a_design_that_goes_on_over_the_ground_takes_none_of_it(self):
        ground, cone = Plane(33, 0.06, 0.04), Cone(7, 18)
        self.lay_ground(ground)
        # A plane cuts a cone in an ellipse, and leaves an oblique cone on it.
        height = ground.height(cone.x, cone.y) - cone.floor + cone.radius
        exact = math.pi / 3 * (height ** 3 / (1 - ground.east ** 2 - ground.north ** 2) ** 1.5
                               - cone.radius ** 3)
        for reach in (None, 130):
            self.write_obj("design.obj", cone.triangles(ground.height, reach))
            result = self.result("evaluate", "--design=design.obj")
            self.assert_close(result["volume"], exact, 2e-3, f"reach {reach}")
            self.assertNotIn("design_coverage", kinds_of(result))

    def test_a_design_that_skims_the_model_is_a_doubt(self):
        self.write_obj("design.obj", Cone(7, 18).triangles(lambda x, y: TOP - 1.5, 130))
        self.assertIn("topography", self.doubt(self.result("evaluate", "--design=design.obj"),
                                               "design_coverage"))


class PhasesTest(StudyCase):
    def test_each_phase_is_what_it_adds(self):
        floors = Plane(44), Plane(41), Plane(23)
        result = self.result("evaluate", *self.designs(*floors))
        expected = []
        for number, (before, floor) in enumerate(zip((Plane(TOP), *floors), floors), 1):
            rock = [(block, floor.share(block) - before.share(block)) for block in self.blocks]
            sums = totals(rock, self.scenario)
            expected.append({"name": f"phase{number}", "value": sums["value"],
                             "volume": volume_of(rock), "reserves": {"total": sums}})
        self.assert_close(result["phases"], expected, 1e-6)
        self.assert_close(result["reserves"]["total"],
                          totals(above(floors[-1], self.blocks), self.scenario), 1e-6)

    def test_layers_of_one_drawing_are_phases_and_are_saved(self):
        starter, final = Cone(26, 12), Cone(7, 18)
        self.write_dxf("pits.dxf", {"FINAL": final.triangles(), "STARTER": starter.triangles()})
        (self.folder / "elsewhere").mkdir()
        first = self.result("evaluate", "--design=pits.dxf#STARTER", "--design=pits.dxf#FINAL",
                            "--save=elsewhere/saved.pitwright")
        inner, outer = starter.volume_below(TOP), final.volume_below(TOP)
        self.assert_close(first["phases"], [{"name": "STARTER", "volume": inner},
                                            {"name": "FINAL", "volume": outer - inner}], SAMPLED)
        again = self.result("evaluate", source="elsewhere/saved.pitwright")
        self.assertEqual(again["phases"], first["phases"])

    def test_phases_that_are_not_nested_count_their_rock_once(self):
        options = self.designs(Plane(23), Plane(36))
        result = self.result("evaluate", *options)
        self.assertRegex(self.doubt(result, "phases_not_nested"), "phase2")
        self.assert_close([phase["volume"] for phase in result["phases"]],
                          [WIDTH * LENGTH * (TOP - 23), 0], 1e-6)

    def test_phases_that_cross_make_their_union(self):
        west, east = Cone(30, 8, x=40), Cone(25, 8, x=115)
        result = self.result("evaluate", *self.designs(west, east))
        self.assertIn("phases_not_nested", kinds_of(result))
        self.assert_close([phase["volume"] for phase in result["phases"]],
                          [west.volume_below(TOP), east.volume_below(TOP)], SAMPLED)

    def test_the_comparison_with_the_optimum(self):
        floor = Plane(23)
        optimum = dict(best_pit(whole(self.blocks), self.scenario))
        left = [(block, 1 - floor.share(block)) for block in optimum]
        added = [part for part in above(floor, self.blocks) if part[0] not in optimum]
        result = self.result("evaluate", *self.designs(floor), "--compare")
        self.assert_close(result["optimum"], {
            "reserves": totals(optimum.items(), self.scenario),
            "left": totals(left, self.scenario), "added": totals(added, self.scenario)}, 1e-6)
        parts = result["optimum"]
        self.assert_close(result["reserves"]["total"], {
            key: parts["reserves"][key] - parts["left"][key] + parts["added"][key] for key in SUMS})


class MessagesTest(StudyCase):
    def test_a_design_that_takes_nothing_is_an_error_that_says_why(self):
        for shape, reason in ((Cone(7, 18, x=5000), "misses the model"),
                              (Plane(TOP + 30), "above"), (Plane(-30), "below")):
            message = self.error("evaluate", *self.designs(shape))
            self.assertIn("phase1.obj", message)
            self.assertRegex(message, reason)

    def test_a_design_that_is_cut_short_is_a_doubt(self):
        for triangles, reason in ((Cone(7, 18).triangles(lambda x, y: 25), "under the ground"),
                                  (Cone(7, 18, x=30).triangles(), "side"),
                                  (Cone(-8, 5).triangles(), "below the model")):
            result = self.result("evaluate", "--design", self.write_obj("pit.obj", triangles))
            self.assertIn(reason, self.doubt(result, "design_coverage"))

    def test_strings_of_two_phases_in_one_surface_are_a_doubt(self):
        pairs = [(0, "SECTION"), (2, "ENTITIES")]
        for layer, cone in (("STARTER", Cone(26, 12)), ("FINAL", Cone(7, 18))):
            for level in (cone.floor, TOP + 1):
                radius = cone.radius + level - cone.floor
                pairs += [(0, "LWPOLYLINE"), (8, layer), (38, world((0, 0, level))[2]), (70, 1)]
                for turn in (math.tau * n / 180 for n in range(180)):
                    pairs += zip((10, 20), world((cone.x + radius * math.cos(turn),
                                                  cone.y + radius * math.sin(turn), 0)))
        pairs += [(0, "ENDSEC"), (0, "EOF")]
        (self.folder / "pits.dxf").write_text("".join(f"{code}\n{text}\n" for code, text in pairs))
        self.assertRegex(self.doubt(self.result("evaluate", "--design=pits.dxf"), "mixed_layers"),
                         "FINAL")
        result = self.result("evaluate", "--design=pits.dxf#FINAL")
        self.assertNotIn("mixed_layers", kinds_of(result))
        self.assert_close(result["volume"], Cone(7, 18).volume_below(TOP), SAMPLED)

    def test_forbidden_rock_is_a_doubt_and_still_counts(self):
        cone = Cone(7, 18)
        result = self.result("evaluate", *self.designs(cone), "--min-elevation=1220")
        self.assertIn("broken_limit", kinds_of(result))
        self.assert_close(result["volume"], cone.volume_below(TOP), SAMPLED)

    def test_with_no_fixed_pit_it_says_how_to_give_one(self):
        self.assertIn("--design", self.error("evaluate", status=2))


if __name__ == "__main__":
    unittest.main()
