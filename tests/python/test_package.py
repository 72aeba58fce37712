"""What the package has beyond SciPy's calls, and what it promises about memory and threads."""

import subprocess
import sys
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.lib.stride_tricks import as_strided, sliding_window_view
from numpy.testing import assert_allclose

import simdct

# a, b, and D - n of the defining sums.
ODD_TYPES = {
    "dct": {5: (0, 0, -0.5), 6: (0.5, 0, -0.5), 7: (0, 0.5, -0.5), 8: (0.5, 0.5, 0.5)},
    "dst": {5: (1, 1, 0.5), 6: (0.5, 1, 0.5), 7: (1, 0.5, 0.5), 8: (0.5, 0.5, -0.5)},
}


def noise(*shape):
    return np.random.default_rng(shape).uniform(-1, 1, shape)


@pytest.mark.parametrize("name", ODD_TYPES)
@pytest.mark.parametrize("type", [5, 6, 7, 8])
@pytest.mark.parametrize("n", [1, 9, 100])
def test_types_five_to_eight(name, type, n):
    a, b, excess = ODD_TYPES[name][type]
    inputs, half_period = np.arange(n) + a, n + excess
    wave = (np.cos if name == "dct" else np.sin)(np.pi * np.outer(inputs, np.arange(n) + b) / half_period)
    matrix = wave * np.where((inputs == 0) | (inputs == half_period), 1, 2)[:, None]
    forward, inverse = getattr(simdct, name), getattr(simdct, "i" + name)
    assert_allclose(forward(np.eye(n), type), matrix, atol=1e-12)
    assert_allclose(forward(np.eye(n), type, norm="forward"), matrix / (2 * half_period), atol=1e-12)
    assert_allclose(inverse(matrix, type), np.eye(n), atol=1e-12)
    ortho = forward(np.eye(n), type, norm="ortho")
    assert_allclose(ortho @ ortho.T, np.eye(n), atol=1e-12)


def test_keep_gives_the_corner_of_the_whole():
    x = noise(7, 40, 33)
    assert_allclose(simdct.dct(x, axis=1, keep=13), simdct.dct(x, axis=1)[:, :13], atol=1e-12)
    assert_allclose(simdct.dst(x, n=50, keep=1), simdct.dst(x, n=50)[..., :1], atol=1e-12)
    assert_allclose(simdct.dctn(x, axes=(2, 0), keep=(8, 3)), simdct.dctn(x, axes=(2, 0))[:3, :, :8], atol=1e-11)
    many = noise(*[3] * 9)
    assert_allclose(simdct.dstn(many, keep=2), simdct.dstn(many)[(slice(2),) * 9], atol=1e-8)
    for call in (lambda: simdct.dct(x, keep=34), lambda: simdct.dctn(x, keep=(1, 2)), lambda: simdct.idct(x, keep=2)):
        with pytest.raises(ValueError, match="keep"):
            call()


def test_out_may_overlap_the_input_in_any_way():
    for views in (lambda a: (a, a), lambda a: (a, a.T), lambda a: (a[1:], a[:-1]), lambda a: (a, a[::-1, ::-1])):
        x, out = views(noise(24, 24))
        expected = simdct.dctn(x)
        assert simdct.dctn(x, out=out) is out
        assert_allclose(out, expected, atol=1e-12)
    unaligned = np.zeros(8, [("pad", "u1"), ("value", "f8")])["value"]
    assert_allclose(simdct.dct(noise(8), out=unaligned), simdct.dct(noise(8)))


def test_a_bad_out_is_refused_and_left_alone():
    x, memory = noise(4, 4), np.zeros(16)
    for out, error in [
        (np.zeros((4, 4), np.float32), TypeError),
        ([[0.0] * 4] * 4, TypeError),
        (memory, ValueError),
        (np.broadcast_to(0.0, (4, 4)), ValueError),
        (as_strided(memory, (4, 4), (0, 8)), ValueError),
        (as_strided(memory, (4, 4), (8, 8)), ValueError),
    ]:
        with pytest.raises(error, match="out"):
            simdct.dct(x, out=out)
    assert not memory.any()
    if np.finfo(np.longdouble).eps < 1e-16:
        with pytest.raises(TypeError, match="narrow"):
            simdct.dct(x.astype(np.longdouble))


def test_an_out_that_overlaps_itself_is_refused_also_where_the_result_is_copied_to_it():
    memory = np.zeros(16)
    for x, strides in [(memory.reshape(4, 4), (8, 8)), (noise(4, 4), (32, 4))]:
        with pytest.raises(ValueError, match="share their memory"):
            simdct.dct(x, out=as_strided(memory, (4, 4), strides))


def test_strided_input_is_not_copied():
    base = noise(600, 600)
    for x in (base.T, base[::-2, ::3], np.broadcast_to(base[0], (500, 600)), sliding_window_view(base[0], 256)):
        out = np.empty(x.shape)
        tracemalloc.start()
        simdct.dctn(x, out=out)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert peak < 10_000
        assert_allclose(out, simdct.dctn(x.copy()), atol=1e-8)


def test_other_threads_run_during_a_transform():
    x = noise(1500, 1500)
    simdct.dctn(x, out=x)
    entered, seen = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: entered.wait() and seen.set())
    other.start()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # so that the other thread runs only if the GIL is released
    try:
        entered.set()
        ran = any(simdct.dctn(x, norm="ortho", out=x) is x and seen.is_set() for _ in range(200))
    finally:
        sys.setswitchinterval(interval)
        other.join()
    assert ran


def test_the_cache_stays_within_its_limit_under_many_threads():
    limit = simdct.cache_info().limit
    signals = [noise(n) for n in range(1000, 1060)] * 3
    expected = list(map(simdct.dct, signals))
    try:
        simdct.set_cache_limit(1 << 20)
        with ThreadPoolExecutor(8) as pool:
            assert all(map(np.array_equal, pool.map(simdct.dct, signals), expected))
        assert 0 < simdct.cache_info().plans < 10
        assert simdct.cache_info().size <= 1 << 20
        simdct.set_cache_limit(0)
        assert np.array_equal(simdct.dct(signals[0]), expected[0])
        assert simdct.cache_info() == (0, 0, 0)
    finally:
        simdct.set_cache_limit(limit)


@pytest.fixture
def small_cache():
    """It is empty, and has room for a few short plans."""
    limit = simdct.cache_info().limit
    simdct.set_cache_limit(0)
    simdct.set_cache_limit(1 << 20)
    yield
    simdct.set_cache_limit(limit)


def is_kept(x):
    """With room to spare, a call adds a plan unless it finds one."""
    simdct.set_cache_limit(1 << 30)
    plans = simdct.cache_info().plans
    simdct.dct(x)
    return simdct.cache_info().plans == plans


def test_lengths_that_are_used_once_do_not_push_others_out_of_the_cache(small_cache):
    regulars = [noise(n) for n in (300, 512, 700)]
    for x in regulars * 2:
        simdct.dct(x)
    for n in [*range(1000, 1040), 6000]:  # the last has room only if all the others go
        simdct.dct(noise(n))
    assert all(map(is_kept, regulars))
    assert is_kept(noise(1039))
    assert not is_kept(noise(1000))


def test_a_length_that_comes_again_gets_into_a_cache_full_of_others(small_cache):
    for n in range(100, 140):
        simdct.dct(noise(n))
        simdct.dct(noise(n))
    simdct.dct(noise(3000))
    simdct.dct(noise(3000))
    assert simdct.cache_info().size <= 1 << 20
    assert is_kept(noise(3000))
    assert is_kept(noise(139))
    assert not is_kept(noise(100))


def test_workers_do_not_change_the_bits():
    x = noise(700, 900).astype(np.float32)
    assert np.array_equal(simdct.dctn(x, workers=3), simdct.dctn(x))


@pytest.mark.filterwarnings("ignore:the window does not reconstruct", "ignore:mdct takes the samples")
@pytest.mark.parametrize("length", [1, 17, 18, 19, 200])
def test_mdct_frames_are_the_defining_sums_of_the_padded_signal(length):
    n, x = 18, noise(2, length)
    frames = sliding_window_view(np.pad(x, [(0, 0), (n, n + -length % n)]), 2 * n, axis=1)[:, ::n]
    basis = np.cos(np.pi / n * np.outer(np.arange(2 * n) + 0.5 + n / 2, np.arange(n) + 0.5))
    sine = np.sin(np.pi * (np.arange(2 * n) + 0.5) / (2 * n))
    assert_allclose(simdct.mdct(x, n), frames * sine @ basis, atol=1e-12)
    assert_allclose(simdct.mdct(x, n, noise(2 * n)), frames * noise(2 * n) @ basis, atol=1e-12)
    assert_allclose(simdct.mdct(x.T.copy(), n, axis=0), np.moveaxis(frames * sine @ basis, 0, -1), atol=1e-12)


@pytest.mark.parametrize("window", ["sine", "vorbis", "kbd", ("kbd", 6), ("low_overlap", 16)])
@pytest.mark.parametrize("axis", [0, 1, -1, -3])
def test_imdct_undoes_mdct(window, axis):
    x = noise(300, 2, 150).astype(np.float32)[::-1]
    frames = simdct.mdct(x, 64, window, axis)
    back = simdct.imdct(np.asfortranarray(frames), window, x.shape[axis], axis)
    assert frames.dtype == back.dtype == np.float32
    assert_allclose(back, x, atol=2e-6)


def test_mdct_edges_and_refusals():
    assert simdct.mdct([], 4).shape == (0, 4)
    assert simdct.imdct(np.zeros((0, 4))).shape == (0,)
    assert simdct.imdct(simdct.mdct([1, 2, 3, 4, 5], 4)).shape == (8,)
    for call, words in [
        (lambda: simdct.mdct([1], 3), "even"),
        (lambda: simdct.mdct([1], 4, "hann"), "hann"),
        (lambda: simdct.mdct([1], 4, np.ones(7)), "2n = 8"),
        (lambda: simdct.mdct([1], 4, ("kbd", -1)), "alpha"),
        (lambda: simdct.mdct([1], 4, axis=1), "axis"),
        (lambda: simdct.imdct(np.ones((2, 4)), length=5), "0 to 4"),
        (lambda: simdct.imdct(np.ones(4)), "frames"),
        (lambda: simdct.imdct(np.ones((2, 4)), 3), "length="),
    ]:
        with pytest.raises(ValueError, match=words):
            call()
    with pytest.raises(TypeError, match="real"):
        simdct.mdct([1j], 4)


@pytest.mark.parametrize(("strides", "axis"), [((0, 32, 8), 0), ((128, 0, 8), 1), ((128, 32, 0), 2), ((128, 16, 8), 1)])
def test_a_refused_call_in_place_names_the_axis(strides, axis):
    x = as_strided(np.zeros(64), (4, 4, 4), strides)
    with pytest.raises(ValueError, match=f"share their memory, along axis {axis}"):
        simdct.dct(x, out=x)


def test_without_torch_its_module_says_what_to_install():
    program = f"import sys; sys.path[:0] = {sys.path}; sys.modules['torch'] = None; import simdct; import simdct.torch"
    assert (
        "pip install 'simdct[torch]'"
        in subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stderr
    )
