#!/usr/bin/env python3
"""Checks that each folder uses only itself and the layers below it.

The tables of doc/architecture.md list the layers, lowest first. Files directly in kernel/ or
singular_module/ lie above the folders of their table.

Usage: layers.py [BUILD]. With BUILD, the folder of a finished file-by-file CMake build, it checks the
symbols of the object files too. That the kernel needs nothing but FLINT, Arb, GMP and the runtime is
left to the linker: bench_kernels links all of the kernel's objects with those alone.
"""
import json
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HEADINGS = {"kernel": "The kernel", "singular_module": "The module"}
# The headers of each outside library are included in one folder only.
GATES = {r"flint/|gmp|a[cr]b": "kernel/runtime", r"Singular/|polys/|coeffs/": "singular_module/host"}
# The name of a class, function or variable that a header declares at the start of a line.
DECLARED = re.compile(r"^(?:class|struct) (\w+)|^\w[^(=\n]*?\b(\w+)[(;]", re.MULTILINE)


def read_layers(root):
    """The folders, from the lowest to the highest."""
    page = (root / "doc/architecture.md").read_text()
    layers = []
    for top, heading in HEADINGS.items():
        section = page.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
        layers += [f"{top}/{name}" for name in re.findall(r"^\| `([\w/]+)` \|", section, re.MULTILINE)] + [top]
    return layers


def read_files(root):
    """The text of each header and source, by its path from the root."""
    return {path.relative_to(root): path.read_text()
            for top in HEADINGS for path in sorted((root / top).rglob("*")) if path.suffix in (".h", ".cpp")}


def folder_faults(layers, files):
    folders = {str(path.parent) for path in files}
    for folder in sorted(folders - set(layers)):
        yield f"{folder}: has code, but no row in doc/architecture.md"
    for folder in sorted(set(layers) - folders - set(HEADINGS)):
        yield f"{folder}: has a row in doc/architecture.md, but no code"
    for folder in sorted({folder for folder in layers if layers.count(folder) > 1}):
        yield f"{folder}: has several rows in doc/architecture.md"


def name_faults(files):
    places = defaultdict(set)
    for path in files:
        places[path.stem].add(str(path.parent))
    for stem, folders in places.items():
        if len(folders) > 1:
            yield f"{stem}: names files in {' and '.join(sorted(folders))}"


def include_faults(layers, files):
    for path, text in files.items():
        allowed = layers[:layers.index(str(path.parent)) + 1]
        for folder in re.findall(r'#include "([^"]*)/', text):
            if folder not in allowed:
                yield f"{path}: includes from {folder}"
        for pattern, gate in GATES.items():
            if re.search(f"#include <({pattern})", text) and str(path.parent) != gate:
                yield f"{path}: includes a library that belongs to {gate}"


def read_symbols(root, build, files):
    """Triples of a source, nm's letter for the kind of a global symbol, and its demangled name."""
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if source.parent.name == "Unity":
            sys.exit(f"{build}: a unity build joins the layers; configure with -DCMAKE_UNITY_BUILD=OFF")
        if source.is_relative_to(root) and source.relative_to(root) in files:
            target = re.search(r" -o (\S+)", entry["command"])[1]
            listing = subprocess.check_output(["nm", "-gC", target], cwd=entry["directory"], text=True)
            for kind, name in re.findall(r"^[0-9a-f]* +(\w) (.*)", listing, re.MULTILINE):
                yield source.relative_to(root), kind, name


def symbol_faults(layers, files, symbols):
    def level(path):
        return layers.index(str(path.parent))

    if not symbols:
        yield "the build has no objects of these sources"
    # Of weak definitions only ours count, since the runtime has its own copies of the others.
    lowest = {}
    for path, kind, name in sorted(symbols, key=lambda symbol: level(symbol[0])):
        if kind in "TDBR" or (kind in "WVu" and "subresgb::" in name):
            lowest.setdefault(name, path)
    headers = defaultdict(list)
    for path, text in files.items():
        for match in DECLARED.finditer(text if path.suffix == ".h" else ""):
            headers[match[1] or match[2]].append(path)

    for path, kind, name in symbols:
        if kind == "U" and level(lowest.get(name, path)) > level(path):
            yield f"{path}: uses {name}, which {lowest[name]} defines"
        # This goes by the name of the function, or of its class, so an overload in its own folder hides it.
        if kind in "TDBR":
            declaring = headers[re.match(r"(?:[a-z_]+::)*(\w*)", name)[1]]
            below = [header for header in declaring if level(header) < level(path)]
            if below and all(header.parent != path.parent for header in declaring):
                yield f"{below[0]}: declares {name}, which {path} defines"


def faults(root, build=None):
    layers, files = read_layers(root), read_files(root)
    # The other checks need a layer for each file.
    if found := list(folder_faults(layers, files)):
        return found
    found = [*name_faults(files), *include_faults(layers, files)]
    if build:
        found += symbol_faults(layers, files, sorted(set(read_symbols(root, build, files))))
    return found


def check_planted_faults():
    """The checker must report the faults of a toy project, and not its call downwards."""
    toy = {"doc/architecture.md": "\n## The kernel\n| `low` |\n| `high` |\n",
           "kernel/low/a.h": '#include "kernel/high/b.h"\nint up();\nint down();\n',
           "kernel/low/a.cpp": "int up();\nint down() { return up(); }\n",
           "kernel/high/a.cpp": "int down();\nint up() { return down(); }\n"}
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder).resolve()
        for name, text in toy.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_text(text)
        entries = [{"directory": folder, "file": f"{root}/{name}", "command": f"c++ -o {name}.o -c {name}"}
                   for name in toy if name.endswith(".cpp")]
        for entry in entries:
            subprocess.run(entry["command"].split(), cwd=root, check=True)
        (root / "compile_commands.json").write_text(json.dumps(entries))
        found = faults(root, root)
    assert found == ["a: names files in kernel/high and kernel/low",
                     "kernel/low/a.h: includes from kernel/high",
                     "kernel/low/a.h: declares up(), which kernel/high/a.cpp defines",
                     "kernel/low/a.cpp: uses up(), which kernel/high/a.cpp defines"], found


if __name__ == "__main__":
    check_planted_faults()
    sys.exit("\n".join(faults(ROOT, Path(sys.argv[1]) if sys.argv[1:] else None)) or None)
