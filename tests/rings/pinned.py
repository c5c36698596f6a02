"""The file of the refused cells. It lists them by cause, in blocks that are products of sets."""
import collections
import itertools
import re
import textwrap

HEADER = """\
# The cells in which a call is refused. `all_rings.py --pin` writes this file.
#
# A block stands for every combination of its entries. A missing line means all, and "all but" lists the
# exceptions. A procedure's name stands for all its calls. The headings quote the messages and are not
# compared. Blocks may overlap, since a cell can have several causes.
"""
# A block grows along the axes in each of these orders, and the one that covers the most is taken.
ORDERS = [(4, 2, 3, 1, 0), (4, 2, 1, 3, 0), (4, 3, 1, 2, 0), (4, 2, 3, 0, 1), (1, 2, 3, 4, 0), (2, 4, 0, 3, 1)]


def cause_of(message):
    """The first clause of a message, without the words that name the ring."""
    clause = re.split(r"[;,:] | \(", message)[1]
    return " ".join(word for word in clause.split() if not re.search(r"[\d()]|ZZ|QQ", word))


def procedure_of(value):
    return value.partition("/")[0] if value.startswith("subres") else value


def expanded(words, values):
    """The values that these words name."""
    if words[:2] == ["all", "but"]:
        return [value for value in values if value not in expanded(words[2:], values)]
    if unknown := set(words).difference(values, map(procedure_of, values)):
        raise ValueError(f"unknown names: {' '.join(unknown)}")
    return [value for value in values if value in words or procedure_of(value) in words]


def read(path, axes):
    """Maps each refused cell to its cause."""
    causes, cause = {}, None
    text = "\n".join(line for line in path.read_text().splitlines() if not line.startswith("#"))
    for block in filter(None, text.replace("\n ", " ").strip().split("\n\n")):
        if block.startswith("== "):
            cause = block.removeprefix("== ")
            continue
        lines = {name: words.split() for name, _, words in (line.partition(":") for line in block.splitlines())}
        sets = [expanded(lines.pop(name), values) if name in lines else values for name, values in axes.items()]
        if lines:
            raise ValueError(f"unknown lines: {' '.join(lines)}")
        causes = dict.fromkeys(itertools.product(*sets), cause) | causes
    return causes


def fits(block, axis, values, answered):
    return answered.isdisjoint(itertools.product(*block[:axis], values, *block[axis + 1:]))


def grown(cell, axes, order, answered):
    """A largest block around a cell that holds no answered one."""
    block = [[value] for value in cell]
    for axis in order:
        block[axis] = [value for value in axes[axis] if fits(block, axis, [value], answered)]
    return block


def tidied(cells, axes, answered):
    """The smallest block around these cells, widened to whole axes and procedures where that is true."""
    block = [[value for value in values if value in present] for values, present in zip(axes, map(set, zip(*cells)))]
    for axis in ORDERS[0]:
        if fits(block, axis, axes[axis], answered):
            block[axis] = axes[axis]
    for procedure in dict.fromkeys(map(procedure_of, block[0])):
        if fits(block, 0, expanded([procedure], axes[0]), answered):
            block[0] = expanded([*block[0], procedure], axes[0])
    return block


def cover(cells, axes, answered):
    """Blocks that hold all these cells and no answered one. Cells that do not exist may be in them."""
    blocks, left = [], set(cells)
    while left:
        seeds = sorted(left)[::len(left) // 3 + 1]
        covered = max((left.intersection(itertools.product(*grown(seed, axes, order, answered)))
                       for seed in seeds for order in ORDERS), key=len)
        blocks.append(tidied(covered, axes, answered))
        left.difference_update(itertools.product(*blocks[-1]))
    return blocks


def shortened(chosen, values):
    """Names a procedure in the place of all its calls."""
    partial = {procedure_of(value) for value in values if value not in chosen}
    return list(dict.fromkeys(value if procedure_of(value) in partial else procedure_of(value) for value in chosen))


def block_text(block, axes):
    text = ""
    for (name, values), chosen in zip(axes.items(), block):
        if others := [value for value in values if value not in chosen]:
            words = min(shortened(chosen, values), ["all", "but", *shortened(others, values)], key=len)
            text += textwrap.fill(" ".join(words), 110, initial_indent=f"{name}:".ljust(14),
                                  subsequent_indent=" " * 14, break_on_hyphens=False) + "\n"
    return text


def write(path, axes, causes, answered):
    """The most frequent causes come first. A later one leaves out the cells that are listed already."""
    text, listed = HEADER, set()
    for cause, _ in collections.Counter(causes.values()).most_common():
        if cells := [cell for cell in causes if causes[cell] == cause and cell not in listed]:
            text += f"\n== {cause}\n"
            for block in cover(cells, list(axes.values()), answered):
                listed.update(itertools.product(*block))
                text += "\n" + block_text(block, axes)
    path.write_text(text)
