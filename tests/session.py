#!/usr/bin/env python3
"""Tests that need more than a script: signals, installations, help, and the manual's snippets."""
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import textwrap
import time
import unittest
from pathlib import Path

from run_singular import SINGULAR, faults, passing, run

SOURCE = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("SUBRESGB_BUILD", SOURCE / "build"))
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
        self.assertEqual(len(self.names), 30)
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


class Manual(unittest.TestCase):
    """A `singular` block must run. A `text` block right after it is what it prints."""

    def test_snippets(self):
        pattern = r"```singular\n(.*?)```\n(?:\n```text\n(.*?)```)?"
        count = 0
        for page in [SOURCE / "README.md", *sorted((SOURCE / "doc").glob("*.md"))]:
            for code, shown in re.findall(pattern, page.read_text(), re.S):
                count += 1
                with self.subTest(page=page.name, code=code):
                    lines = [line.rstrip() for line in passing(code).splitlines()]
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
                ("0,(y,x,z),lp", "subresStd(ideal(x, y, z))"),
                ("0,(y,x),dp", "subresSplit(ideal(x, y))"),
                ("0,(y,x),lp", "subresToGB(x, y, x*y)"),
                ("0,(y,x),lp", "subresToGBD5(x, y, ideal(x))"),
                ("0,(y,x),lp", "subresMerge(list(ideal(x, y), ideal(x^2, y - 1/3)))"),
                ("0,(y,x),lp", "subresPrimdec(ideal(x*y, y^2))"),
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
    def interrupt(self, setup, call, after=1.0):
        script = textwrap.dedent(f"""\
            {LOAD} LIB "families.lib"; system("--cpus", 2); system("--threads", 2);
            {setup}
            print("started");
            def G = {call};
            print("stopped");
            ring s = 0,(y,x),lp; print(string(subresStd(ideal(y^2 - x, y*x - 2))));
            """)
        with subprocess.Popen(SINGULAR, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True) as process:
            try:
                process.stdin.write(script)
                process.stdin.close()
                self.assertEqual(process.stdout.readline(), "started\n")
                time.sleep(after)
                process.send_signal(signal.SIGINT)
                # The promise is one second; the rest allows for a busy machine.
                process.wait(timeout=3)
                output = process.stdout.read()
            finally:
                process.kill()
        self.assertRegex(output, r"\? subres\w+: interrupted")
        self.assertTrue(output.endswith("stopped\n" + ANSWER), output)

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
        command("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder, cwd=self.folder)
        [package] = self.folder.glob("subresgb_*.deb")
        self.assertRegex(command("dpkg-deb", "-f", package, "Depends"), "singular-ui.*libflint")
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
        if not (SOURCE / ".git").exists():
            self.skipTest("this is no git checkout")
        clone, prefix = self.folder / "clone", self.folder / "prefix"
        command("git", "-c", "safe.directory=*", "clone", "-q", SOURCE.as_uri(), clone)
        command("cmake", "-S", clone, "-B", clone / "build", "-DBUILD_TESTING=OFF",
                "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_UNITY_BUILD=ON")
        command("cmake", "--build", clone / "build", "-j", 2)
        output = command("cmake", "--install", clone / "build", "--prefix", prefix)
        shutil.rmtree(clone)
        [path] = re.findall(r"export SINGULARPATH=(.*)", output)
        self.assertEqual(passing(JOB, cwd="/", env=environment(SINGULARPATH=path)), ANSWER)


if __name__ == "__main__":
    unittest.main(argv=sys.argv)
