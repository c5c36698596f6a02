"""The Python module beside Sage's own methods. Run it in Sage's environment, after ./run install."""
import importlib.util
import subprocess
import sys

from measure import Over, expect, stop
from tables import HERE, against, args, bench, ms, section

ROWS = [
    *(("QQ", "degrevlex", f"denseCurves({d})", "subresgb.variety(I, AA)", "I.variety(AA)") for d in (4, 6)),
    ("QQ", "degrevlex", "denseCurves(4)", "subresgb.variety(I, QQbar)", "I.variety(QQbar)"),
    ("GF(32003)", "degrevlex", "denseCurves(12)", "subresgb.variety(I)", "I.variety()"),
    ("GF(32003)", "lex", "denseCurves(20)", "subresgb.groebner_basis(I)", "I.groebner_basis()"),
    ("QQ", "lex", "denseCurves(6)", "subresgb.groebner_basis(I)", "I.groebner_basis()"),
    ("QQ", "degrevlex", "denseCurves(20)", "subresgb.groebner_basis(I)", "I.groebner_basis()"),
    ("QQ", "degrevlex", "rationalCurve(7)", "subresgb.genus(f)", "f.parent().ideal(f).genus()"),
]


def sage_time(*words):
    with subprocess.Popen([sys.executable, "-B", HERE / "sage_times.py", *words], stdin=subprocess.DEVNULL, bufsize=0,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, start_new_session=True) as process:
        try:
            expect(process, "ready", None)
            match = expect(process, r"time (\d+)", args.limit + 2)
        finally:
            stop(process)
    return int(match[1]) / 1e6 if match else Over(args.limit)


@section("field", "order", "input", "call", "time", "Sage's own method")
def sage():
    for field, order, name, ours, theirs in ROWS if importlib.util.find_spec("sage") else []:
        equations = bench.output(f"ring r = 0,(y,x),lp; short = 0; print(string({name}));").splitlines()[0]
        seconds = sage_time(field, order, equations, ours)
        yield field, order, name, f"`{ours}`", ms(seconds), against(sage_time(field, order, equations, theirs), seconds)
