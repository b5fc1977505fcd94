"""Checks grade-tonnage tables against sums over the model's rows."""

import unittest

from arithmetic import METAL, above, best_pit, grouped, whole
from synthetic_study import Plane, StudyCase, deposit

CUTOFFS = (0, 0.1, 0.35, 0.8, 9)
LISTED = "--cutoffs=" + ",".join(map(str, CUTOFFS))


def table(rock, grade=lambda block: block.cu, cutoffs=CUTOFFS):
    lines = []
    for cutoff in cutoffs:
        kept = [(block.tonnes * share, grade(block)) for block, share in rock
                if grade(block) >= cutoff]
        tonnes = sum(weight for weight, _ in kept)
        mean = sum(weight * figure for weight, figure in kept) / tonnes if kept else None
        lines.append({"cutoff": cutoff, "tonnes": tonnes, "grade": mean})
    return lines


class InventoryTest(StudyCase):
    def lines(self, *options, **more):
        return self.result("inspect", *options, **more)["grade_tonnage"]

    def test_grades_are_weighted_by_tonnes_whatever_the_class(self):
        self.use(deposit(split=True))
        expected = table(whole(self.blocks))
        for source in ("model.csv", None):
            result = self.result("inspect", "--grade=cu", LISTED, source=source)
            self.assert_close(result["grade_tonnage"], expected)
            copper, = (column for column in result["column_details"] if column["name"] == "cu")
            self.assert_close(copper["weighted_mean"], expected[0]["grade"])

    def test_a_grade_on_the_cutoff_counts(self):
        # A range's steps are not exact in binary: three times 0.1 is more than 0.3.
        self.use([block._replace(cu=round(block.cu, 1)) for block in self.blocks])
        self.assert_close(self.lines("--grade=cu", "--cutoffs=0:1:0.1"),
                          table(whole(self.blocks), cutoffs=[n / 10 for n in range(11)]))

    def test_groups_make_up_the_whole(self):
        result = self.result("inspect", "--grade=cu", LISTED, "--by=class")
        groups = grouped(whole(self.blocks), lambda block: block.category)
        self.assertEqual({line["group"] for line in result["grade_tonnage"]}, set(groups))
        for name, rock in groups.items():
            self.assert_close([line for line in result["grade_tonnage"] if line["group"] == name],
                              table(rock))
        self.assert_close(result["grade_tonnage_total"], table(whole(self.blocks)))

    def test_a_grade_may_be_a_product_or_an_expression(self):
        rock = whole(self.blocks)
        self.assert_close(self.lines(LISTED), table(rock))
        self.assert_close(self.lines("--grade=Au", LISTED), table(rock, lambda block: block.au))
        self.assert_close(self.lines("--grade=cu + 0.613 * au", LISTED),
                          table(rock, lambda block: block.cu + 0.613 * block.au))

    def test_within_the_ultimate_pit(self):
        self.assert_close(self.lines("--within=pit", LISTED),
                          table(best_pit(whole(self.blocks), self.scenario)))

    def test_within_a_design_blocks_count_by_their_share(self):
        floor = Plane(23)
        self.assert_close(self.lines("--within=pit", LISTED, *self.designs(floor)),
                          table(above(floor, self.blocks)))

    def test_rock_above_the_ground_is_left_out(self):
        ground = Plane(36)
        self.write_obj("ground.obj", ground.triangles())
        rock = [(block, 1 - ground.share(block)) for block in self.blocks]
        for flag in ("--topography", "--mined-out"):
            self.assert_close(self.lines(LISTED, flag, "ground.obj"), table(rock), label=flag)

    def test_rows_with_no_grade_are_left_out_with_a_warning(self):
        self.use(self.blocks, assay=lambda block: block.cu if block.rock == "fresh" else "")
        result = self.result("inspect", "--grade=assay", LISTED)
        assayed = [block for block in self.blocks if block.rock == "fresh"]
        self.assert_close(result["grade_tonnage"], table(whole(assayed)))
        self.assertIn(str(len(self.blocks) - len(assayed)), " ".join(result["warnings"]))

    def test_a_report_has_the_table_of_its_pit(self):
        self.scenario["inventory"] = {"within": "pit", "cutoffs": CUTOFFS[:-1]}
        self.result("optimize", "--report=report.xlsx")
        expected = table(best_pit(whole(self.blocks), self.scenario), cutoffs=CUTOFFS[:-1])
        self.assert_close(
            [list(row.values()) for row in self.sheets("report.xlsx")["Grade and tonnage"]],
            [[*line.values(), line["tonnes"] * line["grade"] * METAL["Cu"]] for line in expected])

    def test_a_column_that_the_model_lacks_is_named(self):
        for flag in ("--grade", "--by"):
            self.assertIn("zinc", self.error("inspect", flag, "zinc"))


if __name__ == "__main__":
    unittest.main()
