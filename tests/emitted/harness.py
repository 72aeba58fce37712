"""Runs emitted functions on an image of memory, in the same way on every platform, and knows what they should leave."""

import functools
import re
import subprocess
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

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
    """In long double: a short MDCT by its defining sum, and the rest by SciPy."""
    if kind.startswith("dct"):
        return fft.dctn(values, int(kind[3]), norm="ortho") if values.ndim == 2 else fft.dct(values, int(kind[3])) / 2
    if kind == "mdct":
        return cosines_of_frame(n) @ (window * values) if n <= 512 else _mdct(window * values)
    frame = 2 / n * values @ cosines_of_frame(n) if n <= 512 else _imdct(values)
    return window * frame if kind == "imdct" else frame[n // 2 : 3 * n // 2]


@dataclass
class Case:
    call: str
    outputs: np.ndarray  # their places in memory
    expected: np.ndarray


class Program:
    """The functions that the jobs ask for, each called in several ways, on places of their own in one array."""

    def __init__(self, folder, lanes, real, jobs):
        self.folder, self.real = folder, real
        self.dtype = np.dtype({"float": "<f4", "double": "<f8"}[real])
        emit(folder, "--name", "made", "--lanes", lanes, *["--double"] * (real == "double"), *jobs)
        self._random, self._parts, self.cases = np.random.default_rng(lanes), [], []
        for job in jobs:
            head, *options = job.split(",")
            kind, size = head.split(":")
            scales = {name: Fraction(text) for name, text in (option.split("=") for option in options if "=" in option)}
            if kind != "mdct":
                self._add_cases(kind, size, float(scales.get("scale", 1)))
                continue
            for option in [option for option in options if "=" not in option] or ["forward", "inverse", "inverse_half"]:
                function = option.replace("forward", "mdct").replace("inverse", "imdct")
                self._add_cases(function, size, float(scales.get(f"{option.partition('_')[0]}_scale", 1)))
        self._place(0)
        self.memory = np.concatenate(self._parts)
        calls = "".join(f"  {case.call}\n" for case in self.cases)
        (folder / "calls.c").write_text(
            f'#include "made.h"\n{real} m[{len(self.memory)}];\n{real}* run(int go);\n'
            f"{real}* run(int go) {{\n  if (!go) return m;\n{calls}  return m;\n}}\n"
        )
        (folder / "main.c").write_text(
            '#include <stdio.h>\n#include "calls.c"\nint main(void) {\n'
            "  return fread(m, sizeof m, 1, stdin) != 1 || fwrite(run(1), sizeof m, 1, stdout) != 1;\n}\n"
        )

    def _place(self, count):
        start = sum(map(len, self._parts)) + _MARGIN
        self._parts.append(self._random.uniform(-1, 1, _MARGIN + count).astype(self.dtype))
        return start, self._parts[-1][_MARGIN:].astype(np.longdouble)

    def _add_cases(self, function, size, scale):
        n, name, kind = int(size.split("x")[0]), f"made_{function}_{size}", re.sub("_(un)?windowed", "", function)
        if "x" in size:
            for in_pitch, out_pitch in ((n, n + 3), (-n - 1, n), (n + 2, None)):
                start, values = self._place(n * abs(in_pitch))
                rows = start + np.add.outer(np.arange(n)[:: np.sign(in_pitch)] * abs(in_pitch), np.arange(n))
                outputs = rows
                if out_pitch is not None:
                    outputs = self._place(n * out_pitch)[0] + np.add.outer(np.arange(n) * out_pitch, np.arange(n))
                call = f"{name}(m + {rows[0, 0]}, {in_pitch}, m + {outputs[0, 0]}, {out_pitch or in_pitch});"
                self.cases.append(Case(call, outputs, scale * expected_values(kind, n, values[rows - start], 1)))
            return
        inputs, outputs = n * (1 + (kind == "mdct")), n * (1 + (kind == "imdct"))
        windows = (False, True) if function in ("mdct", "imdct") else (True if "_windowed" in function else None,)
        for is_windowed in windows:
            for in_place in (False, True):
                start, values = self._place(max(inputs, outputs))
                window_start, window = self._place(2 * n) if is_windowed else (None, 1)
                middle = {None: "", False: "NULL, ", True: f"m + {window_start}, "}[is_windowed]
                first = start if in_place else self._place(outputs)[0]
                expected = scale * expected_values(kind, n, values[:inputs], window)
                self.cases.append(
                    Case(f"{name}(m + {start}, {middle}m + {first});", first + np.arange(outputs), expected)
                )

    def compile(self, *command, source="main.c"):
        run(*command, *WARNINGS, source, "made.c", "-o", "program", cwd=self.folder)

    def check(self, *runner):
        """Every output is right, and nothing else has changed. Returns the bytes of the memory."""
        command = [*map(str, runner), str(self.folder / "program")]
        done = subprocess.run(command, input=self.memory.tobytes(), stdout=subprocess.PIPE, check=True)
        after = np.frombuffer(done.stdout, self.dtype)
        untouched = np.ones(len(after), bool)
        for case in self.cases:
            untouched[case.outputs] = False
            error = np.linalg.norm(after[case.outputs] - case.expected)
            # A few values can cancel by chance. So the yardstick is at least what a typical input would give.
            norm = max(np.linalg.norm(other.expected) for other in self.cases if _function(other) == _function(case))
            assert error <= 4 * np.finfo(self.dtype).eps * norm, case.call
        assert np.array_equal(after[untouched], self.memory[untouched])
        return done.stdout


def _function(case):
    return case.call.partition("(")[0]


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
