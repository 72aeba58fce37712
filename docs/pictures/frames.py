"""The windows of overlapping MDCT frames: with one block length, and switching to short blocks."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import simdct

from .drawing import BLUE, GREEN, GREY, ORANGE, save

LONG, SHORT = 1024, 128


def draw_frames(axes: Axes, blocks: list[int], names: dict[int, str]) -> None:
    """Two frames meet where their blocks do, and share a slope that is as long as the shorter block."""
    start = -LONG // 2  # as in a stream, whose first frame has its middle at the first sample
    for index, n in enumerate(blocks):
        rise, fall = (min(n, blocks[other % len(blocks)]) for other in (index - 1, index + 1))
        flat = np.ones(n - (rise + fall) // 2)
        window = np.concatenate([simdct.sine_window(2 * rise)[:rise], flat, simdct.sine_window(2 * fall)[fall:]])
        places = start - rise // 2 + np.arange(len(window))
        colour = ORANGE if n == SHORT else (BLUE, GREEN)[index % 2]
        axes.plot(places, window, color=colour)
        axes.fill_between(places, window, color=colour, alpha=0.12)
        axes.text(start + n // 2, 1.08, names.get(index, ""), ha="center", color=colour)
        start += n
    axes.set(ylim=(0, 1.3), yticks=[0, 1], ylabel="Window", xticks=range(-LONG, 5 * LONG + 1, LONG))
    axes.spines[["top", "right"]].set_visible(False)


figure = Figure(figsize=(9, 4.2), layout="constrained")
steady, switching = figure.subplots(2, sharex=True)
draw_frames(steady, [LONG] * 5, {index: f"frame {index}" for index in range(5)})
steady.set_title("One block length: each frame has 2048 samples, and 1024 coefficients", loc="left", fontsize=11)
draw_frames(
    switching, [LONG] * 2 + [SHORT] * 8 + [LONG] * 2, {0: "long", 1: "start", 5: "eight short", 10: "stop", 11: "long"}
)
switching.set_title("Block switching: each frame falls just as the next one rises", loc="left", fontsize=11)
switching.set_xlabel("Samples", color=GREY)
save(figure, __file__)
