"""Real and complex solutions in the plane."""

import statistics

from measure import Bench, Over
from tables import BUILD, CASES, against, args, bench, figure, ms, section, system

REAL = "subresRealPoints(I, 38)"
SOLVE = "subresSolve(I, 38)"


@section("system", "median time", "worst time", "median ratio to msolve", "worst ratio")
def seeds():
    """Five seeds each."""
    for degree in (20, 30):
        setup = system(f"denseCurves({degree})", 0)
        five = [Bench(args.limit, seed) for seed in range(args.seed, args.seed + 5)]
        ours = [one.times(setup, REAL)[0] for one in five]
        theirs = [one.msolve_time(setup, "") for one in five]
        ratios = sorted(t / o for t, o in zip(theirs, ours) if t)
        bound = "over " * any(isinstance(t, Over) for t in theirs)
        yield (f"denseCurves({degree})", ms(statistics.median(ours)), ms(max(ours)),
               *([f"{bound}{figure(ratios[k])}x" for k in (2, 0)] if ratios else ["no msolve"] * 2))


@section("system", "call", "time", "beside", "its time")
def cliffs():
    """Each hard call beside an easy one of about the same size, or beside std."""
    def row(name, call, other, field="0", extra="", label=None):
        setup = f"ring r = {field},(y,x),dp; {extra}; ideal I = {name}; ideal J = I[1..2]"
        ours, theirs = bench.times(setup, call, other)
        return f"`{name}`", "`" + call.replace("\\", "") + "`", ms(ours), label or f"`{other}`", against(theirs, ours)

    for call in (REAL, "subresDegree(I)", "subresStd(I)"):
        yield row("nodes(8)", call, "subresRealPoints(J, 38)", label="real points of the first two")
    for degree in (20, 40):
        yield row(f"denseCurves({degree})", "subresSigns(I, I[1] + x*I[2])", "subresResultant(I[1], I[2])",
                  label="`subresResultant`")
    yield row("denseCurves(20)", "subresRadical(I)", "subresStd(I)")
    yield row("fieldCurves(12)", "subresStd(I)", "reduced(I)", "(0,a)", "minpoly = a^2 + 1", "`std`, over Q(i)")
    yield row("fieldCurves(6)", "subresStd(I)", "reduced(I)", "(0,t)", label="`std`, over Q(t)")
    yield row("h*(e*h - 1)*(e*h + 1), y", SOLVE, "subresSolve(K, 38)", label="h = x^2 - 2 for x^2 + 1; e = 10^1000",
              extra="number e = 10; e = e^1000; poly h = x^2 - 2; ideal K = h*(e*h - 1)*(e*h + 1), y; h = h + 3")
    yield row("x^108 + 11/10*(y^54 - y), y^108 + 11/10*(x^54 - x)", REAL, "subresRealPoints(K, 38)",
              extra="ideal K = denseCurves(30)", label="denseCurves(30)")
    yield row("h*denseCurves(20)", "subresRealPoints(I, 38, h)", "subresRealPoints(K, 38)",
              extra="poly h = denseCurves(5)[1]; ideal K = denseCurves(20)", label="without h, which has degree 5")
    yield row("fieldCurves(12)", r'subresSolve(I, 38, \"a=2\")', "subresSolve(K, 38)", "(0,a)",
              "minpoly = a^2 - 5; ideal K = denseCurves(12)", "over Q in place of Q(sqrt 5)")
    for pair in ("a*x3+b*y3+c*x2+d*y2+e*x+f*y+g, h*x3+i*y3+j*x2+k*y2+l*x+m*y+n",
                 "a*x2+b*xy+c*y2+d*x+e*y+f, g*x2+h*xy+i*y2+j*x+k*y+l"):
        yield row(pair, "subresRUR(I)", "subresEliminate(I, x)", "(0,a,b,c,d,e,f,g,h,i,j,k,l,m,n)")
    if curve := system(str(CASES / "wanted/lattice-curve-degree-25.sing")):
        ours, theirs = bench.times(curve + 'proc drawn() { subresPlot(I, "' + str(BUILD / "lattice.svg")
                                   + '"); return(0); }', "drawn()", "subresTopology(I[1])")
        yield "a lattice curve of degree 25", "`subresPlot`", ms(ours), "`subresTopology`", against(theirs, ours)


@section("system", "`subresRealPoints`", "msolve")
def real():
    polars = ["tenCircles()", "fourOvals(6)", "highTacnodes(4)", "rose(14)", "spaceShadow(5)"]
    for name in [*(f"polar({c})" for c in polars), "clusters(16)", "grid(20)", "chebyshevPair(16)",
                 "contact(5)"]:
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
    yield row("subresPoints(I)", "denseCurves(100)", "`subresStd`, both modulo p", "subresStd(I)", None)


@section("system", "`subresRealPoints`", "peak, MB")
def largest():
    for name in ["denseCurves(100)", "denseCurves(200)"]:
        [ours] = bench.times(system(name, 0), REAL)
        yield name, ms(ours), figure(bench.memory(system(name, 0), REAL)[0])
