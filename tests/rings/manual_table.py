#!/usr/bin/env python3
"""Checks the manual's table of what each procedure takes against the refusals that all_rings.py pins."""
import re
import sys
from pathlib import Path

sys.path.insert(1, str(Path(__file__).resolve().parents[1]))

import pinned
from all_rings import AXES, PINNED, cells_of
from calls import CALLS

MANUAL = PINNED.parents[2] / "doc/reference.md"
PLAIN = {"coefficients": ["Q"], "orderings": ["lp", "dp", "wp"], "variables": ["2"], "quotients": ["ring"]}
# How the rings of each column differ from the plain ones.
COLUMNS = {
    "finite fields": {"coefficients": ["F32003", "GF9", "F7[i]", "Z/2^64+13"]},
    "number fields": {"coefficients": ["Q[i]"]},
    "parameters": {"coefficients": ["Q(s,t)", "F7(t)"]},
    "Z/n": {"coefficients": ["Z/25"]},
    "Z": {"coefficients": ["Z"], "variables": ["1"]},
    "decimals": {"coefficients": ["real"]},
    "local orderings": {"orderings": ["local"]},
    "more variables": {"variables": ["3", "4"]},
    "qring": {"quotients": ["qring"]},
}
REFUSED = pinned.read(PINNED, AXES)


def takes(procedure, changes):
    """Whether it answers at least one of its calls in each of these rings."""
    calls = [name for name, call in CALLS.items() if call.procedure == procedure]
    cells = cells_of(calls, *(PLAIN | changes).values())
    return {cell[1:] for cell in cells} == {cell[1:] for cell in cells if cell not in REFUSED}


def faults():
    section = MANUAL.read_text().partition("## What each procedure takes")[2].partition("\n## ")[0]
    head, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in re.findall(r"^\|.*", section, re.M))
    table = {name: dict(zip(head[1:], cells)) for names, *cells in rows for name in re.findall(r"`(\w+)`", names)}
    for procedure in dict.fromkeys(call.procedure for call in CALLS.values()):
        if not takes(procedure, {}):
            yield f"{procedure} refuses the plain rings"
        wanted = {column: takes(procedure, changes) for column, changes in COLUMNS.items()}
        if {column: cell == "yes" for column, cell in table.get(procedure, {}).items()} != wanted:
            yield f"{procedure} takes: " + ", ".join(column for column in COLUMNS if wanted[column])


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
