"""Real and complex solutions in the plane."""

import time

from tables import against, bench, figure, ms, section, system

REAL = "subresRealPoints(I, 38)"


@section("system", "`subresRealPoints`", "msolve")
def real():
    polars = ["tenCircles()", "fourOvals(6)", "highTacnodes(4)", "rose(14)", "spaceShadow(5)"]
    for name in [*(f"denseCurves({d})" for d in (20, 30, 40)), *(f"polar({c})" for c in polars),
                 "clusters(16)", "grid(20)", "chebyshevPair(16)", "contact(5)"]:
        [ours] = bench.times(system(name, 0), REAL)
        yield name, ms(ours), against(bench.msolve_time(system(name, 0), ""), ours)


@section("call", "system", "time", "beside", "its time")
def solvers():
    def row(call, name, label, other, field=0):
        ours, theirs = bench.times('LIB "solve.lib";' + system(name, field), call, other)
        return f"`{call}`", name, ms(ours), label, against(theirs, ours)

    for degree in (2, 3):
        yield row(REAL, f"denseCurves({degree})", "`std` under `lp`", "std(I)")
    yield row("subresRealPoints(I, 1000)", "denseCurves(20)", "38 digits", REAL)
    yield row("subresSolve(I, 38)", "denseCurves(10)", "solve.lib", r'solve(I, 38, \"nodisplay\")')
    for name in ["denseCurves(20)", "denseCurves(30)"]:
        [ours] = bench.times(system(name, 0), "subresSolve(I, 38)")
        yield ("`subresSolve(I, 38)`", name, ms(ours), "msolve, real ones only",
               against(bench.msolve_time(system(name, 0), ""), ours))
    yield row("subresPoints(I)", "denseCurves(100)", "`subresStd`, both modulo p", "subresStd(I)", None)


@section("system", "`subresRealPoints`", "peak, MB")
def largest():
    """One run, whose time includes making the input."""
    setup = system("denseCurves(100)", 0)
    start = time.perf_counter()
    peak = bench.memory(setup, REAL)[0]
    yield "denseCurves(100)", ms(time.perf_counter() - start), figure(peak)
