#!/usr/bin/env python3
"""Checks that includes only point up: a folder may use itself and those before it in this list."""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
KERNEL = ("runtime lanes word scalars domain euclid basis resultant ideal ordering primary lifting modular "
          "space roots solve curve")
MODULE = "host request codec plane space solve show procedures domains"
LAYERS = [*(f"kernel/{name}" for name in KERNEL.split()),
          *(f"singular_module/{name}" for name in MODULE.split()), "singular_module"]
# Each outside library has one header that includes it.
GATES = {r"flint/|gmp|a[cr]b": "kernel/runtime/", r"Singular/|polys/|coeffs/": "singular_module/host/"}


def faults(path):
    name = path.relative_to(ROOT)
    if str(name.parent) not in LAYERS:
        yield f"{name}: its folder is no layer"
        return
    text = path.read_text()
    for folder in re.findall(r'#include "(.*)/', text):
        if folder not in LAYERS[:LAYERS.index(str(name.parent)) + 1]:
            yield f"{name}: includes from {folder}"
    for pattern, gate in GATES.items():
        if re.search(f"#include <({pattern})", text) and not str(name).startswith(gate):
            yield f"{name}: includes a library that belongs to {gate}"


files = [path for top in ("kernel", "singular_module") for path in sorted((ROOT / top).rglob("*"))
         if path.suffix in (".h", ".cpp")]
sys.exit("\n".join(fault for path in files for fault in faults(path)) or None)
