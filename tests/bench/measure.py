"""Times calls in Singular, and msolve beside them. All times are in seconds."""
import os
import re
import select
import shutil
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

from run_singular import SINGULAR, faults, run

PRELUDE = """
LIB "subresgb.lib"; LIB "systems.lib"; LIB "modstd.lib"; LIB "primdec.lib";
system("--ticks-per-sec", 1000000); system("--random", %d);
system("--cpus", 1); system("--threads", 2);
// The best of up to 50 runs, or of as many as start within a second.
proc timed(string call)
{
  int best, time, runs, total;
  for (; runs < 50 && total < 1000000; runs++)
  {
    execute("time = rtimer; def result = " + call + "; time = rtimer - time; kill result;");
    total = total + time;
    if (runs == 0 || time < best) { best = time; }
  }
  print("time " + string(best));
}
proc reduced(ideal I) { option(redSB); def G = std(I); option(noredSB); return(G); }
proc onTwoThreads(ideal I) { system("--cpus", 2); def G = subresStd(I); system("--cpus", 1); return(G); }
"""


class Over(float):
    """A lower bound: the time limit ran out."""


@dataclass
class Bench:
    limit: float
    seed: int
    msolve: str = field(default_factory=lambda: shutil.which("msolve"))
    library: str = None  # a folder to put first on Singular's path, such as a release's

    def environment(self):
        path = ":".join(filter(None, [self.library, os.environ.get("SINGULARPATH")]))
        return {**os.environ, "SINGULARPATH": path}

    def times(self, setup, *calls):
        """One process runs all the calls. If one exceeds the limit, the next ones get another."""
        script = PRELUDE % self.seed + setup + '; print("ready");\n'
        script += "".join(f'timed("{call}");\n' for call in calls)
        found = []
        with subprocess.Popen(SINGULAR, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0,
                              stderr=subprocess.STDOUT, start_new_session=True,
                              env=self.environment()) as process:
            try:
                process.stdin.write(("option(noredefine);" + script).encode())
                process.stdin.close()
                expect(process, "ready", None)
                for _ in calls:
                    match = expect(process, r"time (\d+)", self.limit + 2)
                    if not match:
                        break
                    found.append(int(match[1]) / 1e6)
            finally:
                stop(process)
        if len(found) == len(calls):
            return found
        rest = calls[len(found) + 1:]
        return found + [Over(self.limit)] + (self.times(setup, *rest) if rest else [])

    def output(self, code):
        text = run(PRELUDE % self.seed + code, timeout=3600, env=self.environment())
        if faults(text):
            raise RuntimeError(text)
        return text

    def memory(self, setup, call):
        """In MB: the peak during the first call above the size before it, and the answer's size."""
        shell = 'system("sh", "cd /proc/" + string(system("pid")) + "; %s");'
        text = self.output(f"{setup}; bigint before = memory(0);"
                           + shell % "echo 5 > clear_refs; grep VmRSS status"
                           + f"def result = {call};" + shell % "grep VmHWM status"
                           + 'print("bytes " + string(memory(0) - before));')
        before, peak, answer = (int(re.search(name + r":?\s+(-?\d+)", text)[1])
                                for name in ("VmRSS", "VmHWM", "bytes"))
        return (peak - before) / 1024, answer / 2**20

    def msolve_time(self, setup, flags):
        """Less its time on a trivial system. None if there is no msolve."""
        if not self.msolve:
            return None
        text = self.output(f"{setup}; short = 0; print(varstr(basering)); print(char(basering));"
                           "for (int k = 1; k <= ncols(I); k++) { I[k] = cleardenom(I[k]); }"
                           "print(string(I));")
        names, prime, system = text.splitlines()[:3]
        seconds = self._msolve(names, prime, system, flags)
        return seconds if isinstance(seconds, Over) else seconds - self._msolve(names, prime, names, flags)

    def msolve_count(self, names, system):
        """The number of real solutions that msolve finds over Q."""
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "in.ms")
            source.write_text(f"{names}\n0\n" + system.replace(",", ",\n") + "\n")
            text = subprocess.run([self.msolve, "-f", source], check=True, timeout=self.limit, text=True,
                                  capture_output=True).stdout
        # Each side of a box is a list of two numbers.
        return len(re.findall(r"\[[^][,]+,[^][,]+\]", text)) // len(names.split(","))

    def _msolve(self, names, prime, system, flags):
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "in.ms")
            source.write_text(f"{names}\n{prime}\n" + system.replace(",", ",\n") + "\n")
            runs = []
            while len(runs) < 3 and sum(runs) < 5:
                start = time.perf_counter()
                try:
                    subprocess.run([self.msolve, "-t", "1", *flags.split(), "-f", source, "-o",
                                    Path(folder, "out")], check=True, timeout=self.limit,
                                   capture_output=True)
                except subprocess.TimeoutExpired:
                    return Over(self.limit)
                runs.append(time.perf_counter() - start)
            return min(runs)


def stop(process):
    """With the workers that modStd forks, which would slow every later measurement."""
    os.killpg(process.pid, signal.SIGKILL)


def expect(process, pattern, seconds):
    """Waits for a line that matches, past whatever a peer prints. None if it does not come in time."""
    start = time.monotonic()
    while True:
        left = None if seconds is None else max(start + seconds - time.monotonic(), 0)
        if not select.select([process.stdout], [], [], left)[0]:
            return None
        line = process.stdout.readline().decode()
        if match := re.fullmatch(pattern, line.strip()):
            return match
        if not line or line.startswith(("   ? ", "// **", "Singular : signal")):
            break
    stop(process)
    raise RuntimeError(line + process.stdout.read().decode())
