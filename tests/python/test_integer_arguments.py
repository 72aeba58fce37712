"""An integer argument of another type is refused with its name and that type."""

import numpy as np
import pytest

import simdct

X = np.ones((4, 4))
CALLS = [
    *[
        (name, lambda value, name=name: simdct.dct(X, **{name: value}))
        for name in ("type", "n", "axis", "workers", "keep")
    ],
    *[(name, lambda value, name=name: simdct.dstn(X, **{name: value})) for name in ("type", "axes", "workers", "keep")],
    ("keep", lambda value: simdct.dctn(X, keep=(2, value))),
    ("axes", lambda value: simdct.dctn(X, axes=[0, value])),
    ("shape", lambda value: simdct.dctn(X, s=[2, value])),
    ("n", lambda value: simdct.mdct(X, value)),
    ("axis", lambda value: simdct.mdct(X, 2, axis=value)),
    ("overlap", lambda value: simdct.mdct(X, 4, ("low_overlap", value))),
    ("length", lambda value: simdct.imdct(X, length=value)),
    ("axis", lambda value: simdct.imdct(X, axis=value)),
    ("length", simdct.sine_window),
    ("length", simdct.vorbis_window),
    ("length", simdct.kbd_window),
    ("overlap", lambda value: simdct.low_overlap_window(8, value)),
    ("n", simdct.next_fast_size),
    ("limit", simdct.set_cache_limit),
    ("served", lambda value: setattr(simdct.scipy_backend, "served", value)),
]


@pytest.mark.parametrize(("value", "type_name"), [(2.0, "float"), (np.float32(2), "float32"), ("2", "str")])
@pytest.mark.parametrize(("name", "call"), CALLS)
def test_the_message_names_the_argument_and_the_type(name, call, value, type_name):
    with pytest.raises(TypeError, match=rf"\b{name} .*, of type {type_name}\b"):
        call(value)


def test_what_scipy_refuses_with_a_value_error_is_one_for_keep_too():
    with pytest.raises(ValueError, match=r"keep must be a scalar or iterable of integers, but has 2\.0, of type float"):
        simdct.dct(X, keep=2.0)
