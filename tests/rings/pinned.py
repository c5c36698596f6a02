"""The file of the refused cells. It is a union of blocks, and each block is a product of sets."""
import itertools
import textwrap

HEADER = """\
# The cells in which a call is refused. `all_rings.py --pin` writes this file.
# A block stands for every combination of its entries. A missing line means all, and "all but"
# lists the exceptions. A procedure's name stands for all its calls. Blocks may overlap.
"""


def expanded(words, values):
    """The values that these words name."""
    if words[:2] == ["all", "but"]:
        excepted = expanded(words[2:], values)
        return [value for value in values if value not in excepted]
    return [value for value in values if named(value, words)]


def named(value, words):
    return value in words or value.startswith(tuple(word + "/" for word in words if word.startswith("subres")))


def read(path, axes):
    cells = set()
    text = "\n".join(line for line in path.read_text().splitlines() if not line.startswith("#"))
    for block in text.replace("\n ", " ").strip().split("\n\n"):
        lines = {name: words.split() for name, _, words in (line.partition(":") for line in block.splitlines())}
        if lines:
            cells.update(itertools.product(*(expanded(lines[name], values) if name in lines else values
                                             for name, values in axes.items())))
    return cells


def grown(cell, axes, order, answered):
    """A largest block around a cell that holds no answered one."""
    block = [[value] for value in cell]
    for axis in order:
        block[axis] = [value for value in axes[axis]
                       if answered.isdisjoint(itertools.product(*block[:axis], [value], *block[axis + 1:]))]
    return block


def cover(axes, refused, answered):
    """Blocks that hold all refused cells, with the largest first. Cells that do not exist may be in them."""
    blocks, left = [], set(refused)
    orders = [(4, 2, 3, 1, 0), (4, 2, 1, 3, 0), (4, 3, 1, 2, 0), (4, 2, 3, 0, 1), (1, 2, 3, 4, 0), (2, 4, 0, 3, 1)]
    for cell in refused:
        if cell in left:
            block = max((grown(cell, axes, order, answered) for order in orders),
                        key=lambda block: len(left.intersection(itertools.product(*block))))
            left.difference_update(itertools.product(*block))
            blocks.append((block, set(refused).intersection(itertools.product(*block))))
    blocks.sort(key=lambda entry: len(entry[1]))
    for entry in list(blocks):
        if not entry[1].difference(*(other[1] for other in blocks if other is not entry)):
            blocks.remove(entry)
    return [block for block, _ in reversed(blocks)]


def shortened(chosen, values):
    """Names a procedure in the place of all its calls."""
    words = []
    for value in chosen:
        procedure = value.partition("/")[0]
        whole = value.startswith("subres") and all(v in chosen for v in values if named(v, [procedure]))
        words.append(procedure if whole else value)
    return list(dict.fromkeys(words))


def write(path, axes, refused, answered):
    text = HEADER
    for block in cover(list(axes.values()), refused, answered):
        text += "\n"
        for (name, values), chosen in zip(axes.items(), block):
            if others := [value for value in values if value not in chosen]:
                words = min(shortened(chosen, values), ["all", "but", *shortened(others, values)], key=len)
                text += textwrap.fill(" ".join(words), 110, initial_indent=f"{name}:".ljust(14),
                                      subsequent_indent=" " * 14, break_on_hyphens=False) + "\n"
    path.write_text(text)
