"""Three or more variables, and the algebra of curves."""
from measure import Bench
from tables import against, args, bench, ms, section, system

# Singular's own procedures would take minutes. A lower bound on their time shows each goal.
brief = Bench(min(args.limit, 12), args.seed)


def space(name, field, count, ordering="dp"):
    variables = ",".join(f"x{k}" for k in range(count))
    return f'LIB "polylib.lib"; ring r = {field},({variables}),{ordering}; ideal I = {name}'


def field_name(field):
    return "F_p" if field else "Q"


@section("call", "field", "system", "unknowns", "time", "msolve")
def space_solutions():
    """msolve gives the real solutions over Q, and a parametrization modulo p."""
    for field, name, count in [(0, "katsura()", 9), (0, "katsura()", 10), (0, "denseSystem(6)", 3),
                               (0, "denseSystem(8)", 3), (0, "denseSystem(4)", 4), (0, "cyclic(6)", 6),
                               (0, "economy()", 9), (args.prime, "katsura()", 11), (args.prime, "economy()", 11),
                               (args.prime, "denseSystem(12)", 3)]:
        setup = space(name, field, count)
        call = "subresRUR(I)" if field else "subresRealPoints(I, 38)"
        [ours] = bench.times(setup, call)
        yield (f"`{call}`", field_name(field), f"`{name}`", str(count), ms(ours),
               against(bench.msolve_time(setup, "-P 2" if field else ""), ours))


@section("field", "system", "unknowns", "ordering", "`subresGroebner`", "`std`", "`slimgb`")
def space_bases():
    """All three give the reduced basis."""
    curve = "denseSystem(4); I = I[1..2]"
    longer = "denseSystem(3); I = subresStd(I); I[4] = x0*x1 - x2"
    for field, name, count, ordering, label in [
            (args.prime, "katsura()", 9, "dp", None), (args.prime, "cyclic(7)", 7, "dp", None),
            (args.prime, "economy()", 10, "dp", None), (args.prime, "denseSystem(10)", 3, "dp", None),
            (args.prime, curve, 3, "lp", "two dense quartics"), (args.prime, "cyclic(5)", 5, "dp", None),
            (0, "cyclic(5)", 5, "dp", None), (0, "denseSystem(5)", 3, "dp", None), (0, "katsura()", 5, "lp", None),
            (0, longer, 3, "lp", "a lex basis and one more generator")]:
        ours, *theirs = brief.times(space(name, field, count, ordering) + "; option(redSB)",
                                    "subresGroebner(I)", "std(I)", "slimgb(I)")
        yield (field_name(field), label or f"`{name}`", str(count), ordering, ms(ours),
               *(against(time, ours) for time in theirs))


@section("field", "input", "`subresEliminate`", "beside", "its time")
def space_eliminations():
    parts = "0, 0, 0; for (int k = 0; k < 63; k++) { I[k mod 3 + 1] = I[k mod 3 + 1]*x0 + random(-9, 9); }"
    surface = "x2 - x0^3 - x1^2 + x0*x1, x3 - x1^3 - x0^2*x1 + 1, x4 - x0^2*x1^2 - x0"
    for field, label, name, count, dropped, other in [
            (0, "a rational plane curve of degree 20", parts + "I = I[3]*x1 - I[1], I[3]*x2 - I[2]", 3, "x0",
             "resultant(I[1], I[2], x0)"),
            (args.prime, "a polynomial surface of degree 12", surface, 5, "x0*x1", None),
            (args.prime, "three quadrics in four variables", "denseSystem(2); I = I[1..3]", 4, "x0*x1", None),
            (0, "three quadrics in four variables", "denseSystem(2); I = I[1..3]", 4, "x0*x1", None)]:
        other = other or f"eliminate(I, {dropped})"
        ours, theirs = brief.times(space(name, field, count), f"subresEliminate(I, {dropped})", other)
        yield field_name(field), label, ms(ours), f"`{other.partition('(')[0]}`", against(theirs, ours)


@section("systems over Q", "compared", "with another number of real solutions than msolve's")
def space_agreement():
    """tests/singular/f4.sing compares systems of these kinds with std."""
    kinds = ["dense", "not radical", "not in shape position", "overdetermined", "with solutions at infinity", "sparse"]
    for kind, label in enumerate(kinds):
        text = bench.output(f"""LIB "hard_systems.lib";
            for (int k = 0; k < 100; k++) {{
              if (k mod 3) {{ ring r = 0,(x,y,z),dp; }} else {{ ring r = 0,(w,x,y,z),dp; }}
              short = 0; ideal I = simplify(hardSystem({kind}), 2);
              if (size(variables(I)) == nvars(r) && subresDegree(I) >= 0) {{
                print(varstr(r) + " " + string(I) + " " + string(size(subresRealPoints(I)))); }} }}""")
        rows = [line.split() for line in text.splitlines()[:-1]]
        if bench.msolve:
            wrong = sum(bench.msolve_count(names, polys) != int(count) for names, polys, count in rows)
            yield label, str(len(rows)), str(wrong)


@section("field", "call", "ours", "Singular's")
def curve_algebra():
    for field, curves, nodes, pair in [(0, "denseCurves(2)[1]*denseCurves(3)", 3, 5),
                                       (32003, "denseCurves(3)[1]*denseCurves(5)", 8, 7)]:
        for name, ours, theirs in [(curves, "subresPrimdec(I)", "primdecGTZ(I)"),
                                   (f"nodalPolar({nodes})", "subresRadical(I)", "radical(I)"),
                                   (f"denseCurves({pair})", "subresEliminate(I, y)", "eliminate(I, y)")]:
            mine, peer = brief.times(system(name, field), ours, theirs)
            yield "F_32003" if field else "Q", f"`{ours.replace('(I', '(' + name)}`", ms(mine), against(peer, mine)
