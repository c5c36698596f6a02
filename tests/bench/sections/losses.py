"""Where std is the faster."""
from measure import Bench, Over
from tables import CASES, STD, args, bench, ms, section, system


@section("coefficients", "ideal", "`subresStd`", "`std`, `redSB`")
def losses():
    for label, field, ideal in [("F_p", None, "(7*y^3 + 2*y - 3*x^3)^6*"
                                 "ideal(y^9*x^7 - 3*y^5*x^7, 7*y^2*x^8 - 3*y^7*x^4 + 7*x^2)"),
                                ("Q", 0, "5*y^4 + 3*y^2*x^9 + x^9, 9*y^3*x^8 + 9*y*x^8 + 11*x^10")]:
        yield label, f"`{ideal}`", *map(ms, bench.times(system(ideal, field), STD, "reduced(I)"))


@section("case", "`subresStd`", "`std`, `redSB`")
def cases():
    """The five on which twice the time of std is exceeded by the most."""
    quick = Bench(1, args.seed)
    rows = []
    for path in sorted(CASES.glob("*/*.sing")):
        ours, theirs = quick.times(system(str(path)), STD, "reduced(I)")
        if not isinstance(theirs, Over):
            rows.append((2 * theirs - ours, path.stem, ms(ours), ms(theirs)))
    return [row[1:] for row in sorted(rows)[:5]]
