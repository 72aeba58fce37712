"""What happens to the whole process: its exit, a fork, and threads with or without the GIL."""

import os
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import scipy.fft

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
        "simdct.kbd_window(2048)",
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


@pytest.mark.skipif(not sysconfig.get_config_var("Py_GIL_DISABLED"), reason="needs free-threaded Python; see ci/wheel")
def test_the_gil_stays_off():
    run_program("simdct.dct([1, 2]); assert not sys._is_gil_enabled()")


def test_threads_that_fight_over_the_cache_get_right_results():
    run_program("""
from concurrent.futures import ThreadPoolExecutor

signals = [np.random.default_rng(n).normal(size=n) for n in range(2, 26)]
calls = [simdct.dct, simdct.idstn, lambda x: simdct.mdct(x, 2 * len(x))]
jobs = [(call, x, call(x)) for call in calls for x in signals]

def fight(seed):
    for turn, index in enumerate(np.random.default_rng(seed).integers(len(jobs), size=3000)):
        call, x, expected = jobs[index]
        assert np.array_equal(call(x), expected)
        if turn % 16 == 0:
            simdct.set_cache_limit([0, 1 << 19, 1 << 22][index % 3])
        plans, size, limit = simdct.cache_info()
        assert size <= limit and (plans == 0) == (size == 0)

with ThreadPoolExecutor(8) as pool:
    list(pool.map(fight, range(8)))
simdct.set_cache_limit(0)
assert simdct.cache_info() == (0, 0, 0)
""")


def test_the_backend_counts_the_calls_of_all_threads():
    def call_often(x):
        with scipy.fft.set_backend(simdct.scipy_backend):
            for _ in range(2000):
                scipy.fft.dct(x)

    simdct.scipy_backend.served = 0
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(call_often, np.ones((8, 4))))
    assert simdct.scipy_backend.served == 8 * 2000


# Tells whether a call gave a share of its work to other threads.
USES_THREADS = """
import timeit, scipy.fft

# On a busy machine, the caller finishes a short call alone before the other thread gets its first turn.
x = np.ones((1024, 1024))
while (seconds := min(timeit.repeat(lambda: simdct.dctn(x), timer=time.thread_time, number=1, repeat=2))) < 0.015:
    x = np.concatenate([x, x])
CALLS = 20 if seconds < 0.3 else 1  # under a sanitizer, one call is long enough

def uses_threads(call):
    def others():
        return time.process_time() - time.thread_time()

    while True:  # the threads of NumPy's BLAS spin for a while after they start
        start = others()
        time.sleep(0.05)
        if others() - start < 1e-3:
            break
    start, own = others(), time.thread_time()
    for _ in range(CALLS):
        call()
    return others() - start > 0.05 * (time.thread_time() - own)
"""
HAS_TWO_CPUS = hasattr(os, "sched_getaffinity") and len(os.sched_getaffinity(0)) > 1


@pytest.mark.skipif(not HAS_TWO_CPUS, reason="needs an affinity of several CPUs")
def test_negative_workers_count_back_from_the_cpus_that_the_process_may_use():
    run_program(f"""{USES_THREADS}
os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
assert uses_threads(lambda: simdct.dctn(x, workers=2))
for workers in (-1, np.int64(-1), -2, -os.cpu_count()):
    assert not uses_threads(lambda: simdct.dctn(x, workers=workers))
""")
    with pytest.raises(ValueError, match="workers"):
        simdct.dct(np.ones(4), workers=-os.cpu_count() - 1)


@pytest.mark.skipif(not HAS_TWO_CPUS, reason="needs an affinity of several CPUs")
def test_all_workers_follow_a_change_of_the_affinity():
    run_program(f"""{USES_THREADS}
every = os.sched_getaffinity(0)
# A container's quota may allow only one.
has_several = uses_threads(lambda: simdct.dctn(x, workers=-1))
os.sched_setaffinity(0, [min(every)])
assert not uses_threads(lambda: simdct.dctn(x, workers=-1))
simdct.dstn(x, workers=-1)
os.sched_setaffinity(0, every)
assert uses_threads(lambda: simdct.dstn(x, workers=-1)) == has_several
""")


@pytest.mark.skipif(not HAS_TWO_CPUS, reason="needs an affinity of several CPUs")
def test_only_the_backend_follows_set_workers():
    run_program(f"""{USES_THREADS}
with scipy.fft.set_backend(simdct.scipy_backend, only=True):
    assert not uses_threads(lambda: scipy.fft.dctn(x))
    with scipy.fft.set_workers(2):
        assert uses_threads(lambda: scipy.fft.dctn(x))
        assert not uses_threads(lambda: scipy.fft.dctn(x, workers=1))
        assert not uses_threads(lambda: simdct.dctn(x))
assert simdct.scipy_backend.served == 3 * CALLS
""")


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_child_can_transform_though_threads_were_busy_at_the_fork():
    run_program("""
import signal, warnings

warnings.simplefilter("ignore", DeprecationWarning)  # of a fork with threads
done = threading.Event()

def loop():
    while not done.is_set():
        for n in range(2, 10):
            simdct.dct(np.ones(n))
        simdct.set_cache_limit(0)
        simdct.set_cache_limit(1 << 20)

threads = [threading.Thread(target=loop) for _ in range(3)]
for thread in threads:
    thread.start()
try:
    for _ in range(40):
        if (child := os.fork()) == 0:
            signal.alarm(30)
            os._exit(0 if abs(simdct.dct(np.ones(12))[0] - 24) < 1e-12 else 1)
        assert os.waitpid(child, 0)[1] == 0
finally:
    done.set()
""")
