"""Checks each case of a sensitivity against a separate run with that one setting changed."""

import copy
import itertools
import unittest

from arithmetic import above, best_pit, increments, npv_after_finance, totals, whole
from synthetic_study import Plane, StudyCase

STEPS = (-25, 20)
ECONOMIC = ("Cu_price", "Au_price", "mining_cost", "processing_cost", "recovery")
FINANCE = {"capital": [6e5, 9e5], "construction_periods": 1, "fixed_cost": 6e4,
           "closure_cost": 1e5, "tax_percent": 27, "timing": "end"}


def settings_of(parameter, scenario):
    """Yields each setting that a parameter multiplies: its table, its key and its `--set` path."""
    def leaves(table, keys, path):
        for key in table.keys() & set(keys):
            if isinstance(table[key], dict):
                yield from leaves(table[key], table[key], f"{path}.{key}")
            elif key != "elevation":
                yield table, key, f"{path}.{key}"
    economics = scenario["economics"]
    for product in economics["products"]:
        if parameter == product["name"] + "_price":
            yield from leaves(product, ["price"], "economics.products." + product["name"])
    for process in economics["processes"]:
        keys = {"processing_cost": ["cost", "cost_by_rock"],
                "recovery": ["recovery", "recovery_by_rock"]}.get(parameter, [])
        yield from leaves(process, keys, "economics.processes." + process["name"])
    if parameter == "mining_cost":
        yield from leaves(economics, ["mining_cost", "mining_cost_by_rock", "waste_cost",
                                      "depth_cost"], "economics")
    if parameter == "slope":
        yield scenario["slopes"], "rosette", "slopes.rosette"


def varied(scenario, case):
    """The scenario of a case, and the flags that make it."""
    scenario, flags = copy.deepcopy(scenario), []
    parameter, factor = case["parameter"], 1 + case["step_percent"] / 100
    for table, key, path in settings_of(parameter, scenario):
        table[key] = min(table[key] * factor, {"recovery": 1, "slope": 90}.get(parameter, 1e15))
        flags.append(f"--set={path}={table[key]}")
    if parameter == "capital":
        scenario["finance"]["capital"] = [spent * factor for spent in FINANCE["capital"]]
    if parameter == "fixed_cost":
        scenario["finance"]["fixed_cost"] *= factor
    return scenario, flags


class SensitivityTest(StudyCase):
    def cases(self, parameters, *options, steps=STEPS, **more):
        """With the base first, as a case that changes nothing."""
        result = self.result("sensitivity", "--steps=" + ",".join(map(str, steps)), *options,
                             **more)
        self.assertCountEqual([(c["parameter"], c["step_percent"]) for c in result["cases"]],
                              [(parameter, step) for parameter in parameters for step in steps])
        return [result["base"] | {"parameter": "", "step_percent": 0}, *result["cases"]]

    def assert_as_run(self, case, command, *options):
        alone = self.result(command, *options, *varied(self.scenario, case)[1])
        self.assert_close(case, {"value": alone["value"], "blocks": alone["blocks"],
                                 "reserves": alone["reserves"]["total"]}, 1e-6, case["parameter"])

    def test_each_case_is_its_own_ultimate_pit(self):
        self.economics["depth_cost"] = {"elevation": 1235, "below": 0.03, "above": 0.01}
        del self.scenario["slopes"]["benches"]
        cases = self.cases([*ECONOMIC, "slope"])
        for case in cases:
            self.assert_as_run(case, "optimize")
        self.assertGreater(len({case["blocks"] for case in cases}), 5)

    def test_each_case_on_a_design_is_its_own_evaluation(self):
        self.economics["depth_cost"] = {"elevation": 1235, "below": 0.03, "above": 0.01}
        designs = self.designs(Plane(33), Plane(9, 0.31, -0.13))
        for case in self.cases(ECONOMIC, "--fixed-pit", *designs):
            self.assert_as_run(case, "evaluate", *designs)

    def test_slopes_stop_at_90_degrees_and_recoveries_at_100_percent(self):
        self.scenario["slopes"]["rosette"] = 60
        for case in self.cases([*ECONOMIC, "slope"], steps=[80]):
            self.assert_as_run(case, "optimize")

    def test_a_step_that_is_refused_is_outside_the_range_that_is_stated(self):
        for step in (-150, -100, 1001):
            message = self.error("sensitivity", f"--steps={step}", status=2)
            self.assertIn("--steps", message)
            self.assertNotIn(f"from {step} to", message)

    def test_the_npv_of_chosen_pushbacks_is_after_finance(self):
        self.scenario["finance"] = FINANCE
        self.scenario["shells"]["pushbacks"] = [0.4, 0.8]
        pits = [best_pit(whole(self.blocks), self.scenario, factor) for factor in (0.4, 0.8)]
        for case in self.cases([*ECONOMIC, "capital", "fixed_cost"], "--fixed-pit"):
            scenario, _ = varied(self.scenario, case)
            self.assert_close(case, {"reserves": totals(pits[-1], scenario),
                                     "npv": npv_after_finance(increments(pits), scenario)},
                              label=case["parameter"])

    def test_with_no_pushbacks_chosen_three_of_even_tonnes_are_used(self):
        self.scenario["finance"] = FINANCE
        npv = self.result("sensitivity", "--steps=20")["base"]["npv"]
        shells = [best_pit(whole(self.blocks), self.scenario, factor)
                  for factor in (0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1)]
        most_even = min(
            (increments([*pair, shells[-1]]) for pair in itertools.combinations(shells[:-1], 2)),
            key=lambda phases: sum(sum(block.tonnes for block, _ in phase) ** 2
                                   for phase in phases))
        self.assert_close(npv, npv_after_finance(most_even, self.scenario))
        self.assertGreater(npv, 1.01 * npv_after_finance(increments(shells[-1:]), self.scenario))

    def test_the_npv_of_a_design(self):
        self.scenario["finance"] = FINANCE
        first, final = Plane(33), Plane(17)
        phases = [above(first, self.blocks), [(block, share - first.share(block))
                                              for block, share in above(final, self.blocks)]]
        for case in self.cases([*ECONOMIC, "capital", "fixed_cost"], "--fixed-pit",
                               *self.designs(first, final), steps=[20]):
            self.assert_close(case["npv"], npv_after_finance(
                phases, varied(self.scenario, case)[0]), 1e-6, case["parameter"])

    def test_a_pit_found_again_is_mined_by_the_pushbacks_and_then_the_rest(self):
        self.scenario["finance"] = FINANCE
        self.scenario["shells"]["pushbacks"] = [0.4, 0.8]
        pushbacks = [set(best_pit(whole(self.blocks), self.scenario, f)) for f in (0.4, 0.8)]
        for case in self.cases([*ECONOMIC, "slope", "capital", "fixed_cost"], steps=[-25]):
            scenario, _ = varied(self.scenario, case)
            pit = set(best_pit(whole(self.blocks), scenario))
            phases = increments([pit & pushback for pushback in pushbacks] + [pit])
            self.assert_close(case, {"reserves": totals(pit, scenario),
                                     "npv": npv_after_finance(phases, scenario)},
                              label=case["parameter"])

    def test_a_value_column_varies_its_gains_and_its_losses(self):
        blocks = self.blocks

        def write(gains=1, losses=1):
            self.use(blocks, value=lambda block: (
                value := round(40000 * block.cu - 5000)) * (gains if value > 0 else losses))
        write()
        for case in self.cases(["positive_values", "negative_values", "slope"], source="model.csv"):
            factor = 1 + case["step_percent"] / 100
            gains, losses, slope = (factor if case["parameter"] == name else 1
                                    for name in ("positive_values", "negative_values", "slope"))
            write(gains, losses)
            alone = self.result("optimize", f"--slope={45 * slope}", source="model.csv")
            self.assert_close(case, {"value": alone["value"], "blocks": alone["blocks"]})

    def test_the_report_has_the_table_and_both_charts(self):
        base, *cases = self.cases([*ECONOMIC, "slope"], "--report=report.xlsx",
                                  "--reserves=report.html")
        self.assert_close(self.sheets("report.xlsx")["Sensitivity"], [
            {"Step, %": case["step_percent"], "NPV": case["npv"], "Value": case["value"],
             "NPV change, %": 100 * (case["npv"] / base["npv"] - 1),
             "Value change, %": 100 * (case["value"] / base["value"] - 1),
             "Ore, t": case["reserves"]["ore_tonnes"]} for case in (base, *cases)])
        page = (self.folder / "report.html").read_text().lower()
        for chart in ("spider", "tornado"):
            self.assertTrue(chart in page, chart)


if __name__ == "__main__":
    unittest.main()
