"""Speed in each field, and on the paper's systems with each instruction set."""
import os

from measure import Bench
from sections.lex import D5, WITH_T
from tables import STD, against, args, bench, ms, section, system

# The peer finishes at the first of the two degrees.
FIELDS = [
    ("Q", "0", "", "denseCurves", 6, 16),
    ("F_65521(t)", "(65521,t)", "", "fieldCurves", 4, 8),
    ("Q(t)", "(0,t)", "", "fieldCurves", 4, 6),
    ("Q(s,t)", "(0,s,t)", "", "fieldCurves", 2, 3),
    ("Q(a), a^7 = a + 1", "(0,a)", "a^7 - a - 1", "fieldCurves", 3, 5),
    ("GF(256)", "(256,a)", "", "fieldCurves", 16, 30),
    ("F_2(a), a^128 = a^7 + a^2 + a + 1", "(2,a)", "a^128 + a^7 + a^2 + a + 1", "fieldCurves", 4, 16),
    ("F_32003(a), a^2 = -1", "(32003,a)", "a^2 + 1", "fieldCurves", 10, 40),
    ("modulo 2^255 - 19", "(integer,bigint(2)^255 - 19)", "", "fieldCurves", 6, 30),
]


def in_field(field, minpoly, ideal):
    return f"ring r = {field},(y,x),lp; {f'minpoly = {minpoly};' * bool(minpoly)} ideal I = {ideal}"


def released(setup, call, ours):
    if not args.release:
        return "no release"
    return against(Bench(args.limit, args.seed, library=args.release).times(setup, call)[0], ours)


@section("coefficients", "degree", "`subresStd`", "Singular", "a higher degree", "`subresStd` there")
def fields():
    """std under lp is slower than stdfglm on all of these, and only it takes (integer,p)."""
    for label, field, minpoly, name, low, high in FIELDS:
        peer = "std" if "integer" in field else "stdfglm"
        ours, theirs = bench.times(in_field(field, minpoly, f"{name}({low})"), STD, f"{peer}(I)")
        [larger] = bench.times(in_field(field, minpoly, f"{name}({high})"), STD)
        yield label, low, ms(ours), f"`{peer}`: {against(theirs, ours)}", high, ms(larger)


@section("coefficients", "system", "now", "release")
def release():
    """For the record of a change; needs --release."""
    rows = [(f"F_{args.prime}", name, system(name), D5) for name in WITH_T]
    rows += [(label, f"{name}({high})", in_field(field, minpoly, f"{name}({high})"), STD)
             for label, field, minpoly, name, _, high in FIELDS]
    for label, name, setup, call in rows if args.release else []:
        [ours] = bench.times(setup, call)
        yield label, name, ms(ours), released(setup, call, ours)


def instruction_sets():
    with open("/proc/cpuinfo") as info:
        flags = info.read().split()
    return [name for name, flag in [("avx512", "avx512f"), ("avx2", "avx2")] if flag in flags] + ["portable"]


@section("system", "instruction set", "`subresToGBD5`", "`std`")
def headline():
    for name in WITH_T:
        [theirs] = bench.times(system(name), "std(I)")
        for isa in instruction_sets():
            os.environ["SUBRESGB_ISA"] = isa
            try:
                [ours] = bench.times(system(name), D5)
            finally:
                del os.environ["SUBRESGB_ISA"]
            yield name, isa, ms(ours), against(theirs, ours)
