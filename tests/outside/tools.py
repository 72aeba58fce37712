"""What the tests that act as a user of the built library share."""

import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BUILD = Path(os.environ.get("SIMDCT_BUILD_DIR", ROOT / ".build/main")).resolve()
RECORDINGS = Path("/usr/share/sounds/alsa")


def run(*command, status=0, **options):
    """The command's output, both streams, once it has ended with the expected status."""
    result = subprocess.run(
        [str(part) for part in command],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
        **options,
    )
    assert result.returncode == status, result.stdout
    return result.stdout


def from_conda(name, path):
    """A file that the scripts install from conda-forge. Without it the test is skipped, and the run says so."""
    if not (ROOT / ".build/conda" / name / "installed").exists():
        pytest.skip(f"{name} is not installed from conda-forge")
    return ROOT / ".build/conda" / name / path


def code_blocks(page):
    """The language and the text of each fenced block."""
    return re.findall(r"^```([\w ]*)\n(.*?)^```$", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def pkg_config_flags(prefix, *options):
    (package,) = prefix.rglob("simdct.pc")
    environment = {**os.environ, "PKG_CONFIG_PATH": str(package.parent)}
    return run("pkg-config", *options, "--static", "--cflags", "--libs", "simdct", env=environment).split()


def first_program(page, wanted):
    blocks = code_blocks(ROOT / page)
    index = [language for language, _ in blocks].index(wanted)
    return blocks[index][1], blocks[index + 1][1]


CPP_PROGRAM, CPP_OUTPUT = first_program("README.md", "cpp")
C_PROGRAM, C_OUTPUT = first_program("docs/c.md", "c")
FIND_PACKAGE, FETCH_CONTENT = (code for language, code in code_blocks(ROOT / "docs/linking.md") if language == "cmake")


def build_project(folder, cmake_lists, sources, *options):
    for name, text in {"CMakeLists.txt": cmake_lists, **sources}.items():
        (folder / name).write_text(text)
    run("cmake", "-S", folder, "-B", folder / "build", "-G", "Unix Makefiles", *options)
    run("cmake", "--build", folder / "build", "-j", os.cpu_count())
    return folder / "build/app"
