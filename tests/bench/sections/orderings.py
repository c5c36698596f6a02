"""Degree orderings, sparse input, field equations and resultants in three variables."""
from measure import Bench
from tables import STD, against, args, bench, ms, section, system

patient = Bench(min(args.limit, 8), args.seed)


def beside_std(label, ideal, field, ordering, modulus=True):
    ours, theirs = bench.times(system(ideal, field, modulus).replace(",lp;", f",{ordering};"), STD, "reduced(I)")
    return label, f"`{ideal}`" + ("" if modulus else " without T"), ms(ours), against(theirs, ours)


@section("coefficients", "system, under `dp`", "`subresStd`", "`std`, `redSB`")
def orderings():
    yield beside_std("F_p", "denseCurves(60)", None, "dp")
    yield beside_std("F_p", "denseCurves(100)", None, "dp")
    yield beside_std("F_p", "family1(11)", None, "dp", modulus=False)
    yield beside_std("Q", "denseCurves(20)", 0, "dp")


@section("coefficients", "ideal, under `lp`", "`subresStd`", "`std`, `redSB`")
def sparse():
    for ideal in ["y^3000-x, x^3000-y", "y^601+x^600, x^300*y^300", "jacob(y^200+x^201+x^70*y^70)",
                  "x^1000000*y^1000000", "y^5000000-x, x^2", "denseCurves(2)", "denseCurves(3)"]:
        yield beside_std("F_p", ideal, None, "lp")
    for ideal in ["jacob(y^60+x^61+x^21*y^22)", "y^301-x^300, y^200-x^200", "denseCurves(2)", "denseCurves(3)"]:
        yield beside_std("Q", ideal, 0, "lp")


@section("ideal, modulo 32003", "`subresStd`")
def equations():
    for ideal in ["y^2-x^3-x-1, y^32003-y, x^32003-x", "denseCurves(100)"]:
        yield f"`{ideal}`", ms(*bench.times(system(ideal, 32003), STD))


@section("coefficients", "polynomials", "`subresResultant`", "`resultant`")
def eliminants():
    generic = "a(4)*z^4+a(3)*z^3+a(2)*z^2+a(1)*z+a(0), b(4)*z^4+b(3)*z^3+b(2)*z^2+b(1)*z+b(0)"
    for field, names, label, ideal in [(0, "z,y,x", "two of `denseSystem(8)`", "denseSystem(8)"),
                                       (32003, "z,y,x", "two of `denseSystem(12)`", "denseSystem(12)"),
                                       (0, "z,a(0..4),b(0..4)", "two generic quartics", generic)]:
        ours, theirs = patient.times(f"ring r = {field},({names}),dp; ideal I = {ideal}",
                                     "subresResultant(I[1], I[2], z)", "resultant(I[1], I[2], z)")
        yield field or "Q", label, ms(ours), against(theirs, ours)
