"""What the tests of the shim share."""

import os
import re
import signal
import subprocess
from pathlib import Path

from tools import run

HERE = Path(__file__).parent
SYSTEM_PYTHON = "/usr/bin/python3"
FFTW = ["-lfftw3_threads", "-lfftw3", "-lfftw3f", "-lm", "-pthread"]
# A shim that was built with sanitizers needs their runtime in the program.
CC = os.environ.get("SIMDCT_TEST_CC", "cc").split()


def started(command, environment, **options):
    environment = {**os.environ, "SIMDCT_FFTW_LOG": "1", **{name: str(value) for name, value in environment.items()}}
    return subprocess.run(list(map(str, command)), env=environment, capture_output=True, check=False, **options)


def logged(*command, data=None, cwd=None, **environment):
    """The output, and the plans that each process with the shim served and forwarded."""
    result = started(command, environment, input=data, cwd=cwd)
    assert result.returncode == 0, result.stdout[-500:] + result.stderr[-2000:]
    counts = re.findall(r"^simdct_fftw: served (\d+) plans, forwarded (\d+)$", result.stderr.decode(), re.MULTILINE)
    return result.stdout, [(int(served), int(forwarded)) for served, forwarded in counts]


def aborted(*command, **environment):
    """Why the program aborted."""
    result = started(command, environment)
    assert result.returncode == -signal.SIGABRT, result.stderr
    return result.stderr.decode()


def linking(shim):
    return [f"-L{shim.parent}", f"-Wl,-rpath,{shim.parent}", "-lsimdct_fftw"]


def built(output, source, *flags):
    """A program, or a plugin if its name ends in .so. The source is a file, or the text of one."""
    if isinstance(source, str):
        text, source = source, output.with_suffix(".c")
        source.write_text("#include <fftw3.h>\n#include <stdlib.h>\n#include <string.h>\n" + text)
    run(*CC, "-O2", *(["-shared", "-fPIC"] if output.suffix == ".so" else []), source, "-o", output, *flags)
    return output


def other_fftw(folder):
    """The flags that link a second shared FFTW: a copy under other names, as a wheel has."""
    copies = []
    for stem in ("libfftw3_threads", "libfftw3"):
        code = Path(run("cc", f"-print-file-name={stem}.so").strip()).read_bytes()
        copies.append(folder / f"{stem}.so.9")
        copies[-1].write_bytes(re.sub(rb"(libfftw3\w*\.so\.)3", rb"\g<1>9", code))
    return [*copies, f"-Wl,-rpath,{folder}", "-lm"]


def built_in_fftw(folder):
    """The flags that build FFTW into a plugin. Its static libraries need their variables to be local."""
    script = folder / "local.map"
    script.write_text("{ local: fftw_spawnloop_callback*; fftw_mksolver_*_hook; };")
    return ["-l:libfftw3_threads.a", "-l:libfftw3.a", "-lm", "-pthread", f"-Wl,--version-script={script}"]
