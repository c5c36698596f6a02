#!/usr/bin/env python3
"""Runs a test script in Singular and judges its output.

Singular exits with 0 after errors and even crashes, so the output decides. A script fails on an
error, a warning, a signal, or if it does not reach its end. A line `expect error: REGEX` announces
that the next error is wanted, and that its first line matches.

SUBRESGB_PRELOAD names the libraries that Singular must load first, for a sanitized module.
"""
import argparse
import os
import re
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

PRELOAD = os.environ.get("SUBRESGB_PRELOAD")
# Singular frees little at its end, so the tests look for leaks by other means.
LAUNCHER = ["env", f"LD_PRELOAD={PRELOAD}", "ASAN_OPTIONS=detect_leaks=0"] if PRELOAD else []
SINGULAR = [*LAUNCHER, "Singular", "-q", "--no-rc", "-t"]
SENTINEL = "the script has ended"
ANNOUNCEMENT = "expect error: "
SKIPPED = 77


def faults(output):
    """The reasons why this output is a failure."""
    found = []
    wanted = None
    unwinding = False
    for line in output.splitlines():
        if line.startswith(ANNOUNCEMENT):
            if wanted:
                found.append(f"no error matched {wanted}")
            wanted = line[len(ANNOUNCEMENT):]
        elif "   ? " in line:
            message = line.split("   ? ", 1)[1]
            if wanted and re.search(wanted, message):
                wanted, unwinding = None, True
            elif not (unwinding and re.match("error occurred|leaving", message)):
                found.append(line)
            continue
        elif line.startswith("   skipping text"):
            continue
        elif "Singular : signal" in line or "// ** " in line:
            found.append(line)
        unwinding = False
    if wanted:
        found.append(f"no error matched {wanted}")
    if not output.rstrip().endswith(SENTINEL):
        found.append("the script did not reach its end")
    return found


def run(code, timeout=600, memory=None, **options):
    """The output of Singular on this code, with a limit in bytes on its address space."""
    def limit():
        # A sanitizer reserves terabytes of addresses.
        if memory and not PRELOAD:
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))

    with tempfile.NamedTemporaryFile("w", suffix=".sing") as script:
        script.write(f'option(noredefine); {code}\nprint("{SENTINEL}");\nquit;\n')
        script.flush()
        return subprocess.run(SINGULAR + [script.name], stdin=subprocess.DEVNULL, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=timeout,
                              preexec_fn=limit, check=False, **options).stdout


def passing(code, **options):
    """The output without the sentinel. Ends the program if the code fails."""
    output = run(code, **options)
    if reasons := faults(output):
        sys.exit(output + "\nFAILED:\n" + "\n".join(reasons))
    return output[:output.rindex(SENTINEL)]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scripts", nargs="+", type=Path, help="run one after the other")
    parser.add_argument("--memory", type=int, help="limit on the address space, in MB")
    parser.add_argument("--timeout", type=int, default=86400, help="in seconds")
    parser.add_argument("--isa", help="instruction set; skips the test where there is none")
    args = parser.parse_args()
    if not all(script.exists() for script in args.scripts):
        sys.exit(SKIPPED)
    if args.isa:
        os.environ["SUBRESGB_ISA"] = args.isa
        if "no instruction set" in run('LIB "subresgb.lib"; ring r; subresStd(0);'):
            sys.exit(SKIPPED)
    code = "\n".join(script.read_text() for script in args.scripts)
    print(passing(code, timeout=args.timeout, memory=args.memory and args.memory << 20), end="")


if __name__ == "__main__":
    main()
