"""The source and the solution of the tutorial's Poisson problem."""

from matplotlib.figure import Figure

from .drawing import GREY, save, tutorial_variables

program = tutorial_variables("A Poisson solve")
figure = Figure(figsize=(8, 3.4), layout="constrained")
for axes, title, name in zip(figure.subplots(1, 2), ("The source", "The temperature u"), ("source", "u"), strict=True):
    limit = abs(program[name]).max()
    figure.colorbar(axes.imshow(program[name], cmap="RdBu_r", vmin=-limit, vmax=limit))
    axes.set(title=title, xticks=[], yticks=[])
axes.contour(program["u"], 14, colors=GREY, linewidths=0.5, linestyles="solid")
save(figure, __file__)
