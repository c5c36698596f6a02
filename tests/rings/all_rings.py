#!/usr/bin/env python3
"""Crosses every procedure with every kind of coefficients, ordering and number of variables, and a qring.

A cell is one call in one ring. It must agree with an oracle, or be refused in our own words, and the
refused cells must be those of refused.txt. The oracles run in a process that never loads subresgb.
They are also fed wrong answers, which they must reject. SINGULARPATH must lead to the library.
"""
import argparse
import collections
import itertools
import re
import sys
import tempfile
from pathlib import Path

sys.path.insert(1, str(Path(__file__).resolve().parents[1]))

import answers
import batch
import pinned
from calls import CALLS
from rings import COEFFICIENTS, ORDERINGS, QUOTIENTS, VARIABLES, Ring

AXES = {"calls": list(CALLS), "coefficients": list(COEFFICIENTS), "orderings": ORDERINGS,
        "variables": list(VARIABLES), "quotients": QUOTIENTS}
PINNED = batch.HERE / "refused.txt"
LIBRARY = batch.HERE.parents[1] / "lib" / "subresgb.lib"
PRODUCT = 'LIB "subresgb.lib"; LIB "report.lib"; string picture = "{}";'
ORACLES = 'LIB "check_bases.lib"; LIB "check_blocks.lib"; LIB "check_solutions.lib";'
# These need the primes of a composite modulus, or an ordered field, so they refuse it without a factor.
NEED_A_FIELD = {"subresPrimdec", "subresRadical", "subresPoints", "subresRUR", "subresRealPoints", "subresSolve",
                "subresSigns", "subresTopology", "subresPlot", "subresGenus", "subresSingularities",
                "subresIntegralBasis"}


class Findings:
    def __init__(self):
        self.refused = {}  # This maps a cell to its message.
        self.answered = set()
        self.faults = {}  # This maps a cell to the kind of its fault, and the evidence.
        self.claims = self.spoiled = 0


def ring_of(cell):
    return Ring(*cell[1:])


def check_factor(cell, message):
    """In the plane, a composite modulus n may stop a call only with a proper factor of n."""
    ring = ring_of(cell)
    n = ring.kind.modulus
    if found := re.search(r"the factor (\d+)", message):
        if not (n and 1 < int(found[1]) < n and n % int(found[1]) == 0):
            raise answers.Fault("no proper factor")
    elif (n and ring.count == 2 and ring.ordering not in ("bounded", "local", "mixed")
          and CALLS[cell[0]].procedure not in NEED_A_FIELD):
        raise answers.Fault("refusal without a factor")


def ask(cells, findings, seconds):
    """Makes the calls. Returns the claims of their answers, each with the cells that make it."""
    jobs = [(answers.product_setup(ring_of(cell)), answers.statement(cell[0], ring_of(cell))) for cell in cells]
    with tempfile.TemporaryDirectory() as folder:
        outputs = batch.outputs(PRODUCT.format(f"{folder}/picture.svg"), jobs, seconds)
    claims = collections.defaultdict(list)
    for cell, output in zip(cells, outputs):
        if CALLS[cell[0]].procedure == "subresGroebner":
            output = output.removeprefix(answers.INEXACT)
        try:
            if message := answers.refusal(cell[0], output):
                check_factor(cell, message)
                findings.refused[cell] = message
            else:
                for claim in answers.claims(cell[0], ring_of(cell), output):
                    claims[claim].append(cell)
                findings.answered.add(cell)
        except answers.Fault as fault:
            findings.faults[cell] = str(fault), output
    return claims


def judge(claims, findings, seconds):
    """Puts each claim to its oracle, and for each call also one wrong answer."""
    samples = {}
    for claim, cells in claims.items():
        if claim.answer != "ideal(1)":
            samples.setdefault((cells[0][0], claim.check[:9], ring_of(cells[0]).count > 1), (claim, cells[0]))
    wrong = {answers.spoiled(claim): cell for claim, cell in samples.values()}
    ordered = sorted(claims.keys() | wrong.keys())
    outputs = batch.outputs(ORACLES, [(claim.setup, claim.statement) for claim in ordered], seconds)
    verdicts = {claim: output.replace(answers.INEXACT, "") for claim, output in zip(ordered, outputs)}
    for claim, cells in claims.items():
        if output := verdicts[claim]:
            kind = "wrong isSB" if claim.check.startswith("checkFlag") else "wrong answer"
            if not output.startswith("   ? wrong: "):
                kind = "the oracle failed"
            for cell in cells:
                findings.faults.setdefault(cell, (kind, f"{claim.statement}\n{output}"))
    for claim, cell in wrong.items():
        if not verdicts[claim].startswith("   ? wrong: "):
            evidence = f"{claim.statement}\n{verdicts[claim]}"
            findings.faults.setdefault(cell, ("the oracle did not reject a wrong answer", evidence))
    findings.claims += len(claims)
    findings.spoiled += len(wrong)


def compare_with_pinned(findings):
    expected = pinned.read(PINNED, AXES).keys()
    for cell in findings.refused.keys() - expected:
        findings.faults[cell] = "refusal that is not pinned", findings.refused[cell]
    for cell in findings.answered & expected:
        findings.faults.setdefault(cell, ("right answer where a refusal is pinned", "--pin records this"))


def reproduction(cell):
    """A script that makes the call, with only the inputs that it needs."""
    ring = ring_of(cell)
    lines = [answers.filled(CALLS[cell[0]].code, ring).replace("picture", '"picture.svg"') + ";"]
    for line in reversed(answers.product_setup(ring).removeprefix(ring.declaration()).splitlines()):
        if re.search(r"\b{}\b".format(re.split(r"\W+", line)[1]), " ".join(lines)):
            lines.insert(0, line)
    return 'LIB "subresgb.lib";\n' + ring.declaration() + "\n".join(lines)


def print_faults(faults):
    """Prints one example for each kind of fault and call, and the rings in which it occurs."""
    groups = collections.defaultdict(list)
    for cell, (kind, _) in faults.items():
        groups[kind, cell[0]].append(cell)
    for (kind, name), cells in sorted(groups.items()):
        print(f"FAILED: {name}: {kind}, in {len(cells)} cells")
        for axis, (title, values) in list(enumerate(AXES.items()))[1:]:
            present = {cell[axis] for cell in cells}
            print(f"  {title}: {' '.join(value for value in values if value in present)}")
        evidence = [line[:600] for line in faults[cells[0]][1].splitlines() if not answers.UNWINDING.match(line)]
        print(f"  for example {' '.join(cells[0])}:")
        print("".join(f"    {line}\n" for line in [*reproduction(cells[0]).splitlines(), "", *evidence[:40]]))


def arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    for name, values in AXES.items():
        choices = list(dict.fromkeys([*(call.procedure for call in CALLS.values()), *values])) \
            if name == "calls" else values
        parser.add_argument(f"--{name}", nargs="+", choices=choices, default=values, metavar="NAME",
                            help=f"any of {' '.join(choices)}")
    parser.add_argument("--shard", default="1/1", metavar="K/N", help="take every N-th kind of coefficients")
    parser.add_argument("--timeout", type=int, default=5, help="seconds of processor time for each ring")
    parser.add_argument("--pin", action="store_true", help="write the refusals of these cells to refused.txt")
    parser.add_argument("--refusals", action="store_true", help="print the message of each refusal")
    return parser.parse_args()


def cells_of(calls, *axes):
    rings = [Ring(*values) for values in itertools.product(*axes)]
    return [(name, *ring) for ring in rings if ring.exists for name in calls
            if ring.kind.modulus is not None or not CALLS[name].integers]


def pin(findings):
    """Cells that failed or did not run stay as they were."""
    cells = cells_of(*AXES.values())
    causes = pinned.read(PINNED, AXES) | {cell: pinned.cause_of(text) for cell, text in findings.refused.items()}
    right = findings.answered - findings.faults.keys()
    causes = {cell: causes[cell] for cell in cells if cell in causes and cell not in right}
    pinned.write(PINNED, AXES, causes, set(cells) - causes.keys())


def main():
    args = arguments()
    public = set(re.findall(r"^proc (\w+)", LIBRARY.read_text(), re.MULTILINE))
    if missing := public - {call.procedure for call in CALLS.values()}:
        sys.exit(f"calls.py has no call of {', '.join(sorted(missing))}")
    calls, coefficients, *axes = (pinned.expanded(getattr(args, name), values) for name, values in AXES.items())
    shard, shards = map(int, args.shard.split("/"))
    findings, count = Findings(), 0
    for name in coefficients[shard - 1::shards]:
        cells = cells_of(calls, [name], *axes)
        judge(ask(cells, findings, args.timeout), findings, args.timeout)
        count += len(cells)
    if count == 0:
        sys.exit("no cell was selected")
    if args.refusals:
        print("".join(f"{' '.join(cell)}: {message}\n" for cell, message in findings.refused.items()), end="")
    if args.pin:
        pin(findings)
    compare_with_pinned(findings)
    print_faults(findings.faults)
    print(f"{count} cells: {len(findings.answered)} answered, {len(findings.refused)} refused, "
          f"{len(findings.faults)} failed; the oracles judged {findings.claims} distinct claims "
          f"and {findings.spoiled} wrong ones")
    sys.exit(bool(findings.faults))


if __name__ == "__main__":
    main()
