"""What ci/emit writes, what it refuses, and that its own check can fail."""

import ctypes
import os
import platform
import re
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from harness import WARNINGS, Program, emit, fuses, included_twice
from tools import ROOT, run

from generator.c import __main__ as command
from generator.c import interpreter
from generator.c.build import build
from generator.c.check import check
from generator.c.interpreter import Interpreter, WrongTransformError
from generator.c.jobs import parse_jobs
from generator.c.kernel import Call, flattened

FMA = ["-mavx2", "-mfma"] if platform.machine() == "x86_64" else []


def refusal(capsys, folder, *arguments):
    with pytest.raises(SystemExit, match="2"):
        command.main(["--out", str(folder), *arguments])
    assert list(folder.iterdir()) == []
    return capsys.readouterr().err


def test_every_kind_of_job_gives_the_right_values(tmp_path):
    jobs = ["mdct:120,inverse_scale=60", "mdct:18,forward", "dct4:75", "dct2:13", "dct3:16,scale=-1/8", "dct2:6x6"]
    program = Program(tmp_path, 4, "float", jobs)
    program.compile("cc", "-std=c99", "-O1")
    program.check()
    assert "made_imdct_18" not in (tmp_path / "made.h").read_text()


@pytest.mark.parametrize(
    ("lanes", "real", "scratch"), [(4, "float", False), (8, "double", True), (1, "fixed", True), (4, "int32", True)]
)
def test_the_jobs_and_options_for_codecs_give_the_right_values(lanes, real, scratch, tmp_path):
    jobs = [
        "overlap:128,inverse_scale=64",
        "overlap:90",
        "overlap:18,inverse,inverse_half",
        "dst4:60",
        "dst4:21,ortho",
        "dst4:4",
    ]
    jobs += ["dct2:40,keep=13,ortho", "dct2:80,keep=9", "dct3:12,ortho", "dct4:6,columns=13", "dct2:5,columns=4,keep=2"]
    program = Program(tmp_path, lanes, real, jobs, scratch=scratch)
    program.compile("cc", "-std=c99", "-O1")
    program.check()


def compiled(folder, *flags):
    library = folder / f"made{len(list(folder.iterdir()))}.so"
    run("cc", *WARNINGS, *flags, "-shared", "-fPIC", "made.c", "-o", library, cwd=folder)
    return ctypes.CDLL(str(library))


def test_a_function_of_several_sizes_also_takes_the_size(tmp_path):
    emit(tmp_path, "--name", "made", "dct4:4", "dct4:8,scale=3", "dct2:4", "dct2:4x4", "dct2:8x8")
    made, values = compiled(tmp_path), np.arange(8, dtype=np.float32)
    direct, chosen = np.zeros_like(values), np.zeros_like(values)
    assert made.made_dct4(ctypes.c_size_t(6), values.ctypes, chosen.ctypes) == 0
    assert not chosen.any()
    assert made.made_dct4(ctypes.c_size_t(8), values.ctypes, chosen.ctypes) == 1
    made.made_dct4_8(values.ctypes, direct.ctypes)
    assert chosen.tolist() == direct.tolist() != [0] * 8
    assert (hasattr(made, "made_dct2"), hasattr(made, "made_dct2_block")) == (False, True)


@pytest.mark.parametrize("options", ["--lanes 4", "--double --scratch", "--int32", "--fixed --scratch"])
def test_the_self_test_counts_the_wrong_results(options, tmp_path):
    emit(tmp_path, "--name", "made", *options.split(), "mdct:64", "overlap:60", "dct2:8x8", "dct2:23,keep=5")
    assert not hasattr(compiled(tmp_path), "made_self_test")
    assert compiled(tmp_path, "-O2", "-DMADE_SELF_TEST").made_self_test() == 0
    text = (tmp_path / "made.c").read_text()
    (tmp_path / "made.c").write_text(re.sub(r"(made_overlap_60_inverse_twiddles\[\d+\] = {\s+)[^,]+", r"\g<1>0", text))
    assert compiled(tmp_path, "-DMADE_SELF_TEST").made_self_test() == 2


def test_the_head_has_the_version_and_the_licence_for_tools(tmp_path):
    emit(tmp_path, "--name", "made", "dct4:4")
    for name in ("made.c", "made.h"):
        assert re.search(r"simdct \d+\.\d+\.\d+\.\n \* SPDX-License-Identifier: MIT\n", (tmp_path / name).read_text())


@pytest.mark.parametrize(("lanes", "kind"), [(4, "dct2"), (4, "dct3"), (8, "dct3")])
def test_the_longest_dct2_and_dct3_are_vector_code(lanes, kind):
    assert build("codec", parse_jobs([f"{kind}:64"]), lanes).functions[f"codec_{kind}_64"].lanes == lanes


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--fixed --double dct4:4", "--double and --fixed are two kinds of arithmetic"),
        ("--fixed --int32 dct4:4", "--int32 and --fixed are two kinds of arithmetic"),
        ("--fixed --lanes 4 dct4:4", "--fixed has one lane"),
        ("--fixed dct4:4,scale=1e9", "must be from 2^-29 to 2^29"),
        ("--fixed mdct:64,inverse_scale=1e-8", "must be from 2^-29 to 2^29"),
        ("overlap:15", "must be even"),
        ("overlap:8,inverse_windowed", "no option 'inverse_windowed'"),
        ("mdct:8 overlap:8,inverse_half", "an earlier job has imdct_half_8 too"),
        ("mdct:8,ortho", "no option 'ortho'"),
        ("dct2:8x8,columns=2", "no option 'columns=2'"),
        ("dct3:8,keep=2", "no option 'keep=2'"),
        ("dct2:8,keep=9", "only 8 outputs"),
        ("dct2:8,keep=0", "keep must be a whole number from 1 up"),
        ("dct2:257,keep=2", "nearest size that works is 256"),
        ("dct4:128,columns=4", "at most 64 points"),
        ("dct4:64,columns=300", "at most 16384"),
    ],
)
def test_options_that_cannot_work_together_are_refused(arguments, cause, tmp_path, capsys):
    assert cause in refusal(capsys, tmp_path, "--name", "codec", *arguments.split())


def test_the_command_in_the_head_gives_the_same_bytes_anywhere(tmp_path):
    emit(tmp_path, "--double", "mdct:60,inverse_scale=1/3", "--out", "a/b", "--name", "codec", "dct2:8x8")
    text = (tmp_path / "a/b/codec.c").read_text()
    assert (ROOT / "LICENSE").read_text().splitlines()[-1] in text
    run(ROOT / "ci/emit", *re.search(r"ci/emit (.*)", text)[1].split(), cwd=tmp_path)
    for name in ("codec.c", "codec.h"):
        assert (tmp_path / name).read_bytes() == (tmp_path / "a/b" / name).read_bytes()


def test_a_command_that_wraps_in_the_head_can_be_pasted(tmp_path):
    jobs = [f"mdct:{n},inverse_half,inverse_scale=-{n}/2" for n in range(2, 17, 2)]
    emit(tmp_path, "--name", "codec", "--out", "first", *jobs)
    (tmp_path / "ci").symlink_to(ROOT / "ci")
    for name in ("codec.c", "codec.h"):
        text = (tmp_path / "first" / name).read_text()
        lines = re.search(rf"(?ms)^[^\n]*ci/emit .*?{jobs[-1]}$", text)[0]
        assert lines.count("\n") >= 2
        run("sh", "-c", lines, cwd=tmp_path)
        assert (tmp_path / name).read_text() == text


def test_the_command_works_through_a_chain_of_symbolic_links(tmp_path):
    for folder in ("my bin", "deep/tools"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "deep/absolute").symlink_to(ROOT / "ci/emit")
    (tmp_path / "deep/tools/relative").symlink_to("../absolute")
    (tmp_path / "my bin/tools").symlink_to("../deep/tools")
    (tmp_path / "my bin/emit").symlink_to("tools/relative")
    run("my bin/emit", "--name", "codec", "dct4:4", cwd=tmp_path, env={**os.environ, "CDPATH": str(tmp_path)})
    assert "codec_dct4_4" in (tmp_path / "codec.h").read_text()


def test_progress_is_shown_before_each_step_and_only_on_stderr(tmp_path, monkeypatch, capfd):
    shown = []
    monkeypatch.setattr(command, "check", lambda *arguments: shown.append(capfd.readouterr()))
    assert command.main(["--name", "codec", "--out", str(tmp_path), "mdct:8,forward,inverse"]) == 0
    assert [*shown, capfd.readouterr()] == [
        ("", "ci/emit: building mdct:8,forward,inverse (1 of 1)\nci/emit: checking mdct_8 (1 of 2)\n"),
        ("", "ci/emit: checking imdct_8 (2 of 2)\n"),
        ("", ""),
    ]


def test_progress_that_nobody_reads_does_not_stop_the_command(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    subprocess.run([ROOT / "ci/emit", "--name", "codec", "dct4:4"], cwd=tmp_path, stderr=writer, check=True)
    os.close(writer)
    assert (tmp_path / "codec.c").exists()


@pytest.fixture(scope="module")
def unit(tmp_path_factory):
    return included_twice(tmp_path_factory.mktemp("unit"))


@pytest.mark.parametrize("defined", [[], ["-DCODEC_NO_VECTORS", "-DCODEC_NO_FMA"]], ids=str)
def test_two_files_share_a_unit_and_leave_no_macro(unit, defined):
    def macros(*source):
        return set(re.findall(r"#define (.*)", run("cc", *defined, "-O2", "-dM", "-E", *source)))

    run("cc", "-std=c99", *WARNINGS, "-Wmissing-prototypes", *defined, "-c", unit, cwd=unit.parent)
    symbols = re.findall(r" [a-tA-T] (\w+)", run("nm", unit.with_suffix(".o")))
    assert [symbol for symbol in symbols if not symbol.startswith(("codec_", "Codec_"))] == ["after"]
    added = macros(unit) - macros("-include", "stddef.h", "-x", "c", os.devnull)
    assert {macro.strip() for macro in added} == {"codec_SIMDCT_H", "Codec_SIMDCT_H"}


def test_every_type_and_macro_has_the_prefix(unit):
    text = (unit.parent / "codec8/codec.c").read_text()
    names = re.findall(r"(?m)^(?:#define |typedef (?:struct {.*}|\w+) )(\w+)", text)
    assert len(names) > 30
    assert [name for name in names if not name.startswith("codec_")] == []


@pytest.mark.parametrize(("setting", "is_fused"), [("-ffp-contract=off", False), ("-ffp-contract=fast", True)])
def test_the_includer_keeps_its_own_contraction(unit, setting, is_fused):
    assembly = run("cc", "-std=c99", "-O2", *FMA, setting, "-S", "-o", "-", unit)
    assert fuses(assembly, "after") == is_fused
    assert fuses(assembly, "codec_dct2_4x4")


def test_no_fma_turns_fusing_off(unit):
    assembly = run("cc", "-O2", *FMA, "-ffp-contract=fast", "-DCODEC_NO_FMA", "-S", "-o", "-", unit)
    functions = re.findall(r"(?m)^([cC]odec_\w+):\n(?:\..*\n)*\s+\.cfi_startproc", assembly)
    assert len(functions) >= 10
    assert [function for function in functions if fuses(assembly, function)] == []
    assert fuses(assembly, "after")


def test_a_function_that_always_or_never_takes_a_window_has_one_form_of_each_pass(tmp_path):
    jobs = [
        "mdct:1024,inverse_unwindowed,inverse_scale=512",
        "mdct:120,forward_unwindowed",
        "mdct:6,inverse_unwindowed",
    ]
    jobs += ["mdct:128,forward_windowed,forward_scale=1/64", "mdct:60,inverse_windowed", "mdct:18,forward_windowed"]
    program = Program(tmp_path, 4, "float", jobs)
    program.compile("cc", "-std=c99")
    program.check()
    passes = re.findall(r"static void made_mdct_(\d+)_(\w*(?:frame|fold)\w*)", (tmp_path / "made.c").read_text())
    assert [(int(n), "windowed" in name) for n, name in passes] == [
        *((n, False) for n in (1024, 120, 6)),
        *((n, True) for n in (128, 60, 18)),
    ]


@pytest.mark.parametrize("lanes", [1, 4, 8])
def test_a_file_has_no_pass_and_no_table_entry_that_goes_unused(lanes, monkeypatch):
    texts = ["mdct:256,inverse", "mdct:120,forward", "mdct:90,inverse_half", "mdct:18,inverse_windowed", "dct4:75"]
    jobs = parse_jobs([*texts, "mdct:6,forward_unwindowed", "dct4:21", "dct2:13", "dct3:18", "dct2:6x6", "dct3:9x9"])
    module = build("codec", jobs, lanes)
    machine, read, elements = Interpreter(module, float), [], interpreter._elements
    monkeypatch.setattr(interpreter, "_elements", lambda *arguments: read.append(elements(*arguments)) or read[-1])
    for (transform,) in jobs:
        check(machine, f"codec_{transform.name}", transform, "double")
    for view in read:
        view[:] = np.inf
    assert [name for name, table in machine._tables.items() if not np.all(np.isinf(table))] == []
    bodies = [statement for function in module.functions.values() for statement in flattened(function.body)]
    called = {call.function for call in bodies if isinstance(call, Call)}
    assert called == {name for name, function in module.functions.items() if not function.is_public}


@pytest.mark.parametrize("scale", ["1e20", "-1e-20"])
def test_the_largest_and_the_smallest_scale_keep_their_digits(scale, tmp_path):
    jobs = [f"{job},scale={scale}" for job in ("dct4:7", "dct4:21", "dct4:128", "dct2:3", "dct3:23", "dct2:5x5")]
    program = Program(tmp_path, 4, "float", [*jobs, f"mdct:60,forward_scale={scale},inverse_scale={scale}"])
    program.compile("cc", "-std=c99")
    program.check()


def test_only_our_own_files_are_overwritten(tmp_path, capsys):
    def status(job):
        return command.main(["--name", "codec", "--out", str(tmp_path), job])

    assert status("dct4:8") == status("dct4:4") == 0
    ours = (tmp_path / "codec.c").read_text()
    assert "codec_dct4_4" in ours
    (tmp_path / "codec.h").write_text("/* mine */\n")
    assert status("dct4:8") == 1
    assert "codec.h exists, and ci/emit did not write it" in capsys.readouterr().err
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"codec.c": ours, "codec.h": "/* mine */\n"}


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        ("mdct:1022", "nearest sizes that work are 1008 and 1024"),
        ("mdct:15", "must be even, at most 8192"),
        ("dct4:16384", "nearest size that works is 8192"),
        ("dct4:0", "nearest size that works is 1"),
        ("dct2:65", "nearest size that works is 64"),
        ("dct3:64x64", "nearest size that works is 32"),
        ("dct2:8x4", "must be square"),
        ("dct4:8x8", "must be square, and of dct2 or dct3"),
        ("dst2:8", "a job is dct4:N"),
        ("inverse", "follow after commas"),
        ("dct4:8,forward", "no option 'forward'. This job takes scale=S"),
        ("mdct:8,scale=2", "forward_scale=S"),
        ("mdct:8,inverse,forward_scale=2", "leaves that direction out"),
        ("dct4:8,scale=2,scale=3", "given twice"),
        ("dct4:8,scale=nan", "must be a number"),
        ("dct4:8,scale=1/0", "must be a number"),
        ("dct4:8,scale=0", "must be from 1e-20 to 1e20"),
        ("dct4:8,scale=1e40", "must be from 1e-20 to 1e20"),
        ("dct4:8,scale=1e99999", "the magnitude of scale must be from"),
        ("mdct:8,inverse_scale=1e-99999", "the magnitude of inverse_scale must be from"),
        ("dct4:8,scale=1/1e99999999999999999999", "the magnitude of scale must be from"),
        pytest.param(f"dct4:8,scale={'9' * 5000}", "scale has more than 1000 characters", id="long scale"),
        pytest.param(f"mdct:8,forward_scale=1/0.{'0' * 5000}1", "forward_scale has more than", id="long divisor"),
        pytest.param(f"dct4:8,scale=1e{'9' * 5000}", "scale has more than", id="long exponent"),
        pytest.param(f"dct4:{'9' * 5000}", "nearest size that works is 8192", id="long size"),
        ("mdct:8,forward_windowed,inverse_scale=2", "leaves that direction out"),
        ("dct4:4", "dct4:4 is named twice"),
    ],
)
def test_a_bad_job_is_refused_by_name(job, cause, tmp_path, capsys):
    assert cause in refusal(capsys, tmp_path, "--name", "codec", "dct4:4", job)


@pytest.mark.parametrize("name", ["my-codec", "../codec", "2d", ""])
def test_a_name_must_suit_c(name, tmp_path, capsys):
    assert "must start with a letter" in refusal(capsys, tmp_path, "--name", name, "dct4:4")


@pytest.mark.parametrize("lanes", [1, 4, 8])
def test_many_sizes_pass_the_check(lanes, tmp_path):
    jobs = [f"dct4:{n}" for n in (1, 2, 3, 7, 21, 25, 27, 35, 49, 81, 135, 343, 675)]
    jobs += [f"mdct:{n}" for n in (2, 10, 14, 20, 30, 42, 50, 54, 90, 98, 162, 250, 270)]
    jobs += [f"dct{kind}:{size}" for kind in (2, 3) for size in (1, 2, 5, 7, 9, 15, 23, "4x4", "7x7", "9x9")]
    assert command.main(["--name", "codec", "--lanes", str(lanes), "--out", str(tmp_path), *jobs]) == 0


def test_a_slightly_wrong_table_stops_the_command(tmp_path, monkeypatch, capsys):
    def spoiled(*arguments):
        module = build(*arguments)
        table = module.tables["dct4_128_last_twiddles"]
        module.tables["dct4_128_last_twiddles"] = replace(table, values=[table.values[0] + 1e-4, *table.values[1:]])
        return module

    monkeypatch.setattr(command, "build", spoiled)
    assert command.main(["--name", "codec", "--out", str(tmp_path), "dct4:128"]) == 1
    assert "codec_dct4_128 differs from its definition" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_the_check_sees_a_buffer_that_is_too_small():
    jobs = parse_jobs(["dct4:128"])
    module = build("codec", jobs, 4)
    module.functions["codec_dct4_128"].buffers["work"] -= 4
    with pytest.raises(WrongTransformError, match="out of bounds"):
        check(Interpreter(module, float), "codec_dct4_128", jobs[0][0], "float")


def test_a_flat_row_is_as_accurate_as_other_input(tmp_path):
    """The longest sums, which a running sum would leave 3.8 epsilons off at these levels, and over 4 at others."""
    emit(tmp_path, "--name", "made", "--lanes", 8, "dct2:64")
    run("cc", "-shared", "-fPIC", "made.c", "-o", "made.so", cwd=tmp_path)
    transform = ctypes.CDLL(str(tmp_path / "made.so")).made_dct2_64
    for level in np.arange(1, 256, dtype=np.float32) / 255:
        row = np.full(64, level)
        transform(row.ctypes, row.ctypes)
        row[0] -= 64 * level
        assert np.linalg.norm(row) <= 3 * np.finfo(np.float32).eps * 64 * level
