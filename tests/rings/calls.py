"""The calls that are made in every ring, each with the check that an oracle makes of its answer."""
from typing import NamedTuple


class Call(NamedTuple):
    code: str
    report: str  # This procedure of report.lib prints the answer.
    check: str  # The answer takes the place of ANSWER.
    lex: bool = True  # The check runs under lex, and otherwise under the ring's ordering.
    integers: bool = False  # The input has zero divisors, and is used over Z and Z/n only.

    @property
    def procedure(self):
        return self.code.partition("(")[0]


def basis(code, check, **rest):
    return Call(code, "reportBasis", check, **{"lex": False} | rest)


def value(code, check, **rest):
    return Call(code, "report", check, **rest)


def on_system(name, system, route="", **rest):
    """The call of a procedure that takes one of the systems, and perhaps the name of a route."""
    arguments = system + (f', "{route}"' if route else "")
    planted = f"ANSWER, {system}, {system}Primes"
    code = f"subres{name}({arguments})"
    call = {
        "Std": basis(code, f"checkStd(ANSWER, {system}, SCALED)"),
        "Groebner": basis(code, f"checkStandard(ANSWER, {system})"),
        "Radical": basis(code, f"checkRadical({planted})"),
        "Split": Call(code, "reportFamily", f"checkFamily(ANSWER, {system}, 1)"),
        "Primdec": Call(code, "reportComponents", f"checkComponents({planted})"),
        "Degree": value(code, f"checkDegree(ANSWER, {system}, UNKNOWNS)"),
        "Points": value(code, f"checkPoints({planted}, UNKNOWNS, SORTED)"),
        "Solve": Call(code, "reportSolutions", f"checkSolutions({planted}, UNKNOWNS)"),
    }.get(name) or value(code, f"check{name}({planted}, UNKNOWNS)")
    return "/".join(filter(None, [call.procedure, system, route])), call._replace(**rest)


def with_condition(name):
    """The call of a solver for the points off the line x = 1."""
    call = on_system(name, "points")[1]
    return f"subres{name}/condition", call._replace(
        code=call.code.replace("points", "points, x-1"),
        check=call.check.replace("points,", "quotient(points, ideal((x-1)^6)),"))


def elimination(system, variables, **rest):
    return f"subresEliminate/{system}", basis(f"subresEliminate({system}, {variables})",
                                              f"checkElimination(ANSWER, {system}, {variables})", **rest)


def block(procedure, arguments):
    name = procedure.removeprefix("subres")
    return procedure, value(f"{procedure}({arguments})", f"check{name[0].upper()}{name[1:]}(ANSWER, {arguments}, Y)")


DIVISORS = ["divisors", "leadingDivisors", "nilpotent"]
TRIPLE = "first, second, splitT"
CALLS = dict([
    *(on_system("Std", system) for system in ["points", "curve", "powers"]),
    on_system("Std", "symmetric", "dense"),
    *(on_system("Groebner", system) for system in ["points", "curve"]),
    *(on_system(name, system, integers=True) for name in ["Std", "Groebner", "Degree"] for system in DIVISORS),
    *(elimination(system, "main", integers=True) for system in DIVISORS),
    elimination("points", "main"),
    elimination("curve", "x"),
    on_system("Split", "points", "dense"),
    on_system("Split", "divisors", integers=True),
    ("subresMerge", basis("subresMerge(family)", "checkMerge(ANSWER, family)", lex=True)),
    ("subresToGB", basis(f"subresToGB({TRIPLE})", f"checkMinimal(ANSWER, ideal({TRIPLE}))", lex=True)),
    ("subresToGBD5", Call(f"subresToGBD5({TRIPLE})", "reportFamily", f"checkFamily(ANSWER, ideal({TRIPLE}), 0)")),
    ("subresNF/lexBasis", value("subresNF(dividend, lexBasis)", "checkNormalForm(ANSWER, dividend, lexBasis)")),
    ("subresNF/anyBasis", value("subresNF(dividend, anyBasis)", "checkNormalForm(ANSWER, dividend, anyBasis)",
                                lex=False)),
    ("subresResultant/pair", value("subresResultant(left, right, main)", "checkResultant(ANSWER, left, right, main)")),
    ("subresResultant/powers", value("subresResultant(powers[1], powers[2], main)",
                                     "checkResultant(ANSWER, powers[1], powers[2], main)")),
    *(on_system("Radical", system) for system in ["points", "curve"]),
    *(on_system("Primdec", system) for system in ["conjugate", "curve"]),
    *(on_system("Degree", system) for system in ["points", "curve"]),
    *(on_system("Points", system) for system in ["symmetric", "conjugate"]),
    *(on_system(name, "points") for name in ["RUR", "RealPoints", "Solve"]),
    *(with_condition(name) for name in ["Points", "RUR", "Solve"]),
    ("subresSigns", value("subresSigns(points, signed)", "checkSigns(ANSWER, points, pointsPrimes, UNKNOWNS, signed)")),
    ("subresTopology", value("subresTopology(nodal)", "checkNodalCurve(ANSWER, UNKNOWNS)")),
    ("subresGenus", value("subresGenus(cubic*(x-c)^2)", 'need(ANSWER == -1, "not two rational components")')),
    ("subresSingularities", value("subresSingularities(cubic)", "checkNode(ANSWER, ideal(x-1, y))")),
    ("subresIntegralBasis", value("subresIntegralBasis(cubic, main)", "checkClosure(ANSWER, ideal(x-1, y))")),
    ("subresPlot", Call("subresPlot(points, picture)", "reportPicture", "checkMarks(ANSWER, points, pointsPrimes)")),
    ("subresShow", Call("subresShow(monomials)", "reportText", "checkStaircase(ANSWER, monomials, UNKNOWNS)")),
    block("weierstrassForm", "weier, T"),
    block("musserQ", "weier, T, DEGREE, 1-c*u, u"),
    block("monicForm", "u*weier, u*T"),
    ("subresPRS/modulo", block("subresPRS", "first, second, T")[1]),
    ("subresPRS/whole", value("subresPRS(left, right)", "checkWholePRS(ANSWER, left, right, main)")),
    block("lastNonNil", "first, second, T"),
    block("isolFactor", "product, u"),
    block("invertNil", "splitting, splitT"),
    block("weierstrassFormD5", "splitWeier, splitT"),
    block("monicFormD5", "u*splitWeier, splitT"),
    block("lastNonNilD5", TRIPLE),
])
