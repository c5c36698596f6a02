"""What the sections of the benchmark share: the options, the timer, and the forms of figures."""
import argparse
import os
from pathlib import Path

from measure import Bench, Over

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = Path(os.environ.get("SUBRESGB_BUILD", ROOT / "build"))
CASES = Path(os.environ.get("SUBRESGB_CASES", ROOT.parent / "shared/cases"))
STD = "subresStd(I)"
SECTIONS = {}

parser = argparse.ArgumentParser(description="Prints the tables of doc/performance.md. Run it "
                                 "through `./run bench`, on an idle machine.")
parser.add_argument("sections", nargs="*", help="the names of functions in sections/, or plot; default all")
parser.add_argument("--prime", type=int, default=65521)
parser.add_argument("--seed", type=int, default=1)
parser.add_argument("--limit", type=float, default=30, help="seconds for one call")
parser.add_argument("--publish", action="store_true", help="also rewrite the tables in doc/")
parser.add_argument("--release", default=os.environ.get("SUBRESGB_RELEASE"),
                    help="the folder with the library and module of a release to compare with")
args = parser.parse_args()
bench = Bench(args.limit, args.seed)


def section(*columns):
    """Registers a generator of table rows."""
    def register(rows):
        SECTIONS[rows.__name__] = (rows, columns)
    return register


def system(name, field=None, modulus=True):
    if name.endswith(".sing"):
        return Path(name).read_text() + "\n;" if Path(name).exists() else None
    return (f"ring r = {args.prime if field is None else field},(y,x),lp; ideal I = {name}"
            + ("" if modulus else "; I = I[1..2]"))


def public(name):
    return str(CASES / "public" / f"{name}.sing")


def figure(value):
    return f"{value:,.0f}" if value >= 99.5 else f"{value:.{1 if value >= 9.95 else 2}f}"


def ms(seconds):
    return ("over " if isinstance(seconds, Over) else "") + figure(1000 * seconds)


def against(theirs, ours):
    """Their time, and how many times ours it is."""
    if theirs is None:
        return "no msolve"
    if isinstance(theirs, Over) and theirs < 2 * ours:
        return "stopped too soon to compare"
    return f"{ms(theirs)} ({'over ' if isinstance(theirs, Over) else ''}{figure(theirs / ours)}x)"
