"""Where std is the faster."""
from measure import Bench, Over
from tables import CASES, STD, args, bench, ms, section, system


@section("coefficients", "ideal", "`subresStd`", "`std`, `redSB`")
def losses():
    polar = "(y + s*(x + 1)^2)*(y^2 + t*x*y + x - 2)"
    for label, field, ideal in [("F_p", None, "y^300 - x, x^300 - y"), ("F_p", None, "y^201 + x^200, x^100*y^100"),
                                ("Q", 0, "(y + x + 1)^40, (y - x)^41"),
                                ("Q(s,t)", "(0,s,t)", f"{polar}, diff({polar}, y)")]:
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
