"""The Python module in a real Sage, against Sage's own methods. It must be installed by ./run install."""
import doctest
import os
import pickle
import random
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import sage.all
import subresgb
from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from sage.all import (
    AA,
    CBF,
    CC,
    CDF,
    CIF,
    GF,
    QQ,
    RBF,
    RDF,
    RIF,
    RR,
    ZZ,
    ComplexField,
    NumberField,
    PolynomialRing,
    QQbar,
    QuadraticField,
    RealField,
    polygen,
    preparse,
    sage_eval,
    sage_input,
    set_random_seed,
)
from sage.libs.singular.option import opt, opt_ctx, opt_verb
from sage.rings.ideal import Cyclic

T = polygen(QQ)
FIELDS = [QQ, GF(2), GF(32003), GF(9, "a"), GF(2**20, "a"), QuadraticField(-1), NumberField(2 * T**3 - 3, "a")]
R = PolynomialRing(QQ, "x,y")
x, y = R.gens()


def dense(ring, degree):
    return ring({(i, j): random.randint(-99, 99) for i in range(degree + 1) for j in range(degree + 1 - i)})


def planted(ring):
    """Ideals with points over the field, a multiple point and conjugate points; and then a curve."""
    u, v, *rest = ring.gens()
    c = ring.base_ring().gen()
    above = [w**2 - u * w for w in rest]
    return [ring.ideal([(u - c) * (v**2 - u**3), v * (u + v - 1) * (v - c), *above]),
            ring.ideal([u**2 + v**2 + c * u * v - 3, u**3 - v + 1, *above]),
            ring.ideal([u * v - 1, u, *above]), ring.ideal([(u - v) * u, (u - v) * (v + c)]), ring.ideal(0)]


def coordinates(points):
    return [tuple(point[v] for v in sorted(point, reverse=True)) for point in points]


class Case(unittest.TestCase):
    def setUp(self):
        random.seed(1)
        set_random_seed(1)

    def assert_same(self, ours, theirs):
        self.assertEqual((ours, type(ours), str(ours)), (theirs, type(theirs), str(theirs)))


class LikeSage(Case):
    def test_bases(self):
        for field in [*FIELDS, QQ["t"].fraction_field(), ZZ]:
            for names, order in [("x,y", "lex"), ("x,y", "degrevlex"), ("x,y", "invlex"), ("x,y,z", "deglex"),
                                 ("x,y", "negdegrevlex")]:
                for ideal in planted(PolynomialRing(field, names, order=order)):
                    with self.subTest(ideal=ideal, order=order):
                        self.assert_same(subresgb.groebner_basis(ideal), ideal.groebner_basis())

    def test_resultants(self):
        for field in [*FIELDS, ZZ]:
            ring = PolynomialRing(field, "x,y,z")
            u, v, w = ring.gens()
            c = field.gen()
            for f, g in [(u**3 + c * v, u * v - 2), (u * v - 2, u**3 + c * v), (u**2 - w * v, u**3 + v + w), (v, u),
                         (v + 1, v), (ring(0), u), (u * v, u * w)]:
                for variable in [None, u, v]:
                    with self.subTest(field=field, f=f, g=g, variable=variable):
                        self.assert_same(subresgb.resultant(f, g, variable), f.resultant(g, variable))

    def test_genus(self):
        for field in [QQ, GF(101)]:
            u, v = PolynomialRing(field, "u,v").gens()
            for f in [v**2 - u**5 - 1, v**2 - u**3, (u**2 + v**2)**2 - u * v, u * v * (u + v + 1)]:
                self.assert_same(subresgb.genus(f), f.parent().ideal(f).genus())
                self.assertEqual(subresgb.genus(f.parent().ideal(f.homogenize().subs(h=1))), subresgb.genus(f))
        a, b = PolynomialRing(QuadraticField(2), "a,b").gens()
        self.assertEqual(subresgb.genus(b**2 - a**5 - a.base_ring().gen()), 2)

    def test_points_over_the_field(self):
        for field in FIELDS:
            for names in ["x,y", "x,y,z"]:
                for ideal in planted(PolynomialRing(field, names))[:3]:
                    with self.subTest(ideal=ideal):
                        self.assertCountEqual(subresgb.variety(ideal), ideal.variety())

    def test_points_over_a_larger_field(self):
        u, v = PolynomialRing(GF(3), "u,v").gens()
        for ideal, field in [(u.parent().ideal(u**2 + 1, v**2 - u), GF(81, "b")),
                             (R.ideal(x**2 - 2, y**2 - x * y), QuadraticField(2))]:
            self.assertCountEqual(subresgb.variety(ideal, field), ideal.variety(field))

    def test_integer_points(self):
        ideal = R.ideal(x * (2 * x - 1), y**2 - 4)
        self.assertCountEqual(subresgb.variety(ideal, ZZ), ideal.variety(ZZ))

    def test_the_options_of_singular_play_no_part(self):
        ideal = QQ["a,b,c"].ideal("a*b*c-1", "a^2*b-c")
        with opt_ctx(deg_bound=2):
            self.assertEqual(subresgb.groebner_basis(ideal), ideal.groebner_basis())
            self.assertEqual(opt["deg_bound"], 2)

    def test_fields_that_sage_is_slow_with(self):
        relative = QuadraticField(2, "a").extension(T**2 - 3, "b")
        for field, c in [(relative, relative.gen() + relative.base_field().gen()), (GF(2**61 - 1), 5)]:
            ring = PolynomialRing(field, "u,v", order="lex")
            u, v = ring.gens()
            ideal = ring.ideal(u * v - c, u - c * v)
            self.assertEqual(subresgb.groebner_basis(ideal), [u - c * v, v**2 - 1])
            self.assertCountEqual(subresgb.variety(ideal), [{u: c, v: 1}, {u: -c, v: -1}])
            self.assertEqual(subresgb.resultant(*ideal.gens()), c - c * v**2)


class Numbers(Case):
    IDEALS = [R.ideal(x**2 - 1, y**2 - 2), R.ideal(y**2 - x**3 - x**2, y**2 + (x - 1)**2 - 1),
              R.ideal(x**2 + 1, y**2 - x * y), R.ideal(3 * x - 1, y**3 - x), R.ideal(1), R.ideal(x, x + 1),
              PolynomialRing(QQ, "u,v,w").ideal("u^2+v+w-1", "u+v^2+w-1", "u+v+w^2-1"),
              PolynomialRing(QQ, 1, "u").ideal("u^3-2*u")]

    def test_algebraic_numbers(self):
        for ideal in self.IDEALS:
            for field in [AA, QQbar]:
                with self.subTest(ideal=ideal, field=field):
                    ours = subresgb.variety(ideal, field)
                    self.assertCountEqual(coordinates(ours), coordinates(ideal.variety(field)))
                    self.assertTrue(all(c.parent() is field for point in ours for c in point.values()))
                    self.assertTrue(all(f(*point) == 0 for point in coordinates(ours) for f in ideal.gens()))

    def test_multiplicities(self):
        for ideal in self.IDEALS:
            pairs = subresgb.variety(ideal, CC, multiplicities=True)
            self.assertEqual(sum(count for _, count in pairs), ideal.vector_space_dimension())

    def test_floats_intervals_and_balls(self):
        ideal = self.IDEALS[1]
        for exact, fields in [(AA, [RR, RDF, RIF, RBF, RealField(2000)]),
                              (QQbar, [CC, CDF, CIF, CBF, ComplexField(300)])]:
            wanted = [c for point in coordinates(subresgb.variety(ideal, exact)) for c in point]
            for field in fields:
                found = [c for point in coordinates(subresgb.variety(ideal, field)) for c in point]
                self.assertEqual(len(found), len(wanted))
                for ours, value in zip(found, wanted):
                    self.assertIs(ours.parent(), field)
                    self.assertTrue(abs(ours - field(value)) < QQ(2) ** (6 - field.precision()), (field, ours, value))

    def test_a_number_is_a_full_citizen(self):
        for field in [AA, QQbar]:
            value = subresgb.variety(R.ideal(x**3 - 2, y - x**2 - x), field)[-1][y]
            self.assertEqual(pickle.loads(pickle.dumps(value)), value)
            self.assertNotIn(b"subresgb", pickle.dumps(subresgb.variety(R.ideal(x**3 - 2, y - x**2), field)))
        value = subresgb.variety(R.ideal(x**3 - 2, y - x**2 - x), AA)[0][y]
        self.assertEqual(sage_eval(sage_input(value)), AA(2).nth_root(3) + AA(4).nth_root(3))
        self.assertLess(abs(value.n(3000) ** 3 - 6 * value.n(3000) - 6), QQ(2) ** -2990)
        self.assertEqual(value.minpoly(), T**3 - 6 * T - 6)

    def test_simple_coordinates_are_exact_and_stay_small(self):
        self.assertIn("(-1.414213562373095?*I, -1.732050807568878?)",
                      str(coordinates(subresgb.variety(R.ideal(x**2 + 2, y**2 - 3), QQbar))))
        [point, *_] = subresgb.variety(R.ideal(x**30 - 3 * x**3 * y + x - 7, y**2 + y + 2), QQbar)
        self.assertEqual(point[y].real(), QQ(-1) / 2)
        tiny = QQ(10) ** -100
        self.assertIn(abs(subresgb.variety(R.ideal(x**2 + 1, y - 1 - tiny * x), CC)[0][y].imag()), (0, RR(tiny)))

    def test_names_of_singular(self):
        self.assertEqual(len(subresgb.variety(QQ["SOL,MULT,i"].ideal("SOL^2+1", "MULT", "i-SOL"), CC)), 2)

    def test_close_solutions(self):
        tiny = QQ(10) ** -90
        real = coordinates(subresgb.variety(R.ideal((x**2 - 2) * (x**2 - 2 - tiny), y - 1 - tiny), AA))
        self.assertEqual([a**2 - 2 for a, _ in real], [tiny, 0, 0, tiny])
        self.assertEqual([b for _, b in real], [1 + tiny] * 4)
        near = coordinates(subresgb.variety(R.ideal((x - 1)**2 + tiny**2, y), QQbar))
        self.assertCountEqual([a for a, _ in near], [1 + tiny * QQbar.gen(), 1 - tiny * QQbar.gen()])

    def test_number_fields(self):
        for field, target in [(QuadraticField(5), AA), (QuadraticField(5, embedding=RR(-2.2)), QQbar),
                              (QuadraticField(-1), QQbar), (NumberField(2 * T**3 - 3, "a", embedding=RR(1.1)), AA)]:
            ring = PolynomialRing(field, "u,v")
            u, v = ring.gens()
            c = target(QQbar(field.gen()))
            found = coordinates(subresgb.variety(ring.ideal(u - field.gen() * v, v**2 - 2), target))
            self.assertCountEqual(found, [(c * root, root) for root in (target(2).sqrt(), -target(2).sqrt())])


class Errors(Case):
    def test_refusals(self):
        u, v = PolynomialRing(GF(7), "u,v").gens()
        p, q = PolynomialRing(NumberField(T**2 - 2, "a"), "p,q").gens()
        s, t = PolynomialRing(QQ["c"].fraction_field(), "s,t").gens()
        root = p.parent().ideal(p - p.base_ring().gen(), q)
        space = PolynomialRing(QQ, "x,y,z")
        for error, words, call in [
                (ValueError, "dimension", lambda: subresgb.variety(R.ideal(x * y))),
                (ValueError, "dimension", lambda: subresgb.variety(R.ideal(0), AA)),
                (ValueError, "dimension", lambda: subresgb.variety(space.ideal("x", "y"), CC)),
                (ValueError, "dimension", lambda: subresgb.variety(space.ideal("x*y", "z"), AA)),
                (NotImplementedError, "no field that contains", lambda: subresgb.variety(R.ideal(x, y), GF(5))),
                (ValueError, "no embedding", lambda: subresgb.variety(root, AA)),
                (ValueError, "constant", lambda: subresgb.genus(R(1))),
                (ValueError, "ring variable", lambda: subresgb.resultant(x, y, x + y)),
                (ValueError, "must belong", lambda: subresgb.resultant(x, u)),
                (NotImplementedError, "need QQ", lambda: subresgb.variety(u.parent().ideal(u, v), AA)),
                (NotImplementedError, "parameters", lambda: subresgb.genus(s**2 - s.base_ring().gen() * t**3)),
                (NotImplementedError, "one equation", lambda: subresgb.genus(space.ideal("x", "y"))),
                (NotImplementedError, "no polynomials over", lambda: subresgb.genus(RR["x,y"].gen())),
                (ValueError, "must be a polynomial", lambda: subresgb.genus(T)),
                (ValueError, "must be an ideal", lambda: subresgb.groebner_basis(x)),
                (NotImplementedError, "no multivariate", lambda: subresgb.variety(T.parent().ideal(T))),
                (NotImplementedError, "change_ring", lambda: subresgb.genus(ZZ["x,y"]("y^2-x^3")))]:
            with self.subTest(words), self.assertRaisesRegex(error, words):
                call()

    def test_interrupts_leave_sage_whole(self):
        ring = PolynomialRing(QQ, "x,y", order="lex")
        long = ring.ideal(dense(ring, 40), dense(ring, 40))
        left_to_std = Cyclic(PolynomialRing(QQ, 9, "a")).homogenize()
        for call in [lambda: subresgb.groebner_basis(long), lambda: subresgb.groebner_basis(left_to_std),
                     lambda: subresgb.variety(long, ComplexField(90000))]:
            before = int(opt_verb), sys.excepthook
            with self.assertRaises(AlarmInterrupt):
                alarm(1)
                call()
            cancel_alarm()
            killer = subprocess.Popen(["sh", "-c", f"sleep 1; kill -{int(signal.SIGINT)} {os.getpid()}"])
            with self.assertRaises(KeyboardInterrupt):
                call()
            killer.wait()
            self.assertEqual((int(opt_verb), sys.excepthook), before)
            small = ring.ideal(dense(ring, 3), dense(ring, 3))
            self.assertEqual(subresgb.groebner_basis(small), small.groebner_basis())
            self.assertEqual(len(subresgb.variety(small, CC)), len(small.variety(QQbar)))


class Installation(unittest.TestCase):
    def test_both_ways_need_no_setting_and_print_nothing(self):
        """An error and an interrupted call come first, since Sage and Singular would comment on those."""
        script = """import subresgb
from sage.all import *
R = PolynomialRing(QQ, 'x,y', order='lex')
try: subresgb.genus(R(1))
except ValueError: pass
I = R.ideal([R.random_element(40, 800) for _ in 'ab'])
try: alarm(0.5); subresgb.groebner_basis(I)
except AlarmInterrupt: pass
print(subresgb.groebner_basis(R.ideal('x-y', 'x*y-1')))"""
        bare = {name: value for name, value in os.environ.items() if name not in ("SINGULARPATH", "PYTHONPATH")}
        singular = ["Singular", "-q", "-c", 'LIB "subresgb.lib"; ring r; subresGenus(x3+y3+z3); quit;']
        for command, answer in [([sys.executable, "-c", script], "[x - y, y^2 - 1]\n"), (singular, "1\n")]:
            done = subprocess.run(command, env=bare, cwd=tempfile.gettempdir(), stdin=subprocess.DEVNULL, text=True,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=120, check=True)
            self.assertEqual(done.stdout, answer)

    def test_the_examples_of_the_docstrings_and_the_manual(self):
        manual = Path(__file__).parents[2] / "doc/sage.md"
        texts = [subresgb.__doc__, *(getattr(subresgb, name).__doc__ for name in subresgb.__all__),
                 manual.read_text().replace("```", "")]
        for text in texts:
            test = doctest.DocTestParser().get_doctest(text.replace("sage: ", ">>> "), dict(vars(sage.all)), "", "", 0)
            for example in test.examples:
                example.source = preparse(example.source) + "\n"
            self.assertEqual(doctest.DocTestRunner().run(test), (0, len(test.examples)))
            self.assertTrue(test.examples)


if __name__ == "__main__":
    unittest.main()
