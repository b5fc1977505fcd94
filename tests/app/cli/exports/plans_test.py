"""Checks the reports of shells and schedules against the blocks that are exported with them."""

import collections
import csv
import unittest

import openpyxl

from study import BLOCK_VOLUME, SIZE, ExportCase

BLOCK_TONNES = BLOCK_VOLUME * 2.5
SHELLS = "--factors=0.03:0.1:0.005,1"


class PlansTest(ExportCase):
    def rows(self, name):
        with (self.folder / name).open(encoding="utf-8") as text:
            return list(csv.DictReader(text))

    def schedule(self, report, *options):
        return self.export("--report", report, SHELLS, "--time-limit=0.2", *options,
                           command="schedule")

    def test_each_period_lists_its_benches_by_pushback_and_its_metal(self):
        self.export("--blocks", "shells.csv", SHELLS, "--suggest-pushbacks=2", command="shells")
        first, last = (pushback["factor"] for pushback in self.result["pushbacks"])
        for kind, ends, names in (("pushbacks", f"{first},{last}", {"1": "1", "2": "2"}),
                                  ("blocks", f"{first}", {"1": "1", "2": "Beyond", "0": "Beyond"})):
            book = openpyxl.load_workbook(self.schedule(
                "a.xlsx", f"--kind={kind}", f"--pushbacks={ends}", "--blocks=periods.csv"))
            expected = collections.defaultdict(lambda: [0, 0])
            for block, in_shells in zip(self.rows("periods.csv"), self.rows("shells.csv")):
                if block["period"] != "-1":
                    place = (block["period"], names[in_shells["pushback"]],
                             f"{float(block['z']) - SIZE[2] / 2:g}")
                    expected[place][block["au"] == "0"] += BLOCK_TONNES
            _, *rows, total = book["Benches by period"].values
            self.assertEqual([(row[:3], list(row[3:5])) for row in rows], sorted(
                expected.items(), key=lambda it: (int(it[0][0]), it[0][1], -float(it[0][2]))))
            self.assertEqual({row[1] for row in rows}, set(names.values()))
            self.assertEqual({row[6] for row in rows if row[3]}, {9})
            headings, *periods = book[f"{kind[:-1].title()} schedule"].values
            self.assertEqual(total[3:], periods[-1][1:5])
            self.assertEqual(headings[-3:], ("Cash", "Discounted", "Au<i>, oz"))
            for period in periods:
                self.assertAlmostEqual(period[-1], period[1] * 9 / 31.1034768, places=4)

    def test_the_csv_of_shells_adds_them_after_the_reserves(self):
        self.export("--report", "pit.csv")
        self.export("--report", "a.csv", SHELLS, "--suggest-pushbacks=2", "--shell=16",
                    "--blocks=blocks.csv", command="shells")
        alone, rows = self.rows("pit.csv"), self.rows("a.csv")
        self.assertEqual([list(row.items())[:len(alone[0])] for row in rows[:len(alone)]],
                         [list(row.items()) for row in alone])
        added = rows[len(alone):]
        self.assertEqual([row["Group"] for row in added], ["Shell"] * 16 + ["Pushback"] * 2)
        for row, shell in zip(added, self.result["shells"]):
            for heading, key in (("Name", "shell"), ("Factor", "factor"), ("Cash", "value"),
                                 ("Best case", "npv_best"), ("Worst case", "npv_worst"),
                                 ("Chosen", "npv_chosen"), ("Periods", "periods")):
                self.assertAlmostEqual(float(row[heading]), shell[key], places=3)
            self.assertEqual(float(row["Ore, t"]) + float(row["Waste, t"]),
                             shell["blocks"] * BLOCK_TONNES)
        for row in added[-2:]:
            values = [float(block["value"]) for block in self.rows("blocks.csv")
                      if block["pushback"] == row["Name"]]
            self.assertAlmostEqual(float(row["Cash"]), sum(values), places=3)
            self.assertEqual(float(row["Ore, t"]) + float(row["Waste, t"]),
                             len(values) * BLOCK_TONNES)

    def test_the_csv_of_a_schedule_has_its_periods(self):
        self.schedule("a.csv", "--blocks=blocks.csv", "--discount=10")
        rows = [row for row in self.rows("a.csv") if row["Group"] == "Period"]
        blocks = self.rows("blocks.csv")
        self.assertEqual(len(rows), 1 + max(int(block["period"]) for block in blocks))
        for row in rows:
            mined = [block for block in blocks if block["period"] == row["Name"]]
            self.assertAlmostEqual(float(row["Cash"]), sum(float(it["value"]) for it in mined), 3)
            self.assertAlmostEqual(float(row["Au<i>, g"]),
                                   sum(float(it["au"]) for it in mined) * BLOCK_TONNES, 3)
        self.assertAlmostEqual(sum(float(row["Discounted"]) for row in rows), self.result["npv"], 3)

    def test_money_is_headed_by_its_currency_except_in_the_csv(self):
        currency = "--set=finance.currency=<A$>"
        reserves = {"Revenue", "Royalties", "Selling", "Processing", "Mining", "Value"}
        cutoffs = {"NSR marginal, <A$>/t", "NSR break-even, <A$>/t"}
        for command, money in (("shells", {"Cash", "Best case", "Chosen", "Worst case"}),
                               ("schedule", {"NPV", "Cash", "Discounted", "Cash flow"})):
            book = openpyxl.load_workbook(self.export(
                "--report", "a.xlsx", SHELLS, currency, "--reserves=a.csv",
                "--set=schedule.time_limit=0.2", command=command))
            self.assertEqual(
                {cell.value for sheet in book for cell in sheet[1] if "A$" in str(cell.value)},
                {f"{heading}, <A$>" for heading in reserves | money} | cutoffs)
            self.assertNotIn("A$", (self.folder / "a.csv").read_text("utf-8"))
        page = self.export("--report", "a.html", currency).read_text("utf-8")
        self.assertIn(f"<dd>{self.result['value']:,.0f} &#60;A$&#62;</dd>", page)

    def test_short_tons_are_headed_as_such_except_in_the_csv(self):
        short = "--set=economics.ton=short"
        book = openpyxl.load_workbook(self.export(
            "--report", "a.xlsx", SHELLS, short, "--reserves=a.csv", command="shells"))
        headings = {str(cell.value) for sheet in book for cell in sheet[1]}
        self.assertEqual({heading for heading in headings if heading.endswith((", t", ", st"))},
                         {"Ore, st", "Waste, st", "Feed, st"})
        self.assertIn("Ore, t", self.rows("a.csv")[0])
        page = self.export("--report", "a.html", short).read_text("utf-8")
        self.assertIn(f"<dd>{self.result['reserves']['total']['ore_tonnes']:,.0f} st</dd>", page)

    def test_a_schedule_is_headed_by_its_npv(self):
        page = self.schedule("a.html", "--discount=10", "--blocks=blocks.csv").read_text("utf-8")
        npv = sum(float(block["value"]) / 1.1 ** int(block["period"])
                  for block in self.rows("blocks.csv") if block["period"] != "-1")
        self.assertIn(f"<dl>\n<div><dt>NPV of all periods</dt><dd>{npv:,.0f}</dd>", page)

    def test_no_warning_of_a_schedule_is_given_twice(self):
        # The stray row gives a doubt, the slope a warning of the pit, and the rates the plan's own.
        with (self.folder / "model.csv").open("a") as model:
            model.write("1,2,3,0,2.5,far\n")
        options = ("--skip-stray-rows", "--discount=0.1", "--slope=20")
        page = self.schedule("a.html", *options, "--reserves=a.xlsx").read_text("utf-8")
        warnings = self.result["warnings"]
        self.assertTrue(self.result["doubts"])
        self.assertEqual(len(set(warnings)), len(warnings))
        for part in ("The discount rate is 0.1%", "No limits are set", "The pit touches"):
            self.assertEqual(sum(part in warning for warning in warnings), 1, part)
            self.assertEqual(page.count(part), 1, part)
        self.assertEqual(page.count('<p class="warning'), len(warnings))
        sheet = openpyxl.load_workbook(self.folder / "a.xlsx")["Warnings"]
        self.assertEqual(sheet.max_row - 1, len(warnings))


if __name__ == "__main__":
    unittest.main()
