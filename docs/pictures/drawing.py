"""What the scripts share."""

import contextlib
import io
import re
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

BLUE, ORANGE, GREEN, GREY = "#0072b2", "#d55e00", "#009e73", "#666666"


def tutorial_variables(heading: str) -> dict[str, Any]:
    """Runs the program under this heading, so that a picture shows just what the reader computes."""
    section = (Path(__file__).parents[1] / "tutorial.md").read_text().split(f"## {heading}\n")[1]
    variables: dict[str, Any] = {}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(re.findall(r"(?s)```python\n(.*?)```", section)[0], variables)
    return variables


def save(figure: Figure, script: str) -> None:
    figure.savefig(Path(script).with_suffix(".png"), dpi=100, metadata={"Software": None})
