import pytest
from shim_tools import HERE, built


@pytest.fixture(scope="session")
def host(tmp_path_factory):
    return built(tmp_path_factory.mktemp("host") / "host", HERE / "host.c", "-ldl")
