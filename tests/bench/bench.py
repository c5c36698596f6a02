#!/usr/bin/env python3
"""Runs the sections of the benchmark, which are in sections/."""
import importlib
import re
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from measure import Over  # noqa: E402
from plot import plot  # noqa: E402
from tables import BUILD, HERE, ROOT, SECTIONS, STD, args, bench, parser, system  # noqa: E402


def draw(path):
    series = {"subresStd": [], "msolve -P 2": [], "stdfglm": []}
    for degree in [10, 15, 20, 30, 45, 70, 100, 150, 250]:
        setup = system(f"denseCurves({degree})")
        ours, *fglm = bench.times(setup, STD, *["stdfglm(I)"] * (degree <= 20))
        peer = bench.msolve_time(setup, "-P 2") if 20 <= degree <= 100 else None
        for line, seconds in zip(series.values(), [ours, peer, *fglm]):
            if seconds and seconds > 0 and not isinstance(seconds, Over):
                line.append((degree, seconds))
    path.write_text(plot({name: line for name, line in series.items() if line},
                         f"d in denseCurves(d), modulo {args.prime}"))


def table(name):
    rows, columns = SECTIONS[name]
    lines = [columns, ["---"] * len(columns), *rows()]
    return "".join("| " + " | ".join(map(str, line)) + " |\n" for line in lines)


for module in sorted((HERE / "sections").glob("*.py")):
    importlib.import_module(f"sections.{module.stem}")
if unknown := set(args.sections) - {*SECTIONS, "plot"}:
    parser.error("no such section: " + ", ".join(sorted(unknown)))
if not bench.msolve:
    print("There is no msolve on PATH; its columns stay empty.")
print("Times are in milliseconds.")
for chosen in args.sections or [*SECTIONS, "plot"]:
    if chosen == "plot":
        target = (ROOT / "doc" if args.publish else BUILD) / "growth.svg"
        draw(target)
        print(f"\nThe plot is in {target}")
        continue
    text = table(chosen)
    print(f"\n{chosen}\n{text}", end="", flush=True)
    # A table without rows needs another environment.
    if args.publish and text.count("\n") > 2:
        page = ROOT / "doc/performance.md"
        # A table without a place on that page is only printed.
        page.write_text(text.join(re.split(rf"(?<=<!-- {chosen} -->\n)(?:\|.*\n)*", page.read_text())))
