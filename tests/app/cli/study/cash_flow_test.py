"""Checks the cash flow, period by period, against a sheet worked out from the schedule's cash."""

import itertools
import random
import unittest

from arithmetic import best_pit, cash_flow, discounted, increments, npv_after_finance, totals, whole
from synthetic_study import StudyCase, world

FINANCE = {"capital": [600000, 900000, 150000, 0, 80000], "construction_periods": 2,
           "fixed_cost": 60000, "closure_cost": 120000, "tax_percent": 27,
           "depreciation_periods": 3, "timing": "middle"}


def payback(cash):
    sums = [0, *itertools.accumulate(cash)]
    if sums[-1] < 0:
        return None
    owing = [t for t, amount in enumerate(sums) if amount < 0]
    return owing[-1] - sums[owing[-1]] / cash[owing[-1]] if owing else 0


class CashFlowCase(StudyCase):
    def schedule(self, *options, kind="pushbacks"):
        """The result and the expected sheet, once they are seen to agree."""
        result = self.result("schedule", "--kind", kind, "--pushbacks=0.4,1", *options)
        finance, rate = self.scenario["finance"], self.scenario["shells"]["discount_percent"]
        mining_cash = [period["cash"] for period in result["periods"]]
        rows = cash_flow(mining_cash, finance)
        cash = [row["cash"] for row in rows]
        present = discounted(cash, rate, finance.get("timing", "start"))
        self.assert_close(result["finance"], {
            "periods": [row | {"discounted": amount} for row, amount in zip(rows, present)],
            "cash": cash, "npv": sum(present), "payback": payback(cash)})
        self.assert_close(result["npv"], sum(discounted(mining_cash, rate)))
        return result, rows

    def assert_irr(self, finance):
        lower, higher = (sum(discounted(finance["cash"], finance["irr_percent"] + step))
                         for step in (-1e-4, 1e-4))
        self.assertGreater(lower, 0)
        self.assertLess(higher, 0)


class SheetTest(CashFlowCase):
    def setUp(self):
        super().setUp()
        self.scenario["finance"] = dict(FINANCE)

    def test_both_kinds_of_schedule(self):
        for kind in ("blocks", "pushbacks"):
            result, rows = self.schedule(kind=kind)
            self.assert_irr(result["finance"])
            self.assertGreater(sum(row["tax"] for row in rows), 0)

    def test_timing_changes_the_npv_and_not_the_irr(self):
        rates = set()
        for self.scenario["finance"]["timing"] in ("start", "middle", "end"):
            rates.add(round(self.schedule()[0]["finance"]["irr_percent"], 6))
        self.assertEqual(len(rates), 1)

    def test_losses_are_carried_forward(self):
        self.scenario["finance"]["depreciation_periods"] = 1
        _, rows = self.schedule()
        margins = [row["mining_cash"] - row["fixed_cost"] - row["depreciation"] for row in rows]
        self.assertTrue(any(margin > 0 and row["tax"] < 0.26 * margin
                            for margin, row in zip(margins, rows)))

    def test_random_terms(self):
        chance = random.Random(5)
        for _ in range(20):
            self.scenario["finance"] = {
                "capital": [chance.randrange(1, 8) * 1e5 for _ in range(chance.randrange(1, 9))],
                "construction_periods": chance.randrange(4),
                "fixed_cost": chance.randrange(3) * 9e4, "closure_cost": chance.randrange(3) * 2e5,
                "tax_percent": chance.choice((0, 30, 100)),
                "depreciation_periods": chance.choice((1, 2, 5, 20)),
                "timing": chance.choice(("start", "middle", "end"))}
            self.scenario["shells"]["discount_percent"] = chance.choice((0, 8, 25))
            with self.subTest(self.scenario["finance"]):
                finance = self.schedule()[0]["finance"]
                if finance["irr_percent"] is not None:
                    self.assert_irr(finance)

    def test_flags_give_what_the_project_does(self):
        self.scenario["finance"] = FINANCE | {"depreciation_periods": 1}
        expected = self.schedule()[0]["finance"]
        del self.scenario["finance"]
        result = self.result(
            "schedule", "--kind=pushbacks", "--pushbacks=0.4,1", "--capital=6e5,9e5,1.5e5,0,8e4",
            "--construction=2", "--fixed-cost=6e4", "--closure-cost=1.2e5", "--tax=27",
            "--timing=middle")
        self.assertEqual(result["finance"], expected)

    def test_unit_costs_with_an_obstacle(self):
        corners = [world((x, y, 0))[:2] for x, y in ((71, 73), (89, 73), (89, 87))]
        self.scenario["limits"] = {"areas": [{"kind": "obstacle", "cost": 3e4, "polygon": corners}]}
        result, rows = self.schedule()
        pit = best_pit(whole(self.blocks), self.scenario)
        sums = totals(pit, self.scenario)
        operating = 3e4 + sum(row["fixed_cost"] for row in rows) + sum(
            sums[key] for key in ("royalties", "selling_cost", "mining_cost", "processing_cost"))
        cash = operating - sums["Au_payable"] * self.economics["products"][1]["price"]
        self.assert_close(result["finance"]["unit_costs"], {
            "feed": operating / sums["feed_tonnes"], "cash": cash / sums["Cu_payable"],
            "all_in": (cash + sum(FINANCE["capital"]) + FINANCE["closure_cost"])
            / sums["Cu_payable"]})

    def test_the_workbook_has_the_sheet_as_numbers(self):
        result, rows = self.schedule("--report=cash.xlsx")
        sheets = self.sheets("cash.xlsx")
        *lines, total = sheets["Cash flow"]
        self.assert_close(lines, [
            {"Period": str(t), "Fixed costs": -row["fixed_cost"], "Capital": -row["capital"],
             "Closure": -row["closure_cost"], "Tax": -row["tax"], "Cash flow": row["cash"]}
            for t, row in enumerate(rows)])
        for line in lines:
            self.assert_close(line["Cash flow"], sum(line[heading] for heading in (
                "Revenue", "Royalties", "Selling", "Mining", "Processing", "Fixed costs",
                "Capital", "Closure", "Tax")))
        sums = totals(best_pit(whole(self.blocks), self.scenario), self.scenario)
        finance = result["finance"]
        self.assert_close(total, {
            "Revenue": sums["revenue"] + sums["royalties"] + sums["selling_cost"],
            "Royalties": -sums["royalties"], "Selling": -sums["selling_cost"],
            "Mining": -sums["mining_cost"], "Processing": -sums["processing_cost"],
            "Discounted": finance["npv"]})
        self.assert_close({row["Measure"]: row["Figure"] for row in sheets["Cash flow summary"]}, {
            "NPV": finance["npv"], "IRR": finance["irr_percent"], "Payback": finance["payback"]})

    def test_terms_out_of_range_are_refused(self):
        for flag in ("--tax=101", "--capital=-5", "--timing=noon", "--fixed-cost=-1"):
            self.assertIn(flag[2:5], self.error("schedule", flag, status=2).lower())


class ReturnTest(CashFlowCase):
    def finance(self, **terms):
        self.scenario["finance"] = terms
        result, _ = self.schedule()
        return result["finance"], [text for text in result["warnings"] if "IRR" in text]

    def assert_no_irr(self, reason, **terms):
        finance, warnings = self.finance(**terms)
        self.assertIsNone(finance["irr_percent"])
        self.assertEqual(len(warnings), 1)
        self.assertRegex(warnings[0], reason)

    def test_with_no_outlay(self):
        self.scenario["shells"].update(mining_limit=1e7, processing_limit=1e7)
        self.assert_no_irr("negative|outlay", tax_percent=30)

    def test_with_no_gain(self):
        self.assert_no_irr("positive", capital=[1e6], fixed_cost=1e8)

    def test_with_an_npv_that_is_never_positive(self):
        self.assert_no_irr("NPV", capital=[5e7], construction_periods=1, closure_cost=5e7)

    def terms_for(self, cash):
        """Capital that leaves just this cash flow, of which the first period is construction."""
        # Capital only lowers a period's cash, so none may be given over to stripping.
        self.scenario["shells"].update(mining_limit=1e7, processing_limit=1e5)
        periods = self.result("schedule", "--kind=pushbacks", "--pushbacks=0.4,1")["periods"]
        earned = [0] + [period["cash"] for period in periods]
        return {"construction_periods": 1, "capital": [
            amount - left for amount, left in itertools.zip_longest(earned, cash, fillvalue=0)]}

    def test_with_an_npv_that_falls_through_zero_twice(self):
        # It falls at 25%, rises at 50% and falls at 100%.
        self.assert_no_irr("25.*100", **self.terms_for([-8000, 38000, -59000, 30000]))

    def test_a_rate_at_which_the_npv_rises_through_zero_is_a_warning(self):
        # It rises at 25% and falls at 100%.
        finance, warnings = self.finance(**self.terms_for([-4000, 13000, -10000]))
        self.assert_close(finance["irr_percent"], 100)
        self.assertIn("25%", " ".join(warnings))

    def test_a_loss_has_a_negative_rate_and_no_payback(self):
        finance, _ = self.finance(capital=[2e7], construction_periods=1)
        self.assert_irr(finance)
        self.assertLess(finance["irr_percent"], 0)
        self.assertIsNone(finance["payback"])


class PitByPitTest(StudyCase):
    def test_each_case_bears_the_finance(self):
        self.scenario["finance"] = FINANCE
        self.scenario["shells"]["pushbacks"] = [0.6, 1]
        result = self.result("shells", "--with-finance", "--report=shells.xlsx")
        pits = [best_pit(whole(self.blocks), self.scenario, shell["factor"])
                for shell in result["shells"]]
        before = self.scenario | {"finance": {}}
        table = self.sheets("shells.xlsx")["Pit by pit"]
        for n, (shell, pit, row) in enumerate(zip(result["shells"], pits, table, strict=True)):
            orders = {"npv_best": increments(pits[:n + 1]), "npv_worst": [pit],
                      "npv_chosen": increments([pits[min(n, 1)], pit])}
            after = {key: npv_after_finance(order, self.scenario) for key, order in orders.items()}
            self.assert_close(shell, {
                "finance": after,
                **{key: npv_after_finance(order, before) for key, order in orders.items()}})
            self.assert_close(row["Worst case after finance"], after["npv_worst"])
        for key, peak in result["greatest"]["finance"].items():
            self.assertEqual(peak, max(result["shells"], key=lambda s: s["finance"][key])["shell"])


if __name__ == "__main__":
    unittest.main()
