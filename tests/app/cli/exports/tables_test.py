"""Reads blocks and reports back, and checks them against each other."""

import csv
import gzip
import itertools
import json
import unittest
import zlib
from html.parser import HTMLParser

import openpyxl
from shapely.geometry import LinearRing, Polygon
from vtkmodules.vtkIOXML import vtkXMLImageDataReader, vtkXMLUnstructuredGridReader

from study import BLOCK_VOLUME, PROCESS, ROCKS, SIZE, ExportCase


def rows_of(file):
    with file.open(encoding="utf-8") as text:
        return list(csv.DictReader(text))


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.attributes, self.texts = set(), set(), []
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attrs)

    def handle_data(self, data):
        self.texts.append(data)


class BlocksTest(ExportCase):
    def copy_of(self, content, name="out.csv", *options):
        (self.folder / "in.csv").write_bytes(content)
        return self.export("--blocks", name, *options, model="in.csv").read_bytes()

    def test_rows_are_the_users_own_and_sum_to_the_reserves(self):
        file = self.export("--blocks", "blocks.csv", "--report=reserves.csv")
        own = (self.folder / "model.csv").read_bytes().splitlines()
        for before, after in zip(own, file.read_bytes().splitlines(), strict=True):
            self.assertTrue(after.startswith(before + b","))
        self.assertIn("import that column as text", self.result["warnings"][-1])
        mined = [row for row in rows_of(file) if row["pit"] == "1"]
        self.assertEqual(len(mined), self.result["blocks"])
        groups = {"Total": lambda row: "Total", "Destination": lambda row: row["destination"],
                  "Bench": lambda row: f"{float(row['z']) - 3.75:g}",
                  "Rock": lambda row: row["rock"].replace("=", "'=")}
        reserves = rows_of(self.folder / "reserves.csv")
        self.assertEqual(len(reserves), 7 + 2 + 3 + 1)
        for line in reserves:
            rows = [row for row in mined if groups[line["Group"]](row) == line["Name"]]
            ore = [row for row in rows if row["destination"] == "'" + PROCESS]
            for heading, total in (("Value", sum(float(row["value"]) for row in rows)),
                                   ("Ore, t", len(ore) * BLOCK_VOLUME * 2.5),
                                   ("Waste, t", (len(rows) - len(ore)) * BLOCK_VOLUME * 2.5)):
                self.assertAlmostEqual(float(line[heading]), total, delta=0.01)
        self.assertAlmostEqual(float(reserves[-1]["Value"]), self.result["value"], delta=0.01)
        value = self.result["value"]
        self.export("--blocks", "again.csv.gz", model=file)
        self.assertAlmostEqual(self.result["value"], value, delta=0.01)
        self.assertTrue(gzip.decompress((self.folder / "again.csv.gz").read_bytes()).startswith(
            b"x,y,z,au,density,rock,pit,value,destination,nsr,pit_2,pit_value,pit_destination\n"))

    def test_a_dialect_is_kept(self):
        self.assertEqual(
            self.copy_of(b"# T\xedtulo\r\nx;y;z;value;\r\n5;5;5;-1,5;\r\n\r\n5;5;15;2,25;\r\n",
                         "out.csv", "--block-size=10,10,10"),
            b"# T\xedtulo\r\nx;y;z;value;pit;pit_value;destination;\r\n5;5;5;-1,5;0;-1,5;Waste;\r\n"
            b"\r\n5;5;15;2,25;1;2,25;Ore;\r\n")

    def test_a_header_that_is_a_comment_is_extended_at_its_end(self):
        self.assertEqual(
            self.copy_of(b"# x y z value\n5 5 5 2\n", "out.txt", "--block-size=10,10,10"),
            b"# x y z value pit pit_value destination\n5 5 5 2 1 2 Ore\n")

    def test_the_grid_file_beside_a_leapfrog_model_is_an_input(self):
        (self.folder / "in.csv.txt").write_text("#   azimuth: 0\n#   parent block size: 10 10 10\n")
        (self.folder / "in.csv").write_text("x,y,z,value\n5,5,5,2\n")
        self.assertIn("one of the input files",
                      self.run_cli("--blocks=in.csv.txt", model="in.csv").stderr)

    def test_vulcans_extra_headers_describe_the_new_columns(self):
        head = ("centroid_x,centroid_y,centroid_z,dim_x,dim_y,dim_z,volume,profit{}\n"
                "Variable descriptions:,,,,,,,money{}\nVariable types:,,,,,,,float{}\n"
                "Variable defaults:,,,,,,,-99.0{}\n5,5,5,10,10,10,1000,3{}\n")
        self.assertEqual(
            self.copy_of(head.format(*[""] * 5).encode("utf-16"), "out.csv", "--value=profit"),
            head.format(",pit,value,destination", ",,,", ",integer,double,name", ",0,0,",
                        ",1,3,Ore").encode("utf-8-sig"))

    def test_lists_and_gslib_keep_their_layout_or_gain_a_header(self):
        grid = "--grid=1,1,3"
        self.assertEqual(self.copy_of(b"5\n-1\n0\n", "out.csv", grid),
                         b"value,x,y,z,pit,pit_value,destination\n5,0.5,0.5,0.5,1,5,Ore\n"
                         b"-1,0.5,0.5,1.5,1,-1,Waste\n0,0.5,0.5,2.5,1,0,None\n")
        self.assertEqual(self.copy_of(b"t\n1\nv\n-9\n-1\n4\n", "out.out", grid),
                         b"t\n4\nv\npit\nvalue\ndestination\n-9 0 -9 0\n-1 0 -1 0\n4 1 4 1\n")

    def test_paraview_files(self):
        rows = {tuple(round(float(row[axis]), 2) for axis in "xyz"): row
                for row in rows_of(self.export("--blocks", "blocks.csv")) if row["pit"] == "1"}
        for reader, name in ((vtkXMLUnstructuredGridReader(), "a.vtu"),
                             (vtkXMLImageDataReader(), "a.vti")):
            reader.SetFileName(str(self.export("--blocks", name)))
            reader.Update()
            grid = reader.GetOutput()
            data, names = grid.GetCellData(), grid.GetFieldData().GetAbstractArray("rock names")
            mined = [n for n in range(grid.GetNumberOfCells()) if data.GetArray("pit").GetValue(n)]
            self.assertEqual(len(mined), len(rows))
            for cell in mined:
                ids = grid.GetCell(cell).GetPointIds()
                corners = [grid.GetPoint(ids.GetId(n)) for n in range(8)]
                centre = [sum(axis) / 8 for axis in zip(*corners)]
                own = [data.GetArray(axis).GetValue(cell) for axis in "xyz"]
                self.assertLess(max(abs(a - b) for a, b in zip(centre, own)), 1e-3)
                row = rows[tuple(round(number, 2) for number in own)]
                self.assertAlmostEqual(data.GetArray("value").GetValue(cell), float(row["value"]))
                self.assertEqual(names.GetValue(int(data.GetArray("rock").GetValue(cell))),
                                 row["rock"])


class ShellsTest(ExportCase):
    def test_blocks_get_their_shell_and_each_pushback_its_files(self):
        options = ["--factors=0.03:0.1:0.005,1", "--suggest-pushbacks=2", "--each-pushback",
                   "--outlines=lines.csv", "--outline-style=stepped", "--report=a.xlsx"]
        rows = rows_of(self.export("--blocks", "blocks.csv", *options, command="shells"))
        shells = self.result["shells"]
        for shell in shells:
            inside = [row for row in rows if 0 < int(row["shell"]) <= shell["shell"]]
            self.assertEqual(len(inside), shell["blocks"])
            self.assertAlmostEqual(sum(float(row["value"]) for row in inside),
                                   shell["value"], delta=0.01)
        self.assertEqual(len(self.result["pushbacks"]), 2)
        for number, pushback in enumerate(self.result["pushbacks"], 1):
            blocks = shells[pushback["shell"] - 1]["blocks"]
            self.assertEqual(sum(0 < int(row["pushback"]) <= number for row in rows), blocks)
            lines = itertools.groupby(rows_of(self.folder / f"lines-{number}.csv"),
                                      lambda row: row["line"])
            rings = [LinearRing([(float(it["x"]), float(it["y"])) for it in line])
                     for _, line in lines]
            area = sum(Polygon(ring).area * (1 if ring.is_ccw else -1) for ring in rings)
            self.assertAlmostEqual(area * SIZE[2], blocks * BLOCK_VOLUME, delta=0.1)
        sheet = openpyxl.load_workbook(self.folder / "a.xlsx")["Pit by pit"]
        self.assertEqual([row[1] for row in sheet.values][1:],
                         [shell["factor"] for shell in shells])


class ReportTest(ExportCase):
    def test_the_workbook_holds_numbers_and_text_but_no_formula(self):
        book = openpyxl.load_workbook(self.export("--report", "a.xlsx"))
        cells = [cell for sheet in book for row in sheet for cell in row]
        self.assertNotIn("f", {cell.data_type for cell in cells})
        self.assertLess({*ROCKS, PROCESS}, {cell.value for cell in cells})
        *benches, total = list(book["Reserves by bench"].values)[1:]
        self.assertAlmostEqual(total[-1], self.result["value"], delta=0.01)
        self.assertAlmostEqual(sum(row[-1] for row in benches), total[-1], delta=0.01)

    def test_gold_priced_by_the_gram_is_read_in_ounces_and_kept_in_grams(self):
        page = Page(self.export("--report", "a.html", "--reserves=a.csv").read_text("utf-8"))
        total = self.result["reserves"]["total"]
        grams = 9 * total["ore_tonnes"]
        self.assertAlmostEqual(total["Au<i>_metal"], grams)
        self.assertAlmostEqual(float(rows_of(self.folder / "a.csv")[-1]["Au<i>, g"]), grams)
        ounces = grams / 31.1034768
        self.assertLess({"Au<i>, oz", f"{ounces:,.0f}", f"{ounces / 1000:.0f} koz"},
                        set(page.texts))
        self.assertNotIn("Au<i>, g", page.texts)

    def test_cells_shown_as_percentages_are_a_doubt_whose_advice_works(self):
        book = openpyxl.Workbook()
        book.active.append(["x", "y", "z", "cu", "density"])
        for x, y, z in itertools.product((5, 15), repeat=3):
            book.active.append([x, y, z, 0.02 if z == 15 else 0, 2.5])
            book.active.cell(book.active.max_row, 4).number_format = "0.00%"
        copper = {"name": "Cu", "grade": "cu", "grade_unit": "%", "price": 8100, "price_unit": "t"}
        study = json.loads(self.project.read_text())
        study["scenarios"][0]["economics"].update(
            products=[copper], processes=[{"name": "Mill", "cost": 12, "recovery": {"Cu": 1}}])
        for name in ("model.xlsx", "model.xlsm"):
            book.save(self.folder / name)
            study["model"]["path"] = name
            self.project.write_text(json.dumps(study))
            report = openpyxl.load_workbook(self.export("--report", "a.xlsx"))
            [doubt] = self.result["doubts"]
            self.assertIn("give the grade as 100 * [cu]", doubt["message"])
            self.assertIn(doubt["message"], itertools.chain(*report["Doubts"].values))
        copper["grade"] = "100 * [cu]"
        self.project.write_text(json.dumps(study))
        self.export("--report", "a.xlsx", "--strict")
        self.assertAlmostEqual(self.result["value"], 4 * 2500 * (0.02 * 8100 - 12 - 2), delta=0.01)

    def test_the_page_stands_alone_and_renders_no_name(self):
        page = Page(
            self.export("--report", "a.html", "--slope=60", "--benches=1").read_text("utf-8"))
        self.assertFalse({"b", "i", "script", "link", "img"} & page.tags)
        self.assertFalse({"src", "href"} & page.attributes)
        self.assertLess({*ROCKS, "Plan", f"{self.result['value']:,.0f}", *self.result["warnings"]},
                        set(page.texts))
        checksum = zlib.crc32((self.folder / "model.csv").read_bytes())
        for part in (f"{checksum:08x}", "<script>", "60° all round", "price 60",
                     "recovery (Au<i> 0.9)",
                     f"{self.result['slope_error_degrees']:.2f} degrees"):
            self.assertIn(part, "".join(page.texts))


if __name__ == "__main__":
    unittest.main()
