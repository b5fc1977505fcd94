"""Writes the site's blocks in one of the forms that planners' files take."""

import gzip

import openpyxl

from synthetic_site import COUNTS, FOOT, ORIGIN, SIZE, blocks

POUNDS_IN_A_TONNE = 1000 / 0.45359237


def write_model(writing):
    listed = list(blocks())
    air = writing.pick("air", "as rock", "left out", "of no density")
    if air == "left out":
        listed = [block for block in listed if not block.is_air()]
    for block in listed:
        if air == "of no density" and block.is_air():
            block.density, block.gold, block.rock = 0, 0, "air"
    if writing.pick("rows", "in order", "shuffled") == "shuffled":
        writing.chance.shuffle(listed)
    owners, columns = place_columns(writing, listed)
    columns |= gold_column(writing, owners)
    columns |= density_column(writing, owners)
    columns |= rock_column(writing, owners)
    write_table(writing, columns)


def place_columns(writing, listed):
    """The block that each row is of, and the columns that place the rows."""
    form = writing.pick("places", "centres", "corners", "indices", "levels", "sub-blocks",
                        "Datamine")
    if form in ("indices", "levels"):
        return listed, index_columns(writing, listed, form == "levels")
    parts = []
    for block in listed:
        is_split = form in ("sub-blocks", "Datamine") and writing.chance.random() < 0.3
        width = SIZE[1] / 2 if is_split else SIZE[1]
        x, y, z = block.corner()
        for south in (y, y + width) if is_split else (y,):
            parts.append((block, (x, south, z), (SIZE[0], width, SIZE[2])))

    names = {"corners": ("xmin", "ymin", "zmin"), "Datamine": ("XC", "YC", "ZC")}.get(form, "xyz")
    if writing.unit == FOOT and writing.pick("feet", "in the header", "set") == "in the header":
        names = [name + " (ft)" for name in names]
    elif writing.unit == FOOT:
        writing.model["length_unit"] = "ft"
    if form == "corners":
        writing.model["centroids"] = names
    share = 0 if form == "corners" else 0.5
    columns = {name: [(corner[axis] + share * size[axis]) / writing.unit
                      for _, corner, size in parts] for axis, name in enumerate(names)}
    if form in ("sub-blocks", "Datamine"):
        for axis, letter in enumerate("XYZ"):
            name = letter + "INC" if form == "Datamine" else "d" + letter.lower()
            columns[name] = [size[axis] / writing.unit for _, _, size in parts]
    if form == "Datamine":
        for axis, letter in enumerate("XYZ"):
            columns[letter + "MORIG"] = [ORIGIN[axis] / writing.unit] * len(parts)
            columns["N" + letter] = [COUNTS[axis]] * len(parts)
    return [block for block, _, _ in parts], columns


def index_columns(writing, listed, counts_down):
    base = writing.pick("first index", 0, 1)
    writing.model.update(origin=writing.scaled(*ORIGIN), block_size=writing.scaled(*SIZE),
                         length_unit="ft" if writing.unit == FOOT else "m")
    columns = {name: [block.index[axis] + base for block in listed]
               for axis, name in enumerate("ijk")}
    if counts_down:
        columns["level"] = [COUNTS[2] - 1 + 2 * base - k for k in columns.pop("k")]
        writing.model["indices"] = ["i", "j", "level"]
        writing.model["z_down"] = not writing.risks("levels not said to count down", "z_down")
    return columns


def gold_column(writing, owners):
    product = writing.economics["products"][0]
    name, factor = "au", 1
    if writing.pick("grade", "g/t", "ppb") == "ppb":
        name, factor = "au_ppb", 1000
        if not writing.risks("ppb taken for g/t", "grade_unit"):
            product["grade_unit"] = "ppb"
    product["grade"] = name
    barren = writing.pick("barren", 0, -99, -999, 1e21, "", "NA", "#N/A")
    return {name: [block.gold * factor or barren for block in owners]}


def density_column(writing, owners):
    name, convert = {
        "t/m3": ("density", lambda density: density),
        "kg/m3": ("density (kg/m3)", lambda density: density * 1000),
        "lb/ft3": ("dens_lb_ft3", lambda density: density * POUNDS_IN_A_TONNE * FOOT**3),
        "ft3/st": ("tf", lambda density: density and 2000 / POUNDS_IN_A_TONNE / FOOT**3 / density),
    }[writing.pick("density", "t/m3", "kg/m3", "lb/ft3", "ft3/st")]
    writing.economics["density"] = name
    if name == "tf" and not writing.risks("tonnage factor not named", "density_unit"):
        writing.economics["density_unit"] = "ft3/st"
    return {name: [convert(block.density) for block in owners]}


def rock_column(writing, owners):
    spellings = {"lower": [str.lower], "upper": [str.upper], "mixed": [str.upper, str.title]}[
        writing.pick("letter case", "lower", "upper", "mixed")]
    return {"rock": [spellings[row % len(spellings)](block.rock).replace("ani", "aní")
                     for row, block in enumerate(owners)]}


def write_table(writing, columns):
    rows = [list(columns), *zip(*columns.values())]
    form = writing.pick("table", "commas", "semicolons", "tabs", "gzip", "workbook")
    if writing.pick("title", "no", "yes") == "yes":
        rows.insert(0, ["Synthetic model of the valley"])
    if form == "workbook":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        writing.model["path"] = "model.xlsx"
        book.save(writing.folder / "model.xlsx")
        return

    def text_of(field):
        text = field if isinstance(field, str) else f"{field:.12g}"
        return text.replace(".", ",") if form == "semicolons" else text

    separator = {"semicolons": ";", "tabs": "\t"}.get(form, ",")
    ending = writing.pick("line ends", "\n", "\r\n")
    text = "".join(separator.join(map(text_of, row)) + ending for row in rows)
    content = text.encode(writing.pick("encoding", "utf-8", "utf-8-sig", "cp1252", "utf-16"))
    writing.model["path"] = "model.csv.gz" if form == "gzip" else "model.csv"
    (writing.folder / writing.model["path"]).write_bytes(
        gzip.compress(content) if form == "gzip" else content)
