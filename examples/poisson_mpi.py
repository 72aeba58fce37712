"""Solves laplace(u) = f in the unit cube, on any number of MPI ranks. x and y end at walls, and z is periodic.

    mpirun -n 4 -x LD_PRELOAD=libsimdct_fftw.so python3 poisson_mpi.py 128

mpi4py-fft moves the data between the ranks, and asks FFTW for each rank's own transforms. Nothing here names simdct:
with the shim preloaded it does those, and without it FFTW does.
"""

import functools
import sys
from typing import Any

import numpy as np
from mpi4py import MPI
from mpi4py_fft import PFFT, fftw
from numpy.typing import NDArray

Array = NDArray[np.float64]
WAVES = ((np.pi, 0), (2 * np.pi, 0), (2 * np.pi, 1))  # w and p of each axis
# On the centres of the cells, the DCT-II expands in cos(pi k x), and the real DFT in cos(2 pi k z) and sin(2 pi k z).
# Those waves make the Laplacian diagonal.
R2HC, HC2R = 0, 1  # FFTW's numbers
THERE = (fftw.FFTW_REDFT10, fftw.FFTW_REDFT10, R2HC)
BACK = (fftw.FFTW_REDFT01, fftw.FFTW_REDFT01, HC2R)


def exact_solution(points: list[Array]) -> tuple[Array, Array]:
    """u = exp(sum of cos(w x + p)), which has no slope at the walls, and its Laplacian."""
    angles = [(w, w * x + p) for (w, p), x in zip(WAVES, points, strict=True)]
    u = np.exp(sum(np.cos(angle) for _, angle in angles))
    return u, u * sum(w**2 * (np.sin(angle) ** 2 - np.cos(angle)) for w, angle in angles)


def planned(
    kinds: tuple[int, ...], x: Array, axes: tuple[int, ...], output_array: Array | None = None, **options: Any
) -> Any:
    """mpi4py-fft takes a plan that starts with HC2R for a complex one, so the periodic axis must not come first."""
    chosen = [kinds[axis] for axis in axes]
    out = fftw.aligned_like(x) if output_array is None else output_array
    factor = fftw.get_normalization(chosen, x.shape, axes)
    return fftw.get_planned_FFT(x, out, axes, chosen, options["threads"], options["flags"], factor)


def local_indices(transform: Any, *, spectral: bool) -> list[Array]:
    return list(np.ix_(*(np.arange(part.start, part.stop) for part in transform.local_slice(spectral))))


def main(n: int) -> int:
    world = MPI.COMM_WORLD
    both_ways = (functools.partial(planned, THERE), functools.partial(planned, BACK))
    # Each rank has a slab, and transforms its two whole axes together.
    transforms = dict.fromkeys([(0,), (1, 2), (0, 1, 2)], both_ways)
    transform = PFFT(world, (n, n, n), dtype=float, grid=(-1,), collapse=True, transforms=transforms)
    u, f = exact_solution([(index + 0.5) / n for index in local_indices(transform, spectral=False)])
    u -= world.allreduce(u.sum()) / n**3  # the walls leave the mean open, so it is taken to be 0
    i, j, k = local_indices(transform, spectral=True)
    bins = np.minimum(k, n - k)  # in the halfcomplex order, places k and n - k hold the two parts of one bin
    eigenvalues = -(np.pi**2) * (i**2 + j**2 + (2 * bins) ** 2)
    factors = np.divide(1, eigenvalues, out=np.zeros_like(eigenvalues), where=eigenvalues != 0)

    seconds = []
    for _ in range(5):
        world.Barrier()
        start = MPI.Wtime()
        spectrum = transform.forward(f)
        spectrum *= factors
        solution = transform.backward()
        seconds.append(world.allreduce(MPI.Wtime() - start, op=MPI.MAX))
    error = world.allreduce(np.abs(solution - u).max(), op=MPI.MAX)
    if world.rank == 0:
        print(f"{n}^3 cells on {world.size} ranks: largest error {error:.1e}, {min(seconds):.4f} s for each solve")
    return 0 if error < 1e-9 else 1


if __name__ == "__main__":
    if len(sys.argv) != 2 or not sys.argv[1].isdigit() or int(sys.argv[1]) < 48:
        sys.exit("usage: poisson_mpi.py CELLS_ON_A_SIDE, which is at least 48")
    sys.exit(main(int(sys.argv[1])))
