"""The machine code that a run of simdct_traced executes between each pair of its marks."""

import re
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

_UNDER_BOCHS = Path(__file__).parents[2] / "ci/under-bochs"
# An address, then one word of ARM or some bytes of x86.
_QEMU_INSTRUCTION = re.compile(r"0x([0-9a-f]+):  ([0-9a-f]{8}|[0-9a-f]{2}(?: [0-9a-f]{2})*)(?:\s|$)")
# Selector 0x33 is user code, which leaves out the interrupts.
_BOCHS_INSTRUCTION = re.compile(r"\(0\)\.\[\d+\] \[\w+\] 0033:.*; ([0-9a-f]+)\s*$")
_BOCHS_MARK = "6687db"


def parse_qemu(log: Iterable[str]) -> list[bytes]:
    """qemu lists each block of code once, when it translates it, and then names the block whenever it runs."""
    blocks: dict[int, bytearray] = {}
    newest: bytearray | None = None
    traces: list[bytearray] = []
    is_inside = False
    for line in log:
        if line.startswith("Trace"):
            if line.rstrip().endswith(" simdct_trace_mark"):
                is_inside = not is_inside
                traces += [bytearray()] * is_inside
            elif is_inside:
                traces[-1] += blocks[int(line.split("/")[1], 16)]
        elif line.startswith("IN:"):
            newest = None
        elif match := _QEMU_INSTRUCTION.match(line):
            if newest is None:
                newest = blocks[int(match[1], 16)] = bytearray()
            code = bytes.fromhex(match[2])
            newest += code if " " in match[2] else code[::-1]
    return [bytes(trace) for trace in traces]


def parse_bochs(log: Iterable[str]) -> list[bytes]:
    """The debugger's trace starts after one mark, and ends with the next."""
    traces = [bytearray()]
    for line in log:
        if match := _BOCHS_INSTRUCTION.match(line):
            if match[1] == _BOCHS_MARK:
                traces.append(bytearray())
            else:
                traces[-1] += bytes.fromhex(match[1])
    return [bytes(trace) for trace in traces[:-1]]


def under_qemu(emulator: Sequence[str], command: Sequence[str]) -> list[bytes]:
    logging = ["-d", "in_asm,exec,nochain", "-D", "/dev/stdout"]
    with subprocess.Popen([*emulator, *logging, *command], stdout=subprocess.PIPE, text=True) as process:
        traces = parse_qemu(process.stdout or ())
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, command[0])
    return traces


def under_bochs(command: Sequence[str]) -> list[bytes]:
    with tempfile.NamedTemporaryFile("r") as log:
        line = " ".join([Path(command[0]).name, *command[1:]])
        arguments = [str(_UNDER_BOCHS), "--trace", log.name, "/dev/stdin", command[0]]
        subprocess.run(arguments, input=line, text=True, stdout=subprocess.DEVNULL, check=True)
        return parse_bochs(log)
