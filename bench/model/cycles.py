"""The cycles that LLVM's model of a CPU gives a trace."""

import re
import subprocess

_LLVM = "19"
# llvm-mca charges a call 100 cycles, and vzeroupper waits for all before it.
_UNMODELLED = re.compile(r"\s*(bl|blr|ret|retq|callq|vzeroupper|endbr64)\b")


def _output(command: list[str], text: str) -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def disassemble(code: bytes, architecture: str) -> list[str]:
    command = [f"llvm-mc-{_LLVM}", "--disassemble", f"-triple={architecture}"]
    if architecture == "aarch64":
        command.append("-mattr=+v8.2a")
    lines = _output(command, " ".join(f"{byte:#x}" for byte in code)).splitlines()
    return [line for line in lines if not line.lstrip().startswith((".", "#", "//"))]


def cycles(instructions: list[str], architecture: str, cpu: str) -> int:
    """For one call alone, from its first instruction to its last result."""
    command = [f"llvm-mca-{_LLVM}", f"-mtriple={architecture}", f"-mcpu={cpu}", "-iterations=1"]
    modelled = "\n".join(line for line in instructions if not _UNMODELLED.match(line))
    report = _output([*command, "-all-views=0", "-summary-view"], modelled)
    return int(report.split("Total Cycles:")[1].split()[0])
