import pytest
from tools import BUILD, run


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """An install that has been moved since, so that every use of it shows it to be relocatable."""
    folder = tmp_path_factory.mktemp("install")
    run("cmake", "--install", BUILD, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")
