"""The shapes of curves beside CGAL, and long seeded comparisons with the peers."""
import functools
import os
import re
import subprocess
import tempfile
from fractions import Fraction
from pathlib import Path

from measure import Over
from tables import BUILD, HERE, against, args, bench, ms, section

TERMS = ('proc terms(poly f) { f = cleardenom(f); string s; for (int k = 1; k <= size(f); k++) { s = s + '
         'sprintf("%s %s %s ", leadexp(f[k])[1], leadexp(f[k])[2], leadcoef(f[k])); } print(s); }')
ROUNDS = 300 * int(os.environ.get("SUBRESGB_MULTIPLIER", 1))


@functools.cache
def cgal_program():
    """None where CGAL is not installed."""
    program, source = BUILD / "cgal_curve", HERE / "cgal_curve.cpp"
    if not program.exists() or program.stat().st_mtime < source.stat().st_mtime:
        subprocess.run(["g++", "-O2", "-DNDEBUG", "-std=c++17", source, "-o", program, "-lmpfr", "-lgmp"],
                       capture_output=True, check=False)
    return program if program.exists() else None


def cgal(terms):
    """Its time, and the number of branches over each strip."""
    try:
        done = subprocess.run([cgal_program()], input=terms, text=True, capture_output=True, check=True,
                              timeout=args.limit)
    except subprocess.TimeoutExpired:
        return Over(args.limit), None
    seconds, strips = done.stdout.split(" ", 1)
    return float(seconds), [int(strip.split()[0]) for strip in strips.split("|")]


@section("curve", "`subresTopology`", "CGAL")
def topology():
    for name in ["denseCurves(8)[1]", "rose(6)", "spaceShadow(3)", "denseCurves(30)[1]", "tenCircles()", "rose(14)"]:
        setup = f"ring r = 0,(x,y),lp; poly f = {name}"
        [ours] = bench.times(setup, "subresTopology(f)")
        terms = bench.output(f"{TERMS} {setup}; terms(f);").splitlines()[0]
        yield name, ms(ours), against(cgal(terms)[0], ours) if cgal_program() else "no CGAL"


def against_cgal():
    lines = bench.output(f'''LIB "planted.lib"; {TERMS} ring r = 0,(x,y),lp; poly f; list T; int k;
        for (int n = 1; n <= {ROUNDS}; n++) {{
          f = (randomPoly(1, 2) + y^2)*(randomPoly(2, 2) + y^3);
          if (n mod 2) {{ f = (randomPoly(1, 2) + y^2)^2 + random(1, 3)*(x + random(-2, 2)*y - 1)^3*randomPoly(0, 1); }}
          terms(f); T = subresTopology(f); string s = "v";
          for (k = 1; k <= size(T[1]); k++) {{ s = s + " " + string(T[1][k][1][1]); }}
          print(s); s = "e";
          for (k = 1; k <= size(T[2]); k++) {{ s = s + " " + string(T[2][k]); }}
          print(s); kill s; }}''').splitlines()
    for terms, vertices, edges in zip(lines[::3], lines[1::3], lines[2::3]):
        xs = [Fraction(x) for x in vertices.split()[1:]]
        spans = [[xs[int(v) - 1] for v in edge.split(",")] for edge in edges.split()[1:]]
        columns = sorted(set(xs))
        crossing = [sum(span == [a, b] for span in spans) for a, b in zip(columns, columns[1:])]
        theirs = cgal(terms)[1]
        # A strip with branches has a line of vertices, and so two runs of edges unless it is outermost.
        wanted = []
        for k, count in enumerate(theirs):
            wanted += [count] * (min(count, 1) + (0 < k < len(theirs) - 1))
        yield crossing == wanted


def hermite_count(ideal):
    code = f'LIB "rootsmr.lib"; ring r = 0,(y,x),dp; print(nrRootsDeterm(std(ideal({ideal}))));'
    return int(bench.output(code).split()[0])


def against_msolve():
    lines = bench.output(f'''LIB "planted.lib"; ring r = 0,(y,x),dp; short = 0; ideal I;
        for (int n = 1; n <= {4 * ROUNDS}; n++) {{
          I = simplify(plantedIdeal(n, 1 + n mod 3), 3);
          if (subresDegree(I) > 0 && size(variables(I)) == 2) {{
            for (int k = 1; k <= ncols(I); k++) {{ I[k] = cleardenom(I[k]); }}
            print(string(I)); print(size(subresRealPoints(I))); }} }}''').splitlines()
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "in"), Path(folder, "out")
        for ideal, count in zip(lines[::2], lines[1::2]):
            source.write_text("y,x\n0\n" + ideal.replace(",", ",\n") + "\n")
            subprocess.run([bench.msolve, "-f", source, "-o", target], check=True, timeout=args.limit,
                           capture_output=True)
            same = len(re.findall(r"\[[^][]+,[^][]+\]", target.read_text())) == 2 * int(count)
            if not same and hermite_count(ideal) != int(count):
                raise RuntimeError(f"a wrong number of real solutions: {ideal}")
            yield same


@section("peer", "compared", "seeded inputs", "equal")
def agreement():
    for peer, present, what, results in [
            ("msolve", bench.msolve, "the number of real solutions", against_msolve),
            ("CGAL", cgal_program(), "the critical fibres, and the branches between them", against_cgal)]:
        found = list(results()) if present else []
        yield peer, what, len(found), sum(found)
