"""The inputs, as Singular's declarations. They are built on the numbers c and d of the ring."""
from itertools import permutations


def ideal(*generators):
    return f"ideal({', '.join(generators)})"


def paper_variable(ring):
    """The paper's y. Over the integers it is the one variable, and over a field with one it is absent."""
    return "x" if ring.count == 1 and ring.kind.modulus is not None else "y"


def systems(ring):
    """Ideals, each with a list of primes that holds all its associated ones, in the qring too."""
    n, k = ring.count, ring.kind.nonsquare
    quadratic = f"x^2+x+({k})"
    if n == 1:
        roots = [["x"], ["x-1"], ["x-c"], ["x+1"]]
        return {
            "points": (["x^2*(x-1)*(x-c)*(x+1)", "c*x^3*(x-1)*(x-c)"], roots),
            "symmetric": (["c*(x^2-1)*(x-c)"], roots),
            "conjugate": ([f"c*x^2*({quadratic})"], [["x"], [quadratic]]),
            "curve": (["0"], [["0"], *roots]),
        }
    # A parabola and a line meet two lines, in a double point and in two points over one x.
    f, g = "(y-x^2)*(y+x-1)", "y*(x-c)"
    points = [f"{f}+c*{g}" + "+x*w*(w-x)" * (n > 3), g + f"+z*({f}+c*{g})" * (n > 2)]
    above = ["c*z-y+d", "w*(w-x)"][:n - 2]

    def lifted(generators, *primes):
        fibres = [[], ["c*z-y+d"]][n - 2:n - 1] or [["c*z-y+d", "w"], ["c*z-y+d", "w-x"]]
        return generators + above, [prime + fibre for prime in primes for fibre in fibres]

    # The solutions are the permutations of one point.
    if n == 2:
        symmetric = ["x+y-1-c", "x*y-c"], [["x-1", "y-c"], ["x-c", "y-1"]]
    else:
        last = ["w+x-c*y"][:n - 3]
        symmetric = (["x+y+z-1-c", "x*y+y*z+z*x-c", "x*y*z", *last],
                     [[f"x-{p}", f"y-{q}", f"z-{r}", *last] for p, q, r in permutations("01c")])
    return {
        "points": lifted(points, ["x", "y"], ["x-1", "y"], ["x-c", "y-c^2"], ["x-c", "y+c-1"]),
        "symmetric": symmetric,
        "conjugate": lifted([f"x*({quadratic})", "c*(y-x)^2"], ["x", "y"], [quadratic, "y-x"]),
        # A double curve has an embedded point, and a further point lies beside it.
        "curve": lifted(["(y-x^2)^2*(x^2-x)", "c*(y-x^2)^2*y"], ["y-x^2"], ["x", "y"], ["x-1", "y"],
                        ["x-c", "y-c^2"]),
    }


def polynomials(ring):
    """The arguments of the paper's procedures, and the inputs that need no planted primes."""
    n, kind = ring.count, ring.kind
    m = (kind.primes or [2])[0] if kind.modulus is not None else "c"
    rest = ["", "", "+z", "+z*w"][n - 1]
    above = ["z^2-y", "w^2-z"][:max(n - 2, 0)]
    main = "y" if n > 1 else "x"
    # The moduli are made of the irreducible u and of v, which is prime to it.
    y = paper_variable(ring)
    u, v = ("(x-c)", "x") if y == "y" else (str(m), "2" if m % 2 else "3")
    polys = {
        "u": u, "T": f"{u}^2", "splitT": f"{u}^2*{v}", "main": main,
        "weier": f"u*{y}^2+(1+c*u)*{y}+{v}{rest}",
        "splitWeier": f"u*{y}^2+{v}*{y}+c{rest}",
        "first": f"({y}+u)*{y}*({y}-1){rest}",
        "second": f"c*({y}+u)*({y}+1-u)+u*{v}",
        "product": f"c*u^2*{v}{rest}" if y == "y" else "7*u",
        "splitting": f"c*{v}{rest}",
        "left": f"{m}*{main}^2+x*{main}+d{rest}" if n > 1 else f"{m}*x^3+x+d",
        "right": f"({m}*x-c)*{main}+c*x^2+1" if n > 1 else f"{m}*x^2-c*x+1",
        "dividend": f"(x+{main}+c)^3" + ["", "", "+z^3", "+z^3*w^2"][n - 1],
        # A parabola crosses a line twice, and a point lies beside them.
        "nodal": f"c*(y-x^2)*(y-1)*((x-3)^2+y^2){rest}" if n > 1 else "x^2-c",
        # It has one node, at (1, 0), in every characteristic.
        "cubic": f"c*(y^2+(x-1)*y-(x-1)^3){rest}" if n > 1 else "x^3-c",
    }
    if n == 1 and kind.modulus is None:
        polys |= {"weier": "1+c*u", "splitWeier": "c*x", "first": "1+c*u*x", "second": "c*u"}
    if n == 1:
        ideals = {
            "powers": ["x^7-x", "c*x^5-c*x"], "lexBasis": ["c*x*(x-c)"], "anyBasis": ["x-c"], "monomials": ["c*x"],
            "divisors": [f"x^3+x+{m}", f"{m}*x^2+{m}"], "leadingDivisors": [f"{m}*x^2+x", f"{m}*x^2+{m}*x"],
            "nilpotent": ["x^3+3", f"x^3+3+{m}*x"],
        }
        members = [["u^2", "x^2+1"], [v, "x-1"]] if kind.modulus is not None else [["x^2"], ["c*u"]]
    else:
        ideals = {
            "lexBasis": ["x^2*(x-c)", "c*(y-x^2)"], "anyBasis": ["c*(y-x^2)"],
            "divisors": ["y^3+x^2*y-x", f"{m}*x*y^2+x^3"],
            "leadingDivisors": [f"{m}*x^2*y^2+x+2*y", f"{m}*x^2*y^2+x"],
            "nilpotent": ["y^3+3", f"y^3+3+{m}*x+{m}*x*y+x^3"],
        }
        ideals = {name: generators + above for name, generators in ideals.items()}
        # The lex basis holds x^16, which is past the bound on the exponents.
        ideals["powers"] = ["y-x^4", "y^4-c*x", *["z-1", "w-c"][:n - 2]]
        ideals["monomials"] = ["x^2", "c*y", "z^2", "w^2"][:n]
        members = [["x^2", "y-c*x", *above], ["u", "y^2-c^4", *above]]
    return ("".join(f"poly {name} = {value};\n" for name, value in polys.items())
            + "".join(f"ideal {name} = {', '.join(value)};\n" for name, value in ideals.items())
            + f"list family = {', '.join(ideal(*member) for member in members)};\n")


def declarations(ring, planted=False):
    """Declares every input, and for the oracles also what was planted in it."""
    code = polynomials(ring)
    for name, (generators, primes) in systems(ring).items():
        code += f"ideal {name} = {', '.join(generators)};\n"
        if planted:
            code += f"list {name}Primes = {', '.join(ideal(*prime) for prime in primes)};\n"
    return code + 'ideal signed = x, main-1, x-c, x+main-d;\nattrib(monomials, "isSB", 1);\n'
