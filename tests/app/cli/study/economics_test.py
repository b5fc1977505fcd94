"""Checks royalties, payable shares, net smelter returns, head grades and cut-offs by rock."""

import itertools
import unittest

from arithmetic import (METAL, best, best_pit, grouped, mining_cost, process_cost, recovery,
                        through, totals, whole)
from synthetic_study import ORIGIN, SIZE, StudyCase, deposit

ROCK_TYPES = ("fresh", "oxide")


class ValueTest(StudyCase):
    def exported_blocks(self):
        self.result("optimize", "--blocks=blocks.csv")
        return zip(self.blocks, self.rows("blocks.csv"), strict=True)

    def test_each_block_has_its_best_value_and_destination(self):
        self.use(deposit(split=True))
        destinations = set()
        for block, row in self.exported_blocks():
            destination, account = best(block, self.scenario)
            self.assertEqual(row["destination"], destination)
            self.assertAlmostEqual(float(row["value"]), account["value"], delta=0.01)
            destinations.add(destination)
        self.assertEqual(destinations, {"Mill", "Leach", "Waste"})

    def smelter_return(self, block):
        """By the process that leaves the most, as the block lies and whatever its class."""
        account = max((through(process, block, self.economics)
                       for process in self.economics["processes"]), key=lambda a: a["value"])
        return account["revenue"] / block.tonnes / self.economics["mining_recovery"]

    def test_net_smelter_return_is_before_loss_and_dilution(self):
        del self.scenario["classes"]
        returns = []
        for block, row in self.exported_blocks():
            returns.append(self.smelter_return(block))
            self.assertAlmostEqual(float(row["nsr"]), returns[-1], delta=0.001, msg=row)
        line, = self.result("inspect", "--grade=NSR", "--cutoffs=20")["grade_tonnage"]
        rich = [(block.tonnes, nsr) for block, nsr in zip(self.blocks, returns) if nsr >= 20]
        tonnes = sum(weight for weight, _ in rich)
        self.assert_close(line, {"tonnes": tonnes, "grade": sum(t * n for t, n in rich) / tonnes})

    def test_reserves_in_every_grouping(self):
        self.use(deposit(split=True))
        pit = best_pit(whole(self.blocks), self.scenario)
        reserves = self.result("optimize")["reserves"]
        self.assert_close(reserves["total"], totals(pit, self.scenario))
        for grouping, key in {"by_bench": lambda block: f"{ORIGIN[2] + block.cell[2] * SIZE[2]:g}",
                              "by_destination": lambda block: best(block, self.scenario)[0],
                              "by_rock": lambda block: block.rock,
                              "by_class": lambda block: block.category}.items():
            expected = {name: totals(rock, self.scenario)
                        for name, rock in grouped(pit, key).items()}
            self.assertEqual(len(reserves[grouping]), len(expected))
            self.assert_close({row["name"]: row for row in reserves[grouping]}, expected)

    def test_feed_and_product_in_the_report(self):
        self.result("optimize", "--report=report.xlsx")
        pit = best_pit(whole(self.blocks), self.scenario)
        groups = grouped(pit, lambda block: best(block, self.scenario)[0]) | {"Total": pit}
        rows = self.sheets("report.xlsx")["Feed and product"]
        self.assertEqual([row["Process"] for row in rows], ["Mill", "Leach", "Total"])
        for row in rows:
            sums = totals(groups[row["Process"]], self.scenario)
            self.assert_close(row, {heading: sums[key] for heading, key in {
                "Feed, t": "feed_tonnes", "Cu head, %": "Cu_head_grade",
                "Cu recovered, lb": "Cu_recovered", "Cu payable, lb": "Cu_payable",
                "Au head, g/t": "Au_head_grade", "Au recovered, oz": "Au_recovered",
                "Au payable, oz": "Au_payable", "Royalties": "royalties",
                "Selling": "selling_cost"}.items()})

    def test_each_shell_bears_the_royalty_at_its_own_factor(self):
        for shell in self.result("shells")["shells"]:
            pit = best_pit(whole(self.blocks), self.scenario, shell["factor"])
            self.assert_close(shell["reserves"], totals(pit, self.scenario))
            self.assert_close(shell["value_at_factor"],
                              totals(pit, self.scenario, shell["factor"])["value"])

    def test_a_royalty_equals_a_lower_price_at_every_factor(self):
        def shells():
            return [{key: shell[key] for key in ("blocks", "value", "value_at_factor", "npv_best")}
                    for shell in self.result("shells", "--factors=0.2:2:0.05")["shells"]]
        for product in self.economics["products"]:
            product["royalty_percent"] = 5
        with_royalty = shells()
        for product in self.economics["products"]:
            product.update(royalty_percent=0, price=0.95 * product["price"])
        self.assert_close(with_royalty, shells())
        self.assertGreater(len({shell["blocks"] for shell in with_royalty}), 10)

    def test_terms_out_of_range_are_refused(self):
        for setting in ("payable=96.5", "payable=-0.1", "royalty_percent=101"):
            message = self.error("optimize", f"--set=economics.products.Cu.{setting}", status=2)
            self.assertIn(setting[:7], message.lower())


class CutoffTest(StudyCase):
    def cutoffs(self):
        return {(row["rock"], row["process"], row["product"]): row
                for row in self.result("optimize")["cutoffs_by_rock"]}

    def test_each_rock_process_and_product_has_its_own(self):
        kept, expected = self.economics["mining_recovery"], {}
        for rock, process in itertools.product(ROCK_TYPES, self.economics["processes"]):
            worth = {"NSR": 1}
            for product in self.economics["products"]:
                name = product["name"]
                net = product["price"] * (1 - product["royalty_percent"] / 100)
                worth[name] = (METAL[name] * recovery(process, name, rock) * product["payable"]
                               * (net - product["selling_cost"]))
            plant = kept * (1 + self.economics["dilution"]) * process_cost(process, rock)
            expected |= {(rock, process["name"], name): {
                "marginal": (plant - self.economics["waste_cost"]) / (kept * each),
                "break_even": (plant + mining_cost(self.economics, rock)) / (kept * each)}
                for name, each in worth.items() if each}
        found = self.cutoffs()
        self.assertEqual(set(found), set(expected))
        self.assert_close(found, expected)

    def test_they_part_ore_from_waste_and_gain_from_loss(self):
        del self.scenario["classes"]
        cutoffs, processes = self.cutoffs(), self.economics["processes"]
        barren = [block._replace(cu=0, au=0) for block in self.blocks]
        for process in processes:
            trials = [(key, kind, step) for key in cutoffs
                      if key[1] == process["name"] and key[2] in METAL
                      for kind in ("marginal", "break_even") for step in (0.9999, 1.0001)]
            blocks = [block._replace(rock=key[0], **{key[2].lower(): cutoffs[key][kind] * step})
                      for block, (key, kind, step) in zip(barren, trials)]
            self.use(blocks + barren[len(blocks):])
            self.economics["processes"] = [process]
            self.result("optimize", "--blocks=blocks.csv")
            self.assertGreaterEqual(len(trials), 8)
            for (key, kind, step), row in zip(trials, self.rows("blocks.csv")):
                passes = (row["destination"] != "Waste" if kind == "marginal"
                          else float(row["value"]) > 0)
                self.assertEqual(passes, step > 1, (key, kind))
                self.assertEqual(float(row["nsr"]) > cutoffs[*key[:2], "NSR"][kind], step > 1)


if __name__ == "__main__":
    unittest.main()
