"""What happens to the whole process: its exit, a fork, and threads with or without the GIL."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import simdct


def run_program(code):
    """It must end with status 0, and without a word."""
    environment = {**os.environ, "PYTHONPATH": str(Path(simdct.__file__).parents[1])}
    environment.pop("PYTHON_GIL", None)
    command = [sys.executable, "-c", "import os, sys, threading, time, numpy as np, simdct\n" + code]
    result = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120, check=False)
    assert (result.returncode, result.stderr) == (0, "")


@pytest.mark.parametrize(
    "call",
    [
        "simdct.dct(x)",
        "simdct.dctn(np.ones((300, 300)), workers=2)",
        "simdct.set_cache_limit(0); simdct.dct(x[:509])",  # only the planner releases the GIL
        "simdct.mdct(x, 64)",
        "simdct.imdct(x.reshape(16, 64))",
        "simdct.mdct(x, 1 << 16, ('low_overlap', 1))",  # an exception is on its way
    ],
)
def test_the_process_exits_while_daemon_threads_are_in_a_call(call):
    run_program(f"""
x, started = np.ones(1024), threading.Semaphore(0)

def loop():
    while True:
        try:
            {call}
        except ValueError:
            pass
        started.release()

class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.1)  # so that the threads come back for the GIL while Python exits

sys.modules["slow_exit"] = SlowExit()
for _ in range(3):
    threading.Thread(target=loop, daemon=True).start()
for _ in range(6):
    assert started.acquire(timeout=60)
""")
