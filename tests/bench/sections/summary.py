"""One row for each job, at a size at which the peer finishes."""
from tables import STD, against, bench, ms, section

PEERS = 'LIB "solve.lib"; LIB "normal.lib";'


@section("job", "input", "our time", "beside", "its time")
def summary():
    def row(job, label, ring, ideal, call, peer, name=None):
        setup = f"{PEERS} ring r = {ring}; ideal I = {ideal}"
        if peer == "msolve":
            [ours], theirs = bench.times(setup, call), bench.msolve_time(setup, "")
        else:
            ours, theirs = bench.times(setup, call, peer)
        return job, label, ms(ours), name or peer, against(theirs, ours)

    lex, graded, rational = "65521,(y,x),lp", "65521,(y,x),dp", "0,(y,x),dp"
    yield row("the paper's bases", "a system of the paper, modulo p", lex, "family2(5)",
              "subresToGBD5(I[1], I[2], I[3])", "std(I)", "`std`")
    yield row("lex basis", "two curves of degree 20, modulo p", lex, "denseCurves(20)", STD, "stdfglm(I)", "`stdfglm`")
    yield row("lex basis", "two curves of degree 8, over Q", "0,(y,x),lp", "denseCurves(8)", STD, "stdfglm(I)",
              "`stdfglm`")
    yield row("basis under `dp`", "two curves of degree 50, modulo p", graded, "denseCurves(50)", STD, "reduced(I)",
              "`std`")
    yield row("basis under `dp`", "two curves of degree 16, over Q", rational, "denseCurves(16)", STD, "reduced(I)",
              "`std`")
    yield row("real solutions", "two curves of degree 25", rational, "denseCurves(25)", "subresRealPoints(I, 38)",
              "msolve")
    yield row("real solutions", "three surfaces of degree 5", "0,(z,y,x),dp", "denseSystem(5)",
              "subresRealPoints(I, 38)", "msolve")
    yield row("complex solutions", "two curves of degree 6", rational, "denseCurves(6)", "subresSolve(I, 38)",
              r'solve(I, 38, \"nodisplay\")', "`solve`")
    yield row("genus", "a curve of degree 7 with 15 nodes, over Q", rational, "rationalCurve(7)", "subresGenus(I[1])",
              "genus(I)", "`genus`")
