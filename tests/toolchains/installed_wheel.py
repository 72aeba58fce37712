"""What holds for an installed wheel. ci/wheel runs this beside the package's tests."""

import shutil
import sys
from importlib import metadata
from pathlib import Path

import simdct


def test_it_came_from_a_manylinux_wheel_and_without_a_compiler():
    assert Path(simdct.__file__).is_relative_to(sys.prefix)
    assert "manylinux_2_17" in metadata.distribution("simdct").read_text("WHEEL")
    assert [name for name in ("cc", "c++", "g++", "cmake") if shutil.which(name)] == []


def test_it_has_the_vectors_of_this_cpu():
    flags = Path("/proc/cpuinfo").read_text().split()
    assert ("AVX2" in simdct.targets()) == ("avx2" in flags)
    assert ("AVX3" in simdct.targets()) == ("avx512bw" in flags)


def test_it_carries_every_licence_and_no_other_library():
    files = metadata.files("simdct")
    assert {"LICENSE", "highway.txt", "nanobind.txt", "robin_map.txt"} <= {file.name for file in files}
    (extension,) = (file for file in files if ".so" in file.suffixes)
    assert b"libstdc++.so" not in extension.read_binary()
