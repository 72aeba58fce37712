"""A first build needs no step before it: Highway is fetched where it is missing, and presets name the usual builds."""

import json
import os
import re
import shutil

import pytest
from tools import CPP_OUTPUT, CPP_PROGRAM, FIND_PACKAGE, ROOT, code_blocks, run

HIDDEN = "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON", "-DCMAKE_IGNORE_PATH=/usr/include;/include;/usr/local/include"
SETTINGS = (ROOT / "cmake/highway.cmake").read_text()
TAG, COMMIT = (re.search(rf"set\(simdct_highway_{name} (\S+)\)", SETTINGS)[1] for name in ("tag", "commit"))


@pytest.fixture
def mirror(tmp_path):
    """A repository with the system's headers under the pinned tag. Its commit is not the pinned one."""
    folder = tmp_path / "mirror"
    shutil.copytree("/usr/include/hwy", folder / "hwy")
    git = "git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "headers"], ["tag", TAG]):
        run(*git, *command)
    return folder


@pytest.fixture
def pinned_to_mirror(repository, mirror):
    commit = run("git", "-C", mirror, "rev-parse", "HEAD").strip()
    (repository / "cmake/highway.cmake").write_text(SETTINGS.replace(COMMIT, commit))
    return repository


def configure(source, build, mirror, *options, status=0):
    common = "-G", "Ninja", "-DSIMDCT_TARGETS=SCALAR", f"-DSIMDCT_HIGHWAY_URL=file://{mirror}"
    return " ".join(run("cmake", "-S", source, "-B", build, *common, *options, status=status).split())


def test_missing_headers_are_fetched_once_and_with_a_notice(pinned_to_mirror, mirror, tmp_path):
    build = tmp_path / "build"
    assert f"fetches {TAG} from file://{mirror}" in configure(pinned_to_mirror, build, mirror, *HIDDEN)
    run("ninja", "-C", build, "runtime/CMakeFiles/simdct.dir/src/loops/kernels.cc.o")
    assert f"highway-{TAG}/hwy/highway.h" in run("ninja", "-C", build, "-t", "deps")
    shutil.rmtree(mirror)
    assert "fetches" not in configure(pinned_to_mirror, build, mirror, *HIDDEN)


def test_a_fetch_in_a_git_hook_neither_reads_nor_changes_the_hooks_repository(
    pinned_to_mirror, mirror, tmp_path, monkeypatch
):
    theirs = pinned_to_mirror / ".git"
    index = (theirs / "index").read_bytes()
    for name, path in {"GIT_DIR": theirs, "GIT_INDEX_FILE": theirs / "index", "GIT_WORK_TREE": theirs.parent}.items():
        monkeypatch.setenv(name, os.fspath(path))
    assert "fetches" in configure(pinned_to_mirror, tmp_path / "build", mirror, *HIDDEN)
    assert (tmp_path / f"build/highway-{TAG}/hwy/highway.h").is_file()
    assert (theirs / "index").read_bytes() == index


def test_headers_that_are_too_old_are_passed_over(pinned_to_mirror, mirror, tmp_path):
    (tmp_path / "old/hwy").mkdir(parents=True)
    (tmp_path / "old/hwy/highway.h").write_text("#define HWY_MAJOR 0\n#define HWY_MINOR 16\n#define HWY_PATCH 0\n")
    old = f"-DCMAKE_INCLUDE_PATH={tmp_path}/old"
    assert "fetches" in configure(pinned_to_mirror, tmp_path / "build", mirror, *HIDDEN, old)


def test_nothing_is_fetched_where_the_system_has_the_headers(tmp_path):
    assert "fetches" not in configure(ROOT, tmp_path / "build", tmp_path / "nowhere")


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("-DSIMDCT_FETCH_HIGHWAY=ON", f"not {COMMIT}"),
        ("-DSIMDCT_FETCH_HIGHWAY=OFF", "SIMDCT_FETCH_HIGHWAY is off"),
        ("-DFETCHCONTENT_FULLY_DISCONNECTED=ON", "FETCHCONTENT_FULLY_DISCONNECTED forbids"),
        ("-DSIMDCT_HIGHWAY_URL=/no/such/repository", "git could not fetch them"),
    ],
)
def test_a_fetch_that_must_not_or_cannot_happen_is_explained_every_time(option, cause, mirror, tmp_path):
    for _ in range(2):
        message = configure(ROOT, tmp_path / "build", mirror, *HIDDEN, option, status=1)
        assert cause in message
        assert "libhwy-dev" in message


@pytest.mark.parametrize(
    ("preset", "target"),
    [("release", "libsimdct.a"), ("shared", "libsimdct.so"), ("debug", "libsimdct.a"), ("tests", "lengths_test")],
)
def test_a_preset_would_build_what_it_says(preset, target, repository):
    run("cmake", "--preset", preset, "-G", "Ninja", cwd=repository)
    commands = run("cmake", "--build", "--preset", preset, "--", "-t", "commands", "all", cwd=repository)
    assert target in commands
    assert ("-DNDEBUG" in commands) == (preset != "debug")


def test_the_readmes_install_with_several_configurations(repository, tmp_path):
    (line,) = (code for _, code in code_blocks(ROOT / "README.md") if "cmake --install" in code)
    quick = "-DSIMDCT_TARGETS=SCALAR -DSIMDCT_KERNEL_FLAGS=-O0 -DCMAKE_CXX_FLAGS=-O0"
    environment = {**os.environ, "CMAKE_GENERATOR": "Ninja Multi-Config", "HOME": str(tmp_path)}
    run("sh", "-c", line.replace("-B build", f"-B build {quick}"), cwd=repository, env=environment)
    prefix = tmp_path / ".local"
    released = {path: path.read_bytes() for name in ("libsimdct.a", "simdct.pc") for path in prefix.rglob(name)}
    assert len(released) == 2

    run("cmake", "--build", "build", "--config", "Debug", cwd=repository)
    run("cmake", "--install", "build", "--config", "Debug", "--prefix", prefix, cwd=repository)
    assert {path: path.read_bytes() for path in released} == released
    assert "-lsimdctd " in next(prefix.rglob("simdctd.pc")).read_text()
    app = tmp_path / "app"
    app.mkdir()
    (app / "CMakeLists.txt").write_text(FIND_PACKAGE)
    (app / "main.cpp").write_text(CPP_PROGRAM)
    run("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={prefix}", cwd=app, env=environment)
    for configuration, library in (("Debug", "libsimdctd.a"), ("Release", "libsimdct.a")):
        assert library in run("cmake", "--build", "build", "--config", configuration, "--verbose", cwd=app)
        assert run(app / "build" / configuration / "app") == CPP_OUTPUT


def test_the_workflow_names_only_presets_and_scripts_that_exist():
    workflow = (ROOT / ".github/workflows/platforms.yml").read_text()
    presets = {preset["name"] for preset in json.loads((ROOT / "CMakePresets.json").read_text())["testPresets"]}
    assert set(re.findall(r"--preset (\w+)", workflow)) == presets
    assert [(ROOT / script).is_file() for script in re.findall(r"(?<=simdct/)ci/\w+", workflow)] == [True]
