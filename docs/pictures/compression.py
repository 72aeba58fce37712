"""A part of the tutorial's photograph, before and after."""

from matplotlib.figure import Figure

from .drawing import save, tutorial_variables

program = tutorial_variables("Compressing an image")
is_zero = (program["rounded"] == 0).reshape(program["image"].shape)
panels = {
    "The photograph": program["image"],
    "Black: a coefficient that is not zero": 255 * is_zero,
    "Restored from those": program["restored"],
}
figure = Figure(figsize=(9, 3.3), layout="constrained")
for axes, (title, pixels) in zip(figure.subplots(1, 3), panels.items(), strict=True):
    axes.imshow(pixels[128:320, 168:360], cmap="gray", vmin=0, vmax=255, interpolation="nearest")
    axes.set(xticks=[], yticks=[])
    axes.set_title(title, fontsize=11)
save(figure, __file__)
