import pytest
import torch

from simdct.torch import _cpu, _general, _operators


@pytest.fixture(params=["cpu", "general"])
def path(request, monkeypatch):
    """Takes the path for the CPU, or forces that for other devices. Afterwards it shows that only this one ran."""
    torch.manual_seed(1)
    ran = set()

    def noting(name, function):
        return lambda *arguments: ran.add(name) or function(*arguments)

    monkeypatch.setattr(_cpu, "run", noting("cpu", _cpu.run))
    monkeypatch.setattr(_cpu, "run_lapped", noting("cpu", _cpu.run_lapped))
    monkeypatch.setattr(_general, "_factors", noting("general", _general._factors))
    if request.param == "general":
        monkeypatch.setattr(_operators, "kernels_for", lambda _: _general)
    yield request.param
    assert ran == {request.param}
