"""Checks classes, the reserve statement and the resources against pits found apart from it."""

import math
import unittest

from arithmetic import METAL, above, best, best_pit, grouped, totals, whole
from synthetic_study import CLASSES, Plane, StudyCase

RESOURCES = CLASSES[:3]
CATEGORIES = {"measured": "proved", "indicated": "probable"}
AS_IT_LIES = ("ore_tonnes", "Cu_grade", "Cu_metal", "Au_grade", "Au_metal")
MULTIPLES = {"t": 1, "kt": 1e3, "Mt": 1e6, "lb": 1, "klb": 1e3, "Mlb": 1e6, "oz": 1, "koz": 1e3}


class StatementCase(StudyCase):
    def all_earning(self):
        return self.scenario | {"classes": {"earning": RESOURCES}}

    def ultimate_pit(self):
        return best_pit(whole(self.blocks), self.scenario)

    def as_it_lies(self, rock, category, factor=1):
        sums = totals([(block, share) for block, share in rock if block.category == category],
                      self.all_earning(), factor)
        return {key: sums[key] for key in AS_IT_LIES}

    def ore(self, pit, category=CATEGORIES.get):
        groups = grouped(pit, lambda b: (best(b, self.scenario)[0], category(b.category)))
        return {key: totals(rock, self.scenario) for key, rock in groups.items()
                if key[0] != "Waste"}

    def assert_ore(self, statement, expected):
        found = {(row["process"], row["category"]): row for row in statement["ore"]}
        self.assertEqual(set(found), set(expected))
        self.assert_close(found, expected)
        for key in ("feed_tonnes", "Cu_recovered", "Au_metal"):
            self.assert_close(statement["total"][key], sum(row[key] for row in expected.values()))

    def assert_resources(self, statement, pit, factor=1.2):
        shell = best_pit(whole(self.blocks), self.all_earning(), factor)
        reserved = {block: share for block, share in pit
                    if best(block, self.scenario)[0] != "Waste"}
        rest = [(block, 1 - reserved.get(block, 0)) for block, _ in shell]
        self.assert_close(statement["resources"], {
            "factor": factor,
            "inclusive": {name: self.as_it_lies(shell, name, factor) for name in RESOURCES},
            "exclusive": {name: self.as_it_lies(rest, name, factor) for name in RESOURCES}})

    def assert_statement(self, statement, pit):
        self.assertEqual(statement["kind"], "reserves")
        self.assert_ore(statement, self.ore(pit))
        self.assert_close(statement["inferred_in_pit"], self.as_it_lies(pit, "inferred"))
        self.assert_resources(statement, pit)


class ReservesTest(StatementCase):
    def test_of_the_ultimate_pit(self):
        self.assert_statement(self.result("statement")["statement"], self.ultimate_pit())

    def test_of_a_design(self):
        floor = Plane(23)
        self.assert_statement(self.result("statement", *self.designs(floor))["statement"],
                              above(floor, self.blocks))

    def test_of_the_chosen_pit_which_optimize_mentions(self):
        self.scenario["shells"]["pushbacks"] = [0.4, 0.6]
        self.assert_statement(self.result("statement")["statement"],
                              best_pit(whole(self.blocks), self.scenario, 0.6))
        optimum = self.result("optimize")
        self.assert_close(optimum["value"], totals(self.ultimate_pit(), self.scenario)["value"])
        self.assertIn("0.6", optimum["chosen_pit"])

    def test_resources_at_another_factor(self):
        statement = self.result("statement", "--resource-factor=1.7")["statement"]
        self.assert_resources(statement, self.ultimate_pit(), 1.7)

    def test_printed_figures_are_as_fed_and_within_a_step(self):
        self.result("statement", "--report=report.xlsx")
        rows = self.sheets("report.xlsx")["Mineral reserve statement"]
        ore, kept = self.ore(self.ultimate_pit()), self.economics["mining_recovery"]
        figures = {"Tonnes": ("feed_tonnes", 1)}
        for name in METAL:
            figures[f"{name} contained"] = f"{name}_metal", kept
            figures[f"{name} recovered"] = f"{name}_recovered", 1
        headings = [heading for heading in rows[0] if heading.split(", ")[0] in figures]
        self.assertEqual((len(rows), len(headings)), (9, 5))
        for row in rows:
            parts = [sums for (process, category), sums in ore.items()
                     if row["Process"] in (process, "All") and category in row["Category"].lower()]
            for heading in headings:
                name, unit = heading.split(", ")
                key, share = figures[name]
                exact = share * sum(part[key] for part in parts) / MULTIPLES[unit]
                step = 10 ** (math.floor(math.log10(rows[-1][heading])) - 2)
                self.assertAlmostEqual(row[heading], exact, delta=step, msg=(heading, row))
            head = (sum(part["Cu_head_grade"] * part["feed_tonnes"] for part in parts)
                    / sum(part["feed_tonnes"] for part in parts))
            self.assertAlmostEqual(row["Cu, %"], head, delta=0.005)

    def test_notes_give_the_assumptions_and_ask_for_a_signature(self):
        self.scenario["statement"] = {"effective_date": "2031-06-30"}
        self.result("statement", "--report=report.xlsx")
        notes = " ".join(row["Detail"]
                         for row in self.sheets("report.xlsx")["Notes to the statement"])
        for text in ("Competent Person", "2031-06-30", "3.9", "1,950", "96.5% payable",
                     "royalty 5%", "87%", "95%", "8%", "45"):
            self.assertIn(text, notes)


class InventoryTest(StatementCase):
    def inventory(self):
        statement = self.result("statement", "--report=report.xlsx")["statement"]
        self.assertEqual(statement["kind"], "inventory")
        sheets = self.sheets("report.xlsx")
        self.assertIn("Mineral inventory", sheets)
        self.assertNotIn("Mineral reserve statement", sheets)
        self.assertNotRegex(str(sheets["Mineral inventory"]), "Proved|Probable")
        return statement

    def test_without_classes(self):
        del self.scenario["classes"]
        statement = self.inventory()
        self.assert_ore(statement, self.ore(self.ultimate_pit(), lambda _: "unclassified"))
        self.assertNotIn("resources", statement)

    def test_where_inferred_rock_earns(self):
        self.scenario["classes"]["earning"] = RESOURCES
        self.assert_ore(self.inventory(), self.ore(self.ultimate_pit(), str))


class ClassesTest(StatementCase):
    def assert_pit(self, result, blocks):
        self.assert_close(result["reserves"]["total"],
                          totals(best_pit(whole(blocks), self.scenario), self.scenario))

    def test_only_the_earning_classes_are_ore(self):
        self.scenario["classes"]["earning"] = ["measured"]
        self.assert_pit(self.result("optimize"), self.blocks)

    def test_values_may_be_numbers_or_text_in_any_case(self):
        codes = dict(zip(CLASSES, (1, 2, 3, 0)))
        self.use(self.blocks, code=lambda block: codes[block.category],
                 capitals=lambda block: block.category.upper())
        self.assert_pit(self.result("optimize", "--set=classes.column=capitals"), self.blocks)
        self.scenario["classes"] = {"column": "code", **{name: [codes[name]] for name in codes}}
        result = self.result("optimize")
        self.assert_pit(result, self.blocks)
        self.assertEqual(result["doubts"], [])

    def test_a_value_that_is_not_mapped_is_named_and_is_waste(self):
        self.use([block._replace(category="Potential") if block.cell[0] == 8 else block
                  for block in self.blocks])
        result = self.result("statement")
        doubt, = result["doubts"]
        self.assertRegex(doubt["message"], "Potential.*waste")
        self.assert_pit(result, self.blocks)
        self.assertIn("Potential", self.error("statement", "--strict", "--report=report.html"))
        self.assertFalse((self.folder / "report.html").exists())
        self.scenario["classes"]["unclassified"].append("potential")
        self.assert_pit(self.result("statement", "--strict"), self.blocks)

    def test_a_missing_class_is_a_doubt_only_in_rock_that_would_pay(self):
        blocks = self.blocks
        for blank, doubts in ((lambda cu: cu < 0.01, 0), (lambda cu: cu > 1.5, 1)):
            self.use([b._replace(category="") if blank(b.cu) else b for b in blocks])
            result = self.result("optimize")
            self.assertEqual(len(result["doubts"]), doubts)
            self.assert_pit(result, self.blocks)

    def test_ore_of_a_value_column_that_may_not_earn_takes_the_waste_value(self):
        def value(block):
            return round(40000 * block.cu - 5000)
        self.use(self.blocks, value=value)
        self.scenario["economics"] = {"density": "density", "waste_value": -4321}
        floor = Plane(20)
        expected = sum(value(b) if value(b) <= 0 or b.category in CATEGORIES else -4321
                       for b, _ in above(floor, self.blocks))
        self.assert_close(self.result("evaluate", *self.designs(floor))["value"], expected)


if __name__ == "__main__":
    unittest.main()
