"""A seeded search for the input on which subresStd does worst against std."""
import os
import random
import re
import subprocess

from measure import Over, expect, stop
from run_singular import SINGULAR
from tables import args, bench, figure, ms, section

COUNT = int(os.environ.get("SUBRESGB_SEARCH", 400))
PATIENCE = 0.15  # for std; input that takes it longer is passed over
ALLOWANCE = 1e-4
FIELDS = ["65521", "65521", "2", "0", "0", "(256,a)", "(0,t)", "(0,a)"]
ORDERINGS = ["lp", "lp", "lp", "dp", "dp", "Dp", "wp(3,2)", "Wp(1,7)", "wp(50,1)"]
PRELUDE = """
option(noredefine); LIB "subresgb.lib"; system("--ticks-per-sec", 1000000); system("--cpus", 1);
proc timed(int ours)
{
  int best, time, runs, total;
  for (; runs < 5 && total < 20000; runs++)
  {
    G = 0;
    if (ours) { time = rtimer; G = subresStd(I); time = rtimer - time; }
    else { time = rtimer; G = std(I); time = rtimer - time; }
    total = total + time;
    if (runs == 0 || time < best) { best = time; }
  }
  print("time " + string(best));
}
print("ready");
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

    def __init__(self):
        self.process = None

    def ask(self, code, pattern, seconds):
        if not self.process:
            self.process = subprocess.Popen(SINGULAR, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0,
                                            stderr=subprocess.STDOUT, start_new_session=True,
                                            env=bench.environment())
            self.ask(PRELUDE, "ready", None)
        self.process.stdin.write(f"{code}\n".encode())
        match = expect(self.process, pattern, seconds)
        if not match:
            self.close()
        return match

    def time(self, code, seconds):
        match = self.ask(code, r"time (\d+)", seconds)
        return match and int(match[1]) / 1e6

    def close(self):
        if self.process:
            stop(self.process)
            self.process.wait()
        self.process = None


@section("coefficients", "ordering", "ideal", "`subresStd`", "`std`, `redSB`", "share of the bound")
def search():
    """The bound is twice the time of std, plus 0.1 ms. Each answer is compared too."""
    rng, session, rows = random.Random(args.seed), Session(), []
    for _ in range(COUNT):
        field, ordering = rng.choice(FIELDS), rng.choice(ORDERINGS)
        ideal = Maker(rng, field).any()
        setup = (f"ring r = {field},(y,x),{ordering};" + "minpoly = a^2+1;" * (field == "(0,a)")
                 + f"option(redSB); option(redTail); ideal G; ideal I = {ideal}; I = I, 0;")
        theirs = session.time(setup + "timed(0);", PATIENCE)
        if theirs is None:
            continue
        ours = session.time("ideal S = G; timed(1);", 2)
        if ours is not None and session.ask("print(matrix(G) == matrix(S));", "[01]", 9)[0] != "1":
            raise RuntimeError(f"a wrong answer: {setup}")
        ours = Over(2) if ours is None else ours
        rows.append((ours / (2 * theirs + ALLOWANCE), field, ordering, f"`{ideal}`", ms(ours), ms(theirs)))
    session.close()
    for share, *row in sorted(rows, reverse=True)[:int(os.environ.get("SUBRESGB_ROWS", 8))]:
        yield *row, figure(share)
    yield "", "", f"{sum(row[0] > 1 for row in rows)} of {len(rows)} exceed the bound", "", "", ""
