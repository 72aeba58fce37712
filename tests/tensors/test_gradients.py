"""Derivatives of any order and in both modes, also under PyTorch's transforms, tracers and compiler."""

import functools
import io

import pytest
import torch
from test_values import NORMS
from torch.autograd import gradcheck, gradgradcheck
from torch.fx.experimental.proxy_tensor import make_fx
from torch.testing import assert_close

import simdct.torch as st


def noise(*shape):
    return torch.randn(*shape, dtype=torch.float64, requires_grad=True)


def check(function, *inputs, **options):
    assert gradcheck(function, inputs, check_forward_ad=True, check_batched_grad=True, **options)
    assert gradgradcheck(function, inputs, check_fwd_over_rev=True, fast_mode=True)


@pytest.mark.parametrize("type", range(1, 9))
@pytest.mark.parametrize("name", ["dct", "idct", "dst", "idst"])
def test_every_kind_norm_length_and_keep(name, type, path):
    keep = {} if name[0] == "i" else {"keep": 2}
    for norm in NORMS:
        for options in [{}, {"n": 3}, {"n": 6}, keep, {"n": 5, **keep}]:
            check(functools.partial(getattr(st, name), type=type, **options, **norm), noise(4))
        check(functools.partial(getattr(st, name + "n"), type=type, s=(2, 4), **keep, **norm), noise(3, 2))


def test_complex_input(path):
    check(functools.partial(st.dct, n=5, keep=3), torch.randn(2, 4, dtype=torch.complex128, requires_grad=True))


@pytest.mark.parametrize("length", [3, 8, 13])
def test_the_mdct_and_its_window(length, path):
    check(lambda x: st.mdct(x, 4, "vorbis", 0), noise(length, 2))
    check(lambda frames: st.imdct(frames, "kbd", length), noise(5, 4))
    check(lambda x, window: st.mdct(x, 4, window), noise(length), noise(8))
    check(lambda frames, window: st.imdct(frames, window, length), noise(5, 4), noise(8))


def model(x):
    frames = st.mdct(st.idst(st.dct(x, keep=5).tanh(), 7, n=12, norm="ortho"), 4)
    return st.dctn(st.imdct(frames.sin(), length=10), 1, dim=-1)


def test_the_transforms_of_torch_func(path):
    x, tangent = torch.randn(2, 3, 9, dtype=torch.float64)
    assert_close(torch.vmap(model, 1)(x.T), model(x))
    assert_close(torch.vmap(torch.vmap(model))(x.expand(2, 3, 9))[1], model(x))
    jacobian = torch.autograd.functional.jacobian(model, x)
    assert_close(torch.func.jacrev(model)(x), jacobian)
    assert_close(torch.func.jacfwd(model)(x), jacobian)
    assert_close(torch.func.jvp(model, (x,), (tangent,))[1], torch.tensordot(jacobian, tangent))

    def loss(x):
        return model(x).square().sum()

    hessian = torch.autograd.functional.hessian(loss, x[0])
    assert_close(torch.func.hessian(loss)(x[0]), hessian)
    assert_close(torch.func.jacfwd(torch.func.jacfwd(loss))(x[0]), hessian)
    assert_close(torch.vmap(torch.func.grad(loss))(x), torch.func.grad(loss)(x))


@pytest.mark.parametrize(
    ("name", "shape", "arguments"),
    [
        ("transform", (3, 8), (2, [-1], [8], [8], 0, 0)),
        ("transform", (4, 3, 5), (1, [-3, -1], [6, 5], [2, 5], 1, 2)),
        ("transform", (4, 3), (15, [], [], [], 2, 1)),
        ("lapped", (2, 13), (False, 4, 13, "sine", 0.0, 1.0)),
        ("lapped", (2, 5, 4), (True, 4, 13, "kbd", 4.0, 0.5)),
    ],
)
@pytest.mark.parametrize("dtype", [torch.float32, torch.float64])
def test_opcheck(name, shape, arguments, dtype, path):
    x = torch.randn(shape[::-1], dtype=dtype).permute(*reversed(range(len(shape)))).requires_grad_()
    outcomes = torch.library.opcheck(getattr(torch.ops.simdct, name).default, (x, *arguments))
    assert set(outcomes.values()) == {"SUCCESS"}
    st.dct(x)


@pytest.mark.parametrize(("backend", "dynamic"), [("inductor", False), ("aot_eager", True), ("eager", False)])
def test_compile_makes_one_graph(backend, dynamic):
    torch.compiler.reset()
    compiled = torch.compile(model, backend=backend, dynamic=dynamic, fullgraph=True)
    for turn, shape in enumerate([(3, 9), (5, 20)] if dynamic else [(3, 9)]):
        x = noise(*shape)
        with torch.compiler.set_stance("fail_on_recompile" if turn else "default"):
            result = compiled(x)
        assert_close(result, model(x))
        assert_close(*(torch.autograd.grad(y.square().sum(), x) for y in (result, model(x))))


def test_compile_around_other_transforms():
    gradients = torch.vmap(torch.func.grad(lambda x: model(x).square().sum()))
    x = torch.randn(3, 9)
    assert_close(torch.compile(gradients, backend="aot_eager", fullgraph=True)(x), gradients(x))


def test_tracers_record_the_operators():
    class Model(torch.nn.Module):
        def forward(self, x):
            return model(x)

    example, other = torch.randn(2, 3, 9)
    saved = io.BytesIO()
    torch.export.save(torch.export.export(Model(), (example,)), saved)
    for traced in make_fx(model)(example), torch.export.load(saved).module():
        assert "simdct.transform" in traced.code
        assert "simdct.lapped" in traced.code
        assert_close(traced(other), model(other))
