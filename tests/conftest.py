import os
import shutil
import tempfile

import pytest
from tools import BUILD, ROOT, run

# In a git hook these would send the tests' own commits to the checkout.
for name in [name for name in os.environ if name.startswith("GIT_") and not name.startswith(("GIT_SSL", "GIT_CONFIG"))]:
    del os.environ[name]
# The tests build copies of the sources under changing paths, which a compiler cache should overlook.
os.environ["CCACHE_BASEDIR"] = tempfile.gettempdir()


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """An install that has been moved since, so that every use of it shows it to be relocatable."""
    folder = tmp_path_factory.mktemp("install")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


@pytest.fixture
def no_compiler_cache(monkeypatch):
    """ccache rewrites the paths of headers, and its release 4.7 misreads the options that CMake gives to clang-cl."""
    monkeypatch.delenv("CMAKE_CXX_COMPILER_LAUNCHER", raising=False)


@pytest.fixture
def repository(tmp_path):
    """A git repository of the files as they are now, committed or not."""
    copy = tmp_path / "simdct"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "build[-_]*", "__pycache__"))
    run("git", "init", "-q", "-b", "main", copy)
    run("git", "add", ".", cwd=copy)
    run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "copy", cwd=copy)
    return copy


@pytest.fixture(scope="session")
def shim(prefix):
    (library,) = prefix.rglob("libsimdct_fftw.so")
    return library
