"""Times a DCT-II of tensors, forward and backward, beside torch-dct and a matrix product, all on one thread.

It runs under the Python that has PyTorch, and prints JSON: the size, the contender and the nanoseconds of each try.
"""

import functools
import json
import sys
import timeit
from collections.abc import Callable

import scipy.fft
import torch
import torch_dct
from torch import Tensor

import simdct.torch

Call = Callable[[Tensor], Tensor]
_ROWS = [(8192, 40), (2048, 128), (1024, 512), (256, 1024), (64, 4096), (1, 64)]
_IMAGES = [(128, 3, 32, 32), (8, 3, 224, 224), (4, 1, 512, 512)]


def _calls(shape: tuple[int, ...]) -> dict[str, Call]:
    matrix = torch.from_numpy(scipy.fft.dct(torch.eye(shape[-1]).double().numpy(), norm="ortho")).float()
    if len(shape) == 2:
        ours, theirs = simdct.torch.dct, torch_dct.dct
        product: Call = lambda x: x @ matrix  # noqa: E731
    else:
        ours, theirs = functools.partial(simdct.torch.dctn, dim=(-2, -1)), torch_dct.dct_2d
        product = lambda x: matrix.T @ x @ matrix  # noqa: E731
    return {
        simdct.targets()[0]: lambda x: ours(x, norm="ortho"),
        "torch_dct": lambda x: theirs(x, norm="ortho"),
        "matrix": product,
    }


def _both_ways(call: Call, x: Tensor, gradient: Tensor) -> tuple[Tensor, Tensor]:
    y = call(x)
    return y, torch.autograd.grad(y, x, gradient)[0]


def main(tries: int) -> None:
    torch.set_num_threads(1)
    times = []
    for shape in _ROWS + _IMAGES:
        x, gradient = torch.randn(shape, requires_grad=True), torch.randn(shape)
        steps = {name: functools.partial(_both_ways, call, x, gradient) for name, call in _calls(shape).items()}
        for step in steps.values():
            torch.testing.assert_close(step(), steps["matrix"](), atol=1e-3, rtol=0)
        count = 200 if shape[0] == 1 else 2
        for _ in range(tries):
            for name, step in steps.items():
                times.append(["x".join(map(str, shape)), name, timeit.timeit(step, number=count) * 1e9 / count])
    print(json.dumps({"version": torch.__version__, "times": times}))


if __name__ == "__main__":
    main(int(sys.argv[1]))
