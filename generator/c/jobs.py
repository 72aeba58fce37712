"""The jobs of the command line, such as mdct:960,inverse,inverse_scale=480, and the functions that each asks for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from generator.c.shapes import rough_part

_LONGEST = 8192
_DIRECTIONS = {"forward": "mdct", "inverse": "imdct", "inverse_half": "imdct_half"}
_SCALE_EXPONENT = 20  # so that no entry of a table of floats overflows or loses digits
_NUMBER = r"[0-9]+(\.[0-9]*)?([eE][-+]?[0-9]{1,3})?|\.[0-9]+([eE][-+]?[0-9]{1,3})?"


class JobError(ValueError):
    """A job cannot be carried out. The message says why."""


@dataclass(frozen=True)
class Transform:
    """One public function."""

    kind: str  # dct2, dct3, dct4, mdct, imdct or imdct_half
    n: int
    is_block: bool
    scale: Fraction

    @property
    def name(self) -> str:
        return f"{self.kind}_{self.n}x{self.n}" if self.is_block else f"{self.kind}_{self.n}"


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
    match = re.fullmatch(r"(dct[234]|mdct):(0|[1-9][0-9]{0,17})(?:x([0-9]{1,18}))?", head)
    if match is None:
        raise JobError("a job is dct4:N, dct2:N, dct3:N, mdct:N, dct2:NxN or dct3:NxN, where N is a whole number")
    kind, n, is_block = match[1], int(match[2]), match[3] is not None
    if is_block and (kind not in ("dct2", "dct3") or match[2] != match[3]):
        raise JobError("a block must be square, and of dct2 or dct3")
    _check_size(kind, n, is_block)
    flags = tuple(_DIRECTIONS) if kind == "mdct" else ()
    chosen, scales = _options(options, flags, ("forward_scale", "inverse_scale") if flags else ("scale",))
    if not flags:
        return [Transform(kind, n, is_block, scales.get("scale", Fraction(1)))]
    scale_names = {direction: f"{direction.removesuffix('_half')}_scale" for direction in chosen or flags}
    if unused := scales.keys() - scale_names.values():
        raise JobError(f"{min(unused)} is given, but the job leaves that direction out")
    return [
        Transform(_DIRECTIONS[direction], n, False, scales.get(scale_names[direction], Fraction(1)))
        for direction in flags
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
    top, _, bottom = text.partition("/")
    if not re.fullmatch(rf"-?({_NUMBER})(/({_NUMBER}))?", text) or Fraction(bottom or 1) == 0:
        raise JobError(f"{name} must be a number or a fraction, such as -0.5 or 2/960")
    scale = Fraction(top) / Fraction(bottom or 1)
    if not Fraction(1, 10**_SCALE_EXPONENT) <= abs(scale) <= 10**_SCALE_EXPONENT:
        raise JobError(f"the magnitude of {name} must be from 1e-{_SCALE_EXPONENT} to 1e{_SCALE_EXPONENT}")
    return scale
