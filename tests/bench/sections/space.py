"""Three or more variables, and the algebra of curves."""
from measure import Bench, Over
from tables import STD, against, args, bench, ms, section, system

# Singular's own procedures would take minutes. A lower bound on their time shows each goal.
brief = Bench(min(args.limit, 12), args.seed)
DEGREE_BASIS = """
proc degreeBasis(ideal I)
{
  def home = basering; list L = ringlist(home); L[3][1][1] = "dp";
  def R = ring(L); setring R; option(redSB); int count = size(std(imap(home, I))); option(noredSB);
  return(count);
}
"""
SOLVE = """
LIB "solve.lib";
proc theirs(ideal I) { def R = solve(I, 20, "nodisplay"); return(0); }
"""


def space(name, field):
    variables = "x(1..7)" if name.startswith("katsura") else "x,y,z"
    return f'LIB "polylib.lib"; {DEGREE_BASIS} ring r = {field},({variables}),lp; ideal I = {name}'


def share(part, whole):
    return "" if isinstance(part, Over) else f"{ms(part)} ({100 * part / whole:.0f}%)"


@section("field", "system", "`subresStd`", "its first step", "`std` under `dp`", "`stdfglm`", "msolve")
def space_bases():
    """msolve gives a parametrization, which over Q is far smaller than the lex basis."""
    for field, name, peer in [(args.prime, "denseSystem(10)", True), (args.prime, "denseSystem(12)", False),
                              (args.prime, "denseSystem(16)", False), (0, "katsura(7)", True),
                              (0, "denseSystem(4)", True)]:
        setup = space(name, field)
        ours, first, plain = bench.times(setup, STD, "subresDegree(I)", "degreeBasis(I)")
        fglm = against(brief.times(setup, "stdfglm(I)")[0], ours) if peer else ""
        yield ("F_p" if field else "Q", f"`{name}`", ms(ours), share(first, ours),
               against(plain, ours), fglm, against(bench.msolve_time(setup, "-P 2"), ours))


@section("system", "`subresRealPoints`", "its first step", "msolve", "`subresSolve`",
         "solve.lib")
def space_solutions():
    for name in "denseSystem(4)", "katsura(7)":
        setup = SOLVE + space(name, 0)
        real, first, ours, theirs = brief.times(setup, "subresRealPoints(I)", "subresDegree(I)",
                                                "subresSolve(I)", "theirs(I)")
        yield (f"`{name}`", ms(real), share(first, real), against(bench.msolve_time(setup, ""), real),
               ms(ours), against(theirs, ours))


@section("field", "call", "ours", "Singular's")
def curve_algebra():
    for field, curves, nodes, pair in [(0, "denseCurves(3)[1]*denseCurves(5)", 4, 5),
                                       (32003, "denseCurves(5)[1]*denseCurves(10)", 8, 12)]:
        for name, ours, theirs in [(curves, "subresPrimdec(I)", "primdecGTZ(I)"),
                                   (f"nodalPolar({nodes})", "subresRadical(I)", "radical(I)"),
                                   (f"denseCurves({pair})", "subresEliminate(I, y)", "eliminate(I, y)")]:
            mine, peer = brief.times(system(name, field), ours, theirs)
            yield "F_32003" if field else "Q", f"`{ours.replace('(I', '(' + name)}`", ms(mine), against(peer, mine)
