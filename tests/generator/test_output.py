"""The checked-in code is current, and the check notices when it is not."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from generator import output

ROOT = Path(__file__).parents[2]
BANNER = (ROOT / "generator/templates/banner.j2").read_text()
FILES = {"a.h": BANNER + "a\n", "b.h": BANNER + "b\n"}


def check(*arguments, hash_seed):
    command = [sys.executable, "-m", "generator", "--check", *arguments]
    environment = {**os.environ, "PYTHONHASHSEED": hash_seed}
    return subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("hash_seed", ["1", "2"])
def test_the_checked_in_code_is_what_the_generator_writes(hash_seed):
    result = check(hash_seed=hash_seed)
    assert result.returncode == 0, result.stdout + result.stderr


def test_the_check_fails_and_writes_nothing(tmp_path):
    result = check("--directory", str(tmp_path), hash_seed="0")
    assert result.returncode == 1
    assert "registry.h: missing" in result.stdout
    assert not list(tmp_path.iterdir())


def test_changed_missing_and_stale_files_are_found_and_mended(tmp_path):
    (tmp_path / "a.h").write_text(BANNER + "edited\n")
    (tmp_path / "old.h").write_text(BANNER)
    assert output.synchronize(tmp_path, FILES) == {"a.h": "changed", "b.h": "missing", "old.h": "stale"}
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == FILES


def test_current_files_are_not_rewritten(tmp_path):
    output.synchronize(tmp_path, FILES)
    os.utime(tmp_path / "a.h", (0, 0))
    assert output.synchronize(tmp_path, FILES) == {}
    assert (tmp_path / "a.h").stat().st_mtime == 0


def test_someone_elses_file_is_never_deleted(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    with pytest.raises(FileExistsError, match=r"notes\.txt"):
        output.synchronize(tmp_path, FILES)
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]
