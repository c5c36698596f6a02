"""A log-log plot as SVG."""
from math import log10

WIDTH, HEIGHT, MARGIN = 640, 400, 60
COLOURS = ["#0b5fa5", "#c2571a", "#2f7d32", "#7b3fa0"]


def plot(series, x_label):
    """`series` maps a name to a list of (size, seconds)."""
    points = [point for line in series.values() for point in line]

    def scale(axis, start, end):
        low, high = (log10(extreme(p[axis] for p in points)) for extreme in (min, max))
        return lambda value: round(start + (end - start) * (log10(value) - low) / (high - low), 1)

    x, y = scale(0, MARGIN + 10, WIDTH - 20), scale(1, HEIGHT - MARGIN, 20)

    def text(at_x, at_y, words, anchor="middle", colour="#333"):
        return f'<text x="{at_x}" y="{at_y}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" '
             'font-family="sans-serif" font-size="13">',
             '<rect width="100%" height="100%" fill="white"/>',
             text(WIDTH / 2, HEIGHT - 12, x_label)]
    for exponent, label in enumerate(["0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s", "10 s"], -4):
        level = y(10.0**exponent)
        if 10 < level < HEIGHT - MARGIN + 10:
            parts += [f'<path d="M{MARGIN} {level}H{WIDTH - 10}" stroke="#ddd"/>',
                      text(MARGIN - 6, level + 4, label, "end")]
    parts += [text(x(size), HEIGHT - MARGIN + 24, size) for size in sorted({p[0] for p in points})]
    for index, (name, line) in enumerate(series.items()):
        colour = COLOURS[index]
        path = " ".join(f"{x(size)},{y(seconds)}" for size, seconds in line)
        parts += [f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="2"/>',
                  text(WIDTH - 20, HEIGHT - MARGIN - 10 - 18 * index, name, "end", colour)]
    return "\n".join(parts + ["</svg>\n"])
