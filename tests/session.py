#!/usr/bin/env python3
"""Tests that need more than a script: signals, installations, help, and the manual's snippets."""
import math
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

from run_singular import SINGULAR, faults, passing, run

SOURCE = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("SUBRESGB_BUILD", SOURCE / "build"))
PREFIX = Path(shutil.which("Singular")).resolve().parent.parent
LOAD = 'LIB "subresgb.lib";'
JOB = LOAD + "ring r = 0,(y,x),lp; print(string(subresStd(ideal(y^2 - x, y*x - 2))));"
ANSWER = "x3-4,2y-x2\n"


def environment(**changes):
    merged = {**os.environ, **{name: value and str(value) for name, value in changes.items()}}
    return {name: value for name, value in merged.items() if value is not None}


def command(*words, **options):
    done = subprocess.run([str(word) for word in words], text=True, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, timeout=1200, check=False, **options)
    if done.returncode != 0:
        raise AssertionError(done.stdout)
    return done.stdout


class Runner(unittest.TestCase):
    """Singular's exit status says nothing, so a failing script must be seen to fail."""

    def test_failures_are_seen(self):
        for code in ['ERROR("no");', "int i = ;", "quit;", 'LIB "check.lib"; expect(0, "x");',
                     'system("sh", "kill -SEGV " + string(system("pid")));',
                     '"expect error: ^never";', '"expect error: ^this"; ERROR("that");']:
            with self.subTest(code):
                self.assertTrue(faults(run(code)))

    def test_successes_pass(self):
        self.assertFalse(faults(run('int i = 1; "expect error: ^this";\nERROR("this");')))


class Library(unittest.TestCase):
    names = re.findall(r"^proc (\w+)", (SOURCE / "lib/subresgb.lib").read_text(), re.M)

    def test_examples(self):
        self.assertEqual(len(self.names), 33)
        for name in self.names:
            with self.subTest(name):
                self.assertIn(f"{name}(", passing(f"{LOAD} example {name};"))

    def test_help(self):
        with tempfile.NamedTemporaryFile() as index:
            requests = "".join(f"help {name};" for name in ["subresgb.lib"] + self.names)
            output = run(LOAD + requests, env=environment(SINGULAR_IDX_FILE=index.name))
        self.assertIn("OVERVIEW:", output)
        for name in self.names:
            self.assertRegex(output, rf"USAGE: +{name}\(")

    def test_silence_and_progress(self):
        self.assertEqual(passing(LOAD + JOB), ANSWER)
        output = passing(f'{LOAD} LIB "families.lib"; ring r = 32003,(y,x),lp; option(prot);'
                         "ideal G = subresStd(denseCurves(30));")
        self.assertRegex(output, r"// subresStd: evaluation \d+/\d+")

    def test_progress_is_never_silent(self):
        code = (f'{LOAD} ring r = 0,(y,x),lp; option(prot);'
                "subresPrimdec(ideal(x^30030 - 2*x^77 + 5*x - 7, y));\n")
        with subprocess.Popen(SINGULAR, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
            try:
                process.stdin.write(code)
                process.stdin.close()
                # One step inside FLINT takes minutes, and reports nothing itself.
                stages = []
                while len(stages) < 3 or len(set(stages[-3:])) > 1:
                    stages.append(re.fullmatch(r"// subresPrimdec: (.*) \(\d+ ms\)\n",
                                               process.stdout.readline())[1])
            finally:
                process.kill()

    def test_show_tells_the_truth(self):
        for ring, value, text in [
                ("0,(y,x),lp", "ideal(y2 - x3, xy - 2)", "2 generators, no Groebner basis; subresGroebner gives one"),
                ("0,(y,x),dp", "std(ideal(y2 - x3, xy - 2))", "degree 5, staircase y*x, x^3, y^3"),
                ("0,(y,x),dp", "std(ideal(y2 - x3, xy - 2)) + 0", "degree 5, staircase y*x, x^3, y^3"),
                ("0,(y,x),dp", "subresToGB(y2 - x3, xy - 2)", "degree 5, staircase x^5, y"),
                ("0,(x,y),lp", "subresToGB(y2 - x3, xy - 2, x5 - 4)", "degree 5, staircase x^5, y"),
                ("0,(y,x),ds", "subresGroebner(jacob(y3 + x4))", "degree 6, staircase y^2, x^3"),
                ("0,(w,z,y,x),lp", "subresStd(ideal(z2, y - x, x3))", "degree 6, staircase x^3, y, z^2"),
                ("integer,y,lp", "ideal(y2 + 1, 3y + 4)", "2 generators, no Groebner basis; subresGroebner gives one"),
                ("0,(y,x),lp", "subresPrimdec(ideal((y - x2)^3))",
                 "[1] curve of degree 2, multiplicity 3, staircase y^3"),
                ("0,(y,x),lp", "weierstrassForm(3xy2 + xy + 2y + 1, x2)", "x, 1, -1/4*x+1/2"),
                ("0,(x,y,z),lp", "subresDegree(ideal(x^2000, y^2000, z^2000))", "8000000000"),
                ("0,(y,x),lp", "subresPoints(ideal(x2 + 1, y))", "no solutions")]:
            with self.subTest(value):
                self.assertEqual(passing(f"{LOAD} ring r = {ring}; subresShow({value});"), text + "\n")

    def test_show_gives_a_small_part_its_own_digits(self):
        output = passing(f"{LOAD} ring r = 0,(x,y),dp;"
                         "subresShow(subresSolve(ideal((x - 1/(3*number(10)^44))^2 + 1, y)));")
        self.assertEqual(output.count("3.333333333e-45"), 2, output)

    def test_missing_module(self):
        if not faults(run(JOB, env=environment(SINGULARPATH=None))):
            self.skipTest("subresgb is installed for the whole system")
        with tempfile.TemporaryDirectory() as folder:
            shutil.copy(SOURCE / "lib/subresgb.lib", folder)
            output = run(JOB, env=environment(SINGULARPATH=folder))
        self.assertRegex(output, r"\? subresStd: .*cannot load subresgb_kernel.so.*SINGULARPATH")

    def test_module_for_another_singular(self):
        output = run(JOB, env=environment(SINGULARPATH=BUILD / "tests/foreign"))
        self.assertRegex(output, r"\? .*built for another version of Singular.*build and install")
        self.assertNotIn(ANSWER, output)


class Host(unittest.TestCase):
    """A program that embeds Singular, as Sage and OSCAR do. embed.py says what it reports."""

    LONG = LOAD + 'LIB "systems.lib"; system("--cpus", 2); system("--threads", 2);'

    def embedded(self, *words):
        return command(sys.executable, "-B", SOURCE / "tests/embed.py", *words, stdin=subprocess.DEVNULL)

    def test_hooks_stay(self):
        self.assertEqual(self.embedded(JOB), ANSWER + "as before\n")

    def test_local_symbols(self):
        self.assertRegex(self.embedded("--local", JOB), r"\? subresStd: .*RTLD_GLOBAL, not RTLD_LOCAL")

    def test_a_handler_may_jump(self):
        for name in ["SIGINT", "SIGALRM"]:
            with self.subTest(name):
                output = self.embedded("--signal", name, self.LONG + "ring s = 0,(y,x),lp; ideal I = denseCurves(40);",
                                       "ideal G = subresStd(I);", JOB)
                self.assertRegex(output, r"\nthe handler finds all as before\n +\? subresStd: interrupted")
                self.assertTrue(output.endswith(ANSWER + "as before\n"), output)

    def test_out_of_memory(self):
        setup = LOAD + "ring s = 0,(x,y,z),lp; ideal G = x - y - z;"
        output = self.embedded("--memory", 400, setup, "poly g = subresNF(number(3)^10000000*x^3000, G);", JOB)
        self.assertIn("? subresNF: out of memory", output)
        self.assertTrue(output.endswith(ANSWER + "as before\n"), output)


class Pictures(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.file = self.folder / "curve.svg"

    def plot(self, generators, window="", ring="0,(y,x),lp"):
        passing(f'{LOAD} ring r = {ring}; subresPlot(ideal({generators}), "{self.file}"{window});')
        return ElementTree.parse(self.file).getroot()

    @staticmethod
    def having(root, kind):
        return [element for element in root.iter() if element.get("class") == kind]

    def points(self, root, index, left, right, bottom, top):
        """The corners of a curve's path, in the coordinates of that window."""
        frame = root.find("{*}clipPath/{*}rect").attrib
        x, y, side = (float(frame[name]) for name in ("x", "y", "width"))
        return [(left + (float(u) - x) / side * (right - left), top - (float(v) - y) / side * (top - bottom))
                for u, v in re.findall(r"[ML](\S+) ([-\d.]+)", self.having(root, "curve")[index].get("d"))]

    def test_curves_are_true_and_smooth(self):
        root = self.plot("x^2 + 4*y^2 - 4, x*y - 1/2", ", -3, 3, -3/number(2), 2")
        ellipse, hyperbola = (self.points(root, i, -3, 3, -1.5, 2) for i in range(2))
        self.assertLess(max(abs(x * x + 4 * y * y - 4) for x, y in ellipse), 0.001)
        self.assertLess(max(abs(x * y - 0.5) for x, y in hyperbola), 0.001)
        angles = sorted(math.atan2(2 * y, x) for x, y in ellipse)
        self.assertLess(max(b - a for a, b in zip([-math.pi] + angles, angles + [math.pi])), 0.1)
        self.assertEqual(len(self.having(root, "solution")), 4)
        self.assertEqual([e.text for e in self.having(root, "legend")], ["4*y^2+x^2-4", "y*x-1/2", "solution"])

    def test_small_things_are_seen(self):
        root = self.plot("(y^2 - x^3 + x^2)*((x - 50)^2 + (y - 3)^2 - 1/number(10)^80)")
        self.assertEqual(len(self.having(root, "speck")), 2)
        self.assertEqual(len(self.having(root, "singular")), 1)

    def extents(self, root):
        """The width and the height of the first curve, as parts of the window."""
        return [max(axis) - min(axis) for axis in zip(*self.points(root, 0, 0, 1, 0, 1))]

    def test_an_elliptic_curve_with_a_tiny_oval(self):
        """The input is from issue 2339 of the LMFDB."""
        root = self.plot("y^2 - (x^3 - x^2 - 384*x - 2772)")
        branch = [x for x, y in self.points(root, 0, 0, 1, 0, 1) if x > 0.5 and 0 <= y <= 1]
        self.assertGreater(max(branch) - min(branch), 0.25)
        self.assertEqual(len(self.having(root, "speck")), 1)
        self.assertIn("too small to draw", self.having(root, "legend")[1].text)

    def test_branches_have_room(self):
        vertex = min(abs(x) for x, _ in self.points(self.plot("x^2 - y^2 - 1"), 0, -1, 1, -1, 1))
        self.assertLess(vertex, 0.4)
        self.assertGreater(self.extents(self.plot("y - 10^6*x^2"))[0], 0.3)

    def test_one_landmark_has_a_scale(self):
        """The complex roots of the cubic lie 13 away from the real one."""
        labels = [e.text for e in self.plot("y^2 - x^3 + 432").iter() if e.text]
        self.assertTrue({"0", "20"} <= set(labels), labels)

    def test_circles_stay_round(self):
        for distance, notes in (20, []), (1000, ["outside the window: 1 whole component"]):
            root = self.plot(f"x^2 + y^2 - 1, x + y - {distance}")
            width, height = self.extents(root)
            self.assertAlmostEqual(width / height, 1, delta=0.01)
            self.assertGreater(width, 0.05)
            self.assertEqual([e.text for e in self.having(root, "note")], notes)

    def test_a_far_point_hides_no_near_ones(self):
        root = self.plot("x*y*(x + y - 1)*(x - y - 2)*(2*x + y + 1)*((x - 1000)^2 + y^2)")
        self.assertEqual(len({(e.get("cx")[:2], e.get("cy")[:2]) for e in self.having(root, "singular")}), 10)
        self.assertIn("1 singular point", self.having(root, "note")[0].text)

    def test_a_given_window_says_what_it_leaves_out(self):
        root = self.plot("x^2 + y^2 - 0.25, y - 0.1*x, x^2 - 9", ", 0, 1.5, -1, 1", ring="real,(x,y),dp")
        self.assertEqual(self.having(root, "note")[0].text, "outside the window: 2 whole components")
        self.assertEqual(self.having(root, "legend")[1].text, "-0.1*x+y")

    def test_a_tiny_window_far_away(self):
        root = self.plot("(u - number(10)^30)^2 + v^2 - 1/number(10)^20", ring="0,(u,v),dp")
        self.assertGreater(len(self.points(root, 0, 0, 1, 0, 1)), 50)
        self.assertIn("u - 1e30", [e.text for e in root.iter()])

    def test_no_branch_is_invented(self):
        """Near the origin the curve is the line x = 9y. Its turn at (0, 3) lies far above."""
        root = self.plot("y*(y - 3)^2 - x", ", -1/number(10)^20, 1/number(10)^20" * 2)
        inside = [(x, y) for x, y in self.points(root, 0, -1, 1, -1, 1) if abs(x) <= 1]
        self.assertGreater(len(inside), 20)
        self.assertLess(max(abs(x - 9 * y) for x, y in inside), 0.01)

    def test_an_axis_without_extent(self):
        labels = [e.text for e in self.plot("x*(y^2 - 2)").iter() if e.text]
        self.assertIn("0", labels)
        self.assertFalse([label for label in labels if "e-" in label])

    def test_a_circle_far_above(self):
        circle = self.points(self.plot("x^2 + (y - (number(10)^70)/3)^2 - 1"), 0, -1, 1, -1, 1)
        self.assertGreater(len(circle), 50)
        for axis in zip(*circle):
            self.assertTrue(1 < max(axis) - min(axis) < 2)

    def test_a_file_is_replaced_whole(self):
        self.file.write_text("old")
        self.file.chmod(0o640)
        self.assertTrue(faults(run(f'{LOAD} ring r = 0,(y,x),lp; subresPlot(x, "{self.file}", 1);')))
        self.assertRegex(run(f'{LOAD} ring r = 0,(y,x),lp; subresPlot(x, "{self.folder}");'), "cannot write")
        self.assertEqual(self.file.read_text(), "old")
        self.plot("x")
        self.assertEqual(list(self.folder.iterdir()), [self.file])
        self.assertEqual(self.file.stat().st_mode & 0o777, 0o640)


class Show(unittest.TestCase):
    @staticmethod
    def lines(code, ring="0,(x,y),dp"):
        return [line.split() for line in passing(f"{LOAD} ring r = {ring}; {code}").splitlines()]

    def test_a_poly(self):
        self.assertEqual([" ".join(line) for line in self.lines("subresShow((x - y^2)^9); subresShow(poly(0));")],
                         ["poly of degree 18 (9 in x, 18 in y) with 10 terms",
                          "-y^18+9*x*y^16-36*x^2*y^14+84*x^3*y^12+...", "the constant 0"])

    def test_digits_and_all_rows(self):
        solve = "def S = subresSolve(ideal(x^15 - 2, y^2 - 2), 30);"
        self.assertEqual(len(self.lines(solve + "subresShow(S);")), 26)
        rows = self.lines(solve + "subresShow(S, 25);")
        self.assertEqual((len(rows), rows[2][2]), (31, "1.414213562373095048801689"))
        self.assertEqual(self.lines(solve + "setring S; subresShow(SOL, 25);"), rows)
        self.assertEqual(self.lines(solve + "setring S; subresShow(SOL[2], 3);"), [["x", "y"], ["[1]", "1.05", "1.41"]])

    def test_rows_differ(self):
        close = "ideal I = (x - 1)*(x - 1 - 1/number(10)^40)*(x - 3), y;"
        for call in "subresPoints(I)", "subresRealPoints(I, 3)", "subresSolve(I, 50)", "subresSolve(I)":
            rows = self.lines(f"{close} subresShow({call});")
            self.assertNotEqual(rows[1][1:], rows[2][1:], call)
            self.assertEqual(rows[3][1], "3")

    def test_types_of_singular_points(self):
        types = {"x*y": "node", "y^2 - x^3": "cusp", "y^2 - x^8": "A7", "y^3 - x^3": "D4", "x*y^2 - x^4": "D5",
                 "x*y^2 - x^6": "D7 or E7", "y^3 - x^3*y": "D7 or E7", "x*y^2 - x^10": "D11", "y^3 - x^4": "E6",
                 "y^3 - x^5": "E8", "y^3 - x^6": "", "y^3 + x^2*y^2 + x^7": "", "y^3 - x^5*y": "", "y^4 - x^4": ""}
        rows = self.lines("".join(f"subresShow(subresSingularities({f})[1]);" for f in types), "0,(y,x),lp")
        self.assertEqual([" ".join(row[9:]) for row in rows[1::2]], list(types.values()))

    def test_boxes_beside_a_parameter(self):
        rows = self.lines("subresShow(subresRealPoints(ideal(x^2 - 2, y)), 4);", "(0,t),(x,y),dp")
        self.assertEqual(rows[2], ["[2]", "1.414", "0", "1"])


class Manual(unittest.TestCase):
    """A `singular` block must run. A `text` block right after it is what it prints."""

    def test_snippets(self):
        pattern = r"```singular\n(.*?)```\n(?:\n```text\n(.*?)```)?"
        count = 0
        folder = self.enterContext(tempfile.TemporaryDirectory())
        for page in [SOURCE / "README.md", *sorted((SOURCE / "doc").rglob("*.md"))]:
            for code, shown in re.findall(pattern, page.read_text(), re.S):
                count += 1
                with self.subTest(page=page.name, code=code):
                    lines = [line.rstrip() for line in passing(code, cwd=folder).splitlines()]
                    self.assertEqual(lines, shown.splitlines())
        self.assertGreater(count, 5)


class Leaks(unittest.TestCase):
    """An error ends every loop of the interpreter, so failing calls must be written out."""

    def check(self, ring, statement, count=10000):
        sizes = '"sizes"; memory(0); system("sh", "cat /proc/" + string(system("pid")) + "/statm");\n'
        # Singular itself loses some bytes each time it reads the name of a parameter.
        output = run(f"{LOAD} ring r = {ring}; number c = 1; if (npars(r)) {{ c = par(1); }}\n"
                     + f"{statement};\n" * 100 + sizes + f"{statement};\n" * count + sizes)
        self.assertEqual(output.count("? leaving"), count + 100, output[:1000])
        before, after = re.findall(r"sizes\n(\d+)\n(\d+)", output)
        self.assertLess(int(after[0]) - int(before[0]), count, "bytes of memory(0)")
        self.assertLess(int(after[1]) - int(before[1]), 64, "pages of the process")

    def test_failing_calls(self):
        for ring, statement in [
                ("0,(y,x,z),lp", "subresStd(ideal(x*y, z))"),
                ("0,(y,x),ds", "subresSplit(ideal(x, y))"),
                ("0,(y,x),dp", "subresRealPoints(ideal(x*y, y^2 - y))"),
                ("real,(y,x),dp", "subresSolve(ideal(x*y, y^2 - y))"),
                ("0,(y,x,z),dp", "subresSigns(ideal(x^2 - 2, y), z)"),
                ("7,(y,x),dp", "subresPoints(ideal(x*y, y^2 - y))"),
                ("2,(y,x),dp", "subresRUR(ideal(x^2 - x, y^2 - y))"),
                ("0,(y,x),dp", "subresTopology(0)"),
                ("0,(y,x,z),dp", "subresGenus(x*y - z)"),
                ("(0,t),(y,x),dp", "subresSingularities(y^2 - c*x^3)"),
                ("2,(y,x),dp", "subresIntegralBasis(y^2 - x^3)"),
                ("0,(y,x),dp", 'subresPlot(x, "", 0, 1)'),
                ("0,(y,x),lp", "subresToGB(x, y, x*y)"),
                ("0,(y,x),lp", "subresToGBD5(x, y, ideal(x))"),
                ("0,(y,x),lp", "subresMerge(list(ideal(x, y), ideal(x^2, y - 1/3)))"),
                ("0,(y,x,z),lp", "subresPrimdec(ideal(x*y, z^2))"),
                ("(0,t),(y,x),lp", "subresNF(y, ideal(x*y - c, y^2))"),
                ("(9,a),(y,x),lp", "monicForm(c*x*y + 1 + x, x*(x + 1))"),
                ("integer,y,lp", "weierstrassForm(2*y + 3, 6)"),
                ("7,(y,x,u,v),lp", "subresResultant(y^2 - 1, x^20000 + y)"),
                ("7,(y,x),lp", "musserQ(y, x, 1, 2, x)"),
                ("7,(y,x),lp", "lastNonNilD5(x*y, 1, x^2)"),
                ("7,(y,x),lp", "lastNonNil(x*y, 1, x^2)"),
                ("7,(y,x),lp", "subresPRS(y, y^2, x^2)"),
                ("7,(y,x),lp", "isolFactor(x*y, x)"),
                ("7,(y,x),lp", "invertNil(x, 0)"),
                ("7,(y,x),lp", "weierstrassFormD5(y, 1)"),
                ("7,(y,x),lp", "monicFormD5(y, 0)"),
                ("7,(y,x),lp", "subresShow(list(1, list()))")]:
            with self.subTest(statement):
                self.check(ring, statement)


class Interrupt(unittest.TestCase):
    def interrupted(self, setup, call, choice=None, typed="", patience=5):
        """The status and the output of a script that gets Ctrl-C during the call."""
        with tempfile.NamedTemporaryFile("w", suffix=".sing") as script:
            script.write(f'{LOAD} LIB "systems.lib"; system("--cpus", 2); system("--threads", 2);\n'
                         f'{setup}\nprint("started");\ndef G = {call};\nprint("went on, with " + typeof(G));\n')
            script.flush()
            options = [f"--cntrlc={choice}"] if choice else []
            with subprocess.Popen(SINGULAR + options + [script.name], stdin=subprocess.PIPE, text=True,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
                try:
                    process.stdin.write(typed)
                    process.stdin.close()
                    self.assertEqual(process.stdout.readline(), "started\n")
                    time.sleep(0.5)
                    process.send_signal(signal.SIGINT)
                    # The promise is one second; the rest allows for a busy machine.
                    return process.wait(timeout=patience), process.stdout.read()
                finally:
                    process.kill()

    def interrupt(self, setup, call):
        """The user answers Singular's question with a, and goes on at the prompt."""
        _, output = self.interrupted(setup, call, typed="a\noption(noredefine);" + JOB.replace(" r ", " s ") + "\n")
        self.assertRegex(output, r"\? subres\w+: interrupted")
        self.assertIn("? abort...", output)
        self.assertIn(ANSWER, output)

    def test_a_batch_script_ends(self):
        for choice in [None, "q"]:
            status, output = self.interrupted("ring r = 0,(y,x),lp; ideal I = denseCurves(40);", "subresStd(I)", choice)
            self.assertEqual(status, 2)
            self.assertNotIn("went on", output)

    def test_continuing_gives_the_answer(self):
        _, output = self.interrupted("ring r = 65521,(y,x),lp; ideal I = denseCurves(300);", "subresStd(I)",
                                     "c", patience=120)
        self.assertIn("went on, with ideal", output)

    def test_solving(self):
        self.interrupt("ring r = 0,(y,x),lp; ideal I = denseCurves(20);", "subresSolve(I, 30000)")

    def test_invariants_of_curves(self):
        setup = "ring r = 0,(y,x),lp; poly f = ((1 - x - 3*x^2)*y - 1)^4 - x^90001;"
        for name in "subresGenus", "subresSingularities", "subresIntegralBasis":
            self.interrupt(setup, f"{name}(f)")

    def test_singulars_engine(self):
        self.interrupt("ring r = 0,(z,y,x),dp; ideal I = denseSystem(9);"
                       "I = ideal(I[1..2]) + (x + y + z)*ideal(I[3], z - 1);", "subresStd(I)")
        self.interrupt("ring r = 0,(w,z,y,x),dp; ideal I = denseSystem(4); I = I[1..3];", "subresEliminate(I, w*z)")

    def test_f4_and_its_trace(self):
        self.interrupt("ring r = 0,(z,y,x),dp; ideal I = denseSystem(10);", "subresStd(I)")
        self.interrupt("ring r = 32003,(z,y,x),lp; ideal I = denseSystem(25);", "subresStd(I)")
        self.interrupt("ring r = 0,(z,y,x),lp; ideal I = denseSystem(8);", "subresStd(I)")

    def test_std_called_by_groebner(self):
        setup = "ring r = 32003,(w,z,y,x),ds; ideal I = homog(denseSystem(22), w);"
        self.interrupt(setup, "subresGroebner(I)")

    def test_normal_forms_in_space(self):
        self.interrupt("ring r = 32003,(x,y,z),lp; ideal I = x - y - z - 1;", "subresNF(x^3000, I)")

    def test_threads_over_points(self):
        self.interrupt("ring r = 2147483647,(y,x),lp; ideal I = (x+2*y+3)^90, (2*x-y+5)^90;"
                       "I = I[1]*y^900 + x^1000 + I[2], I[2]*x^900 + y^999 + I[1];", "subresStd(I)")

    def test_threads_over_primes(self):
        self.interrupt("ring r = 0,(y,x),lp; ideal I = denseCurves(40);", "subresStd(I)")

    def test_integers(self):
        self.interrupt("ring r = integer,y,lp; ideal I = y^3001 + 9, (y + 1)^3001 + 9;",
                       "subresStd(I)")

    def test_extension_field(self):
        self.interrupt("ring r = (2147483647,a),(y,x),lp; minpoly = a^2 + 1;"
                       "ideal I = denseCurves(130); I[1] = I[1] + a;", "subresStd(I)")

    def test_singulars_own_arithmetic(self):
        self.interrupt("ring r = (0,s,t),(y,x),lp; ideal I = denseCurves(12);"
                       "I = I[1] + s*y^12, I[2] + t*x^12;", "subresStd(I)")

    def test_inside_flint(self):
        self.interrupt("ring r = 0,(y,x),lp; ideal I = x^30030 - 2*x^77 + 5*x - 7, y;",
                       "subresPrimdec(I)")


class Install(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_package(self):
        if PREFIX != Path("/usr"):
            self.skipTest("the package is for Debian's Singular")
        command("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder, cwd=self.folder)
        [package] = self.folder.glob("subresgb_*.deb")
        self.assertRegex(command("dpkg-deb", "-f", package, "Depends"), "singular-ui.*libflint")
        self.assertIn("singular-doc", command("dpkg-deb", "-f", package, "Recommends"))
        self.assertIn("doc/subresgb/README.md", command("dpkg-deb", "-c", package))
        if os.environ.get("SUBRESGB_INSTALL_PACKAGE"):
            self.addCleanup(command, "dpkg", "-r", "subresgb")
            command("dpkg", "-i", package)
            path = None
        else:
            # Without leave to change the system: the same folders, under another root.
            command("dpkg-deb", "-x", package, self.folder)
            searched = command(*SINGULAR, "-c", 'system("SingularLib"); quit;',
                               stdin=subprocess.DEVNULL, env=environment(SINGULARPATH=None))
            folders = [os.path.normpath(p) for p in searched.strip().split(":")]
            path = ":".join(f"{self.folder}{p}" for p in folders)
        self.assertEqual(passing(JOB, cwd="/", env=environment(SINGULARPATH=path)), ANSWER)

    def test_clone(self):
        """Unlike ./run, plain CMake compiles each file on its own, so the layers' symbols can be checked."""
        if not (SOURCE / ".git").exists():
            self.skipTest("this is no git checkout")
        clone, prefix = self.folder / "clone", self.folder / "prefix"
        command("git", "-c", "safe.directory=*", "clone", "-q", SOURCE.as_uri(), clone)
        command("cmake", "-S", clone, "-B", clone / "build", "-DCMAKE_BUILD_TYPE=None", "-DBUILD_TESTING=OFF")
        command("cmake", "--build", clone / "build", "-j", 2, "--target", "all", "subresgb")
        with self.subTest("layers"):
            command(sys.executable, "-B", clone / "tests/layers.py", clone / "build")
        output = command("cmake", "--install", clone / "build", "--prefix", prefix)
        shutil.rmtree(clone)
        [path] = re.findall(r"export SINGULARPATH=(.*)", output)
        self.assertEqual(passing(JOB, cwd="/", env=environment(SINGULARPATH=path)), ANSWER)


if __name__ == "__main__":
    unittest.main(argv=sys.argv)
