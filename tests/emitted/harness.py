"""Runs emitted functions on an image of memory, in the same way on every platform, and knows what they should leave."""

import collections
import functools
import itertools
import re
import subprocess
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import fft
from tools import ROOT, run

WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror"]
_MARGIN = 33  # odd, so that the arrays have no more alignment than their elements


def emit(folder, *arguments, status=0):
    return run(ROOT / "ci/emit", *arguments, cwd=folder, status=status)


def _mdct(frame):
    a, b, c, d = np.split(frame, 4)
    return fft.dct(np.concatenate([-c[::-1] - d, a - b[::-1]]), 4) / 2


def _imdct(coefficients):
    first, second = np.split(fft.dct(coefficients, 4) / len(coefficients), 2)
    return np.concatenate([second, -second[::-1], -first[::-1], -first])


@functools.cache
def cosines_of_frame(n):
    cosines = np.cos(np.arccos(np.longdouble(-1)) * np.arange(8 * n) / (4 * n))
    return cosines[np.outer(2 * np.arange(n) + 1, 2 * np.arange(2 * n) + 1 + n) % (8 * n)]


def expected_values(kind, n, values, window):
    """Of the MDCT, in long double: a short one by its defining sum, and the rest by SciPy."""
    if kind == "mdct":
        return cosines_of_frame(n) @ (window * values) if n <= 512 else _mdct(window * values)
    frame = 2 / n * values @ cosines_of_frame(n) if n <= 512 else _imdct(values)
    return window * frame if kind == "imdct" else frame[n // 2 : 3 * n // 2]


@dataclass
class Case:
    call: str
    outputs: np.ndarray  # their places in memory
    expected: np.ndarray
    units: float  # the RMS error that fixed point may have


class Program:
    """The functions that the jobs ask for, each called in several ways, on places of their own in one array.

    `real` is float, double, int32 or fixed. Integers come up to the limit of fixed point, and some of the calls get the
    inputs that drive single values furthest.
    """

    def __init__(self, folder, lanes, real, jobs, *, scratch=False):
        self.folder, self.real = folder, real
        self.dtype = np.dtype({"float": "<f4", "double": "<f8"}.get(real, "<i4"))
        flags = [f"--{real}"] * (real != "float") + ["--scratch"] * scratch
        emit(folder, "--name", "made", "--lanes", lanes, *flags, *jobs)
        self._random, self._parts, self.cases = np.random.default_rng(lanes), [], []
        self._is_integer, self._last, self._scratch = self.dtype.kind == "i", "", slice(0)
        if scratch:
            size = int(re.search(r"MADE_SCRATCH (\d+)", (folder / "made.h").read_text())[1])
            start = self._place(np.zeros(size))[0]
            self._last, self._scratch = f", m + {start}", slice(start, start + size)
        for job in jobs:
            self._add_job(job)
        self._place([])
        self.memory = np.concatenate(self._parts)
        calls = "".join(f"  {call}\n" for call in dict.fromkeys(case.call for case in self.cases))
        kind = "int32_t" if self._is_integer else real
        (folder / "calls.c").write_text(
            f'#include "made.h"\n{kind} m[{len(self.memory)}];\n{kind}* run(int go);\n'
            f"{kind}* run(int go) {{\n  if (!go) return m;\n{calls}  return m;\n}}\n"
        )
        (folder / "main.c").write_text(
            '#include <stdio.h>\n#include "calls.c"\nint main(void) {\n'
            "  return fread(m, sizeof m, 1, stdin) != 1 || fwrite(run(1), sizeof m, 1, stdout) != 1;\n}\n"
        )

    def _add_job(self, job):
        head, *options = job.split(",")
        kind, size = head.split(":")
        n = int(size.split("x")[0])
        values = {name: Fraction(text) for name, text in (option.split("=") for option in options if "=" in option)}
        if "x" in size:
            return self._add_blocks(kind, n, float(values.get("scale", 1)))
        if kind not in ("mdct", "overlap"):
            keep, columns = int(values.get("keep", n)), int(values.get("columns", 1))
            return self._add_axis(kind, n, float(values.get("scale", 1)), "ortho" in options, keep, columns)
        defaults = ["forward", "inverse", *["inverse_half"] * (kind == "mdct")]
        for option in [option for option in options if "=" not in option] or defaults:
            function = option.replace("forward", "mdct").replace("inverse", "imdct")
            add = self._add_overlaps if kind == "overlap" and option != "inverse_half" else self._add_frames
            add(function, n, float(values.get(f"{option.partition('_')[0]}_scale", 1)))
        return None

    def _place(self, values, room=0):
        start = sum(map(len, self._parts)) + _MARGIN
        part = self._random.uniform(-1, 1, _MARGIN + max(len(values), room)) * 1000**self._is_integer
        part[_MARGIN : _MARGIN + len(values)] = values
        self._parts.append(part.astype(self.dtype))
        return start, self._parts[-1][_MARGIN : _MARGIN + len(values)].astype(np.longdouble)

    def _signals(self, count, gain):
        """Noise. For fixed point also a flat signal and a square wave, and as many full samples as the limit allows."""
        shapes = [self._random.uniform(-1, 1, count)]
        if self.real == "fixed":
            square = np.sign(np.cos(self._random.uniform(0, np.pi) * (np.arange(count) + 0.5)))
            full = np.arange(count) < 1 / abs(gain)
            shapes += [-np.ones(count), square, square * full, self._random.permutation(full) * 1.0]
        return [x * 2**29 / max(1, abs(gain) * np.abs(x).sum()) for x in shapes] if self._is_integer else shapes

    def _window(self, count):
        if not self._is_integer:
            return self._place(self._random.uniform(-1, 1, count))
        start, values = self._place(np.clip(self._random.uniform(-2, 2, count) * 2**31, -(2**31), 2**31 - 1))
        return start, values / 2**31

    def _add(self, name, arguments, outputs, expected, n, gain):
        call = f"made_{name}({', '.join(map(str, arguments))}{self._last});"
        self.cases.append(Case(call, outputs, expected, 4 + np.sqrt(n * abs(gain))))

    def _add_blocks(self, kind, n, scale):
        for in_pitch, out_pitch in ((n, n + 3), (-n - 1, n), (n + 2, None)):
            for signal in self._signals(n * n, 2 * scale / n):
                start, values = self._place(np.pad(signal.reshape(n, n), ((0, 0), (0, abs(in_pitch) - n))).ravel())
                rows = outputs = start + np.add.outer(np.arange(n)[:: np.sign(in_pitch)] * abs(in_pitch), np.arange(n))
                if out_pitch is not None:
                    outputs = self._place([], n * out_pitch)[0] + np.add.outer(np.arange(n) * out_pitch, np.arange(n))
                arguments = [f"m + {rows[0, 0]}", in_pitch, f"m + {outputs[0, 0]}", out_pitch or in_pitch]
                expected = scale * fft.dctn(values[rows - start], int(kind[3]), norm="ortho")
                self._add(f"{kind}_{n}x{n}", arguments, outputs, expected, n, 2 * scale / n)

    def _add_axis(self, kind, n, scale, is_ortho, keep, columns):
        gain, transform = scale * np.sqrt(2 / n if is_ortho else 1), getattr(fft, kind[:3])
        for signal, in_place in itertools.product(self._signals(n * columns, gain), (False, True)):
            start, values = self._place(signal)
            first = start if in_place else self._place([], keep * columns)[0]
            whole = transform(values.reshape(n, -1), int(kind[3]), axis=0, norm="ortho" if is_ortho else None)
            expected = scale * whole[:keep].ravel() / (1 if is_ortho else 2)
            self._add(
                f"{kind}_{n}", [f"m + {start}", f"m + {first}"], first + np.arange(keep * columns), expected, n, gain
            )

    def _add_frames(self, function, n, scale):
        kind = re.sub("_(un)?windowed", "", function)
        inputs, outputs = n * (1 + (kind == "mdct")), n * (1 + (kind == "imdct"))
        gain = scale if kind == "mdct" else 2 * scale / n
        windows = (False, True) if function in ("mdct", "imdct") else (True if "_windowed" in function else None,)
        for is_windowed, signal, in_place in itertools.product(windows, self._signals(inputs, gain), (False, True)):
            start, values = self._place(signal, outputs)
            window_start, window = self._window(2 * n) if is_windowed else (None, 1)
            middle = {None: [], False: ["NULL"], True: [f"m + {window_start}"]}[is_windowed]
            first = start if in_place else self._place([], outputs)[0]
            expected = scale * expected_values(kind, n, values, window)
            self._add(
                f"{function}_{n}",
                [f"m + {start}", *middle, f"m + {first}"],
                first + np.arange(outputs),
                expected,
                n,
                gain,
            )

    def _add_overlaps(self, function, n, scale):
        gain, name = scale if function == "mdct" else 2 * scale / n, f"{function}_overlap_{n}"
        for signal, in_place in itertools.product(self._signals(n * (1 + (function == "mdct")), gain), (False, True)):
            inputs, slopes = [self._place(half) for half in signal.reshape(-1, n)], [self._window(n), self._window(n)]
            joined = [np.concatenate([values for _, values in arrays]) for arrays in (inputs, slopes)]
            expected = scale * expected_values(function, n, *joined)
            first = inputs[0][0] if in_place else self._place([], n)[0]
            places = [start for start, _ in inputs + slopes]
            if function == "imdct":
                level = 2**29 if self.real == "fixed" else float(np.abs(expected).max())
                overlap, old = self._place(level * self._random.uniform(-1, 1, n))
                places, expected = [*places, overlap], expected + np.pad(old, (0, n))
            outputs = np.add.outer([first, *places[-1:] * (function == "imdct")], np.arange(n)).ravel()
            self._add(name, [f"m + {start}" for start in (*places, first)], outputs, expected, n, gain)

    def compile(self, *command, source="main.c"):
        run(*command, *WARNINGS, source, "made.c", "-o", "program", cwd=self.folder)

    def compile_bare(self, chip):
        run(
            *chip.compiler,
            "-I.",
            *WARNINGS,
            Path(__file__).parent / "bare.c",
            "made.c",
            "-o",
            "program",
            cwd=self.folder,
        )

    def output(self, *runner, memory=None):
        command = [*map(str, runner), str(self.folder / "program")]
        image = (self.memory if memory is None else memory).tobytes()
        return np.frombuffer(
            subprocess.run(command, input=image, stdout=subprocess.PIPE, check=True).stdout, self.dtype
        )

    def check(self, *runner):
        """Every output is right, and nothing else has changed. Returns the bytes of the memory."""
        after = self.output(*runner).copy()
        after[self._scratch] = 0
        untouched = np.ones(len(after), bool)
        # A few values can cancel by chance. So the yardstick is at least what a typical input would give.
        norms = {}
        for case in self.cases:
            norms[_function(case)] = max(np.linalg.norm(case.expected), norms.get(_function(case), 0))
        for case in self.cases:
            untouched[case.outputs] = False
            error, root = np.linalg.norm(after[case.outputs] - case.expected), np.sqrt(case.expected.size)
            if self.real == "fixed":
                assert error <= case.units * root, case.call
            else:
                epsilon = np.finfo(float if self.real == "double" else np.float32).eps
                assert error <= 4 * epsilon * norms[_function(case)] + 0.5 * root * self._is_integer, case.call
        assert np.array_equal(after[untouched], self.memory[untouched])
        return after.tobytes()


def _function(case):
    return case.call.partition("(")[0]


class Chip(NamedTuple):
    compiler: list[str]
    emulator: list[str]


_BARE = ["-std=c99", "-O2", "-ffreestanding", "-nostdlib", "-static", "-fno-pic"]
CORTEX_M3 = Chip(["arm-linux-gnueabihf-gcc", "-mcpu=cortex-m3", "-mthumb", "-mfloat-abi=soft", *_BARE], ["qemu-arm"])
RV32IM = Chip(["riscv64-linux-gnu-gcc", "-march=rv32im", "-mabi=ilp32", "-mno-relax", *_BARE], ["qemu-riscv32"])


def traced(emulator, program, data, log):
    """The output of the program, and the name of the function of each instruction that it ran."""
    command = [*emulator, "-singlestep", "-d", "exec,nochain", "-D", log, program]
    output = subprocess.run(list(map(str, command)), input=data, stdout=subprocess.PIPE, check=True).stdout
    with Path(log).open() as lines:
        return output, collections.Counter(line.rpartition(" ")[2].strip() for line in lines)


def included_twice(folder):
    """A source that includes two files and then computes x * y + z. Their names differ only in case."""
    for name, options in (("codec", ["--lanes", 8]), ("Codec", ["--lanes", 4, "--double"])):
        emit(
            folder, "--name", name, "--out", folder / f"{name}{options[1]}", *options, "mdct:128", "dct2:4x4", "dct4:5"
        )
    (folder / "unit.c").write_text(
        '#include "codec8/codec.c"\n#include "Codec4/Codec.c"\n'
        "float after(float x, float y, float z);\nfloat after(float x, float y, float z) { return x * y + z; }\n"
    )
    return folder / "unit.c"


def fuses(assembly, function):
    """On x86-64 or aarch64."""
    body = re.search(rf"(?ms)^\w*{function}\w*:.*?\.cfi_endproc", assembly)[0]
    return re.search(r"\b(vfn?m(add|sub)|fn?m(add|sub)\b|fml[as]\b)", body) is not None


def stated_stack(header: Path, *, on_cortex_m=False):
    columns = r" +\d+ +(\d+)  " if on_cortex_m else r" +(\d+)  "
    return {name: int(size) for name, size in re.findall(rf"(?m)^ \*   (made_\w+){columns}", header.read_text())}


def measured_stack(folder, *compiler):
    """The bytes that each function of made.c takes with all that it calls, by the compiler's own account."""
    run(*compiler, "-ffreestanding", "-fstack-usage", "-S", "made.c", cwd=folder)
    frames, callees = {}, {}
    for name, size in re.findall(r":(\w+)[\w.]*\t(\d+)\t", (folder / "made.su").read_text()):
        frames[name] = max(int(size), frames.get(name, 0))
    assembly = (folder / "made.s").read_text()
    for name, body in re.findall(r"(?ms)^(made_\w+)[\w.]*:(.*?)^\s\.size", assembly):
        callees.setdefault(name, set()).update(re.findall(r"(?m)^\s(?:call|j|b)[\w.]*\s+(made_\w+)", body))
    # Neither compiler counts the red zone of x86-64, and Clang leaves out the return address too.
    uncounted = 128 + 8 if "%rsp" in assembly else 0

    def depth(name):
        return frames[name] + max(map(depth, callees[name] - {name}), default=0)

    return {name: depth(name) + uncounted for name in frames}
