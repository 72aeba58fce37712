"""The folders of the runtime depend one way."""

import re

import pytest
from tools import ROOT

SOURCES = ROOT / "runtime/src"
# From the bottom up. A folder uses only itself and those on earlier lines.
LAYERS = [
    ["base"],
    ["math"],
    ["cpu"],
    ["simd"],
    ["tables"],
    ["algorithms/fft"],
    [
        "algorithms/split",
        "algorithms/chirp",
        "algorithms/columns",
        "algorithms/blocks",
        "algorithms/matrix",
        "algorithms/padded",
        "algorithms/periodic",
    ],
    ["loops"],
    ["planner"],
    ["api", "mdct", "pixels"],
    ["c"],
]
HEIGHTS = {folder: height for height, folders in enumerate(LAYERS) for folder in folders}


def forbidden_includes(folder, text):
    used = re.findall(r'^#include "(?!simdct/|generated/)(?:(.+)/)?[^/"]+"', text, flags=re.MULTILINE)
    return [other for other in used if other != folder and HEIGHTS.get(other, len(LAYERS)) >= HEIGHTS[folder]]


def test_every_folder_has_its_place():
    assert {path.parent.relative_to(SOURCES).as_posix() for path in SOURCES.rglob("*.*")} == HEIGHTS.keys()


@pytest.mark.parametrize("folder", HEIGHTS)
def test_a_folder_uses_only_those_below_it(folder):
    found = {path.name: forbidden_includes(folder, path.read_text()) for path in (SOURCES / folder).glob("*.*")}
    assert {name: includes for name, includes in found.items() if includes} == {}


def test_the_check_sees_includes_upwards_sideways_and_by_a_relative_path():
    text = '#include "planner/line.h"\n#include "algorithms/chirp/chirp.h"\n#include "../x.h"\n#include "cpu/cache.h"\n'
    assert forbidden_includes("algorithms/split", text) == ["planner", "algorithms/chirp", ".."]


def test_the_public_headers_use_nothing_internal():
    for path in (ROOT / "runtime/include/simdct").iterdir():
        assert re.findall(r'#include (?:"(?!simdct/)|<hwy)', path.read_text()) == [], path


def test_the_bindings_use_only_the_public_headers():
    for path in (ROOT / "bindings").rglob("*.[ch]*"):
        for name in re.findall(r'#include "(.+)"', path.read_text(errors="replace")):
            assert (path.parent / name).exists() or (ROOT / "bindings" / name).exists(), path
            assert ".." not in name, path


def test_the_library_has_no_long_double():
    for path in (*SOURCES.rglob("*.*"), *(ROOT / "generated").glob("*.h")):
        assert re.findall(r"long double|\d\.\d*(?:e-?\d+)?L\b", path.read_text()) == [], path


def test_every_lambda_of_a_kernel_names_its_target():
    """clang-cl parses a template at the end of its file, where the target's pragma no longer holds."""
    for path in (*SOURCES.rglob("*-inl.h"), *SOURCES.rglob("*kernels.cc")):
        assert re.findall(r"\[[&=\w, ]*\]\([^()]*\)\s*(?:mutable\s*)?\{.*", path.read_text()) == [], path


def test_every_file_of_kernels_settles_contraction_first():
    texts = [path.read_text() for path in SOURCES.rglob("*kernels.cc")]
    following = [re.search(r"foreach_target.h>.*?#include (\S+)", text, flags=re.DOTALL)[1] for text in texts]
    assert set(following) == {'"simd/contraction-inl.h"'}
