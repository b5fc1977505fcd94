"""Checks what a survey leaves of a model, and that each change in reserves has its cause."""

import copy
import unittest

from arithmetic import METAL, above, best_pit, totals, whole
from synthetic_study import LENGTH, TOP, WIDTH, Cone, Plane, StudyCase, deposit, kinds_of

SURVEY, FLOOR = Plane(36), Plane(13)
CAUSES = ("depletion", "model", "class", "price", "costs", "pit")


def below(survey, rock):
    """What a level survey leaves of rock that lies above a level floor."""
    return [(block, share - survey.share(block)) for block, share in rock
            if share > survey.share(block)]


class DepletionTest(StudyCase):
    def setUp(self):
        super().setUp()
        self.model["mined_out"] = self.write_obj("survey.obj", SURVEY.triangles())

    def assert_pits(self, *options):
        left = below(SURVEY, whole(self.blocks))
        self.assert_close(self.result("optimize", *options)["reserves"]["total"],
                          totals(best_pit(left, self.scenario), self.scenario), 1e-6)
        self.assert_close(
            self.result("evaluate", *self.designs(FLOOR), *options)["reserves"]["total"],
            totals(below(SURVEY, above(FLOOR, self.blocks)), self.scenario), 1e-6)

    def test_with_a_density_and_sub_blocks(self):
        self.use(deposit(split=True))
        self.assert_pits()

    def use_tonnes(self, tonnes):
        self.use(self.blocks, tonnes=tonnes)
        self.economics.pop("density", None)
        self.economics["tonnes"] = "tonnes"

    def test_a_column_of_whole_tonnes_is_reduced(self):
        self.use_tonnes(lambda block: block.tonnes)
        self.assert_pits()
        self.assert_pits("--quantities=cut")

    def test_tonnes_that_allow_for_the_survey_are_not_reduced_again(self):
        self.blocks = [block._replace(density=2.5) for block in self.blocks]
        self.use_tonnes(lambda block: block.tonnes * (1 - SURVEY.share(block)))
        self.assert_pits()
        for options, is_doubted in (([], True), (["--quantities=cut"], False)):
            warnings = " ".join(self.result("optimize", *options)["warnings"])
            self.assertEqual("not reduced again" in warnings, is_doubted)

    def test_tonnes_that_allow_for_part_of_the_survey_lose_only_the_rest(self):
        self.blocks = [block._replace(density=2.5) for block in self.blocks]
        self.use_tonnes(lambda block: block.tonnes * (
            1 - SURVEY.share(block) if block.low[0] < WIDTH / 2 else 1))
        self.assert_pits()

    def test_exported_blocks_add_up_to_the_reserves(self):
        result = self.result("evaluate", *self.designs(FLOOR), "--blocks=blocks.csv")
        total = result["reserves"]["total"]
        self.assert_close(
            sum(float(row["tonnes"]) * float(row["pit_share"]) for row in self.rows("blocks.csv")),
            total["ore_tonnes"] + total["waste_tonnes"], 1e-5)

    def test_a_column_of_values_is_reduced(self):
        def value(block):
            return round(40000 * block.cu - 5000)
        self.use(self.blocks, value=value)
        expected = sum(value(block) * share
                       for block, share in below(SURVEY, above(FLOOR, self.blocks)))
        result = self.result("evaluate", "--mined-out=survey.obj", *self.designs(FLOOR),
                             source="model.csv")
        self.assert_close(result["value"], expected, 1e-6)

    def test_a_survey_need_cover_only_the_workings(self):
        self.use([block._replace(density=2.5) for block in self.blocks])
        workings, final = Cone(26, 12), Cone(7, 18)
        self.write_dxf("site.dxf", {"JUNE": workings.triangles(), "PLAN": final.triangles()})
        self.model.update(mined_out="site.dxf", mined_out_layer=["JUNE"])
        result = self.result("inspect", "--cutoffs=0")
        self.assertEqual(result["doubts"], [])
        self.assert_close(WIDTH * LENGTH * TOP - result["grade_tonnage"][0]["tonnes"] / 2.5,
                          workings.volume_below(TOP), 1e-3)
        result = self.result("evaluate", "--design=site.dxf#JUNE", "--design=site.dxf#PLAN")
        self.assert_close([phase["volume"] for phase in result["phases"]],
                          [0, final.volume_below(TOP) - workings.volume_below(TOP)], 1e-3)

    def test_a_phase_that_is_mined_out_is_a_warning(self):
        starter = Cone(26, 12)
        for name, workings in (("past the design", Cone(20, 14)), ("to the design", starter)):
            with self.subTest(name):
                self.write_obj("survey.obj", workings.triangles())
                result = self.result("evaluate", *self.designs(starter, Cone(7, 18)))
                self.assertEqual(result["phases"][0]["volume"], 0)
                self.assertRegex(" ".join(result["warnings"]), "phase1.*no rock")

    def test_a_survey_under_a_topography_and_a_dump_above_it(self):
        for ground in (Plane(39), Plane(32)):
            self.model["topography"] = self.write_obj("ground.obj", ground.triangles())
            result = self.result("evaluate", *self.designs(FLOOR))
            rock = below(min(ground, SURVEY), above(FLOOR, self.blocks))
            self.assert_close(result["reserves"]["total"], totals(rock, self.scenario), 1e-6)
            self.assertEqual(any("survey.obj" in doubt["message"] for doubt in result["doubts"]),
                             ground.level < SURVEY.level, result["warnings"])

    def test_a_survey_that_misses_the_model_is_named(self):
        self.write_obj("survey.obj", Cone(26, 12, x=5000).triangles())
        self.assertIn("survey.obj", self.error("optimize", "--strict"))


class ReconciliationTest(StudyCase):
    """June's study has a design. Each cause is then applied in turn, here and in the program."""

    def setUp(self):
        super().setUp()
        self.save("june.pitwright")
        self.floor, self.survey = FLOOR, Plane(TOP)
        self.write_obj("pit.obj", FLOOR.triangles())
        self.result("evaluate", "--design=pit.obj", "--save=june.pitwright")

    def reserves(self, shares):
        sums = totals(below(self.survey, zip(self.blocks, shares)), self.scenario)
        kept = self.economics["mining_recovery"]
        return {"feed_tonnes": sums["feed_tonnes"],
                **{f"{name}_metal": kept * sums[f"{name}_metal"] for name in METAL}}

    def change(self, cause):
        """Makes one change here, and returns the flags that make it in the program."""
        if cause == "depletion":
            self.survey = SURVEY
            return ["--mined-out", self.write_obj("survey.obj", SURVEY.triangles())]
        if cause == "model":
            self.blocks = [block._replace(cu=new.cu, density=new.density, rock=new.rock)
                           for block, new in zip(self.blocks, deposit(seed=2))]
        elif cause == "class":
            self.blocks = [block._replace(category=new.category)
                           for block, new in zip(self.blocks, deposit(seed=3))]
        elif cause == "price":
            self.economics["products"][0]["price"] = 2.9
            return ["--set=economics.products.Cu.price=2.9"]
        elif cause == "costs":
            self.economics["dilution"] = 0.15
            self.economics["products"][0]["royalty_percent"] = 12
            return ["--set=economics.dilution=0.15",
                    "--set=economics.products.Cu.royalty_percent=12"]
        else:
            return []
        self.write_model("newer.csv", self.blocks)
        return []

    def expect(self, causes, pit):
        """The flags and the result of these changes. `pit` gives each block's share as of now."""
        shares, flags = pit(FLOOR), []
        states = [self.reserves(shares)]
        for cause in CAUSES[:-1]:
            flags += self.change(cause) if cause in causes else []
            states.append(self.reserves(shares))
        states.append(self.reserves(pit(self.floor)))
        if {"model", "class"} & set(causes):
            flags.append("--newer=newer.csv")
        changes = [{"cause": cause, **{key: after[key] - before[key] for key in after}}
                   for cause, before, after in zip(CAUSES, states, states[1:])]
        self.assertEqual([line["cause"] for line in changes if abs(line["Cu_metal"]) > 1],
                         list(causes))
        return flags, {"opening": states[0], "changes": changes, "closing": states[-1]}

    def design(self, floor):
        return [floor.share(block) for block in self.blocks]

    def optimum(self, _):
        pit = dict(best_pit(below(self.survey, whole(self.blocks)), self.scenario))
        return [int(block in pit) for block in self.blocks]

    def assert_result(self, result, expected):
        self.assert_close(result, expected, 1e-5)
        for key, opening in result["opening"].items():
            self.assert_close(opening + sum(line[key] for line in result["changes"]),
                              result["closing"][key])

    def test_each_cause_alone(self):
        blocks, scenario = self.blocks, self.scenario
        for cause in CAUSES[:-1]:
            with self.subTest(cause):
                self.blocks, self.survey = blocks, Plane(TOP)
                self.scenario = copy.deepcopy(scenario)
                self.economics = self.scenario["economics"]
                flags, expected = self.expect([cause], self.design)
                self.assert_result(self.result("reconcile", *flags, source="june.pitwright"),
                                   expected)

    def test_a_new_design_alone(self):
        self.floor = Plane(24)
        _, expected = self.expect(["pit"], self.design)
        result = self.result("reconcile", *self.designs(self.floor), source="june.pitwright")
        self.assert_result(result, expected)

    def test_all_causes_together_and_again_from_the_saved_study(self):
        self.floor = Plane(24)
        flags, expected = self.expect(CAUSES, self.design)
        self.assert_result(self.result("reconcile", *flags, *self.designs(self.floor),
                                       "--save=december.pitwright", source="june.pitwright"),
                           expected)
        for previous in ([], ["--previous=june.pitwright"]):
            self.assert_result(self.result("reconcile", *previous, source="december.pitwright"),
                               expected)

    def test_a_pit_that_is_not_fixed_responds_to_them_all(self):
        self.save("free.pitwright")
        flags, expected = self.expect(CAUSES, self.optimum)
        self.assert_result(self.result("reconcile", *flags, source="free.pitwright"), expected)

    def test_an_earlier_bare_model_takes_todays_settings(self):
        flags, expected = self.expect(["depletion", "model"], self.design)
        self.model["path"] = "newer.csv"
        result = self.result("reconcile", *flags[:2], "--design=pit.obj", "--previous=model.csv")
        self.assert_result(result, expected)

    def test_the_same_rock_on_another_grid_is_no_change(self):
        _, expected = self.expect([], self.design)
        self.write_model("newer.csv", [
            block._replace(low=(*block.low[:2], block.low[2] + lift), size=(*block.size[:2], 5))
            for block in self.blocks for lift in (0, 5)])
        result = self.result("reconcile", "--newer=newer.csv", source="june.pitwright")
        self.assert_close(result["closing"], expected["closing"], 1e-6)
        for line in result["changes"]:
            self.assertAlmostEqual(line["feed_tonnes"], 0, delta=0.1, msg=line)
        self.assertNotIn("changed_grid", kinds_of(result))

    def test_a_survey_that_restores_mined_rock_is_a_doubt(self):
        self.result("evaluate", "--mined-out", self.write_obj("june.obj", SURVEY.triangles()),
                    "--save=june.pitwright", source="june.pitwright")
        self.write_obj("december.obj", Plane(43).triangles())
        result = self.result("reconcile", "--mined-out=december.obj", source="june.pitwright")
        self.assertIn("50% of the rock", self.doubt(result, "ground_coverage"))

    def test_a_survey_or_design_that_was_overwritten_is_a_doubt(self):
        self.result("evaluate", "--mined-out", self.write_obj("survey.obj", SURVEY.triangles()),
                    "--save=june.pitwright", source="june.pitwright")
        self.assertNotIn("changed_model",
                         kinds_of(self.result("evaluate", source="june.pitwright")))
        for name, level in (("survey.obj", 31), ("pit.obj", 11)):
            self.write_obj(name, Plane(level).triangles())
            self.assertIn(name + " has changed", self.doubt(
                self.result("evaluate", source="june.pitwright"), "changed_model"))

    def test_a_renamed_product_is_no_change(self):
        gold = self.reserves(self.design(FLOOR))["Au_metal"]
        self.economics["products"][1]["name"] = "Gold"
        self.economics["processes"][0]["recovery"] = {"Cu": 0.87, "Gold": 0.65}
        result = self.result("reconcile", "--design=pit.obj", "--previous=june.pitwright")
        self.assert_close(result["opening"]["Gold_metal"], gold, 1e-5)
        self.assert_close(result["closing"], result["opening"])

    def test_the_studies_must_share_their_ton(self):
        message = self.error("reconcile", "--set=economics.ton=short", source="june.pitwright")
        self.assertIn("its ton", message)


if __name__ == "__main__":
    unittest.main()
