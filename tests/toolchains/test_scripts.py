"""The scripts of ci/ report what failed and what they left out, and one that fails does not spoil the next."""

import os
import re
import shutil

import pytest
from tools import ROOT, run


def bash(folder, script, status=0, checkout=ROOT):
    environment = {name: value for name, value in os.environ.items() if name != "SIMDCT_TEST_SEED"}
    start = f'source "{checkout}/ci/common.sh"; builds="{folder}"; outcomes="{folder}"\n'
    return run("bash", "-c", start + script, status=status, env=environment)


def test_a_configuration_that_failed_does_not_spoil_the_next(tmp_path):
    script = """configure main -DSIMDCT_TARGETS=AVX9 && exit 1
        configure main"""
    assert "AVX9" in bash(tmp_path, script)


def test_a_run_ends_with_what_failed_and_what_was_left_out(tmp_path):
    script = """check 'echo "  Not checked: one part"'
        check 'echo "SKIPPED [2] another part"'
        check 'echo "Not checked: the whole"; exit 77'
        check false
        report"""
    table, gaps = bash(tmp_path, script, status=1).split("== After")[1].split("\nNot checked:\n")
    assert re.findall(r"(passed|could not run|FAILED) +\d+ s", table) == ["passed", "passed", "could not run", "FAILED"]
    assert [line.rsplit(": ", 1)[1] for line in gaps.splitlines()] == ["one part", "another part", "the whole"]


def test_a_check_that_cannot_run_does_not_fail_the_run(tmp_path):
    assert "could not run" in bash(tmp_path, "check 'echo Not checked: the whole; exit 77'; report")


def test_a_crash_of_the_fuzzer_is_not_taken_for_a_check_that_cannot_run(tmp_path):
    script = "check 'echo Not checked: one part; echo deadly signal; exit 77'; report"
    assert "FAILED" in bash(tmp_path, script, status=1).split("== After")[1]


def test_a_missing_micromamba_is_named(tmp_path):
    (tmp_path / "bin").mkdir()
    for tool in ("mkdir", "flock", "cat"):
        (tmp_path / "bin" / tool).symlink_to(shutil.which(tool))
    assert "Not checked: what needs zlib" in bash(tmp_path, f'PATH="{tmp_path}/bin"; need_conda any zlib', status=77)


def test_the_seed_of_a_sample_follows_the_commit(repository, tmp_path):
    git = "git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    run(*git, "init", "-q")
    seeds = []
    for message in ("one", "two"):
        run(*git, "commit", "-q", "--allow-empty", "-m", message)
        seeds += [bash(tmp_path, "echo $SIMDCT_TEST_SEED", checkout=repository) for _ in range(2)]
    assert seeds[0] == seeds[1] != seeds[2] == seeds[3]


@pytest.mark.skipif(os.uname().machine != "x86_64", reason="the emulator needs an x86-64 host")
def test_the_emulator_runs_whenever_a_kernel_has_changed(repository):
    with (repository / "ci/common.sh").open("a") as common:
        common.write("runnable_targets=AVX2\nconfigure_main() { mkdir -p $builds; }\nbuild() { :; }\n")
    (repository / "ci/under-bochs").write_text("#!/bin/sh\necho Targets tested: AVX3\n")
    (repository / "tests/data/avx512.sha256").write_text("")
    check = repository / "ci/avx512"
    assert "Targets tested" in run(check)
    assert "Not checked: AVX-512" in run(check, status=77)
    with (repository / "runtime/src/algorithms/split/unrolled-inl.h").open("a") as kernel:
        kernel.write("\n")
    assert "Targets tested" in run(check)
