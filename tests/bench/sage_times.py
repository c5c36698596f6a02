"""Runs in Sage. Prints the best time in seconds of one call on the ideal I, or on its first generator f."""
import sys
import time

import sage.all
import subresgb

field, order, equations, call = sys.argv[1:5]
names = {**vars(sage.all), "subresgb": subresgb}
ring = sage.all.PolynomialRing(eval(field, names), "y,x", order=order)
generators = [ring(text) for text in equations.split(",")]
# A first call loads what the call needs. Each later one gets a new ideal, since Sage caches results.
y, x = ring.gens()
eval(call, names, {"I": ring.ideal(y**2 - x**3 - 1, x * y - 1), "f": y**2 - x**3 - 1})
print("ready", flush=True)
runs = []
while len(runs) < 50 and sum(runs) < 1:
    given = {"I": ring.ideal(generators), "f": generators[0]}
    start = time.perf_counter()
    eval(call, names, given)
    runs.append(time.perf_counter() - start)
print(f"time {round(1e6 * min(runs))}", flush=True)
