"""The jobs of the command line, such as mdct:960,inverse,inverse_scale=480, and the functions that each asks for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from generator.c.shapes import rough_part

_LONGEST = 8192
# The options that name functions of an MDCT, each with the function's kind and its use of a window.
_DIRECTIONS = {
    "forward": ("mdct", "optional"),
    "forward_windowed": ("mdct", "windowed"),
    "forward_unwindowed": ("mdct", "unwindowed"),
    "inverse": ("imdct", "optional"),
    "inverse_windowed": ("imdct", "windowed"),
    "inverse_unwindowed": ("imdct", "unwindowed"),
    "inverse_half": ("imdct_half", None),
}
_DEFAULT_DIRECTIONS = ("forward", "inverse", "inverse_half")
_SCALE_EXPONENT = 20  # so that no entry of a table of floats overflows or loses digits
_MOST_DIGITS = 1000  # and the largest exponent: Python refuses to read or print much longer integers
_NUMBER = r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?"


class JobError(ValueError):
    """A job cannot be carried out. The message says why."""


@dataclass(frozen=True)
class Transform:
    """One public function."""

    kind: str  # dct2, dct3, dct4, mdct, imdct or imdct_half
    n: int
    is_block: bool
    scale: Fraction
    window: str | None = None  # of an mdct or an imdct: optional, windowed or unwindowed

    @property
    def name(self) -> str:
        stem = self.kind if self.window in (None, "optional") else f"{self.kind}_{self.window}"
        return f"{stem}_{self.n}x{self.n}" if self.is_block else f"{stem}_{self.n}"

    @property
    def takes_window(self) -> bool:
        return self.window in ("optional", "windowed")


def parse_jobs(texts: Sequence[str]) -> list[list[Transform]]:
    """The transforms of each job."""
    jobs: dict[str, list[Transform]] = {}
    for text in texts:
        head = text.partition(",")[0]
        try:
            if head in jobs:
                raise JobError(f"{head} is named twice; give it all its options at once, with commas between them")
            jobs[head] = _parse(text)
        except JobError as error:
            raise JobError(f"{text}: {error}") from None
    return list(jobs.values())


def _parse(text: str) -> list[Transform]:
    head, *options = text.split(",")
    match = re.fullmatch(r"(dct[234]|mdct):(0|[1-9][0-9]*)(?:x([0-9]+))?", head)
    if match is None:
        raise JobError("a job is dct4:N, dct2:N, dct3:N, mdct:N, dct2:NxN or dct3:NxN, where N is a whole number")
    # Whatever its further digits, so long a size is too large.
    kind, n, is_block = match[1], int(match[2][:_MOST_DIGITS]), match[3] is not None
    if is_block and (kind not in ("dct2", "dct3") or match[2] != match[3]):
        raise JobError("a block must be square, and of dct2 or dct3")
    _check_size(kind, n, is_block)
    flags = tuple(_DIRECTIONS) if kind == "mdct" else ()
    chosen, scales = _options(options, flags, ("forward_scale", "inverse_scale") if flags else ("scale",))
    if not flags:
        return [Transform(kind, n, is_block, scales.get("scale", Fraction(1)))]
    scale_names = {direction: f"{direction.partition('_')[0]}_scale" for direction in chosen or _DEFAULT_DIRECTIONS}
    if unused := scales.keys() - scale_names.values():
        raise JobError(f"{min(unused)} is given, but the job leaves that direction out")
    return [
        Transform(function, n, False, scales.get(scale_names[direction], Fraction(1)), window)
        for direction, (function, window) in _DIRECTIONS.items()
        if direction in scale_names
    ]


def _check_size(kind: str, n: int, is_block: bool) -> None:
    sizes: Sequence[int]
    if is_block:
        sizes, rule = range(4, 33), "the side of a block is from 4 to 32"
    elif kind in ("dct2", "dct3"):
        sizes, rule = range(1, 65), f"a {kind} has 1 to 64 points"
    else:
        step = 2 if kind == "mdct" else 1
        sizes = [size for size in range(step, _LONGEST + 1, step) if rough_part(size) == 1]
        rule = f"N must be {'even, ' * (step == 2)}at most {_LONGEST}, and a product of the primes 2, 3, 5 and 7"
    if n not in sizes:
        nearest = [size for size in sizes if size < n][-1:] + [size for size in sizes if size > n][:1]
        words = "sizes that work are" if len(nearest) == 2 else "size that works is"
        raise JobError(f"{rule}. The nearest {words} {' and '.join(map(str, nearest))}")


def _options(options: list[str], flags: Sequence[str], names: Sequence[str]) -> tuple[set[str], dict[str, Fraction]]:
    chosen: set[str] = set()
    scales: dict[str, Fraction] = {}
    for option in options:
        name, equals, value = option.partition("=")
        if name in chosen or name in scales:
            raise JobError(f"{name} is given twice")
        if option in flags:
            chosen.add(option)
        elif equals and name in names:
            scales[name] = _scale(name, value)
        else:
            known = ", ".join([*flags, *(f"{name}=S" for name in names)])
            raise JobError(f"there is no option '{option}'. This job takes {known}")
    return chosen, scales


def _scale(name: str, text: str) -> Fraction:
    form = f"{name} must be a number or a fraction, such as -0.5 or 2/960"
    magnitude = f"the magnitude of {name} must be from 1e-{_SCALE_EXPONENT} to 1e{_SCALE_EXPONENT}"
    if not re.fullmatch(rf"-?{_NUMBER}(/{_NUMBER})?", text):
        raise JobError(form)
    if len(text) > _MOST_DIGITS:
        raise JobError(f"{name} has more than {_MOST_DIGITS} characters")
    if any(int(exponent) > _MOST_DIGITS for exponent in re.findall(r"[eE][-+]?([0-9]+)", text)):
        raise JobError(magnitude)
    top, _, bottom = text.partition("/")
    if Fraction(bottom or 1) == 0:
        raise JobError(form)
    scale = Fraction(top) / Fraction(bottom or 1)
    if not Fraction(1, 10**_SCALE_EXPONENT) <= abs(scale) <= 10**_SCALE_EXPONENT:
        raise JobError(magnitude)
    return scale
