"""What is kept of each release, and how its programs are built."""

import os
import re
import sys
from pathlib import Path

from tools import BUILD, ROOT, code_blocks, run

FOLDER = Path(__file__).parent
PREFIX = BUILD / "prefix"
# The compiler, the file's suffix and the pkg-config package for each kind of block.
COMPILED = {
    "cpp": (["c++", "-std=c++17"], "cc", "simdct"),
    "c": (["cc", "-std=c99"], "c", "simdct"),
    "c fftw": (["cc", "-std=c99"], "c", "simdct_fftw"),
}


def programs_in(page):
    """The language, the code and the output of each program. One that needs emitted files opens with their command."""
    blocks = code_blocks(page)
    emits = "".join(f"// {code}" for language, code in blocks if language == "sh" and code.startswith("ci/emit "))
    for index, (language, code) in enumerate(blocks):
        if language in (*COMPILED, "python"):
            assert blocks[index + 1][0] == "text", f"a program in {page} shows no output"
            yield language, emits + code, blocks[index + 1][1]


def released_programs():
    for path in sorted(FOLDER.glob("*/programs.txt")):
        titles = re.findall(r"(?m)^== (.*)$", path.read_text())
        for title, program in zip(titles, programs_in(path), strict=True):
            yield f"{path.parent.name} {title}", program


def output_of(language, code, folder):
    """Against the shared library. A warning is no failure, since a later release may bring new ones."""
    environment = {
        **os.environ,
        "PYTHONPATH": str(BUILD / "bindings/python"),
        "PKG_CONFIG_PATH": str(PREFIX / "lib/pkgconfig"),
        "LD_LIBRARY_PATH": str(PREFIX / "lib"),
    }
    if language == "python":
        return run(sys.executable, "-c", code, env=environment, cwd=ROOT)
    compiler, suffix, package = COMPILED[language]
    source = folder / f"main.{suffix}"
    source.write_text(code)
    flags = run("pkg-config", "--cflags", "--libs", package, env=environment).split()
    for command in re.findall(r"(?m)^// ci/emit (.*)", code):
        run(ROOT / "ci/emit", *command.split(), cwd=folder)
        flags = [path for path in folder.glob("*.c") if path != source]
    run(*compiler, source, "-o", folder / "main", *flags, "-lm", "-pthread", env=environment)
    return run(folder / "main", env=environment)
