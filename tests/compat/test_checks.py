"""Each check fails on a copy that breaks its promise, and additions pass."""

import re
import shutil

import interface
import pytest
import test_releases
from releases import FOLDER, PREFIX
from tools import run

HEADERS, LIBRARIES = ((FOLDER / "0.2.0" / name).read_text().splitlines() for name in ("headers.txt", "libraries.txt"))
END = r"(?=\}  // namespace simdct)"
# Each edit is to another name, so that one copy can have them all.
BREAKS = {
    "simdct::Axis": ("plan.hpp", r"keep = 0;", "keep = 0, more = 0;"),
    "simdct::StreamOptions": ("mdct_stream.hpp", r"low_delay = false;", "low_delay = false, in_padding = false;"),
    "simdct::Options": ("plan.hpp", r"double scale =", "long scale ="),
    "simdct::MdctOptions": ("mdct.hpp", r"struct MdctOptions", "struct alignas(64) MdctOptions"),
    "simdct::PixelOptions": ("pixel_dct.hpp", r"struct PixelOptions \{", "struct PixelOptions { PixelOptions();"),
    "simdct::Mdct": ("mdct.hpp", r"impl_;", "impl_, second_;"),
    "simdct::Norm::plain": ("plan.hpp", r"  plain,", "  plain = 9,"),
    "simdct::Framing": ("mdct_stream.hpp", r"enum class Framing", "enum class Framing : char"),
    "simdct::kBroadcast": ("plan.hpp", r"= PTRDIFF_MIN", "= PTRDIFF_MAX"),
    "simdct::sine_window": ("windows.hpp", END, "inline void sine_window(float*, int) {}\n"),
    "simdct::Plan::inverse": ("plan.hpp", r"Plan inverse\(", "Plan inverse(int) const; Plan inverse("),
    "simdct::Plan::scratch_size": ("plan.hpp", r"std::size_t scratch_size\(", "int scratch_size("),
    "simdct::kbd_window": ("windows.hpp", r"alpha = 4", "alpha"),
    "simdct::zcosft1": ("zcosft1.hpp", r"void zcosft1", "void renamed"),
    "simdct_axis": ("simdct.h", r"(?s)(ptrdiff_t in_stride;)(.*?)(ptrdiff_t out_stride;)", r"\3\2\1"),
    "simdct_pixel_options": ("simdct.h", r"int bits;", "int bits, in_padding;"),
    "simdct_framing": ("simdct.h", r"typedef int simdct_framing", "typedef unsigned simdct_framing"),
    "simdct_target_name": ("simdct.h", r"simdct_target_name\(size_t", "simdct_target_name(int"),
    "SIMDCT_F32": ("simdct.h", r"(?s)SIMDCT_F32,(.*?)SIMDCT_F64", r"SIMDCT_F64,\1SIMDCT_F32"),
    "SIMDCT_BROADCAST": ("simdct.h", r"BROADCAST PTRDIFF_MIN", "BROADCAST 0"),
}
ADDITIONS = [
    ("plan.hpp", END, "struct Novel { int a; };\nvoid novel(int);\nvoid novel(Novel);\n"),
    ("plan.hpp", r"Plan inverse\(", "int novel_member() const; Plan inverse("),
    ("plan.hpp", r"  hc2r,", "  hc2r, novel_kind,"),
    ("plan.hpp", r"(?<= axes\(\) const)[^;]*;", " [[clang::lifetimebound]];"),
    ("mdct.hpp", r"(?<=WindowView\(const T\* values)[^,]*,", " [[clang::lifetimebound]],"),
    ("mdct.hpp", r"struct (\w+ )?WindowView", "struct [[gsl::Pointer]] WindowView"),
    ("simdct.h", r"(?s)SIMDCT_F64 .*?\};", "SIMDCT_F64, SIMDCT_NOVEL };\nint simdct_novel(void);"),
]


def changes_after(edits, folder):
    include = shutil.copytree(PREFIX / "include", folder / "include")
    for header, pattern, replacement in edits:
        path = include / "simdct" / header
        text, count = re.subn(pattern, replacement, path.read_text(), count=1)
        assert count == 1, f"{header} no longer has {pattern}"
        path.write_text(text)
    return interface.changes(HEADERS, interface.of_headers(include, interface.by_name(HEADERS)))


def test_every_break_of_the_headers_is_named(tmp_path):
    named = interface.by_name(changes_after(BREAKS.values(), tmp_path))
    assert BREAKS.keys() - named.keys() == set()


def test_new_names_and_attributes_pass(tmp_path):
    assert changes_after(ADDITIONS, tmp_path) == []


def test_another_soname_and_a_lost_symbol_are_named_but_a_new_symbol_is_not(tmp_path):
    source = "int simdct_version(void) { return 0; } int simdct_novel(void) { return 0; }"
    run("cc", "-xc", "-", "-shared", "-Wl,-soname,libsimdct.so.2", "-o", tmp_path / "libsimdct.so", input=source)
    shutil.copy(PREFIX / "lib/libsimdct_fftw.so", tmp_path)
    named = interface.by_name(interface.changes(LIBRARIES, interface.of_libraries(tmp_path)))
    assert {"libsimdct.so", "simdct_last_error", "Plan<float>::inverse() const"} <= named.keys()
    assert not {"libsimdct_fftw.so", "simdct_version", "simdct_novel"} & named.keys()


@pytest.mark.parametrize(
    ("language", "code", "message"),
    [
        ("c", "#include <simdct/simdct.h>\nint main(void) { return SIMDCT_GONE; }", "SIMDCT_GONE"),
        ("c", '#include <stdio.h>\nint main(void) { puts("changed"); }', "changed"),
        ("python", "import simdct\nsimdct.gone()", "no attribute 'gone'"),
    ],
)
def test_a_program_that_breaks_or_prints_something_else_fails(language, code, message, tmp_path, monkeypatch):
    monkeypatch.setitem(test_releases.PROGRAMS, "broken", (language, code, "released\n"))
    with pytest.raises(AssertionError, match=message):
        test_releases.test_a_released_program_prints_what_it_did("broken", tmp_path)
