"""Checks that a study's tables add up, that names stay text, and that no input is replaced."""

import csv
import json
import re
import unittest
from html.parser import HTMLParser

import openpyxl

from synthetic_study import Cone, StudyCase, deposit

LABELS = re.compile(r"ratio|%|g/t|^(Period|Pushback|Factor|To shell)$|Cumulative")
NAMES = {"phase": "=1+1", "second phase": "<b>", "class": "=2+2<i>", "group": "@SUM(3)<u>",
         "process": "+4<em>", "currency": "<s>"}


def amounts(rows):
    """The headings of the columns that can be added up."""
    return [heading for heading in rows[0] if not LABELS.search(heading)
            and all(isinstance(row[heading], (int, float)) for row in rows)]


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


class ReportCase(StudyCase):
    def setUp(self):
        super().setUp()
        self.scenario["finance"] = {"capital": [6e5, 9e5], "construction_periods": 1,
                                    "fixed_cost": 6e4, "closure_cost": 1e5, "tax_percent": 27}
        self.scenario["fixed_pit"] = {"phases": [
            {"name": "Starter", "surface": self.write_obj("starter.obj", Cone(26, 12).triangles())},
            {"name": "Final", "surface": self.write_obj("final.obj", Cone(7, 18).triangles())}]}
        self.write_obj("survey.obj", Cone(41, 9).triangles())


class TotalsTest(ReportCase):
    def report(self, command, *options):
        self.result(command, "--report=report.xlsx", *options)
        return self.sheets("report.xlsx")

    def assert_sum(self, parts, total, title):
        headings = amounts([*parts, total])
        self.assertTrue(headings, title)
        self.assert_close(total, {h: sum(row[h] for row in parts) for h in headings}, label=title)

    def assert_totals(self, sheets, *titles):
        """Of every sheet that ends in a total, which these must be among."""
        totalled = {title: rows for title, rows in sheets.items()
                    if rows and "Total" in rows[-1].values()}
        self.assertLessEqual({"Reserves by bench", "Reserves by class", "Feed and product",
                              *titles}, set(totalled))
        for title, (*parts, total) in totalled.items():
            self.assert_sum(parts, total, title)

    def test_a_design_beside_the_optimum(self):
        self.use(deposit(split=True))
        sheets = self.report("evaluate", "--compare")
        self.assert_totals(sheets, "Phases")
        *parts, design = sheets["Against the optimum"]
        self.assert_sum(parts, design, "Against the optimum")
        for title in ("Phases", "Reserves by bench", "Reserves by class"):
            self.assert_sum([design], {**design, **sheets[title][-1]}, title)

    def test_schedules_and_their_cash_flows(self):
        for kind, title in (("pushbacks", "Pushback schedule"), ("blocks", "Block schedule")):
            self.assert_totals(self.report("schedule", "--kind", kind), title, "Cash flow",
                               "Production", "Benches by period")

    def test_the_change_in_reserves(self):
        self.write_model("newer.csv", deposit(seed=2))
        sheets = self.report("reconcile", "--newer=newer.csv", "--mined-out=survey.obj",
                             "--set=economics.products.Cu.price=3")
        self.assert_totals(sheets, "Phases")
        *parts, today = sheets["Change in reserves"]
        self.assert_sum(parts, today, "Change in reserves")

    def test_rounded_statements_add_up_both_ways(self):
        for self.scenario["statement"] in ({"figures": 2}, {"figures": 3}, {"figures": 4}):
            sheets = self.report("statement")
            rows = sheets["Mineral reserve statement"]
            self.assertEqual(len(rows), 9)
            for n in range(3):
                self.assert_sum(rows[3 * n:3 * n + 2], rows[3 * n + 2], "categories")
                self.assert_sum(rows[n:6:3], rows[6 + n], "processes")
            for title in ("Mineral resources, inclusive", "Mineral resources, exclusive"):
                self.assert_sum(sheets[title][:2], sheets[title][2], title)


class NamesTest(ReportCase):
    def setUp(self):
        super().setUp()
        self.use([block._replace(category=NAMES["class"]) if block.cell[0] == 8 else block
                  for block in self.blocks], zone=lambda block: NAMES["group"])
        self.scenario["inventory"] = {"by": "zone"}
        self.scenario["finance"]["currency"] = NAMES["currency"]
        self.scenario["sensitivity"] = {"in_report": True, "steps": [10]}
        self.economics["processes"][0]["name"] = NAMES["process"]
        for phase, key in zip(self.scenario["fixed_pit"]["phases"], ("phase", "second phase")):
            phase["name"] = NAMES[key]

    def reports(self, name):
        for command in (["evaluate"], ["schedule", "--kind=pushbacks"]):
            self.result(*command, "--report", name)
            yield self.folder / name

    def test_in_html(self):
        for file in self.reports("report.html"):
            page = Page(file.read_text(encoding="utf-8"))
            self.assertEqual(page.tags & {"b", "i", "u", "em", "s"}, set())
            self.assertEqual([name for name in NAMES.values() if name not in page.text], [])

    def test_in_a_workbook(self):
        for file in self.reports("report.xlsx"):
            book = openpyxl.load_workbook(file)
            cells = [cell for sheet in book for row in sheet for cell in row]
            self.assertEqual([cell.value for cell in cells if cell.data_type == "f"], [])
            text = " ".join(str(cell.value) for cell in cells)
            self.assertEqual([name for name in NAMES.values() if name not in text], [])

    def test_in_csv(self):
        for file in self.reports("report.csv"):
            with file.open(newline="", encoding="utf-8") as text:
                cells = [cell for row in csv.reader(text) for cell in row]
            self.assertEqual([cell for cell in cells if cell.startswith(("=", "+", "@"))], [])
            self.assertIn("'" + NAMES["process"], cells)


class InputsTest(ReportCase):
    def assert_kept(self, name, command, *options, **more):
        before = (self.folder / name).read_bytes()
        run = self.run_cli(command, *options, **more)
        self.assertEqual((self.folder / name).read_bytes(), before, (command, options))
        self.assertIn(run.returncode, (1, 2), (command, options))
        self.assertIn(name, run.stderr)

    def test_a_design_is_never_replaced(self):
        for command in ("evaluate", "statement", "optimize", "shells", "schedule", "sensitivity"):
            self.assert_kept("final.obj", command, "--surface=final.obj")
        self.assert_kept("final.obj", "schedule", "--solution=final.obj")

    def test_nor_a_design_that_is_set_aside_or_in_another_scenario(self):
        self.assert_kept("final.obj", "shells", "--pushbacks=1", "--surface=final.obj")
        project = json.loads((self.folder / self.save()).read_text())
        del self.scenario["fixed_pit"]
        project["scenarios"].append(self.scenario | {"name": "Free"})
        (self.folder / "two.pitwright").write_text(json.dumps(project))
        self.assert_kept("final.obj", "optimize", "--scenario=Free", "--surface=final.obj",
                         source="two.pitwright")

    def test_nor_a_design_that_a_flag_stands_in_for(self):
        self.assert_kept("final.obj", "evaluate", "--design=starter.obj", "--surface=final.obj")

    def test_nor_by_a_numbered_file(self):
        self.write_dxf("pit-1.dxf", {"PIT": Cone(7, 18).triangles()})
        self.assert_kept("pit-1.dxf", "evaluate", "--design=pit-1.dxf#PIT", "--outlines=pit.dxf",
                         "--each-phase")

    def test_a_survey_is_never_replaced(self):
        for command in ("optimize", "reconcile"):
            self.assert_kept("survey.obj", command, "--mined-out=survey.obj",
                             "--surface=./survey.obj")

    def test_nor_a_survey_that_a_flag_stands_in_for(self):
        self.model["mined_out"] = "survey.obj"
        self.assert_kept("survey.obj", "optimize", "--mined-out=starter.obj",
                         "--surface=survey.obj")

    def test_nor_the_design_of_the_earlier_study(self):
        self.assert_kept("final.obj", "reconcile", "--design=starter.obj", "--surface=final.obj")

    def test_nor_the_other_inputs_of_the_earlier_study(self):
        self.write_model("newer.csv", deposit(seed=2))
        for name in ("model.csv", "newer.csv"):
            self.assert_kept(name, "reconcile", "--newer=newer.csv", "--blocks", name)
        self.model["mined_out"] = "survey.obj"
        self.assert_kept("survey.obj", "reconcile", "--mined-out=starter.obj",
                         "--surface=survey.obj")


if __name__ == "__main__":
    unittest.main()
