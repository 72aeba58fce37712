"""The families of codelets: each pairs an algorithm with the matrix that defines it."""

from dataclasses import replace

from generator import definitions
from generator.algorithms import dct
from generator.algorithms.complex_value import Complex, from_parts, to_parts
from generator.algorithms.dft import dft
from generator.algorithms.real_dft import real_dft, shifted_real_dft, two_real_dfts
from generator.codelet import Codelet
from generator.graph import ZERO, Graph, Node

_TRIGONOMETRIC = {
    "dct1": (dct.dct1, "cos(pi j k / (n - 1))"),
    "dct2": (dct.dct2, "cos(pi (j + 1/2) k / n)"),
    "dct3": (dct.dct3, "cos(pi j (k + 1/2) / n)"),
    "dct4": (dct.dct4, "cos(pi (j + 1/2)(k + 1/2) / n)"),
    "dst1": (dct.dst1, "sin(pi (j + 1)(k + 1) / (n + 1))"),
}
_PARTS = "Values 2k and 2k + 1 are the real and the imaginary part of complex number k."


def trigonometric(kind: str, n: int) -> Codelet:
    """A whole DCT or DST of n points."""
    algorithm, wave = _TRIGONOMETRIC[kind]
    return Codelet(
        kind.capitalize(),
        n,
        lambda: Graph.trace(n, algorithm),
        lambda _: definitions.trigonometric_matrix(kind, n),
        f"kGains[k] X[k] = sum over j of x[j] {wave}. No input is halved.",
        defers_gains=True,
    )


def scaled_dct3(n: int) -> Codelet:
    """The DCT-III that the kernels use. With the gains on its inputs, it has fewer multiply-adds and more additions,
    which most CPUs run side by side."""
    summary = f"X[k] = sum over j of x[j] / kGains[j] {_TRIGONOMETRIC['dct3'][1]}. No input is halved."
    definition = trigonometric("dct3", n).definition
    return replace(trigonometric("dct2", n).transposed(), family="Dct3", definition=definition, summary=summary)


def real(n: int, *, shifted: bool) -> Codelet:
    """The first or last pass: n real rows to complex bins, at whole or half frequencies."""
    algorithm, frequency = (shifted_real_dft, "(k + 1/2)") if shifted else (real_dft, "k")
    return Codelet(
        "ShiftedDft" if shifted else "RealDft",
        n,
        lambda: Graph.trace(n, lambda x: to_parts(algorithm(x))),
        lambda _: definitions.real_dft_matrix(n, shifted),
        f"X[k] = sum over j of x[j] exp(-2 pi i j {frequency} / n), for real x and {frequency} up to n/2. {_PARTS}",
    )


def shifted_transposed(n: int) -> Codelet:
    """Its rotations come last, where no sum can absorb a factor, so they are shears. Those take longer to finish, which
    outweighs the saving in a short codelet."""
    rotate = Complex.sheared if n > 8 else Complex.rotated

    def graph() -> Graph:
        return Graph.trace(n, lambda x: to_parts(shifted_real_dft(x, rotate)))

    return replace(real(n, shifted=True), graph=graph).transposed()


def butterfly(n: int) -> Codelet:
    """A middle pass: twiddles, then a complex DFT."""
    return _twiddled_dft("Butterfly", n, n, "")


def leaf(n: int) -> Codelet:
    """The innermost butterfly. It conjugates its upper half, which maps those bins below n/2."""
    return _twiddled_dft("Leaf", n, (n + 1) // 2, ", conjugated from k = n/2 up")


def packed_butterfly(n: int) -> Codelet:
    """A middle or leaf pass on the segment that holds two real ones."""
    return Codelet(
        "PackedButterfly",
        n,
        lambda: Graph.trace(2 * n, lambda parts: to_parts(two_real_dfts(from_parts(parts)))),
        lambda _: definitions.two_real_dfts_matrix(n),
        "X[k] = sum over j of y[j] exp(-pi i j k / n), where y is the real part of x for even k, and its imaginary "
        f"part for odd k. X[0] and X[n] are real, and the second is stored as the first's imaginary part. {_PARTS}",
    )


def rotation() -> Codelet:
    """One complex number times one twiddle."""
    return Codelet(
        "Rotation",
        1,
        lambda: Graph.trace(2, lambda x: to_parts(value.twiddled(0) for value in from_parts(x))),
        definitions.rotation_matrix,
        f"X[0] = w[0] x[0], for a complex x and twiddle w. {_PARTS}",
    )


def mixture(n: int) -> Codelet:
    """The sum of n real numbers, each times its own complex twiddle."""

    def algorithm(x: list[Node]) -> list[Node]:
        return [sum((value.times_twiddle(2 * j + part) for j, value in enumerate(x)), ZERO) for part in (0, 1)]

    summary = f"X[0] = sum over j of w[j] x[j], for real x and complex twiddles w. {_PARTS}"
    return Codelet("Mixture", n, lambda: Graph.trace(n, algorithm), definitions.mixture_matrix, summary)


def _twiddled_dft(family: str, n: int, conjugate_from: int, remark: str) -> Codelet:
    def algorithm(parts: list[Node]) -> list[Node]:
        first, *rest = from_parts(parts)
        bins = dft([first, *(value.twiddled(j) for j, value in enumerate(rest))])
        return to_parts(value.conjugate() if k >= conjugate_from else value for k, value in enumerate(bins))

    return Codelet(
        family,
        n,
        lambda: Graph.trace(2 * n, algorithm),
        lambda twiddles: definitions.butterfly_matrix(n, twiddles, conjugate_from),
        f"X[k] = x[0] + sum over j > 0 of w[j - 1] x[j] exp(-2 pi i j k / n), for complex x and twiddles w{remark}. "
        + _PARTS,
    )
