"""The families of codelets: each pairs an algorithm with the matrix that defines it."""

from generator import definitions
from generator.algorithms import dct
from generator.algorithms.complex_value import from_parts, to_parts
from generator.algorithms.dft import dft
from generator.algorithms.real_dft import real_dft, shifted_real_dft
from generator.codelet import Codelet
from generator.graph import ZERO, Graph, Node

_TRIGONOMETRIC = {"dct1": dct.dct1, "dct2": dct.dct2, "dct3": dct.dct3, "dct4": dct.dct4, "dst1": dct.dst1}


def trigonometric(kind: str, n: int) -> Codelet:
    """A whole DCT or DST of n points."""
    return Codelet(
        kind.capitalize(),
        n,
        lambda: Graph.trace(n, _TRIGONOMETRIC[kind]),
        lambda _: definitions.trigonometric_matrix(kind, n),
        defers_gains=True,
    )


def real(n: int, *, shifted: bool) -> Codelet:
    """The first or last pass: n real rows to complex bins, at whole or half frequencies."""
    algorithm = shifted_real_dft if shifted else real_dft
    return Codelet(
        "ShiftedDft" if shifted else "RealDft",
        n,
        lambda: Graph.trace(n, lambda x: to_parts(algorithm(x))),
        lambda _: definitions.real_dft_matrix(n, shifted),
    )


def butterfly(n: int) -> Codelet:
    """A middle pass: twiddles, then a complex DFT."""
    return _twiddled_dft("Butterfly", n, conjugate_from=n)


def leaf(n: int) -> Codelet:
    """The innermost butterfly. It conjugates its upper half, which maps those bins below n/2."""
    return _twiddled_dft("Leaf", n, conjugate_from=(n + 1) // 2)


def rotation() -> Codelet:
    """One complex number times one twiddle."""
    return Codelet(
        "Rotation",
        1,
        lambda: Graph.trace(2, lambda x: to_parts(value.twiddled(0) for value in from_parts(x))),
        definitions.rotation_matrix,
    )


def mixture(n: int) -> Codelet:
    """The sum of n real numbers, each times its own complex twiddle."""

    def algorithm(x: list[Node]) -> list[Node]:
        return [sum((value.times_twiddle(2 * j + part) for j, value in enumerate(x)), ZERO) for part in (0, 1)]

    return Codelet("Mixture", n, lambda: Graph.trace(n, algorithm), definitions.mixture_matrix)


def _twiddled_dft(family: str, n: int, conjugate_from: int) -> Codelet:
    def algorithm(parts: list[Node]) -> list[Node]:
        first, *rest = from_parts(parts)
        bins = dft([first, *(value.twiddled(j) for j, value in enumerate(rest))])
        return to_parts(value.conjugate() if k >= conjugate_from else value for k, value in enumerate(bins))

    return Codelet(
        family,
        n,
        lambda: Graph.trace(2 * n, algorithm),
        lambda twiddles: definitions.butterfly_matrix(n, twiddles, conjugate_from),
    )
