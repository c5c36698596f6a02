"""The genus, the singular points and the integral basis of curves, beside Singular's libraries."""
from measure import Bench
from tables import CASES, against, args, bench, ms, section

OUTSIDE = CASES / "public/curves.lib"
PEERS = 'LIB "normal.lib"; LIB "integralbasis.lib"; LIB "hnoether.lib";'
NORMAL = r'integralBasis(f, 1, \"normal\")'
COLUMNS = "call", "field", "curve f", "time", "beside", "its time"
ROWS = [
    *(("subresGenus(f)", 32003, curve, "genus(f)") for curve in
      ["rationalCurve(6)", "dynatomic(5)", "rationalCurve(8)", "fivePoints(7)"]),
    *(("subresGenus(f)", 0, curve, "genus(f)")
      for curve in ["dynatomic(5)", "rationalCurve(8)", "fivePoints(7)", "manyA(5)"]),
    *(("subresGenus(f)", 32003, curve, "subresStd(polar(f))") for curve in ["dynatomic(7)", "rationalCurve(30)"]),
    ("subresSingularities(f)", 0, "tower(5)", "delta(f)"),
    *(("subresIntegralBasis(f)", 32003, curve, NORMAL)
      for curve in ["rationalCurve(5)", "manyA(8)", "rationalCurve(10)"]),
    *(("subresIntegralBasis(f)", 0, curve, "integralBasis(f, 1)") for curve in ["manyA(8)", "rationalCurve(6)"]),
]


def measured(rows):
    for call, field, curve, peer in rows:
        is_ours = curve.startswith(("dynatomic", "rational"))
        if not is_ours and not OUTSIDE.exists():
            continue
        outside = "" if is_ours else f'LIB "{OUTSIDE}";'
        # integralBasis wants a leading coefficient of 1.
        setup = f"{PEERS}{outside} ring r = {field},(y,x),lp; poly f = {curve}; f = f/leadcoef(f)"
        # This peer needs more time to give a ratio.
        limit = args.limit * (3 if (field, curve) == (0, "manyA(8)") else 1)
        ours, theirs = Bench(limit, args.seed).times(setup, call, peer)
        yield (f"`{call}`", f"F_{field}" if field else "Q", curve, ms(ours), "`" + peer.replace("\\", "") + "`",
               against(theirs, ours))


def is_new_singular():
    return int(bench.output('system("version");').split()[0]) >= 4400


@section(*COLUMNS)
def invariants():
    return [] if is_new_singular() else measured(ROWS)


@section(*COLUMNS)
def invariants_beside_singular_44():
    return measured(row for row in ROWS if "subres" not in row[3]) if is_new_singular() else []
