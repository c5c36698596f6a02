"""Reads what a call printed, and turns an answer into statements for the oracles."""
import functools
import re
from fractions import Fraction
from typing import NamedTuple

import batch
import inputs
from calls import CALLS

# subresGroebner stands in for std, so it may pass on this warning of std's.
INEXACT = "// ** groebner base computations with inexact coefficients can not be trusted due to rounding errors\n"
UNWINDING = re.compile(r"   \? (error occurred|leaving)|   skipping text")
DECIMAL = re.compile(r"\d+\.\d+(e[-+]?\d+)?|\d+e[-+]?\d+")
IDEAL = re.compile(r"ideal\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)")
MARK = re.compile(r'<circle cx="([-\d.]+)" cy="([-\d.]+)"[^>]*class="solution"')


class Fault(Exception):
    """A call did something that is neither an answer nor a refusal."""


class Claim(NamedTuple):
    setup: str
    check: str
    answer: str

    @property
    def statement(self):
        return self.check.replace("ANSWER", self.answer) + ";"


@functools.cache
def product_setup(ring):
    return ring.declaration() + inputs.declarations(ring)


@functools.cache
def oracle_setup(ring, lex):
    return ring.for_oracles(lex) + inputs.declarations(ring, planted=True)


@functools.cache
def filled(text, ring):
    """Fills in what a call or a check leaves to the ring."""
    kind, y = ring.kind, inputs.paper_variable(ring)
    # Scaling is compared with that of std where the oracles compute in the same coefficients.
    return (text.replace("SCALED", str(int(not kind.oracle))).replace("UNKNOWNS", f"ideal({ring.unknowns})")
            .replace("DEGREE", str(int(ring.count > 1 or y == "x"))).replace(", Y)", f", {y})")
            .replace("SORTED", str(int(kind.declared == "0"))))


def statement(name, ring):
    call = CALLS[name]
    code = filled(call.code, ring)
    if call.report == "reportText":
        return f'if (1) {{ "="; {code}; }}'
    if call.report == "reportPicture":
        return f"if (1) {{ {code}; reportPicture(); }}"
    return f"{call.report}({code});"


def refusal(name, output):
    """The message of a refusal in our own words, or None for an answer."""
    if "Singular : signal" in output or batch.DIED in output:
        raise Fault("crash or time-out" + (" after the call, in printing its answer" if output[0] == "=" else ""))
    if "// ** " in output:
        raise Fault("warning")
    if "   ? " not in output:
        return None
    first, *rest = output.removeprefix("=\n").splitlines()
    if not first.startswith(f"   ? {CALLS[name].procedure}: ") or not all(map(UNWINDING.match, rest)):
        raise Fault("error in other words than ours")
    return first.removeprefix("   ? ")


def is_left_to_std(ring):
    """Floats have no exact basis, and a second local basis over the integers can take very long."""
    is_local = ring.ordering == "local" or (ring.ordering == "mixed" and ring.variables != "2of4")
    return bool(ring.kind.exact) or (ring.kind.modulus == 0 and is_local)


def exact(text):
    return DECIMAL.sub(lambda match: "(number({})/{})".format(*Fraction(match[0]).as_integer_ratio()), text)


def claims(name, ring, output):
    """What the oracles must confirm of an answer."""
    call = CALLS[name]
    if not output.startswith("=\n"):
        raise Fault("output before the answer")
    answer, *flags = output[2:].splitlines() or [""]
    if call.report == "reportPicture":
        marks = ",".join(f"ideal(number({x}),-number({y}))" for x, y in MARK.findall(output))
        answer, flags = exact(f"list({marks})"), []
    elif call.report == "reportText":
        if not (shown := re.fullmatch(r"(?:degree (\d+), )?staircase ([-\w^*, ]+)", answer)):
            raise Fault("no staircase shown")
        if not shown[1] and "integer" not in ring.kind.declared:
            raise Fault("no degree shown")
        answer = f"list(ideal({shown[2]})" + (f",{shown[1]})" if shown[1] else ")")
    elif call.report == "reportSolutions":
        answer = re.sub(r"\bi\b", "a", exact(answer))
    bases = IDEAL.findall(answer) if call.report in ("reportBasis", "reportFamily", "reportComponents") else []
    if len(flags) != len(bases):
        raise Fault("output beside the answer")
    if call.procedure == "subresGroebner" and is_left_to_std(ring):
        if flags != ["1"]:
            raise Fault("isSB is missing")
        setup = "option(noredSB); " + product_setup(ring)
        return [Claim(setup, call.check.replace("checkStandard", "checkLikeStd"), f'"{answer}"')]
    if ring.kind.field:
        answer = answer.replace("number(", "poly(")
    return [Claim(oracle_setup(ring, call.lex), filled(call.check, ring), answer),
            *(Claim(oracle_setup(ring, False), f"checkFlag({basis}, ANSWER)", flag)
              for basis, flag in zip(bases, flags))]


def spoiled(claim):
    """A claim with a wrong answer: its first polynomial or number is changed, or its flag."""
    if claim.answer in ("0", "1"):
        return claim._replace(answer=str(1 - int(claim.answer)))
    if '"end"' in claim.answer:
        return claim._replace(answer=claim.answer.replace('"end"', '"regular"', 1))
    change = r"\g<0>1+" if "checkMarks" not in claim.check else r"\g<0>1000+"
    return claim._replace(answer=re.sub(r"(poly|ideal|number|int|intvec)\(", change, claim.answer, count=1))
