"""The three stages of the split, on the example of docs/split.md."""

from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from .drawing import BLUE, GREEN, GREY, ORANGE, save

figure = Figure(figsize=(10, 3.6), layout="constrained")
axes = figure.subplots()
axes.set(xlim=(-0.3, 15.3), ylim=(-1.6, 5))
axes.axis("off")


def vectors(left: float, title: str, lanes: str, rows: list[tuple[str, str]], colours: tuple[str, str]) -> None:
    top = 2 + len(rows) / 2
    for number, row in enumerate(rows):
        for lane, text in enumerate(row):
            x, y = left + 1.15 * lane, top - number - 1
            axes.add_patch(Rectangle((x, y + 0.12), 1.15, 0.76, facecolor=colours[lane], alpha=0.2, edgecolor="black"))
            axes.text(x + 0.575, y + 0.5, text, ha="center", va="center", fontsize=8 if "(" in text else 10)
    axes.text(left + 1.15, 4.4, title, ha="center", fontweight="bold")
    axes.text(left + 1.15, -0.45, lanes, ha="center", color=GREY)


def stage(left: float, text: str) -> None:
    axes.annotate("", (left + 1.75, 2), (left + 0.15, 2), arrowprops={"arrowstyle": "->", "linewidth": 1.5})
    axes.text(left + 0.95, 2.25, text, ha="center", va="bottom", fontsize=9)


PHASES, BINS = "one phase v in each lane", "one bin u in each lane"
vectors(0, "Outer rows", PHASES, [("x0", "x1"), ("x4", "x5"), ("-x7", "-x6"), ("-x3", "-x2")], (BLUE, GREEN))
stage(2.3, "1. DFT down\neach lane")
vectors(4.2, "Bins F(u, v)", PHASES, [("F(½, ½)", "F(½, 1½)"), ("F(1½, ½)", "F(1½, 1½)")], (BLUE, GREEN))
stage(6.5, "2. Transpose,\nand twiddle")
vectors(8.4, "Twiddled G(u, v)", BINS, [("G(½, ½)", "G(1½, ½)"), ("G(½, 1½)", "G(1½, 1½)")], (ORANGE, GREY))
stage(10.7, "3. DFT down\neach lane")
vectors(12.6, "Cross rows", BINS, [("X4", "X5"), ("X0", "X1"), ("X3", "X2"), ("X7", "X6")], (ORANGE, GREY))
axes.text(7.5, -1.4, "Each pair of boxes is one vector. F and G are complex.", ha="center")
save(figure, __file__)
