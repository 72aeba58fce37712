"""Registers the jobs as the operators `simdct::transform` and `simdct::lapped`, and gives them their derivatives."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

import torch
from torch import Tensor
from torch.autograd.forward_ad import unpack_dual

from simdct.torch import _cpu, _general
from simdct.torch._jobs import Job, Lapped, Transform

_Call = TypeVar("_Call", bound=Callable[..., Tensor])


def in_graph(call: _Call) -> _Call:
    """The front end of `torch.compile` cannot follow a function with a forward mode. This leaves it to the back end."""
    allow: Any = torch.compiler.allow_in_graph
    allow(call)
    return call


def kernels_for(x: Tensor) -> Any:
    return _cpu if x.is_cpu else _general


def _compute(x: Tensor, job: Job) -> Tensor:
    kernels = kernels_for(x)
    result: Tensor = kernels.transform(x, job) if isinstance(job, Transform) else kernels.lapped(x, job)
    return result


def _register(name: str, fields: str, job_type: Callable[..., Job]) -> Callable[..., Tensor]:
    def job_of(*values: Any) -> Job:
        return job_type(*(tuple(value) if isinstance(value, list) else value for value in values))

    def kernel(x: Tensor, *values: Any) -> Tensor:
        return _compute(x, job_of(*values))

    def fake(x: Tensor, *values: Any) -> Tensor:
        return x.new_empty(job_of(*values).result_shape(x.shape))

    def batched(info: Any, batch_dims: tuple[Any, ...], x: Tensor, *values: Any) -> tuple[Tensor, int]:
        return operator(x.movedim(batch_dims[0], 0), *values), 0

    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        ctx.transposed = job_of(*inputs[1:]).transposed(inputs[0].shape)

    def backward(ctx: Any, gradient: Tensor) -> tuple[Tensor | None, ...]:
        return operator(gradient, *ctx.transposed), *(None for _ in ctx.transposed)

    operator = torch.library.custom_op(name, kernel, mutates_args=(), schema=f"(Tensor x, {fields}) -> Tensor")
    operator.register_fake(fake)
    operator.register_vmap(batched)
    operator.register_autograd(backward, setup_context=setup_context)
    return operator


_OPERATORS = {
    Transform: _register(
        "simdct::transform",
        "int kind, int[] dims, SymInt[] lengths, SymInt[] outputs, int power, int weights",
        Transform,
    ),
    Lapped: _register(
        "simdct::lapped", "bool inverse, SymInt n, SymInt length, str window, float parameter, float scale", Lapped
    ),
}


class _Direct(torch.autograd.Function):
    """Calls the kernel itself. On a small tensor that is several times as fast as going through the dispatcher."""

    @staticmethod
    def forward(ctx: Any, x: Tensor, job: Job) -> Tensor:
        ctx.job, ctx.shape = job, x.shape
        return _compute(x, job)

    @staticmethod
    def backward(ctx: Any, gradient: Tensor) -> tuple[Tensor, None]:
        return apply(gradient, ctx.job.transposed(ctx.shape)), None

    @staticmethod
    def jvp(ctx: Any, tangent: Tensor, _: None) -> Tensor:
        return apply(tangent, ctx.job)


class _Dispatched(_Direct):
    """Calls the operator, so that a tracer sees it. An operator cannot register the forward mode by itself."""

    generate_vmap_rule = True

    @staticmethod
    def forward(x: Tensor, job: Callable[[], Job]) -> Tensor:  # type: ignore[override]
        return _OPERATORS[type(job())](x, *job())

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: Tensor) -> None:
        ctx.job, ctx.shape = inputs[1](), inputs[0].shape


def _is_plain(x: Tensor) -> bool:
    """Whether it holds its own values, and nothing traces or transforms the call."""
    return (
        type(x) in (Tensor, torch.nn.Parameter)
        and torch._C._has_storage(x)
        and not (x.is_meta or torch._C._are_functorch_transforms_active())
        and not (torch._C._len_torch_dispatch_stack() or torch._C._is_tracing())
    )


def apply(x: Tensor, job: Job) -> Tensor:
    """`x` is float32 or float64."""
    function: Any = _Direct
    if not _is_plain(x):
        function = _Dispatched
        result: Tensor = function.apply(x, lambda: job)  # torch.func would take a tuple apart
    elif x.requires_grad or unpack_dual(x).tangent is not None:  # type: ignore[no-untyped-call]
        result = function.apply(x, job)
    else:
        result = _compute(x, job)
    return result
