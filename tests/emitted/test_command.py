"""What ci/emit writes, what it refuses, and that its own check can fail."""

import re
from dataclasses import replace

import pytest
from harness import Program, emit
from tools import ROOT, run

from generator.c import __main__ as command
from generator.c.build import build
from generator.c.check import check
from generator.c.interpreter import Interpreter, WrongTransformError
from generator.c.jobs import parse_jobs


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


def test_the_command_in_the_head_gives_the_same_bytes_anywhere(tmp_path):
    emit(tmp_path, "--double", "mdct:60,inverse_scale=1/3", "--out", "a/b", "--name", "codec", "dct2:8x8")
    text = (tmp_path / "a/b/codec.c").read_text()
    assert (ROOT / "LICENSE").read_text().splitlines()[-1] in text
    run(ROOT / "ci/emit", *re.search(r"ci/emit (.*)", text)[1].split(), cwd=tmp_path)
    for name in ("codec.c", "codec.h"):
        assert (tmp_path / name).read_bytes() == (tmp_path / "a/b" / name).read_bytes()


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
        ("dct4:8,forward", "no option 'forward'. This job takes scale=S"),
        ("mdct:8,scale=2", "forward_scale=S"),
        ("mdct:8,inverse,forward_scale=2", "leaves that direction out"),
        ("dct4:8,scale=2,scale=3", "given twice"),
        ("dct4:8,scale=nan", "must be a number"),
        ("dct4:8,scale=1/0", "must be a number"),
        ("dct4:8,scale=0", "must be from 1e-20 to 1e20"),
        ("dct4:8,scale=1e40", "must be from 1e-20 to 1e20"),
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
