"""A study's figures from their documented definitions, sharing nothing with the program.

`rock` is always a list of (block, the share of it that counts).
"""

import collections
import itertools
import math

from synthetic_study import COUNTS, SIZE

# The metal in a tonne at a grade of 1: pounds for 1% of copper, troy ounces for 1 g/t of gold.
METAL = {"Cu": 10 / 0.45359237, "Au": 1 / 31.1034768}
SUMS = ("ore_tonnes", "waste_tonnes", "feed_tonnes", "revenue", "royalties", "selling_cost",
        "processing_cost", "mining_cost", "value",
        *(f"{name}_{what}" for name in METAL for what in ("metal", "recovered", "payable")))


def recovery(process, product, rock_type):
    by_rock = process.get("recovery_by_rock", {}).get(product, {})
    return by_rock.get(rock_type, process["recovery"].get(product, 0))


def mining_cost(economics, rock_type):
    return economics.get("mining_cost_by_rock", {}).get(rock_type, economics["mining_cost"])


def process_cost(process, rock_type):
    return process.get("cost_by_rock", {}).get(rock_type, process["cost"])


def through(process, block, economics, factor=1):
    """The account of a block that goes to this process."""
    kept = economics["mining_recovery"]
    feed = block.tonnes * kept * (1 + economics["dilution"])
    account = collections.Counter(
        ore_tonnes=block.tonnes, feed_tonnes=feed,
        processing_cost=feed * process_cost(process, block.rock),
        mining_cost=block.tonnes * mining_cost(economics, block.rock))
    for product in economics["products"]:
        name = product["name"]
        metal = block.tonnes * getattr(block, product["grade"]) * METAL[name]
        recovered = metal * kept * recovery(process, name, block.rock)
        payable = recovered * product.get("payable", 1)
        gross = payable * factor * product["price"]
        royalty = gross * product.get("royalty_percent", 0) / 100
        selling = payable * product["selling_cost"]
        account.update({f"{name}_metal": metal, f"{name}_recovered": recovered,
                        f"{name}_payable": payable, "royalties": royalty,
                        "selling_cost": selling, "revenue": gross - royalty - selling})
    account["value"] = account["revenue"] - account["processing_cost"] - account["mining_cost"]
    return account


def earns(block, scenario):
    classes = scenario.get("classes")
    return not classes or block.category in classes.get("earning", ("measured", "indicated"))


def best(block, scenario, factor=1):
    """A block's destination, and its account there."""
    economics = scenario["economics"]
    cost = block.tonnes * (mining_cost(economics, block.rock) + economics["waste_cost"])
    choices = [("Waste", collections.Counter(waste_tonnes=block.tonnes, mining_cost=cost,
                                             value=-cost))]
    # Most of the deposit is too poor to pay at any price tried, and is quicker left unpriced.
    if earns(block, scenario) and max(block.cu, block.au) > 0.005:
        choices += [(process["name"], through(process, block, economics, factor))
                    for process in economics["processes"]]
    return max(choices, key=lambda choice: choice[1]["value"])


def whole(blocks):
    return [(block, 1) for block in blocks]


def above(plane, blocks):
    return [(block, share) for block in blocks if (share := plane.share(block))]


def totals(rock, scenario, factor=1):
    """Under the keys of `reserves` in the program's JSON."""
    sums = dict.fromkeys(SUMS, 0)
    for block, share in rock:
        for key, amount in best(block, scenario, factor)[1].items():
            sums[key] += share * amount
    ore, kept = sums["ore_tonnes"], scenario["economics"]["mining_recovery"]
    sums["strip_ratio"] = sums["waste_tonnes"] / ore if ore else None
    for name, unit in METAL.items():
        metal = sums[f"{name}_metal"] / unit
        sums[f"{name}_grade"] = metal / ore if ore else None
        sums[f"{name}_head_grade"] = metal * kept / sums["feed_tonnes"] if ore else None
    return sums


def grouped(rock, key):
    groups = collections.defaultdict(list)
    for block, share in rock:
        groups[key(block)].append((block, share))
    return groups


def smallest_closure(values, needs):
    """The cells that stay reachable after a maximum flow, found by Dinic's method."""
    room = collections.defaultdict(dict)
    arcs = [(cell, other, math.inf) for cell in values for other in needs(cell) if other in values]
    arcs += [("source", cell, value) if value > 0 else (cell, "sink", -value)
             for cell, value in values.items()]
    for tail, head, capacity in arcs:
        room[tail][head], room[head][tail] = capacity, 0

    def push(node, most):
        if node == "sink":
            return most
        while ahead[node]:
            head = ahead[node][-1]
            if room[node][head] and (sent := push(head, min(most, room[node][head]))):
                room[node][head] -= sent
                room[head][node] += sent
                return sent
            ahead[node].pop()
        return 0

    while True:
        levels, queue, ahead = {"source": 0}, ["source"], collections.defaultdict(list)
        for node in queue:
            for head, left in room[node].items():
                if left and head not in levels:
                    levels[head] = levels[node] + 1
                    queue.append(head)
                if left and levels[head] > levels[node]:
                    ahead[node].append(head)
        if "sink" not in levels:
            return levels.keys() - {"source"}
        while push("source", math.inf):
            pass


def cells_above(scenario):
    """The function that lists the cells which a cell needs."""
    slopes = scenario["slopes"]
    run = SIZE[2] / math.tan(math.radians(slopes["rosette"])) * (1 + 1e-9)
    steps = [(i, j, k) for k in range(1, slopes["benches"] + 1)
             for i, j in itertools.product(range(-6, 7), repeat=2)
             if math.hypot(i * SIZE[0], j * SIZE[1]) <= k * run]
    return lambda cell: [(cell[0] + i, cell[1] + j, cell[2] + k) for i, j, k in steps
                         if cell[2] + k < COUNTS[2]]


def best_pit(rock, scenario, factor=1):
    values = collections.Counter()
    for block, share in rock:
        values[block.cell] += round(1e6 * share * best(block, scenario, factor)[1]["value"])
    cells = smallest_closure(values, cells_above(scenario))
    return [(block, share) for block, share in rock if block.cell in cells]


def increments(pits):
    """What each of some nested pits of whole blocks adds to the one before."""
    return [sorted(set(pit) - set(before)) for before, pit in zip([[], *pits], pits)]


def cash_by_period(phases, scenario):
    """Each phase in turn from its top bench down, split between periods as a capacity fills."""
    limits = scenario["shells"]["mining_limit"], scenario["shells"]["processing_limit"]
    cash, room = [0], limits
    for phase in phases:
        for _, bench in sorted(grouped(phase, lambda block: -block.cell[2]).items()):
            sums, left = totals(bench, scenario), 1
            uses = sums["ore_tonnes"] + sums["waste_tonnes"], sums["feed_tonnes"]
            while True:
                part = min([left] + [free / use for free, use in zip(room, uses) if use])
                cash[-1] += part * sums["value"]
                room = [free - part * use for free, use in zip(room, uses)]
                left -= part
                if left < 1e-12:
                    break
                cash.append(0)
                room = limits
    return cash


def cash_flow(mining_cash, finance):
    """A row for each period, given the cash of consecutive periods that are all worked."""
    first, capital = finance.get("construction_periods", 0), finance.get("capital", [])
    last = first + len(mining_cash) - 1
    count = max(last + 1 + bool(finance.get("closure_cost")), len(capital))
    rows = [{"mining_cash": mining_cash[t - first] if first <= t <= last else 0,
             "fixed_cost": finance.get("fixed_cost", 0) if first <= t <= last else 0,
             "closure_cost": finance.get("closure_cost", 0) if t == last + 1 else 0,
             "capital": capital[t] if t < len(capital) else 0, "depreciation": 0}
            for t in range(count)]
    spread = finance.get("depreciation_periods", 1)
    for t, spent in enumerate(capital):
        for later in range(spread):
            rows[min(max(t, first) + later, last)]["depreciation"] += spent / spread
    losses = 0
    for row in rows:
        margin = row["mining_cash"] - row["fixed_cost"] - row["closure_cost"]
        profit = margin - row["depreciation"] - losses
        losses = max(0, -profit)
        row["tax"] = max(0, profit) * finance.get("tax_percent", 0) / 100
        row["cash"] = margin - row["capital"] - row["tax"]
    return rows


def discounted(cash, percent, timing="start"):
    delay = {"start": 0, "middle": 0.5, "end": 1}[timing]
    return [amount / (1 + percent / 100) ** (t + delay) for t, amount in enumerate(cash)]


def npv_after_finance(phases, scenario):
    finance = scenario.get("finance", {})
    rows = cash_flow(cash_by_period(phases, scenario), finance)
    return sum(discounted([row["cash"] for row in rows], scenario["shells"]["discount_percent"],
                          finance.get("timing", "start")))
