r"""
Groebner bases, resultants, solutions and the genus by subresgb

Each function returns what Sage's own method of that name returns. It takes polynomials over the
rational numbers, a number field or a finite field, and computes with ``subresgb.lib`` through
libSingular. Bad input raises :class:`ValueError`, and input that subresgb does not take raises
:class:`NotImplementedError`.

EXAMPLES::

    sage: import subresgb
    sage: R.<x,y> = QQ[]
    sage: subresgb.variety(R.ideal(x^2 + y^2 - 3, x - 1), AA)
    [{x: 1, y: -1.414213562373095?}, {x: 1, y: 1.414213562373095?}]
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import sage.all  # noqa: F401  # Sage's modules work only after this one is imported.
from sage.categories.fields import Fields
from sage.libs.singular.function import lib, singular_function
from sage.libs.singular.option import opt, opt_verb
from sage.misc.converting_dict import KeyConvertingDict
from sage.rings import abc
from sage.rings.complex_interval_field import ComplexIntervalField
from sage.rings.ideal import Ideal_generic
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.multi_polynomial_libsingular import MPolynomialRing_libsingular
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.multi_polynomial_sequence import PolynomialSequence
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.qqbar import AA, AlgebraicNumber, AlgebraicReal, ANDescr, QQbar
from sage.rings.rational_field import QQ
from sage.rings.real_mpfi import RealIntervalField

__all__ = ["genus", "groebner_basis", "resultant", "variety"]

# Sage has no annotations, so these names are for the reader.
Ring: TypeAlias = Any
Ideal: TypeAlias = Any
Polynomial: TypeAlias = Any
Number: TypeAlias = Any
Interval: TypeAlias = Any

# Sage compares algebraic numbers at up to this precision before it computes exactly.
_FIRST_BITS = 128
_REAL_FIELDS = (abc.AlgebraicRealField, abc.RealField, abc.RealDoubleField, abc.RealIntervalField, abc.RealBallField)
_COMPLEX_FIELDS = (abc.AlgebraicField, abc.ComplexField, abc.ComplexDoubleField, abc.ComplexIntervalField,
                   abc.ComplexBallField)
# These words of a refusal say that the question makes sense, but is beyond the library.
_BEYOND_US = re.compile(r"limit|out of memory|coefficients|integers|parameters|modulus|ordering|cannot")


def groebner_basis(ideal: Ideal) -> Any:
    r"""
    Return the reduced Groebner basis of ``ideal``, like ``ideal.groebner_basis()``.

    Sage itself answers if the coefficients are no field, or if the term order is not global.

    EXAMPLES::

        sage: import subresgb
        sage: R.<x,y> = PolynomialRing(QQ, order='lex')
        sage: subresgb.groebner_basis(R.ideal(x^2 + y^2 - 1, 2*x*y - 1))
        [x + 2*y^3 - 2*y, y^4 - y^2 + 1/4]
    """
    ring = _ring_of(ideal, Ideal_generic)
    if not (ring.base_ring().is_field() and ring.term_order().is_global()):
        return ideal.groebner_basis()
    bridge = _bridge(ring)
    basis = [bridge.back(f / f.lc()) for f in _call("subresGroebner", bridge.ideal(ideal)) if f]
    return PolynomialSequence(ring, sorted(basis, reverse=True) or [ring.zero()], immutable=True)


def resultant(f: Polynomial, g: Polynomial, variable: Polynomial | None = None) -> Polynomial:
    r"""
    Return the resultant of ``f`` and ``g``, like ``f.resultant(g, variable)``.

    INPUT:

    - ``f``, ``g`` -- multivariate polynomials
    - ``variable`` -- the variable to eliminate (default: the first one of the ring)

    EXAMPLES::

        sage: import subresgb
        sage: R.<x,y> = GF(7)[]
        sage: subresgb.resultant(x^2 - y, x^3 - 2, x)
        -y^3 - 3
    """
    ring = _ring_of(f, MPolynomial)
    bridge = _bridge(ring)
    try:
        arguments = f, ring.coerce(g), ring.gen() if variable is None else ring.coerce(variable)
    except TypeError as error:
        raise ValueError(f"g and the variable must belong to {ring}") from error
    return bridge.back(_call("subresResultant", *map(bridge.there, arguments)))


def genus(f: Any) -> Integer:
    r"""
    Return the geometric genus of a plane curve, like ``f.parent().ideal(f).genus()``.

    INPUT:

    - ``f`` -- a polynomial in two variables or a homogeneous one in three; or an ideal or a curve
      with one such equation

    For `r` components over the algebraic closure, this is the sum of their genera minus `r - 1`.

    EXAMPLES::

        sage: import subresgb
        sage: R.<x,y,z> = GF(2)[]
        sage: subresgb.genus(y^8 + y - x^9), subresgb.genus(Curve(x^3*y + y^3*z + z^3*x))
        (28, 3)
    """
    if hasattr(f, "defining_ideal"):
        f = f.defining_ideal()
    if isinstance(f, Ideal_generic):
        equations = [g for g in f.gens() if g]
        if len(equations) != 1:
            raise NotImplementedError("the curve must be given by one equation; use its own method genus()")
        [f] = equations
    return Integer(_call("subresGenus", _bridge(_ring_of(f, MPolynomial)).there(f)))


def variety(ideal: Ideal, ring: Ring | None = None, multiplicities: bool = False) -> list[Any]:
    r"""
    Return the solutions of an ideal of dimension 0, like ``ideal.variety(ring)``.

    INPUT:

    - ``ideal`` -- an ideal with finitely many solutions, in any number of variables
    - ``ring`` -- the field of the coordinates (default: the base field); it may also be a larger
      exact field, ``AA``, ``QQbar``, or a real or complex floating-point, interval or ball field
    - ``multiplicities`` -- boolean (default: ``False``); whether to return pairs of a solution and
      its multiplicity

    OUTPUT: a list with a dictionary for each solution, from the variables to the coordinates

    Among real or complex solutions the real ones come first, sorted by one coordinate after another.
    A number field needs an embedding for its solutions to be real or complex numbers.

    EXAMPLES::

        sage: import subresgb
        sage: R.<x,y> = QQ[]
        sage: I = R.ideal(y - x^2, y*(y^2 - 4))
        sage: subresgb.variety(I, multiplicities=True)
        [({x: 0, y: 0}, 2)]
        sage: subresgb.variety(I, RealField(100))[-1]
        {x: 1.4142135623730950488016887242, y: 2.0000000000000000000000000000}
        sage: len(subresgb.variety(I, QQbar))
        5
    """
    home = _ring_of(ideal, Ideal_generic)
    ring = home.base_ring() if ring is None else ring
    is_numeric = isinstance(ring, _REAL_FIELDS + _COMPLEX_FIELDS)
    points = _numeric_points(ideal, ring) if is_numeric else _exact_points(ideal, ring)
    target = home.change_ring(ring)
    pairs = [(KeyConvertingDict(target, zip(target.gens(), point)), Integer(count)) for point, count in points]
    return pairs if multiplicities else [point for point, _ in pairs]


@contextmanager
def _quiet_singular() -> Iterator[None]:
    """Set the options that a call needs, and put the user's back even after an interrupt."""
    options, remarks, hooks = opt.save(), int(opt_verb), (sys.excepthook, sys.unraisablehook)
    try:
        # Sage prints a traceback of its own for each error in Singular.
        sys.excepthook, sys.unraisablehook = lambda *_: None, lambda _: None
        # An interrupted procedure leaves its arguments behind, to be defined again by the next call.
        opt_verb["redefine"] = opt_verb["load_lib"] = False
        opt["red_sb"] = opt["red_tail"] = True
        opt["deg_bound"] = opt["mult_bound"] = 0
        yield
    finally:
        sys.excepthook, sys.unraisablehook = hooks
        opt_verb.load((remarks, 0, 0))
        opt.load(options)


@cache
def _procedures() -> tuple[Callable[..., Any], Callable[..., Any]]:
    """Load the libraries, which lie beside this file or on Singular's path. Return the two ways in."""
    folder = Path(__file__).resolve().parent
    module = folder / "subresgb_kernel.so"
    if module.exists():
        singular_function("load")(str(module))
    for name in "subresgb.lib", "subresgb_sage.lib":
        lib(str(folder / name) if module.exists() else name)
    return singular_function("subresgbRun"), singular_function("subresgbSolutionTexts")


def _call(name: str, *arguments: Any) -> Any:
    """Call a procedure, and turn its refusal into one of our two exceptions."""
    try:
        with _quiet_singular():
            run, solve = _procedures()
            return solve(*arguments) if name == "subresSolve" else run(name, *arguments, [])
    except RuntimeError as error:
        refusal = re.search(r"^subres\w+: (.*)", str(error), re.MULTILINE)
        if not refusal:
            raise
        text = refusal[1].replace("imap it to a ring over Q", "use change_ring(QQ)")
        if "infinitely many" in text:
            raise _positive_dimension() from None
        raise (NotImplementedError if _BEYOND_US.search(text) else ValueError)(text) from None


def _positive_dimension() -> ValueError:
    return ValueError("the ideal has infinitely many solutions, but its dimension should be 0; add an equation, "
                      "or remove a curve by saturation()")


def _ring_of(given: Any, kind: Any) -> Ring:
    """Return the polynomial ring of an argument, which must be an ideal or a polynomial as ``kind`` says."""
    if not isinstance(given, kind):
        wanted = "an ideal, such as R.ideal(f, g)," if kind is Ideal_generic else "a polynomial"
        raise ValueError(f"the argument must be {wanted} of a ring such as R = QQ['x,y']")
    ring = given.ring() if kind is Ideal_generic else given.parent()
    if not isinstance(ring, MPolynomialRing_base):
        raise NotImplementedError(f"{ring} is no multivariate polynomial ring; use one such as QQ['x,y']")
    return ring


class _Bridge(NamedTuple):
    """A ring that libSingular has, and the maps to it from the user's ring and back."""

    ring: Ring
    there: Callable[[Polynomial], Polynomial]
    back: Callable[[Polynomial], Polynomial]

    def ideal(self, given: Ideal) -> Ideal:
        return self.ring.ideal([self.there(f) for f in given.gens()])


def _bridge(ring: Ring) -> _Bridge:
    field = ring.base_ring()
    if isinstance(ring, MPolynomialRing_libsingular):
        return _Bridge(ring, ring, ring)
    absolute, up, down = field, field, field
    if isinstance(field, NumberField) and not field.is_absolute():
        absolute = field.absolute_field("subresgb_generator")
        down, up = absolute.structure()
    other = PolynomialRing(absolute, ring.ngens(), ring.variable_names(), order=ring.term_order())
    if not isinstance(other, MPolynomialRing_libsingular):
        raise NotImplementedError(f"libSingular has no polynomials over {field}; use QQ, a number field, a prime "
                                  "field, or a finite field of characteristic below 2^31")
    return _Bridge(other, lambda f: other({e: up(c) for e, c in f.dict().items()}),
                   lambda f: ring({e: down(c) for e, c in f.dict().items()}))


def _is_solvable(ideal: Ideal) -> bool:
    """Return ``False`` for a unit ideal in which a variable is missing, and refuse any other such ideal."""
    if len({v for f in ideal.gens() for v in f.variables()}) == ideal.ring().ngens():
        return True
    if _call("subresDegree", ideal) != 0:
        raise _positive_dimension()
    return False


def _exact_points(ideal: Ideal, field: Ring) -> list[tuple[list[Number], int]]:
    home = ideal.ring()
    if field is ZZ:
        return [([ZZ(c) for c in point], count) for point, count in _exact_points(ideal, QQ)
                if all(c in ZZ for c in point)]
    if field is not home.base_ring():
        if not (field in Fields() and field.has_coerce_map_from(home.base_ring())):
            raise NotImplementedError(f"{field} is no field that contains {home.base_ring()}; bring the ideal there "
                                      "with change_ring() first")
        home = home.change_ring(field)
        ideal = home.ideal([home(f) for f in ideal.gens()])
    bridge = _bridge(home)
    ideal = bridge.ideal(ideal)
    return [([bridge.back(bridge.ring(c)).constant_coefficient() for c in point], count)
            for point, count in (_call("subresPoints", ideal) if _is_solvable(ideal) else [])]


def _numeric_points(ideal: Ideal, ring: Ring) -> list[tuple[list[Number], int]]:
    is_real = isinstance(ring, _REAL_FIELDS)
    is_algebraic = isinstance(ring, abc.AlgebraicField_common)
    count = ideal.ring().ngens()
    rational, generator = _over_rationals(ideal, AA if is_real else QQbar)
    if not _is_solvable(rational):
        return []
    system = _System(rational, is_real)
    boxes = system.boxes(_FIRST_BITS if is_algebraic else max(_FIRST_BITS, ring.precision() + 16))
    if generator is not None:
        conjugates = generator.minpoly().roots(system.closure, multiplicities=False)
        boxes = [box for box in boxes if system.last_coordinate(box, conjugates) == generator]

    def coordinate(box: _Box, k: int) -> Number:
        if is_algebraic:
            return ring(system.algebraic(box, k))
        if isinstance(ring, (abc.RealField, abc.RealDoubleField, abc.ComplexField, abc.ComplexDoubleField)):
            return ring(box.centres[k])
        return ring(box.sides[k])

    return [([coordinate(box, k) for k in range(count)], box.multiplicity) for box in boxes]


def _over_rationals(ideal: Ideal, closure: Ring) -> tuple[Ideal, Number | None]:
    """
    Return an ideal over ``QQ``, whose variables hide no name of Singular's. The generator of a number
    field becomes its last variable, and then its value in ``closure`` is returned too.
    """
    field, count = ideal.ring().base_ring(), ideal.ring().ngens()
    if not (isinstance(field, NumberField) or field is ZZ):
        raise NotImplementedError(f"real and complex solutions need QQ or a number field, not {field}")
    if field is QQ or all(c in QQ for f in ideal.gens() for c in f.coefficients()):
        plain = PolynomialRing(QQ, count, "v")
        return plain.ideal([plain(f.dict()) for f in ideal.gens()]), None
    if not field.is_absolute():
        raise NotImplementedError("real and complex solutions need an absolute number field; use absolute_field()")
    try:
        generator = QQbar(field.gen())
    except (TypeError, ValueError):
        raise ValueError(f"{field} has no embedding; give it one with embedding=...") from None
    if generator not in closure:
        raise ValueError(f"the embedding of {field} is not real; ask for the complex solutions")
    larger = PolynomialRing(QQ, count + 1, "v")
    equations = [larger({(*exponents, k): part for exponents, c in f.dict().items() for k, part in enumerate(c.list())})
                 for f in ideal.gens()]
    return larger.ideal([*equations, field.polynomial()(larger.gens()[-1])]), closure(generator)


class _Box(NamedTuple):
    """Intervals around the coordinates of one solution, each with at least so many right bits."""

    sides: list[Interval]
    centres: list[Number]
    multiplicity: int
    bits: int

    def overlaps(self, other: _Box) -> bool:
        return all(a.overlaps(b) for a, b in zip(self.sides, other.sides))


class _System:
    """The real or the complex solutions of an ideal over ``QQ``."""

    def __init__(self, ideal: Ideal, is_real: bool) -> None:
        self.ideal = ideal
        self.is_real = is_real
        self.closure = AA if is_real else QQbar
        self._boxes: dict[int, list[_Box]] = {}
        self._roots: dict[int, Number] = {}
        self._eliminants: dict[int, list[Polynomial]] = {}

    def boxes(self, bits: int) -> list[_Box]:
        """Return disjoint boxes around the solutions."""
        if bits not in self._boxes:
            boxes = self._solve(bits)
            self._boxes[bits] = boxes if _are_disjoint(boxes, bits) else self.boxes(2 * bits)
        return self._boxes[bits]

    def _solve(self, bits: int) -> list[_Box]:
        digits = bits * 31 // 100 + 4
        reals, complexes = RealIntervalField(4 * digits), ComplexIntervalField(4 * digits)
        field = reals if self.is_real else complexes
        boxes = [_Box([field(reals(*ends)) for ends in sides], [sum(ends) / 2 for ends in sides], count, bits)
                 for sides, count in _call("subresRealPoints", self.ideal, digits)]
        if self.is_real:
            return boxes
        # The digits are right up to a unit in the last place, relative to the modulus.
        error = reals(-1, 1) / 10 ** (digits - 2)
        for texts, count in _call("subresSolve", self.ideal, digits)[len(boxes):]:
            values = [complexes(*(reals(text.strip("()")) for text in parts)) for parts in texts]
            sides = [z + abs(z) * complexes(error, error) for z in values]
            boxes.append(_Box(sides, [z.center() for z in values], count, bits))
        return boxes

    def refined(self, box: _Box, bits: int) -> _Box:
        """Return a box of at least that precision around the same solution."""
        if box.bits >= bits:
            return box
        while len(near := [other for other in self.boxes(bits) if other.overlaps(box)]) > 1:
            bits *= 2
        return near[0]

    def last_coordinate(self, box: _Box, candidates: list[Number]) -> Number:
        """Return the last coordinate, given that it is one of these distinct algebraic numbers."""
        while True:
            side = box.sides[-1]
            near = [root for root in candidates if root.interval(side.parent()).overlaps(side)]
            if len(near) == 1:
                return near[0]
            box = self.refined(box, 2 * box.bits)

    @cached_property
    def parametrization(self) -> tuple[Polynomial, Polynomial, Polynomial, list[Polynomial]]:
        """The form t, and univariate m, d and N: m is squarefree, and a solution is N/d at the root t of m."""
        form, m, d, numerators = _call("subresRUR", self.ideal)
        m, d, *numerators = map(_univariate, [m, d, *numerators])
        return form, m // m.gcd(m.derivative()), d, numerators

    def root(self, box: _Box) -> Number:
        """Return the root of m that belongs to the solution in one of the first boxes."""
        if id(box) not in self._roots:
            form, m, _, _ = self.parametrization
            fine = box
            # The roots of m are the values of the form, so an interval that meets no other isolates one.
            while sum(form(*other.sides).overlaps(form(*fine.sides)) for other in self.boxes(fine.bits)) > 1:
                fine = self.refined(fine, 2 * fine.bits)
            value = form(*fine.sides)
            is_real = self.is_real or value.imag().is_zero()
            self._roots[id(box)] = AA.polynomial_root(m, value.real()) if is_real else QQbar.polynomial_root(m, value)
        return self._roots[id(box)]

    def eliminant(self, k: int) -> list[Polynomial]:
        """Return the minimal polynomials of coordinate k of all complex solutions."""
        if k not in self._eliminants:
            ring = self.ideal.ring()
            [f] = _call("subresEliminate", self.ideal, ring.prod(ring.gens()) // ring.gen(k))
            self._eliminants[k] = [g for g, _ in _univariate(f).factor()]
        return self._eliminants[k]

    def by_minimal_polynomial(self, box: _Box, k: int) -> Number:
        """Return a coordinate as a root of its minimal polynomial. A part of it that is zero is exactly so."""
        while True:
            side = box.sides[k]
            # If a polynomial has only one root in a symmetric box, that root is its own mirror image.
            may_be_real, may_be_imaginary = side.imag().contains_zero(), side.real().contains_zero()
            if not self.is_real and (may_be_real or may_be_imaginary):
                side = side.union(side.conjugate() if may_be_real else -side.conjugate())
            g, *others = [g for g in self.eliminant(k) if side.parent()(g(side)).contains_zero()]
            if not others and not side.parent()(g.derivative()(side)).contains_zero():
                break
            box = self.refined(box, 2 * box.bits)
        if g.degree() == 1:
            return -g[0] / g[1]
        if may_be_real:
            return AA.polynomial_root(g, side.real())
        if may_be_imaginary and not any(g.list()[1::2]):
            turned = g.parent()([c * (-1) ** (j // 2) for j, c in enumerate(g.list())])
            return QQbar.gen() * AA.polynomial_root(turned, side.imag())
        return QQbar.polynomial_root(g, side)

    def exact(self, box: _Box, k: int) -> Number:
        """Return a coordinate in Sage's own terms. Those that tell all solutions apart share one number field."""
        _, m, d, numerators = self.parametrization
        if sum(g.degree() for g in self.eliminant(k)) < m.degree():
            return self.closure(self.by_minimal_polynomial(box, k))
        root = self.root(box)
        root.exactify()
        return self.closure(numerators[k](root) / d(root))

    def algebraic(self, box: _Box, k: int) -> Number:
        """Return a coordinate. It is exact from the start if it looks rational, or has a part that looks like zero."""
        side = box.sides[k]
        if side.is_zero():
            return 0
        if side.imag().is_zero():
            guess = side.real().simplest_rational()
            is_special = 3 * guess.denominator().nbits() + guess.numerator().nbits() < box.bits
        else:
            is_special = side.imag().contains_zero() or side.real().contains_zero()
        if is_special:
            return self.by_minimal_polynomial(box, k)
        # Sage's arithmetic dispatches on the types of its own descriptions, so ours goes inside a negation.
        return -(AlgebraicReal if self.is_real else AlgebraicNumber)(_MinusCoordinate(self, box, k))


def _univariate(f: Polynomial) -> Polynomial:
    return PolynomialRing(QQ, "t")({sum(exponents): c for exponents, c in f.dict().items()})


def _are_disjoint(boxes: list[_Box], bits: int) -> bool:
    """Return whether a polynomial in pi, with the parts of the coordinates for coefficients, tells all boxes apart."""
    pi = RealIntervalField(2 * bits).pi()
    values = [sum((z.real() + pi * z.imag()) * pi ** (2 * k) for k, z in enumerate(box.sides)) for box in boxes]
    return all(a < b for a, b in pairwise(sorted(values, key=lambda value: value.lower())))


class _MinusCoordinate(ANDescr):  # type: ignore[misc]
    """
    Describes minus a coordinate to Sage's algebraic numbers. Its intervals come from the boxes, and the
    parametrization is computed only when Sage asks for the exact value.
    """

    def __init__(self, system: _System, box: _Box, k: int) -> None:
        self._system, self._box, self._k = system, box, k

    def is_complex(self) -> bool:
        return not self._system.is_real

    def _interval_fast(self, prec: int) -> Interval:
        field = RealIntervalField(prec) if self._system.is_real else ComplexIntervalField(prec)
        return -field(self._system.refined(self._box, prec).sides[self._k])

    def exactify(self) -> Any:
        value = -self._system.exact(self._box, self._k)
        value.exactify()
        return value._descr

    # What is saved consists of Sage's own objects, so it loads without this module.
    def _plain(self) -> Any:
        return (-self._system.closure(self._system.by_minimal_polynomial(self._box, self._k)))._descr

    def __reduce__(self) -> Any:
        return self._plain().__reduce__()

    def handle_sage_input(self, builder: Any, coerce: bool, is_qqbar: bool) -> Any:
        return self._plain().handle_sage_input(builder, coerce, is_qqbar)
