"""--fixed and --int32: right values up to the limit, the same bits on every chip, and what they cost there."""

import ctypes
import random
import re
from pathlib import Path

import numpy as np
import pytest
import soundfile
from harness import CORTEX_M3, RV32IM, WARNINGS, Program, emit, expected_values, measured_stack, stated_stack, traced
from tools import RECORDINGS, run

from generator.c import __main__ as command
from generator.c import fixed_stage

SIZES = [n for n in range(20, 700) if 210**10 % n == 0]
SCALES = ["1", "-1", "1/8", "3/100", "1/4000", "5", "1e5"]


def seeded_jobs(seed):
    pick = random.Random(seed).choice
    even = random.Random(seed).sample([n for n in SIZES if n % 2 == 0], 2)
    return [
        f"dct4:{pick(SIZES)},scale={pick(SCALES)}",
        f"dst4:{pick(SIZES)},ortho",
        f"mdct:{even[0]},forward_scale={pick(SCALES)},inverse_scale={pick([1, even[0] // 2])}",
        f"overlap:{even[1]},forward_scale={pick(SCALES)},inverse_scale={pick([1, even[1] // 2])}",
        f"overlap:{pick([2, 6, 18])}",
        f"dct2:{pick([80, 96, 128])},keep={pick(range(1, 21))},scale={pick(SCALES)}",
        f"dct3:{pick(range(2, 33))},scale={pick(SCALES)}",
        f"dct4:{pick([6, 12, 18])},columns={pick(range(2, 14))}",
        f"dct{pick([2, 3])}:{'{0}x{0}'.format(pick(range(4, 13)))},scale={pick(SCALES)}",
    ]


@pytest.fixture(scope="module", params=range(3))
def fixed(request, tmp_path_factory):
    return Program(tmp_path_factory.mktemp("fixed"), 1, "fixed", seeded_jobs(request.param), scratch=request.param == 1)


def test_one_fixed_file_gives_the_same_bits_on_every_machine(fixed):
    fixed.compile("gcc", "-std=c89", "-O2")
    expected = fixed.check()
    fixed.compile("tcc")
    assert fixed.check() == expected
    fixed.compile("clang", "--target=wasm32", "-O2", "-nostdlib", "-Wl,--no-entry,--export=run", source="calls.c")
    assert fixed.check("node", Path(__file__).parent / "run_wasm.js") == expected
    for chip in (CORTEX_M3, RV32IM):
        fixed.compile_bare(chip)  # with no library at all, so any operation on floats would fail to link
        assert fixed.check(*chip.emulator) == expected


def test_beyond_the_limit_nothing_is_undefined(fixed):
    fixed.compile("clang++", "-x", "c++", "-fsanitize=address,undefined", "-fno-sanitize-recover=all")
    fixed.check()
    noise = np.random.default_rng(1).integers(-(2**31), 2**31, len(fixed.memory), np.int32)
    for memory in (noise, np.full_like(noise, -(2**31)), np.where(noise > 0, 2**31 - 1, -(2**31)).astype(np.int32)):
        assert not np.array_equal(fixed.output(memory=memory), memory)


def test_silence_stays_silent(fixed):
    fixed.compile("cc")
    assert not fixed.output(memory=np.zeros_like(fixed.memory)).any()


def test_too_little_room_would_overflow_at_the_limit(tmp_path, monkeypatch):
    """So the inputs of these tests do reach the bounds."""
    monkeypatch.setattr(fixed_stage, "_ROOM", 12)
    monkeypatch.setattr(fixed_stage, "_SHARES", 1000)
    monkeypatch.setattr(command, "check", lambda *arguments: None)
    monkeypatch.setattr("harness.emit", lambda folder, *words: command.main([f"--out={folder}", *map(str, words)]))
    program = Program(tmp_path, 1, "fixed", ["dct4:128,scale=1/16"])
    program.compile("cc")
    with pytest.raises(AssertionError, match="made_dct4_128"):
        program.check()


@pytest.mark.parametrize(("lanes", "scratch"), [(1, True), (4, False), (8, True)])
def test_int32_is_the_float_result_rounded(lanes, scratch, tmp_path):
    jobs = [re.sub(r"scale=[^,]*", "scale=1", job) for job in seeded_jobs(lanes)]
    program = Program(tmp_path, lanes, "int32", jobs, scratch=scratch)
    for compiler in (["gcc", "-std=c99", "-O2"], ["clang++", "-x", "c++", "-O1"], ["tcc"]):
        program.compile(*compiler)
        program.check()


@pytest.mark.parametrize("flags", [[], ["-DMADE_NO_VECTORS"]], ids=str)
@pytest.mark.parametrize("lanes", [1, 4])
def test_int32_rounds_to_the_nearest_and_saturates(lanes, flags, tmp_path):
    """Each column's transform is a product with the scale."""
    emit(tmp_path, "--name", "made", "--int32", "--lanes", lanes, "dct2:1,columns=8,scale=1.25")
    run(
        "cc",
        "-O2",
        *flags,
        "-fsanitize=undefined,float-cast-overflow",
        "-fsanitize-undefined-trap-on-error",
        "-shared",
        "-fPIC",
        "made.c",
        "-o",
        "made.so",
        cwd=tmp_path,
    )
    values = np.array([1, 3, -1, -3, 2**23 + 4, 2**31 - 1, -(2**31), 2**30], np.int32)
    ctypes.CDLL(str(tmp_path / "made.so")).made_dct2_1(values.ctypes, values.ctypes)
    assert values.tolist() == [1, 4, -1, -4, 5 * 2**21 + 5, 2**31 - 1, -(2**31), 5 * 2**28]


@pytest.mark.parametrize(
    ("n", "chip", "most"), [(1024, CORTEX_M3, 55_000), (1024, RV32IM, 45_000), (960, CORTEX_M3, 48_000)]
)
def test_the_instructions_and_the_size_of_a_dct4(n, chip, most, tmp_path):
    program = Program(tmp_path, 1, "fixed", [f"dct4:{n}"])
    program.compile_bare(chip)
    program.check(*chip.emulator)
    _, counts = traced(chip.emulator, tmp_path / "program", program.memory.tobytes(), tmp_path / "log")
    ours = sum(count for function, count in counts.items() if function.startswith("made_"))
    assert 10 * n < ours / len(program.cases) <= most
    run(*chip.compiler, "-c", "made.c", cwd=tmp_path)
    assert int(run("size", tmp_path / "made.o").split()[9]) <= 10_000


def test_a_recording_comes_through_with_little_noise(tmp_path):
    """16-bit samples are shifted up by 14 bits, and the forward scale is the largest that the limit allows for them."""
    emit(tmp_path, "--name", "made", "--fixed", "overlap:1024,forward,forward_scale=1/2048")
    run("cc", "-O1", "-shared", "-fPIC", "made.c", "-o", "made.so", cwd=tmp_path)
    forward = ctypes.CDLL(str(tmp_path / "made.so")).made_mdct_overlap_1024
    samples = soundfile.read(RECORDINGS / "Front_Center.wav", dtype="int16")[0].astype(np.int32) << 14
    window = np.rint(np.sin(np.pi * (np.arange(2048) + 0.5) / 2048) * (2**31 - 1)).astype(np.int32)
    lines, signal, noise = np.empty(1024, np.int32), 0, 0
    for frame in np.lib.stride_tricks.sliding_window_view(samples, 2048)[::1024]:
        forward(frame.ctypes, frame[1024:].ctypes, window.ctypes, window[1024:].ctypes, lines.ctypes)
        exact = expected_values("mdct", 1024, frame.astype(float), window / 2**31) / 2048
        signal, noise = signal + np.sum(exact**2), noise + np.sum((lines - exact) ** 2)
    assert 10 * np.log10(signal / noise) >= 110


@pytest.mark.parametrize(
    ("arithmetic", "cpu"),
    [
        (["--fixed"], ["-mcpu=cortex-m3", "-mfloat-abi=soft"]),
        ([], ["-mcpu=cortex-m4", "-mfpu=fpv4-sp-d16"]),
        (["--int32"], ["-mcpu=cortex-m4", "-mfpu=fpv4-sp-d16"]),
        (["--double"], ["-mcpu=cortex-m7", "-mfpu=fpv5-d16"]),
    ],
    ids=str,
)
def test_with_scratch_no_call_takes_over_512_bytes_of_stack(arithmetic, cpu, tmp_path):
    jobs = "mdct:1024 mdct:30 overlap:960 overlap:98 dct4:343 dst4:27 dct2:64"
    jobs += " dct3:63 dct2:128,keep=20 dct2:32x32 dct4:64,columns=3"
    emit(tmp_path, "--name", "made", "--lanes", 1, "--scratch", *arithmetic, *jobs.split())
    stated = stated_stack(tmp_path / "made.h", on_cortex_m=True)
    for compiler in (["arm-linux-gnueabihf-gcc"], ["clang", "--target=arm-none-eabi"]):
        measured = measured_stack(tmp_path, *compiler, *cpu, "-mthumb", "-fno-pic", "-O2")
        assert {name: size for name, size in measured.items() if size > min(512, stated.get(name, 512))} == {}


@pytest.mark.parametrize(
    "options", ["--lanes 1", "--lanes 1 --double --scratch", "--lanes 1 --int32 --scratch", "--fixed"]
)
def test_a_file_with_one_lane_is_c89(options, tmp_path):
    emit(
        tmp_path, "--name", "made", *options.split(), "mdct:64", "mdct:6", "overlap:60", "dct2:4x4", "dst4:4,columns=2"
    )
    for compiler in ("gcc", "clang"):
        run(compiler, "-std=c89", *WARNINGS, "-Wshadow", "-DMADE_SELF_TEST", "-fsyntax-only", "made.c", cwd=tmp_path)
