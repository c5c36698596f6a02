"""Seeded searches for the input on which a call does worst: against Singular, or against an easy twin."""
import os
import random
import re
import subprocess

from measure import Over, expect, stop
from run_singular import SINGULAR
from tables import args, bench, figure, ms, section

COUNT = int(os.environ.get("SUBRESGB_SEARCH", 400))
ROWS = int(os.environ.get("SUBRESGB_ROWS", 8))
PATIENCE = 0.15  # for the call to compare with; input that takes it longer is passed over
LIMIT = 1  # for the call in question
FIELDS = ["65521", "65521", "2", "0", "0", "(256,a)", "(0,t)", "(0,a)"]
ORDERINGS = ["lp", "lp", "lp", "dp", "dp", "Dp", "wp(3,2)", "Wp(1,7)", "wp(50,1)"]
# Each of our calls, Singular's, and the test that their answers `ours` and `theirs` agree.
SAME_IDEAL = "matrix(simplify(std(ours), 1)) == matrix(simplify(std(theirs), 1))"
RIVALS = {
    "subresStd(I)": ("std(I)", "matrix(ours) == matrix(theirs)"),
    "subresEliminate(I, y)": ("eliminate(I, y)", SAME_IDEAL),
    "subresEliminate(I, x)": ("eliminate(I, x)", SAME_IDEAL),
    "subresRadical(I)": ("radical(I)", SAME_IDEAL),
    "subresDegree(I)": ("vdim(std(I))", "ours == theirs"),
    "subresResultant(I[1], I[2], y)": ("resultant(I[1], I[2], y)", "ours == theirs"),
}
# From the easy ideal to its twin. The first two keep the size of an answer only if that has no variables.
TWINS = {
    "swapped": "map change = r, x, y; I = change(I);",
    "shifted": "map change = r, y - 1, x + 1; I = change(I);",
    "redundant": "I = I[1]*(x + 2) + I[2]*(y - 1), I;",
}
PRELUDE = """
option(noredefine); LIB "subresgb.lib"; system("--ticks-per-sec", 1000000); system("--cpus", 1);
option(redSB); option(redTail);
"""
TIMED = """
proc timed()
{
  int best, time, runs, total;
  for (; runs < 5 && total < 20000; runs++)
  {
    if (runs > 0) { kill result; }
    time = rtimer; def result = %s; time = rtimer - time;
    total = total + time;
    if (runs == 0 || time < best) { best = time; }
  }
  print("time " + string(best));
  return(result);
}
if (defined(%s)) { kill %s; }
def %s = timed();
"""


class Maker:
    """Each kind returns generators in Singular's syntax."""

    def __init__(self, rng, field):
        self.rng = rng
        self.parameter = field[-2] if field.endswith(")") else None

    def size(self, most):
        return round(most ** self.rng.uniform(0.3, 1))

    def terms(self, exponents):
        numbers = [1, 1, -1, 2, -3, 7] + [self.parameter] * bool(self.parameter)
        terms = ("*".join([str(self.rng.choice(numbers)), *[f"y^{j}"] * (j > 0), *[f"x^{i}"] * (i > 0)])
                 for j, i in exponents)
        return re.sub(r"(?<![\d^])1\*|\^1\b|\+(?=-)", "", "+".join(terms))

    def few(self, count, degree):
        def pick():
            return self.rng.choice([0, 1, 1]) * self.rng.randint(0, degree)

        return self.terms((pick(), pick()) for _ in range(count))

    def full(self, degree):
        return self.terms((j, i) for j in range(degree + 1) for i in range(degree + 1 - j))

    def sparse(self):
        degree = self.size(400)
        return ", ".join(self.few(self.rng.randint(2, 3), degree) for _ in range(self.rng.randint(2, 3)))

    def small(self):
        return ", ".join(self.full(self.rng.randint(1, 4)) for _ in range(self.rng.randint(2, 3)))

    def homogeneous(self):
        u, v = self.rng.randint(1, 5), self.rng.randint(1, 5)

        def curve(n):
            steps = sorted({0, n, *self.rng.choices(range(n), k=self.size(12))})
            return self.terms((u * k, v * (n - k)) for k in steps)

        return f"{curve(self.size(60))}, {curve(self.size(60))}"

    def singular(self):
        m, n = self.size(120) + 1, self.size(120) + 1
        inner = [(self.rng.randint(1, m), self.rng.randint(1, n)) for _ in range(self.rng.randint(1, 2))]
        f = self.terms([(m, 0), (0, n), *inner])
        return f"diff({f}, y), diff({f}, x)" + self.rng.choice(["", f", {f}"])

    def factored(self):
        h = f"({self.few(3, 3)})^{self.size(12)}"
        return f"{h}*({self.few(2, 9)}), {h}*({self.few(3, 9)})"

    def reduced(self):
        return f"std(ideal({self.rng.choice([self.sparse, self.small, self.singular, self.factored])()}))"

    def any(self):
        return self.rng.choice([self.sparse, self.small, self.homogeneous, self.singular, self.factored,
                                self.reduced])()


class Session:
    """A Singular that is started anew after each call that outlasts its limit."""

    def __init__(self, libraries=""):
        self.process = None
        self.libraries = libraries

    def ask(self, code, pattern, seconds):
        if not self.process:
            self.process = subprocess.Popen(SINGULAR, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0,
                                            stderr=subprocess.STDOUT, start_new_session=True,
                                            env=bench.environment())
            self.ask(PRELUDE + self.libraries + 'print("ready");', "ready", None)
        self.process.stdin.write(f"{code}\n".encode())
        match = expect(self.process, pattern, seconds)
        if not match:
            self.close()
        return match

    def time(self, setup, call, name, seconds):
        """The answer stays under that name. None if the time runs out."""
        match = self.ask(setup + TIMED % (call, name, name, name), r"time (\d+)", seconds)
        return match and int(match[1]) / 1e6

    def close(self):
        if self.process:
            stop(self.process)
            self.process.wait()
        self.process = None


def declared(field, ordering, ideal):
    return (f"ring r = {field},(y,x),{ordering};" + "minpoly = a^2+1;" * (field == "(0,a)")
            + f"option(redSB); option(redTail); ideal I = {ideal}; I = I, 0;")


def worst(rows):
    """Each row starts with its share of the bound."""
    for share, *row in sorted(rows, reverse=True)[:ROWS]:
        yield *row, figure(share)
    yield "", "", "", f"{sum(row[0] > 1 for row in rows)} of {len(rows)} exceed the bound", "", "", ""


def against_singular(call, count, fields):
    """The bound is twice Singular's time, plus 0.1 ms. Each answer is compared too."""
    rival, agree = RIVALS[call]
    rng, session = random.Random(args.seed), Session('LIB "primdec.lib";' * ("radical" in rival))
    for _ in range(count):
        field, ordering = rng.choice(fields), rng.choice(ORDERINGS)
        ideal = Maker(rng, field).any()
        setup = declared(field, ordering, ideal)
        try:
            theirs = session.time(setup, rival, "theirs", PATIENCE)
        except RuntimeError:  # Singular's resultant refuses fractions in a parameter.
            theirs = session.close()
        if theirs is None:
            continue
        ours = session.time("", call, "ours", LIMIT)
        if ours is None:
            ours = Over(LIMIT)
        elif (verdict := session.ask(f"print({agree});", "[01]", LIMIT)) and verdict[0] != "1":
            raise RuntimeError(f"a wrong answer: {setup} {call};")
        yield ours / (2 * theirs + 1e-4), f"`{call}`", field, ordering, f"`{ideal}`", ms(ours), ms(theirs)
    session.close()


COLUMNS = "call", "coefficients", "ordering", "ideal"


@section(*COLUMNS, "ours", "`std`, `redSB`", "share of the bound")
def search():
    return worst(list(against_singular("subresStd(I)", COUNT, FIELDS)))


@section("ideals on which `std` finishes", "of these, we exceed the bound on", "by a factor of at most")
def search_total():
    shares = [row[0] for row in against_singular("subresStd(I)", COUNT, FIELDS)]
    yield len(shares), sum(share > 1 for share in shares), figure(max(shares))


@section(*COLUMNS, "ours", "Singular's", "share of the bound")
def rivals():
    """Singular has no radical and no resultant over GF(q)."""
    fields = [field for field in FIELDS if field != "(256,a)"]
    return worst([row for call in list(RIVALS)[1:] for row in against_singular(call, COUNT // 3, fields)])


@section(*COLUMNS, "changed", "as it stands", "share of the bound")
def twins():
    """The bound is ten times the time for the ideal as it stands, plus 1 ms."""
    rng, session, rows = random.Random(args.seed), Session(), []
    counts = ["subresDegree(I)", "subresRealPoints(I)"]
    for _ in range(COUNT):
        change = rng.choice(list(TWINS))
        call = rng.choice(counts + list(RIVALS)[:4] * (change == "redundant"))
        field, ordering = "0" if "Real" in call else rng.choice(FIELDS), rng.choice(ORDERINGS)
        ideal = Maker(rng, field).any()
        # A shift fills in the terms, and only finitely many solutions have a list.
        suits = ["1"] + ["deg(I[1], 1:2) <= 24 && deg(I[2], 1:2) <= 24"] * (change == "shifted")
        suits += ["subresDegree(I) >= 0"] * ("Real" in call)
        verdict = session.ask(declared(field, ordering, ideal) + f"print({' && '.join(suits)});", "[01]", PATIENCE)
        easy = verdict and verdict[0] == "1" and session.time("", call, "theirs", PATIENCE)
        if not easy:
            continue
        ours = session.time(TWINS[change], call, "ours", LIMIT) or Over(LIMIT)
        rows.append((ours / (10 * easy + 1e-3), f"`{call}`, {change}", field, ordering, f"`{ideal}`", ms(ours),
                     ms(easy)))
    session.close()
    return worst(rows)
