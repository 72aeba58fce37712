"""The jobs of the command line, such as mdct:960,inverse,inverse_scale=480, and the functions that each asks for."""

import re
from collections.abc import Sequence
from fractions import Fraction

from generator.c.shapes import rough_part
from generator.c.short import LONGEST_CODELET
from generator.c.transform import Transform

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
_OVERLAP_DIRECTIONS = {
    "forward": ("mdct_overlap", None),
    "inverse": ("imdct_overlap", None),
    "inverse_half": ("imdct_half", None),
}
_DEFAULT_DIRECTIONS = {"mdct": ("forward", "inverse", "inverse_half"), "overlap": ("forward", "inverse")}
_LONGEST_WITH_KEEP = 256
_MOST_IN_COLUMNS = 16384
_SCALE_EXPONENT = 20  # so that no entry of a table of floats overflows or loses digits
_MOST_DIGITS = 1000  # and the largest exponent: Python refuses to read or print much longer integers
_NUMBER = r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?"


class JobError(ValueError):
    """A job cannot be carried out. The message says why."""


def parse_jobs(texts: Sequence[str]) -> list[list[Transform]]:
    """The transforms of each job."""
    jobs: dict[str, list[Transform]] = {}
    for text in texts:
        head = text.partition(",")[0]
        try:
            if head in jobs:
                raise JobError(f"{head} is named twice; give it all its options at once, with commas between them")
            named = {transform.name for job in jobs.values() for transform in job}
            jobs[head] = _parse(text)
            if twice := named & {transform.name for transform in jobs[head]}:
                raise JobError(f"an earlier job has {min(twice)} too; name the directions that each job needs")
        except JobError as error:
            raise JobError(f"{text}: {error}") from None
    return list(jobs.values())


def _parse(text: str) -> list[Transform]:
    head, *options = text.split(",")
    match = re.fullmatch(r"(dct[234]|dst4|mdct|overlap):(0|[1-9][0-9]*)(?:x([0-9]+))?", head)
    if match is None:
        raise JobError(
            "a job is dct4:N, dst4:N, dct2:N, dct3:N, mdct:N, overlap:N, dct2:NxN or dct3:NxN, with a whole number N. "
            "Its options follow after commas, with no space, as in overlap:480,inverse"
        )
    # Whatever its further digits, so long a size is too large.
    kind, n, is_block = match[1], int(match[2][:_MOST_DIGITS]), match[3] is not None
    if is_block and (kind not in ("dct2", "dct3") or match[2] != match[3]):
        raise JobError("a block must be square, and of dct2 or dct3")
    _check_size(kind, n, is_block, any(option.startswith("keep=") for option in options))
    if is_block:
        return [Transform(kind, n, True, _options(options, (), ("scale",))[1].get("scale", Fraction(1)))]
    return _lapped(kind, n, options) if kind in _DEFAULT_DIRECTIONS else [_one_axis(kind, n, options)]


def _one_axis(kind: str, n: int, options: list[str]) -> Transform:
    chosen, values = _options(options, ("ortho",), ("scale", *["keep"] * (kind == "dct2"), "columns"))
    keep, columns = int(values.get("keep", n)), int(values.get("columns", 1))
    if keep > n:
        raise JobError(f"keep is {keep}, but there are only {n} outputs")
    if "columns" in values and n > LONGEST_CODELET:
        raise JobError(f"columns needs a transform of at most {LONGEST_CODELET} points")
    if n * columns > _MOST_IN_COLUMNS:
        raise JobError(f"columns times N must be at most {_MOST_IN_COLUMNS}")
    scale = values.get("scale", Fraction(1))
    return Transform(kind, n, False, scale, None, "ortho" in chosen, keep if "keep" in values else None, columns)


def _lapped(kind: str, n: int, options: list[str]) -> list[Transform]:
    directions = _DIRECTIONS if kind == "mdct" else _OVERLAP_DIRECTIONS
    chosen, scales = _options(options, tuple(directions), ("forward_scale", "inverse_scale"))
    scale_names = {each: f"{each.partition('_')[0]}_scale" for each in chosen or _DEFAULT_DIRECTIONS[kind]}
    if unused := scales.keys() - scale_names.values():
        raise JobError(f"{min(unused)} is given, but the job leaves that direction out")
    return [
        Transform(function, n, False, scales.get(scale_names[direction], Fraction(1)), window)
        for direction, (function, window) in directions.items()
        if direction in scale_names
    ]


def _check_size(kind: str, n: int, is_block: bool, has_keep: bool) -> None:
    sizes: Sequence[int]
    if is_block:
        sizes, rule = range(4, 33), "the side of a block is from 4 to 32"
    elif kind == "dct2" and has_keep:
        sizes, rule = range(1, _LONGEST_WITH_KEEP + 1), f"with keep, a dct2 has 1 to {_LONGEST_WITH_KEEP} points"
    elif kind in ("dct2", "dct3"):
        sizes, rule = range(1, LONGEST_CODELET + 1), f"a {kind} has 1 to {LONGEST_CODELET} points"
    else:
        step = 2 if kind in _DEFAULT_DIRECTIONS else 1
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
            scales[name] = _scale(name, value) if name.endswith("scale") else _count(name, value)
        else:
            known = ", ".join(
                [*(f"{name}={'S' if name.endswith('scale') else name[0].upper()}" for name in names), *flags]
            )
            raise JobError(f"there is no option '{option}'. This job takes {known}")
    return chosen, scales


def _count(name: str, text: str) -> Fraction:
    if not re.fullmatch("[1-9][0-9]{0,8}", text):
        raise JobError(f"{name} must be a whole number from 1 up, of at most nine digits")
    return Fraction(text)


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
