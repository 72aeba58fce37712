"""Seeded differential tests against SciPy, and SciPy's own tests through the backend."""

import ctypes
import itertools
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import scipy.fft
from numpy.lib.stride_tricks import as_strided

import simdct

ONE_AXIS = ["dct", "idct", "dst", "idst"]
DTYPES = ["f2", "f4", "f8", "c8", "c16", "i2", "u8", "?", ">f4", ">c16"]


def random_array(random):
    """Sliced, reversed, transposed, broadcast, unaligned or read-only."""
    rank = random.choice([1, 1, 2, 2, 3, 4, 10])
    shape = random.choice([2, 3] if rank > 4 else [2, 3, 8, 17, 32, 70][: 9 - rank * rank // 3], rank)
    steps = random.choice([1, 1, 1, -1, 2] if rank < 5 else [1, -1], rank)
    dtype = np.dtype(random.choice(DTYPES))
    values = random.uniform(0, 9, shape * np.abs(steps))
    x = (values + 1j * values[::-1] if dtype.kind == "c" else values).astype(dtype)
    if random.random() < 0.1:
        packed = np.zeros(x.shape, [("pad", "u1"), ("value", dtype)])
        packed["value"] = x
        x = packed["value"]
    x = x[tuple(slice(None, None, step) for step in steps)].transpose(random.permutation(rank))
    if random.random() < 0.2:
        x = np.broadcast_to(x.take([0], random.integers(rank)), x.shape)
    return x


def assert_same(ours, theirs):
    assert (ours.shape, ours.dtype) == (theirs.shape, theirs.dtype)
    assert np.linalg.norm((ours - theirs).ravel()) <= 12 * np.finfo(ours.dtype).eps * np.linalg.norm(theirs.ravel())


@pytest.mark.parametrize("seed", range(20))
def test_random_calls_give_scipys_values(seed):
    random = np.random.default_rng(seed)
    for _ in range(100):
        x, name = random_array(random), random.choice(ONE_AXIS)
        options = {
            "type": random.integers(1, 5),
            "norm": [None, "backward", "ortho", "forward"][random.integers(4)],
            "orthogonalize": [None, False, True][random.integers(3)],
            "workers": [None, 2, -1][random.integers(3)],
        }
        if random.random() < 0.5:
            options.update(axis=random.integers(-x.ndim, x.ndim), n=[None, None, 2, 24][random.integers(4)])
        else:
            name += "n"
            axes = random.permutation(x.ndim)[: random.integers(1, x.ndim + 1)] - random.choice([0, x.ndim])
            options.update(axes=[None, axes][random.integers(2)])
            if random.random() < 0.4:
                options.update(s=random.choice([-1, 2, 3], len(axes)))
        before = x.copy()
        expected = getattr(scipy.fft, name)(x, **options)
        assert_same(getattr(simdct, name)(x, **options), expected)
        assert np.array_equal(x, before)
        assert_same(getattr(simdct, name)(x, overwrite_x=True, **options), expected)


VIEWS = {
    "every other": lambda a: a[::2],
    "reversed": lambda a: a[::-1],
    "block": lambda a: a.reshape(32, -1)[3:9, 5:22],
    "transposed": lambda a: a.reshape(8, 8, -1)[::-2, :, 1::3].T,
    "real part": lambda a: a.real,
    "interleaved": lambda a: as_strided(a, (3, 4), (4 * a.itemsize, 3 * a.itemsize)),
    "ten axes": lambda a: a.reshape([2] * 10),
    "nine strided axes": lambda a: a.reshape([2] * 10)[..., 1],
    "unaligned": lambda a: a.view("u1")[1 : 1 + 64 * a.itemsize].view(a.dtype),
}


@pytest.mark.parametrize("name", ONE_AXIS + [name + "n" for name in ONE_AXIS])
@pytest.mark.parametrize("view", VIEWS)
def test_overwrite_x_leaves_memory_as_scipy_does(name, view):
    def through_backend(x, **options):
        with scipy.fft.set_backend(simdct.scipy_backend, only=True):
            return getattr(scipy.fft, name)(x, **options)

    def outcome(function, dtype, length):
        memory = np.zeros(1024, dtype)
        x = VIEWS[view](memory)
        values = np.random.default_rng(1).uniform(1, 9, x.shape)
        x[...] = values * (1 + 2j) if x.dtype.kind == "c" else values
        before = memory.copy()
        result = function(x, overwrite_x=True, **{"s" if name.endswith("n") else "n": length})
        return memory.tobytes() != before.tobytes(), result, memory

    for dtype, length in itertools.product(["f2", "f4", "f8", "c8", "c16", "i4", ">f8"], [None, 2, 70]):
        is_in_place, result, memory = outcome(getattr(scipy.fft, name), dtype, length)
        for function in (getattr(simdct, name), through_backend):
            ours = outcome(function, dtype, length)
            assert ours[0] == is_in_place
            assert ours[1].flags.c_contiguous
            assert_same(ours[1], result)
            if is_in_place:
                assert_same(ours[2], memory)


def test_overwrite_x_returns_the_input_itself_only_if_that_is_in_c_order():
    for shape in [(70, 90), (50, 30, 40), (2,) * 8]:
        x = np.random.default_rng(shape).uniform(-1, 1, shape)
        expected = scipy.fft.dctn(x)
        transposed = np.asfortranarray(x)
        result = simdct.dctn(transposed, overwrite_x=True)
        assert result.flags.c_contiguous
        assert np.array_equal(result, transposed)
        assert_same(result, expected)
        assert simdct.dctn(x, overwrite_x=True) is x
        assert_same(x, expected)


# Large enough to be moved in tiles, with sides that fill no whole number of them.
@pytest.mark.parametrize(
    "shape", [(601, 523), (37, 45, 51), (203, 5, 199), (2003, 9, 11), (150, 131, 3), (19, 21, 6, 33)]
)
@pytest.mark.parametrize("dtype", ["f4", "f8"])
def test_transposed_input_gives_scipys_values_in_c_order(shape, dtype):
    x = np.asfortranarray(np.random.default_rng(shape).uniform(-1, 1, shape).astype(dtype))
    for view in (x, x[::-1], x[1:, ..., ::-1], np.broadcast_to(x[..., :1], shape), x.swapaxes(0, 1)):
        for axes in (None, 0, 1, -1, (0, 1)):
            result = simdct.idstn(view, axes=axes)
            assert result.flags.c_contiguous
            assert_same(result, scipy.fft.idstn(view, axes=axes))
    out = np.empty_like(x)
    assert_same(simdct.dctn(x.copy(), out=out), scipy.fft.dctn(x))
    assert np.array_equal(simdct.dctn(x, workers=3), simdct.dctn(x))


def test_overwrite_x_of_every_other_value():
    a = np.array([1.0, 0, 2, 0])
    simdct.dct(a[::2], overwrite_x=True)
    assert_same(a, np.array([6, 0, -np.sqrt(2), 0]))


@pytest.mark.parametrize("strides", [(0, 8), (8, 8), (8, 0), (24, 8), (16, 24), (32, 4)])
def test_overwrite_x_spares_an_array_whose_elements_share_memory(strides):
    memory = np.arange(32.0)
    x = as_strided(memory, (4, 4), strides)
    assert_same(simdct.dctn(x, overwrite_x=True), scipy.fft.dctn(x.copy()))
    assert np.array_equal(memory, np.arange(32.0))


@pytest.mark.parametrize(
    ("name", "x", "options"),
    [
        ("dct", [], {}),
        ("dct", 3.0, {}),
        ("dct", [1.0], {"type": 1}),
        ("dct", [1, 2], {"type": 0}),
        ("dct", [1, 2], {"type": 2.5}),
        ("dct", [1, 2], {"n": 0}),
        ("dct", [1, 2], {"n": 2.0}),
        ("dct", [1, 2], {"axis": 1}),
        ("dct", [1, 2], {"axis": None}),
        ("dst", [1, 2], {"norm": "unit"}),
        ("dst", [1, 2], {"workers": 0}),
        ("dst", [1, 2], {"workers": -10000}),
        ("dst", [1, 2], {"workers": 1.5}),
        ("idct", ["a", "b"], {}),
        ("idct", [[1, 2], [3]], {}),
        ("dctn", [[1, 2]], {"axes": (0, -2)}),
        ("dctn", [[1, 2]], {"axes": 2}),
        ("dctn", [[1, 2]], {"axes": 0.5}),
        ("dctn", [[1, 2]], {"s": (1, 2, 3)}),
        ("dctn", [[1, 2]], {"s": (2, -2)}),
        ("dctn", [[1, 2]], {"s": (2, 2), "axes": 0}),
        ("idstn", np.zeros((0, 2)), {}),
    ],
)
def test_bad_input_raises_what_scipy_raises(name, x, options):
    with pytest.raises((ValueError, TypeError, IndexError, RuntimeError)) as theirs:
        getattr(scipy.fft, name)(x, **options)
    with pytest.raises(theirs.type):
        getattr(simdct, name)(x, **options)


def test_empty_batches_no_axes_and_lists():
    assert simdct.dct(np.zeros((0, 4), np.float32)).shape == (0, 4)
    assert np.array_equal(simdct.dctn([[1, 2]], axes=()), [[1, 2]])
    assert_same(simdct.dct([1, 2, 4]), scipy.fft.dct([1, 2, 4]))
    assert_same(simdct.dstn([[3]], norm="ortho"), scipy.fft.dstn([[3]], norm="ortho"))


def test_a_dtype_that_spells_out_this_machines_byte_order():
    x = np.ctypeslib.as_array((ctypes.c_double * 4)(1, 2, 3, 5))
    assert_same(simdct.dct(x), scipy.fft.dct(x))
    assert_same(simdct.mdct(x, np.uint8(2)), simdct.mdct([1, 2, 3, 5], 2))
    assert_same(simdct.dct([1, 2, 3, 5], out=x), scipy.fft.dct([1, 2, 3, 5]))


def test_the_backend_serves_dcts_and_passes_on_the_rest():
    x = np.arange(12.0).reshape(3, 4)
    expected = scipy.fft.dctn(x, 3, None, 0, "ortho")
    before = simdct.scipy_backend.served
    with scipy.fft.set_backend(simdct.scipy_backend), scipy.fft.set_workers(2):
        assert_same(scipy.fft.dctn(x, 3, None, 0, norm="ortho"), expected)
        assert scipy.fft.fft(x).dtype == np.complex128
        assert scipy.fft.dct(x.astype(np.longdouble)).dtype == np.longdouble
        with pytest.raises(ValueError, match="type"):
            scipy.fft.dct(x, 5)
    assert simdct.scipy_backend.served == before + 1


def test_scipys_own_tests_pass_through_the_backend(tmp_path):
    (tmp_path / "serving.py").write_text(f"""
import sys
sys.path.insert(0, {str(Path(simdct.__file__).parents[1])!r})
import numpy, scipy.fft, simdct

def pytest_sessionstart():
    scipy.fft.register_backend(simdct.scipy_backend)

def pytest_runtest_setup():
    # SciPy draws unseeded values, and checks each to a relative tolerance. No library passes if one is nearly 0.
    numpy.random.seed(1)

def pytest_terminal_summary(terminalreporter):
    terminalreporter.write_line(f"served {{simdct.scipy_backend.served}} calls")
""")
    tests = [f"scipy.fft.tests.test_{name}" for name in ("real_transforms", "multithreading")]
    command = [sys.executable, "-m", "pytest", "-q", "-p", "serving", "-p", "no:cacheprovider", "--pyargs", *tests]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr
    assert int(result.stdout.rsplit("served ", 1)[1].split()[0]) > 5000
