"""What is modelled: the jobs, the two contenders and the CPUs."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Study:
    title: str
    architecture: str
    contenders: tuple[str, str]  # the ratio is the first's cycles over the second's
    cpus: tuple[str, ...]
    groups: dict[str, list[str]]  # the jobs of each mean, as bench/model/traced.cc names them
    is_timed: bool = False


def _jobs(actions: str, sizes: Iterable[object]) -> list[str]:
    return [f"{action}:{size}" for action in actions.split() for size in sizes]


_CODEC_LENGTHS = (128, 480, 960, 1024)
_BESIDE_PEERS = {
    "MDCT, over FFmpeg": _jobs("mdct", _CODEC_LENGTHS),
    "`inverse_half`, over FFmpeg": _jobs("imdct_half", _CODEC_LENGTHS),
    "DCT-II, over FFTW": _jobs("dct2", _CODEC_LENGTHS),
    "8x8 pixels forward, over libjpeg-turbo": ["from_pixels:8x16"],
    "8x8 pixels inverse, over libjpeg-turbo": ["to_pixels:8x16"],
}
_LINES = (16, 32, 64, 128, 224, 256, 441, 480, 512, 1024, 2048, 4096)
_BESIDE_AVX2 = {
    "lines of 16 to 4096 floats": _jobs("dct2 dct3 dct4", _LINES),
    "lines of 16 to 4096 doubles": _jobs("double_dct2", _LINES),
    "the windowed MDCT of 120 to 2048": _jobs(
        "windowed_mdct windowed_imdct", (120, 128, 240, 256, 480, 512, 960, 1024, 2048)
    ),
    "blocks of floats, with sides of 4 to 64": _jobs("dct2 dct3", ("4x64", "8x16", "16x4", "32x2", "64x1")),
    "blocks of pixels": _jobs("from_pixels to_pixels", ("8x1", "8x16", "16x4", "32x2")),
}

STUDIES = {
    "neon": Study(
        "NEON, modelled: times as fast as the peer",
        "aarch64",
        ("peer", "NEON"),
        ("cortex-a55", "neoverse-n1", "neoverse-v2"),
        _BESIDE_PEERS,
    ),
    "avx512": Study(
        "AVX-512, modelled: times as fast as AVX2",
        "x86_64",
        ("AVX2", "AVX3"),
        ("icelake-server", "znver4"),
        _BESIDE_AVX2,
    ),
    "avx2": Study(
        "AVX2, modelled and timed: times as fast as the peer",
        "x86_64",
        ("peer", "AVX2"),
        ("znver3",),
        _BESIDE_PEERS,
        is_timed=True,
    ),
}
