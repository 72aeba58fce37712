"""The tutorial's spectrum, against time."""

import numpy as np
from matplotlib.figure import Figure

from .drawing import save, tutorial_variables

program = tutorial_variables("The spectrum of a signal")
decibels = 10 * np.log10(program["frames"].T ** 2 / np.max(program["frames"] ** 2) + 1e-12)
figure = Figure(figsize=(8, 3.2), layout="constrained")
axes = figure.subplots()
hop = program["n"] / program["rate"]
extent = (-hop / 2, (decibels.shape[1] - 0.5) * hop, 0, program["rate"] / 2)
shown = axes.imshow(
    decibels, origin="lower", aspect="auto", extent=extent, vmin=-35, cmap="Blues", interpolation="none"
)
axes.set(xlabel="Seconds", ylabel="Frequency, in Hz", ylim=(0, 2000))
figure.colorbar(shown, label="Power, in dB")
save(figure, __file__)
