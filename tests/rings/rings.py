"""The rings of the test, and the ring in which the oracles judge each of them.

The oracles avoid the arithmetic that Singular gets wrong. A parameter becomes a number that is in no
way special. A generator modulo a large prime becomes a further variable, and a decimal a fraction.
"""
from typing import NamedTuple


class Coefficients(NamedTuple):
    declared: str
    numbers: str  # The inputs are built from a unit c and a number d.
    nonsquare: str = ""  # The polynomial x^2 + x + nonsquare has no root.
    minpoly: str = ""
    oracle: str = ""  # These coefficients stand in for the declared ones.
    values: str = ""  # The oracles give these values to the parameters.
    field: str = ""  # The oracles take a for a variable with this relation.
    exact: str = ""  # The numbers as fractions, where they are decimals.
    modulus: int | None = None  # It is 0 for Z and n for a composite Z/n.

    @property
    def primes(self):
        return [p for p in (2, 3, 5) if self.modulus and self.modulus % p == 0]


def numbers(c, d="2"):
    return f"number c = {c}; number d = {d};"


def prime(p, declared="{}", **rest):
    k = next(k for k in range(1, p) if pow(1 - 4 * k, (p - 1) // 2, p) == p - 1)
    return Coefficients(declared.format(p), numbers("-5/number(3)"), str(k), **rest)


def modular(declared, n, c):
    return Coefficients(declared, numbers(c, "1"), "1", oracle=f"(integer,{n})", modulus=n)


MERSENNE = 2**31 - 1
FRACTIONS = numbers("(t+1)/t", "1/(t+2)")
DECIMALS = {"numbers": numbers("101.5", "0.1"), "exact": numbers("203/2", "1/10"), "nonsquare": "1", "oracle": "0"}
COEFFICIENTS = {
    "Q": Coefficients("0", numbers("-5/2", "1/3"), "1"),
    "F2": Coefficients("2", numbers("1", "1"), "1"),
    "F32003": prime(32003),
    "F2^29-3": prime(2**29 - 3),
    "F2^29+11": prime(2**29 + 11),
    "F2^31-1": prime(MERSENNE),
    "Z/7": prime(7, "(integer,{})", oracle="7"),
    "Z/2^31+11": prime(2**31 + 11, "(integer,{})"),
    "Z/2^64-59": prime(2**64 - 59, "(integer,{})"),
    "Z/2^64+13": prime(2**64 + 13, "(integer,{})"),
    "GF9": Coefficients("(9,a)", numbers("a", "1/a"), "1-a"),
    "F7[i]": Coefficients("(7,a)", numbers("a+2", "1/(a+1)"), "-2*(a+1)", "a^2+1"),
    "F2^31-1[i]": Coefficients(f"({MERSENNE},a)", numbers("a+2", "3*a"), "-(a+1)*2^29", "a^2+1",
                               oracle=str(MERSENNE), field="a^2+1"),
    "Q[i]": Coefficients("(0,a)", numbers("a+1/2", "1/(a+2)"), "a", "a^2+1"),
    "Q[a=3]": Coefficients("(0,a)", numbers("par(1)+2", "par(1)-3"), "1", "a-3", "0", "number a = 3;"),
    "Q[a=0]": Coefficients("(0,a)", numbers("par(1)+5", "par(1)"), "1", "a", "0", "number a = 0;"),
    "F7[a=3]": Coefficients("(7,a)", numbers("par(1)+2", "par(1)-3"), "3", "a-3", "7", "number a = 3;"),
    "F7[a=0]": Coefficients("(7,a)", numbers("par(1)+5", "par(1)"), "3", "a", "7", "number a = 0;"),
    "Q(t)": Coefficients("(0,t)", FRACTIONS, "t", oracle="0", values="number t = 1009/13;"),
    "Q(s,t)": Coefficients("(0,s,t)", numbers("s", "1/t"), "s", oracle="0",
                           values="number s = 811/7; number t = 1009/13;"),
    "F7(t)": Coefficients("(7,t)", FRACTIONS, "t", oracle="(16807,t)"),
    "F2^31-1(t)": Coefficients(f"({MERSENNE},t)", FRACTIONS, "t", oracle=str(MERSENNE),
                               values="number t = 123456789;"),
    "Z": Coefficients("integer", numbers("-1"), "1", modulus=0),
    "Z/6": modular("(integer,6)", 6, "5"),
    "Z/25": modular("(integer,25)", 25, "7"),
    "Z/3^2": modular("(integer,3,2)", 9, "2"),
    "Z/2^4": modular("(integer,2,4)", 16, "3"),
    "real": Coefficients("real", **DECIMALS),
    "real30": Coefficients("(real,30)", **DECIMALS),
    "complex": Coefficients("(complex,30,a)", numbers("101.5+0.25*a", "0.1"), "1", oracle="0", field="a^2+1",
                            exact=numbers("203/2+a/4", "1/10")),
}
ORDERINGS = ["lp", "dp", "Dp", "wp", "matrix", "bounded", "local", "mixed"]
# The variables of the ring from the greatest down. With "2of4", only y and x occur in the input.
VARIABLES = {"1": "x", "2": "yx", "3": "zyx", "4": "wzyx", "2of4": "zyxw"}
QUOTIENTS = ["ring", "qring"]


class Ring(NamedTuple):
    coefficients: str
    ordering: str
    variables: str
    quotient: str

    @property
    def kind(self):
        return COEFFICIENTS[self.coefficients]

    @property
    def exists(self):
        return (self.ordering, self.variables) != ("mixed", "1")

    @property
    def count(self):
        """The number of variables that occur in the input."""
        return int(self.variables[0])

    @property
    def names(self):
        """The weighted ordering makes the last variable the greatest."""
        return VARIABLES[self.variables][::-1 if self.ordering == "wp" else 1]

    @property
    def unknowns(self):
        return ",".join(name for name in self.names if name in "xyzw"[:self.count])

    @property
    def relation(self):
        """The ideal of the qring. One polynomial is a standard basis for every ordering."""
        if self.quotient == "ring":
            return "0"
        return "x*(x-c)*(x+1)" if self.count == 1 else "(x-c)*(y-x^2)"

    def blocks(self):
        n = len(self.names)
        rows = [range(n + 1, 1, -1)] + [[int(i == j) for j in range(n)] for i in range(n - 1)]
        return {
            "wp": f"wp({','.join('2357'[:n])})",
            "matrix": f"M({','.join(str(entry) for row in rows for entry in row)})",
            "bounded": f"lp({n})",
            "local": f"ds({n})",
            "mixed": f"lp({n - 1}),ds(1)",
        }.get(self.ordering, f"{self.ordering}({n})")

    def declaration(self):
        """Declares the ring, and its numbers c and d."""
        kind, names, blocks = self.kind, ",".join(self.names), self.blocks()
        if self.ordering == "bounded":
            # Singular widens the exponents until they fill a word, so the bound needs 16 variables.
            spare = f",spare(1..{16 - len(self.names)})" if self.count > 1 else ""
            names, blocks = names + spare, "lp,L(7)"
        code = f"ring base = {kind.declared},({names}),({blocks});\n"
        if kind.minpoly:
            code += f"minpoly = {kind.minpoly};\n"
        if self.quotient == "qring":
            code += (f'{kind.numbers} ideal relation = {self.relation}; attrib(relation, "isSB", 1);\n'
                     "qring factorRing = relation;\n")
        return code + f"short = 0; {kind.numbers}\n"

    def for_oracles(self, lex):
        """Declares the ring of the oracles, with lex or with this ring's ordering. It is never a qring."""
        kind = self.kind
        names, blocks = ",".join(self.names), self.blocks()
        if lex or (self.ordering, self.variables) == ("mixed", "2of4"):
            names, blocks = "w,z,y,x", "lp(4)"
        if kind.field:
            names, blocks = names + ",a", blocks + ",lp(1)"
        code = f"ring base = {kind.oracle or kind.declared},({names}),({blocks});\n"
        if kind.minpoly and not kind.oracle:
            code += f"minpoly = {kind.minpoly};\n"
        numbers = (kind.exact or kind.numbers).replace("par(1)", "a")
        if kind.field:
            numbers = numbers.replace("number ", "poly ")
        return code + (f"option(redSB); option(redTail); {kind.values} {numbers}\n"
                       f"ideal field = {kind.field or 0}; ideal relation = {self.relation};\n"
                       f"int overField = {int(kind.modulus is None)};\n"
                       f"list primesOfModulus = list({','.join(map(str, kind.primes or [0]))});\n")
