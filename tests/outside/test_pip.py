"""Each way to install the Python package gives one that runs the README's lines, in a fresh environment."""

import os
import re
import sys

import pytest
from tools import ROOT, code_blocks, run

BLOCKS = code_blocks(ROOT / "README.md")
INDEX = [language for language, _ in BLOCKS].index("python")
# These builds are about the packaging, so they take the quickest library. The vector targets have their own tests.
QUICK = {"CMAKE_ARGS": "-DSIMDCT_TARGETS=SCALAR -DSIMDCT_KERNEL_FLAGS=-O0", "SKBUILD_CMAKE_BUILD_TYPE": "None"}
# Beside the sources, every build has the same relative paths, and so a compiler cache serves all but the first.
QUICK["SKBUILD_BUILD_DIR"] = "build"
NO_HIGHWAY = (
    "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON -DCMAKE_IGNORE_PATH=/usr/include;/include;/usr/local/include "
    "-DSIMDCT_FETCH_HIGHWAY=OFF"
)
ENVIRONMENT = {**{name: value for name, value in os.environ.items() if name != "PYTHONPATH"}, **QUICK}


@pytest.fixture
def python(tmp_path):
    run(sys.executable, "-m", "venv", "--without-pip", tmp_path / "venv")
    return tmp_path / "venv/bin/python"


def pip(python, *arguments, **options):
    return run(sys.executable, "-m", "pip", "--python", python, *arguments, **{"env": ENVIRONMENT, **options})


def assert_works(python):
    assert run(python, "-c", BLOCKS[INDEX][1], cwd=python.parent, env=ENVIRONMENT) == BLOCKS[INDEX + 1][1]
    installed = pip(python, "freeze", "--disable-pip-version-check").splitlines()
    assert sorted(line.replace("==", " ").split()[0] for line in installed) == ["numpy", "simdct"]
    assert list(python.parents[1].rglob("simdct/py.typed"))


def test_install_from_a_folder(python, repository):
    pip(python, "install", ".", cwd=repository)
    repository.rename(repository.with_name("gone"))
    assert_works(python)


def test_install_from_git(python, repository):
    pip(python, "install", f"git+file://{repository}")
    assert_works(python)


def test_install_a_wheel_that_was_built_from_the_sdist(python, repository, tmp_path):
    """The sdist carries Highway's headers, so it needs neither the system's nor a network."""
    said = run(sys.executable, "-m", "build", "--sdist", "--outdir", tmp_path / "dist", repository, env=ENVIRONMENT)
    assert not re.search("warning|deprecat", said, flags=re.IGNORECASE), said
    (sdist,) = (tmp_path / "dist").glob("*.tar.gz")
    without_highway = {**ENVIRONMENT, "CMAKE_ARGS": f"{QUICK['CMAKE_ARGS']} {NO_HIGHWAY}"}
    pip(python, "wheel", "--no-deps", "--wheel-dir", tmp_path / "dist", sdist, env=without_highway)
    (wheel,) = (tmp_path / "dist").glob("*.whl")
    pip(python, "install", wheel)
    assert {"highway.txt", "nanobind.txt", "robin_map.txt"} <= {path.name for path in python.parents[1].rglob("*.txt")}
    assert_works(python)
    (extension,) = python.parents[1].rglob("simdct/_core*.so")
    assert not any(name in run("ldd", extension) for name in ("libhwy", "libsimdct"))

    assert "pip install 'simdct[torch]'" in run(
        python, "-c", "import simdct.torch", cwd=tmp_path, env=ENVIRONMENT, status=1
    )
    assert list(python.parents[1].rglob("simdct/torch/_operators.py"))

    command, jobs = python.with_name("simdct-emit"), ["--name", "codec", "--fixed", "overlap:64"]
    assert "pip install 'simdct[emit]'" in run(command, *jobs, cwd=tmp_path, env=ENVIRONMENT, status=1)
    pip(python, "install", f"{wheel}[emit]")
    run(command, *jobs, cwd=tmp_path, env=ENVIRONMENT)
    run(ROOT / "ci/emit", "--out", "clone", *jobs, cwd=tmp_path)
    from_wheel, from_clone = ((tmp_path / name).read_text() for name in ("codec.c", "clone/codec.c"))
    assert "simdct-emit --name codec --lanes 1 --fixed overlap:64" in from_wheel
    assert from_wheel.partition("It is from")[2] == from_clone.partition("It is from")[2] != ""


def test_missing_highway_headers_are_explained(python, repository):
    assert "libhwy-dev" in pip(python, "install", repository, env={**ENVIRONMENT, "CMAKE_ARGS": NO_HIGHWAY}, status=1)
