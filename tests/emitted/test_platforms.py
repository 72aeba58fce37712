"""Seeded jobs give the right values with GCC and Clang, on x86-64, on aarch64 and as WebAssembly."""

import itertools
import random
import re
from pathlib import Path

import pytest
from harness import WARNINGS, Program, emit, fuses, included_twice, measured_stack, stated_stack
from tools import run

SMOOTH = [n for n in range(60, 1921) if 30**11 % n == 0]
HAS_AVX2 = {"avx2", "fma"} <= set(Path("/proc/cpuinfo").read_text().split())
AVX2 = ["-mavx2", "-mfma"]
WIDEST = AVX2 if HAS_AVX2 else []
AARCH64 = ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"]


def seeded_jobs(seed):
    pick = random.Random(seed).choice
    return [
        f"mdct:{pick([n for n in SMOOTH if n % 2 == 0])},forward_scale=-3/7,inverse_scale=480",
        f"mdct:{pick([6, 18])}",
        f"dct4:{2 ** pick(range(3, 14))},scale=0.25",
        f"dct4:{pick([n for n in SMOOTH if n & (n - 1)])}",
        f"dct{pick([2, 3])}:{pick(range(8, 41))},scale=1e-3",
        f"dct{pick([2, 3])}:{'{0}x{0}'.format(pick(range(4, 17)))},scale=-2",
    ]


@pytest.fixture(scope="module", params=[(1, "float"), (4, "float"), (8, "float"), (4, "double")], ids=str)
def program(request, tmp_path_factory):
    lanes, real = request.param
    return Program(tmp_path_factory.mktemp("emitted"), lanes, real, seeded_jobs(f"{lanes} {real}"))


@pytest.mark.parametrize(
    "compiler",
    [
        ["gcc", "-std=c99", "-O2"],
        ["clang", "-std=c99", "-O2", *WIDEST],
        ["g++", "-x", "c++", "-std=c++11", "-O1", *WIDEST],
        ["clang++", "-x", "c++", "-std=c++17", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"],
        ["tcc", "-std=c99"],
    ],
    ids=lambda compiler: compiler[0],
)
def test_on_x86_64(program, compiler):
    """tcc has no vector extensions."""
    program.compile(*compiler)
    program.check()


@pytest.mark.parametrize("compiler", [["gcc", "-std=c99"], ["clang++", "-x", "c++"]], ids=lambda compiler: compiler[0])
def test_the_plain_form_of_the_vectors_has_no_warning(program, compiler):
    run(*compiler, *WARNINGS, "-DMADE_NO_VECTORS", "-fsyntax-only", "made.c", cwd=program.folder)


@pytest.mark.parametrize("compiler", [["aarch64-linux-gnu-gcc"], ["clang", "--target=aarch64-linux-gnu"]], ids=str)
def test_on_aarch64(program, compiler):
    program.compile(*compiler, "-std=c99", "-O2")
    program.check(*AARCH64)


def test_as_webassembly_without_emscripten(program):
    linking = ["-nostdlib", "-Wl,--no-entry,--export=run,--stack-first,-z,stack-size=262144"]
    program.compile("clang", "--target=wasm32", "-msimd128", "-std=c99", "-O2", *linking, source="calls.c")
    program.check("node", Path(__file__).parent / "run_wasm.js")


@pytest.mark.parametrize(("lanes", "real"), [(1, "float"), (4, "float"), (8, "float"), (4, "double")])
def test_no_fma_gives_the_same_bits_everywhere(lanes, real, tmp_path):
    """tcc never fuses. The others are told to."""
    program = Program(tmp_path, lanes, real, ["mdct:128,forward_windowed", "dct4:45", "dct3:13", "dct2:8x8,scale=3"])
    program.compile("tcc", "-DMADE_NO_FMA")
    expected = program.check()
    wasm = ["clang", "--target=wasm32", "-msimd128", "-nostdlib", "-Wl,--no-entry,--export=run"]
    for compiler, runner in [
        (["gcc", "-O3", *WIDEST], []),
        (["clang", "-O2", *WIDEST], []),
        (["g++", "-x", "c++", "-O1"], []),
        (["clang", "-O1", "-DMADE_NO_VECTORS", *WIDEST], []),
        (["aarch64-linux-gnu-gcc", "-O2"], AARCH64),
        (["clang", "--target=aarch64-linux-gnu", "-O2"], AARCH64),
        (["arm-linux-gnueabihf-gcc", "-mfpu=vfpv4", "-O2"], ["qemu-arm", "-L", "/usr/arm-linux-gnueabihf"]),
        ([*wasm, "-O1"], ["node", Path(__file__).parent / "run_wasm.js"]),
    ]:
        source = "calls.c" if "--target=wasm32" in compiler else "main.c"
        program.compile(*compiler, "-ffp-contract=fast", "-DMADE_NO_FMA", source=source)
        assert program.check(*runner) == expected, compiler
    program.compile("aarch64-linux-gnu-gcc", "-O2")
    assert program.check(*AARCH64) != expected


@pytest.fixture(scope="module")
def unit(tmp_path_factory):
    return included_twice(tmp_path_factory.mktemp("unit"))


@pytest.mark.parametrize(
    "compiler",
    [["g++", "-x", "c++", "-mfma"], ["clang", "-mfma"], ["clang++", "-x", "c++", "-mfma"], ["aarch64-linux-gnu-gcc"]],
    ids=lambda compiler: compiler[0],
)
def test_code_after_two_included_files_is_not_fused(unit, compiler):
    assembly = run(*compiler, *WARNINGS, "-O2", "-ffp-contract=off", "-S", "-o", "-", unit)
    assert (fuses(assembly, "codec_dct2_4x4"), fuses(assembly, "after")) == (True, False)


def test_two_files_share_a_unit_without_any_extension(unit):
    run("tcc", *WARNINGS, "-DCODEC_NO_FMA", "-c", unit, cwd=unit.parent)
    assert {"codec_mdct_128", "Codec_mdct_128"} <= set(run("nm", unit.with_suffix(".o")).split())


@pytest.mark.parametrize("compiler", [["avr-gcc"], ["clang", "--target=avr", "-ffreestanding"]], ids=str)
def test_an_avr_is_refused_with_the_reason(compiler, tmp_path):
    emit(tmp_path, "--name", "made", "--lanes", 1, "mdct:256")
    errors = run(*compiler, "-mmcu=atmega328p", "-std=c99", "-Os", "-c", "made.c", cwd=tmp_path, status=1)
    assert "An AVR is not supported: it would copy the tables into its few KB of RAM" in errors


def test_a_double_of_32_bits_is_refused(tmp_path):
    """The AVR's compiler stands in for those of other small chips."""
    emit(tmp_path, "--name", "made", "--lanes", 1, "--double", "dct4:8")
    errors = run("avr-gcc", "-U__AVR__", "-std=c99", "-c", "made.c", cwd=tmp_path, status=1)
    assert "made_needs_a_double_of_64_bits" in errors


@pytest.mark.parametrize("compiler", [["arm-linux-gnueabihf-gcc"], ["clang", "--target=arm-none-eabihf"]], ids=str)
@pytest.mark.parametrize("lanes", [1, 4])
def test_for_a_cortex_m4_it_needs_no_symbol_and_no_writable_data(compiler, lanes, tmp_path):
    emit(tmp_path, "--name", "made", "--lanes", lanes, "mdct:160", "mdct:18", "dct2:8x8", "dct3:32")
    cpu = ["-mcpu=cortex-m4", "-mthumb", "-mfpu=fpv4-sp-d16", "-ffreestanding", "-fno-pic"]
    run(*compiler, *cpu, "-std=c99", "-O2", *WARNINGS, "-c", "made.c", cwd=tmp_path)
    symbols = run("arm-linux-gnueabihf-nm", tmp_path / "made.o")
    assert " T made_imdct_160" in symbols
    assert set(re.findall(r" (\w) ", symbols)) <= set("TtRr"), symbols


@pytest.mark.parametrize("compiler", [["gcc", *WIDEST], ["gcc"], ["clang"]], ids=str)
def test_no_call_takes_more_stack_than_the_head_says(program, compiler):
    needs_avx2 = "on x86-64 with -mavx2 -mfma" in (program.folder / "made.h").read_text()
    run(*compiler, *AVX2 * needs_avx2, "-O2", "-fstack-usage", "-c", "made.c", cwd=program.folder)
    frames = re.findall(r":(\w+)[\w.]*\t(\d+)\t", (program.folder / "made.su").read_text())
    text = (program.folder / "made.c").read_text()
    stated = stated_stack(program.folder / "made.h")
    assert len(stated) == 10
    for name, most in stated.items():
        callees = re.findall(r"(\w+)\(", re.search(rf"(?s)\nvoid {name}\(.*?\n}}", text)[0])[1:]
        own = max(int(size) for function, size in frames if function == name)
        red_zone = 128
        assert own + max([int(size) for function, size in frames if function in callees], default=0) + red_zone <= most


def named_builds(head):
    """The compilers and the targets that a head states the stack for: those of its first column, and of a second."""
    assert "at -O2, -O3 or -Os" in head
    if wide := re.search(r"on x86-64 with (-m.*)\.", head):
        return [[compiler, *wide[1].split()] for compiler in ("gcc", "clang")], []
    assert "on aarch64, and on x86-64 with or without -mavx2 -mfma" in head
    desktop = [["gcc"], ["clang"], ["gcc", *AVX2], ["clang", *AVX2]]
    desktop += [["aarch64-linux-gnu-gcc"], ["clang", "--target=aarch64-linux-gnu"]]
    if "a Cortex-M3 or later" in head:
        compilers = (["arm-linux-gnueabihf-gcc"], ["clang", "--target=arm-none-eabi"])
        return desktop, [
            [*compiler, "-mcpu=cortex-m3", "-mthumb", "-mfloat-abi=soft", "-fno-pic"] for compiler in compilers
        ]
    if not (real := re.search(r"a Cortex-M that has (\w+) in hardware", head)):
        return desktop, []
    cpu = {"float": ["-mcpu=cortex-m4", "-mfpu=fpv4-sp-d16"], "double": ["-mcpu=cortex-m7", "-mfpu=fpv5-d16"]}[real[1]]
    compilers = (["arm-linux-gnueabihf-gcc"], ["clang", "--target=arm-none-eabihf"])
    return desktop, [[*compiler, *cpu, "-mthumb", "-fno-pic"] for compiler in compilers]


@pytest.mark.parametrize(
    ("options", "jobs"),
    [
        ("--lanes 1", "mdct:490 mdct:1500,forward mdct:2048,inverse mdct:18 dct4:343 dct2:26 dct3:16x16"),
        ("--lanes 1 --double", "mdct:576 mdct:40,forward dct4:56 dct4:16 dct2:39 dct2:8x8"),
        ("--lanes 4", "mdct:98 mdct:108,forward mdct:1024 mdct:378,inverse dct4:27 dct2:37 dct2:62 dct3:16 dct2:20x20"),
        ("--lanes 8", "mdct:432 mdct:960 mdct:700,forward dct4:270 dct4:8192 dct3:60 dct2:8x8 dct2:23x23"),
        ("--lanes 4 --double", "mdct:108,forward mdct:128 mdct:6 dct4:480 dct2:32 dct3:13x13"),
        ("--fixed", "mdct:490 overlap:256 mdct:18 dct4:960 dst4:75 dct2:26 dct3:16x16 dct4:18,columns=32"),
        ("--lanes 4 --int32", "overlap:120 overlap:1024 mdct:256 dst4:64 dct2:80,keep=13 dct2:32,columns=9 dct2:8x8"),
        ("--lanes 8 --double", "mdct:54 mdct:750,forward dct4:105 dct4:2048 dct3:23 dct2:17x17"),
    ],
    ids=lambda text: text[:18],
)
def test_the_stated_stack_holds_and_is_close_for_every_build_that_the_head_names(options, jobs, tmp_path):
    """Many of these jobs are the ones that come closest to their bounds."""
    emit(tmp_path, "--name", "made", *options.split(), *jobs.split())
    desktop, cortex_m = named_builds((tmp_path / "made.h").read_text())
    levels = itertools.cycle(["-O3", "-O2", "-Os", "-O2"])
    for builds, slack in [(desktop, 2048), *[(cortex_m, 512)] * bool(cortex_m)]:
        measured = [measured_stack(tmp_path, *build, next(levels)) for build in builds]
        stated = stated_stack(tmp_path / "made.h", on_cortex_m=builds is cortex_m)
        assert len(stated) >= len(jobs.split())
        most = {name: max(depths[name] for depths in measured) for name in stated}
        for name, bound in stated.items():
            assert most[name] <= bound <= 1.25 * most[name] + slack, name
        assert sum(stated.values()) <= 1.4 * sum(most.values())


@pytest.mark.parametrize("lanes", [4, 8])
def test_the_sizes_of_real_codecs(lanes, tmp_path):
    sizes = [6, 18, 60, 80, 120, 160, 180, 240, 320, 360, 480, 960, 1536, 1920, *(2**q for q in range(3, 14))]
    blocks = [f"dct{kind}:{size}" for kind in (2, 3) for size in (32, 64, "8x8", "32x32")]
    program = Program(tmp_path, lanes, "float", [*(f"mdct:{n}" for n in sizes), *blocks])
    program.compile("gcc", "-std=c99", "-O0")
    program.check()


@pytest.mark.parametrize(("lanes", "flags"), [(4, []), (8, ["-mavx2", "-mfma"])])
@pytest.mark.parametrize(("sizes", "most"), [([1024], 32_000), ([120, 240, 480, 960], 64_000)])
def test_code_and_tables_stay_small(lanes, flags, sizes, most, tmp_path):
    emit(tmp_path, "--name", "made", "--lanes", lanes, *(f"mdct:{n}" for n in sizes))
    run("gcc", "-O2", *flags, "-c", "made.c", cwd=tmp_path)
    code, data, zeroed = map(int, run("size", tmp_path / "made.o").split()[6:9])
    assert (code <= most, data, zeroed) == (True, 0, 0)
    assert run("nm", "--undefined-only", tmp_path / "made.o") == ""
    assembly = run("objdump", "-d", tmp_path / "made.o")
    assert re.search(r"vfmadd\d+ps .*ymm" if lanes == 8 else "mulps", assembly)
