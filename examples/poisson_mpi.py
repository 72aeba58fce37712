"""Solves laplace(u) = f in the unit cube, with no flow through its walls, on any number of MPI ranks.

    mpirun -n 4 -x LD_PRELOAD=libsimdct_fftw.so python3 poisson_mpi.py 128

mpi4py-fft moves the data between the ranks, and asks FFTW for each rank's own cosine transforms. Nothing here names
simdct: with the shim preloaded it does those, and without it FFTW does.
"""

import functools
import sys
from typing import Any

import numpy as np
from mpi4py import MPI
from mpi4py_fft import PFFT, fftw
from numpy.typing import NDArray

Array = NDArray[np.float64]
WAVES = (np.pi, 2 * np.pi, np.pi)


def exact_solution(points: list[Array]) -> tuple[Array, Array]:
    """u = exp(sum of cos(w x)), which has no slope at the walls, and its Laplacian."""
    u = np.exp(sum(np.cos(w * x) for w, x in zip(WAVES, points, strict=True)))
    return u, u * sum(w**2 * (np.sin(w * x) ** 2 - np.cos(w * x)) for w, x in zip(WAVES, points, strict=True))


def local_indices(transform: Any, *, spectral: bool) -> list[Array]:
    return list(np.ix_(*(np.arange(part.start, part.stop) for part in transform.local_slice(spectral))))


def main(n: int) -> int:
    world = MPI.COMM_WORLD
    # On the centres of the cells, the DCT-II expands in cos(pi k x), and those make the Laplacian diagonal.
    cosines = (functools.partial(fftw.dctn, type=2), functools.partial(fftw.idctn, type=2))
    # Each rank has a slab, and transforms its two whole axes together.
    transforms = dict.fromkeys([(0,), (1,), (2,), (1, 2), (0, 1, 2)], cosines)
    transform = PFFT(world, (n, n, n), dtype=float, grid=(-1,), collapse=True, transforms=transforms)
    u, f = exact_solution([(index + 0.5) / n for index in local_indices(transform, spectral=False)])
    u -= world.allreduce(u.sum()) / n**3  # the walls leave the mean open, so it is taken to be 0
    eigenvalues = np.asarray(-sum((np.pi * k) ** 2 for k in local_indices(transform, spectral=True)))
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
