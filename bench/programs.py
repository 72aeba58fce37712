"""Times whole programs with and without simdct: two codecs, a tone mapper and a Poisson solver."""

import re
import shutil
import subprocess
import sys
import tempfile
import time
import wave
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bench.results import Key, Results

_ROOT = Path(__file__).parents[1]
_RECORDINGS = Path("/usr/share/sounds/alsa")
Command = Sequence[str | Path]


class Program(NamedTuple):
    plain: Command
    adapted: Command
    data: bytes = b""
    # The numbers in its output, and by how much they may differ. Without these it checks and times itself.
    numbers: Callable[[bytes], NDArray[np.float64]] | None = None
    tolerance: float = 0


def measure(build: Path, pattern: str, tries: int, targets: Sequence[str], results: Results) -> None:
    """The library takes the best of the targets. An emitted file has 8 lanes at most."""
    for name, tool, make in _programs(build):
        target = next(target for target in targets if target != "AVX3" or "emitted" not in name)
        key = Key("programs", "whole", "float", name, "")
        if not re.search(pattern, "/".join(key)):
            continue
        if shutil.which(tool) is None:
            results.context[name] = f"skipped, as {tool} is not installed"
            continue
        print(name, file=sys.stderr, flush=True)
        program = make()
        _check(name, program)
        for _ in range(min(tries, 5)):
            for contender, command in (("plain", program.plain), (target, program.adapted)):
                results.record(key._replace(contender=contender), 1e9 * _seconds(command, program))


def _programs(build: Path) -> Iterator[tuple[str, str, Callable[[], Program]]]:
    examples, shim = build / "examples", f"LD_PRELOAD={build / 'bindings/fftw/libsimdct_fftw.so'}"

    def encoded(codec: str, setting: str) -> bytes:
        return _output([examples / f"{codec}_tool", "encode", setting], _music())

    def oggdec() -> Program:
        command = ["oggdec", "--quiet", "--raw", "-o", "-", "-"]
        adapted = ["env", f"LD_PRELOAD={examples / 'libsimdct_vorbis.so'}", *command]
        return Program(
            command, adapted, encoded("vorbis", "3"), lambda out: np.frombuffer(out, np.int16).astype(np.float64), 1
        )

    def decoder(codec: str, setting: str, adapter: str) -> Program:
        tools = [[str(examples / f"{codec}_tool{suffix}"), "decode"] for suffix in ("", f"_{adapter}")]
        return Program(tools[0], tools[1], encoded(codec, setting), _floats, 1e-5)

    def stb_vorbis() -> Program:
        tool = str(examples / "stb_vorbis_tool")
        return Program([tool], [f"{tool}_emitted"], encoded("vorbis", "3"), _floats, 1e-5)

    def tone_mapper() -> Program:
        command = ["pfstmo_fattal02"]
        return Program(
            command, ["env", shim, *command], _picture(), lambda out: _floats(out.partition(b"ENDH")[2]), 1e-4
        )

    def poisson(ranks: int) -> Program:
        launcher = ["mpirun", "--allow-run-as-root", "--oversubscribe", "-n", str(ranks)]
        solver = ["/usr/bin/python3", str(_ROOT / "examples/poisson_mpi.py"), "256"]
        return Program([*launcher, *solver], [*launcher, "-x", shim, *solver])

    yield "Vorbis to floats, linked", "env", lambda: decoder("vorbis", "3", "simdct")
    yield "Vorbis to floats, on an emitted file", "env", lambda: decoder("vorbis", "3", "emitted")
    yield "stb_vorbis to floats, on an emitted file", "env", stb_vorbis
    yield "oggdec, preloaded", "oggdec", oggdec
    yield "Opus to floats, linked", "env", lambda: decoder("opus", "960", "simdct")
    yield "Opus to floats, on an emitted file", "env", lambda: decoder("opus", "960", "emitted")
    yield "pfstmo_fattal02 on 3000x2000", "pfstmo_fattal02", tone_mapper
    yield "a Poisson solve of 256^3 on one rank", "mpirun", lambda: poisson(1)
    yield "a Poisson solve of 256^3 on two ranks", "mpirun", lambda: poisson(2)


def _floats(data: bytes) -> NDArray[np.float64]:
    return np.frombuffer(data, np.float32).astype(np.float64)


def _music() -> bytes:
    """Two minutes of stereo: recorded speech over a few held chords."""
    parts = []
    for path in sorted(_RECORDINGS.glob("*_*.wav")):
        with wave.open(str(path)) as file:
            parts.append(np.frombuffer(file.readframes(file.getnframes()), np.int16) / 65536)
    speech = np.resize(np.concatenate(parts), 120 * 48000)
    seconds = np.arange(len(speech)) / 48000
    chords = sum(np.sin(2 * np.pi * pitch * 1.5 ** (seconds // 2 % 3) * seconds) / 30 for pitch in (220, 277, 330, 880))
    return bytes((np.stack([speech, speech[::-1]], axis=1) + np.asarray(chords)[:, None]).astype(np.float32).tobytes())


def _picture() -> bytes:
    original = _output(["pfsinimgmagick", _ROOT / "tests/data/grace_hopper.jpg"])
    return _output(["pfssize", "--x", "3000", "--y", "2000"], original)


def _output(command: Command, data: bytes = b"") -> bytes:
    return subprocess.run(command, input=data, capture_output=True, check=True).stdout


def _check(name: str, program: Program) -> None:
    if program.numbers is not None:
        plain, adapted = (program.numbers(_output(command, program.data)) for command in program[:2])
        if not np.abs(plain - adapted).max() <= program.tolerance:
            raise ValueError(f"{name} gives other results with simdct, and is not timed")


def _seconds(command: Command, program: Program) -> float:
    if program.numbers is None:
        return float(re.findall(r"(\S+) s for each", _output(command).decode())[0])
    with tempfile.TemporaryFile() as source:
        source.write(program.data)
        source.seek(0)
        start = time.perf_counter()
        subprocess.run(command, stdin=source, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start
