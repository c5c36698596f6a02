"""Lex bases in the plane."""
import subprocess

from tables import BUILD, HERE, STD, against, bench, figure, ms, public, section, system

PRIME_64 = "(integer,18446744073709551557)"
WITH_T = ["family1(11)", "family1(16)", "family2(6)", "localFamily(50)"]
D5 = "subresToGBD5(I[1], I[2], I[3])"


@section("system", "`subresToGBD5`", "`std`", "`subresStd`", "`std`, `redSB`", "`msolve -g 2 -e 1`")
def modulus():
    for name in WITH_T:
        family, plain, ours, reduced = bench.times(system(name), D5, "std(I)", STD, "reduced(I)")
        yield (name, ms(family), against(plain, family), ms(ours), against(reduced, ours),
               against(bench.msolve_time(system(name), "-g 2 -e 1"), ours))


@section("system", "`subresStd`", "`msolve -P 2`", "Singular")
def curves():
    peers = {"denseCurves(30)": ("stdfglm(I)", "`stdfglm`")}
    for name in ["family1(11)", "family2(3)", "denseCurves(30)", "denseCurves(60)",
                 "mirrorCurves(60)", "nodalPolar(30)", "denseCurves(100)"]:
        setup = system(name, modulus=False)
        ours, *theirs = bench.times(setup, STD, *peers.get(name, ())[:1])
        yield (name, ms(ours), against(bench.msolve_time(setup, "-P 2"), ours),
               f"{peers[name][1]}: {against(theirs[0], ours)}" if theirs else "")


@section("system", "call", "16 bits", "31 bits", "64 bits", "F_2", "F_199")
def primes():
    for name, call, with_t in [("family1(11)", D5, True), ("family1(11)", STD, True),
                               ("denseCurves(60)", STD, False), ("denseCurves(100)", STD, False)]:
        fields = [None, 2147483647, PRIME_64] + ([] if with_t else [2, 199])
        base, *others = (bench.times(system(name, field, with_t), call)[0] for field in fields)
        yield (name, f"`{call.split('(')[0]}`", ms(base), *(against(t, base) for t in others),
               *[""] * (5 - len(fields)))


def composite(degree, modulus):
    return (f"bigint N = (bigint(2)^521 - 1)*(bigint(2)^607 - 1); ring r = {modulus},y,lp;"
            f"number m = bigint(3)^700; ideal I = y^{degree} - m^{degree},"
            f"(y + 1)^{degree} - (m + 1)^{degree}, N")


@section("from", "time", "to", "time")
def growth():
    steps = [(f"denseCurves({d})", f"denseCurves({2 * d})", STD) for d in (30, 60, 125)]
    steps += [(f"localFamily({e})", f"localFamily({2 * e})", D5) for e in (50, 100)]
    for small, large, call in steps:
        [before], [after] = (bench.times(system(name), call) for name in (small, large))
        yield small, ms(before), large, against(after, before)
    [before], [after] = (bench.times(composite(d, "(integer,N)"), STD) for d in (1025, 4097))
    yield "gcd modulo N, degree 1025", ms(before), "degree 4097", against(after, before)


@section("system", "one thread", "two threads", "gain")
def threads():
    for label, setup in [("denseCurves(200)", system("denseCurves(200)")),
                         ("denseCurves(16) over Q", system("denseCurves(16)", 0))]:
        times = bench.times(setup, *[STD, "onTwoThreads(I)"] * 2)
        one, two = min(times[::2]), min(times[1::2])
        yield label, ms(one), ms(two), f"{figure(one / two)}x"


@section("system", "`subresStd`", "`stdfglm`", "`modStd`")
def rationals():
    names = ["septic-15-nodes-polar", "five-branches-deg35-polar", "sparse-deg40-polar"]
    for name, setup in [("denseCurves(8)", system("denseCurves(8)", 0)),
                        *((name, system(public(name))) for name in names)]:
        if setup:
            ours, *theirs = bench.times(setup, STD, "stdfglm(I)", "modStd(I)")
            yield name, ms(ours), *(against(t, ours) for t in theirs)


@section("system", "`subresStd`", "`std`")
def integers():
    ours, theirs = bench.times(composite(257, "integer"), STD, "std(I)")
    yield "two 257th powers, and N", ms(ours), against(theirs, ours)


def primdec_systems():
    yield "family1(2), p = 32003", system("family1(2)", 32003)
    yield "denseCurves(12) over Q", system("denseCurves(12)", 0)
    for name in ["five-branches-deg35-polar", "sparse-deg40-polar"]:
        if setup := system(public(name)):
            yield name, setup


@section("system", "`subresPrimdec`", "`primdecGTZ`", "MB", "MB of `subresSplit`")
def primdec():
    for name, setup in primdec_systems():
        ours, theirs = bench.times(setup, "subresPrimdec(I)", "primdecGTZ(I)")
        yield (name, ms(ours), against(theirs, ours),
               *(figure(bench.memory(setup, f"{call}(I)")[0]) for call in ("subresPrimdec", "subresSplit")))


@section("system", "call", "peak, MB", "answer, MB")
def memory():
    rows = [(name, system(name), D5) for name in WITH_T + ["localFamily(100)", "localFamily(200)"]]
    rows += [("denseCurves(200)", system("denseCurves(200)"), STD),
             ("denseCurves(200), p = 32003", system("denseCurves(200)", 32003), STD),
             ("denseCurves(20) over Q", system("denseCurves(20)", 0), STD)]
    for name, setup, call in rows:
        yield name, f"`{call.split('(')[0]}`", *map(figure, bench.memory(setup, call))


@section("system", "bits", "`subresToGBD5`", "paper", "Magma", "`subresStd`, no T", "Magma, no T")
def paper():
    table = [line.split() for line in (HERE / "magma.txt").read_text().splitlines() if line[0] != "#"]
    for bits, field, columns in [(16, None, slice(1, 4)), (64, PRIME_64, slice(4, 7))]:
        for row in table:
            if row[0] not in ["family1(4)", "family1(11)", "family1(16)", "family2(6)"]:
                continue
            family, ours = bench.times(system(row[0], field) + "; ideal J = I[1..2]", D5, "subresStd(J)")
            his, magma, plain = (f"{1000 * float(t):,.0f}" for t in row[columns])
            yield row[0], bits, ms(family), his, magma, ms(ours), plain


@section("loop", "instruction set", "ours", "reference", "ratio")
def kernels():
    output = subprocess.run([BUILD / "tests/bench_kernels"], capture_output=True, text=True, check=True)
    return [line.split("\t") for line in output.stdout.splitlines()]
