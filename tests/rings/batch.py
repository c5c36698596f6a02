"""Runs many short statements in few Singular processes, and gives each its own output."""
import os
import re
import subprocess
from pathlib import Path

import run_singular

HERE = Path(__file__).resolve().parent
MARK = re.compile(r"^@(\d+|setup)\n", re.MULTILINE)
DIED = "Singular ended here, by a crash or at the time limit"


def output_of(code, seconds):
    path = os.pathsep.join(filter(None, [os.environ.get("SINGULARPATH"), str(HERE)]))
    try:
        return run_singular.run(code, timeout=seconds, env=os.environ | {"SINGULARPATH": path}, errors="replace")
    except subprocess.TimeoutExpired as expired:
        return (expired.stdout or b"").decode(errors="replace")


def script(header, jobs, start, seconds):
    lines, current = ['"@setup";', header], None
    for index in range(start, len(jobs)):
        setup, statement = jobs[index]
        if setup != current:
            # This limit on processor time starts anew in each ring.
            lines += ['"@setup";', f'system("alarm", {seconds});', setup]
            current = setup
        lines.append(f'"@{index}"; {statement}')
    return "\n".join(lines)


def outputs(header, jobs, seconds):
    """The output of each job, which is a silent setup and a statement. Neighbours share equal setups.

    Singular goes on after a crash, but cannot be trusted then. So a new process takes the jobs that are left.
    """
    results = []
    while len(results) < len(jobs):
        output = output_of(script(header, jobs, len(results), seconds), 60 * seconds)
        whole, ended, _ = output.rpartition(run_singular.SENTINEL)
        pieces = MARK.split(whole if ended else output + DIED)
        done = len(results)
        for mark, text in zip(pieces[1::2], pieces[2::2]):
            if mark == "setup":
                if text:
                    raise RuntimeError(f"this setup failed:\n{header}\n{jobs[len(results)][0]}\n{text}")
                continue
            results.append(text)
            if "Singular : signal" in text:
                results[-1] = text[:text.index("Singular : signal")] + re.search("Singular : signal.*", text)[0]
                break
        if len(results) == done:
            raise RuntimeError(f"Singular did not start:\n{output}")
    return results
