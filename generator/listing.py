"""What follows from the manifest: the kernels that each vector has, and the codelets that those need."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from generator import families, manifest
from generator.codelet import Codelet
from generator.manifest import Dual, Unrolled

_PASSES = ("outer", "middle", "leaf", "cross")


@dataclass(frozen=True)
class Kernels:
    """Those of one target in one precision. The lists of radices rise."""

    lanes: int
    vector_bytes: int
    radices: dict[str, list[int]]  # by the name of the list in the registry
    unrolled: tuple[Unrolled, ...]
    lapped_unrolled: tuple[Unrolled, ...]
    duals: tuple[Dual, ...]

    @property
    def folding_unrolled(self) -> list[Unrolled]:
        return [size for size in self.lapped_unrolled if size.half_rows % 2 == 0]

    @property
    def unfolding_unrolled(self) -> list[Unrolled]:
        return [size for size in self.lapped_unrolled if size.cross_radix % 4 == 0 and size.half_rows % size.lanes == 0]


def kernels(left_out: Mapping[str, tuple[int, ...]]) -> list[Kernels]:
    """For each vector, on a target that goes without these radices."""
    if unknown := left_out.keys() - set(_PASSES):
        raise ValueError(f"LEFT_OUT names {sorted(unknown)}, but the passes are {_PASSES}")

    def kept(name: str, radices: Iterable[int]) -> list[int]:
        return sorted(set(radices) - set(left_out.get(name, ())))

    middle, leaf = kept("middle", manifest.MIDDLE_RADICES), kept("leaf", manifest.LEAF_RADICES)
    even = [radix for radix in middle if radix % 2 == 0]
    if not even or any(radix & (radix - 1) for radix in even):
        raise ValueError(f"the even middle radices are {even}, but must be one or more powers of two")
    split_outer = kept("outer", manifest.OUTER_RADICES + manifest.SPLIT_OUTER_RADICES)
    shared = {
        "Outer": kept("outer", manifest.OUTER_RADICES),
        "SplitOuter": split_outer,
        "Folding": [radix for radix in manifest.FOLDING_RADICES if radix in split_outer],
        "Middle": middle,
        "Leaf": leaf,
        "Packed": sorted({*leaf, *(radix for radix in middle if radix <= manifest.LARGEST_PACKED_MIDDLE_RADIX)}),
    }
    found = []
    for lanes, vector_bytes in manifest.VECTORS:
        cross = kept("cross", manifest.CROSS_RADICES[lanes])
        main = [radix for radix in cross if radix == manifest.MAIN_CROSS_RADIX[lanes]]
        found.append(
            Kernels(
                lanes,
                vector_bytes,
                {**shared, "Cross": cross, "MainCross": main},
                manifest.UNROLLED.get((lanes, vector_bytes), ()),
                manifest.LAPPED_UNROLLED.get(lanes, ()),
                manifest.DUAL.get(lanes, ()),
            )
        )
    return found


def _both_ways(codelets: Iterable[Codelet]) -> list[Codelet]:
    return [variant for codelet in codelets for variant in (codelet, codelet.transposed())]


def codelet_files() -> dict[str, list[Codelet]]:
    """The codelets of each generated header."""
    every = kernels({})

    def radices(name: str) -> set[int]:
        return {radix for listed in every for radix in listed.radices[name]}

    unrolled = [size for listed in every for size in listed.unrolled + listed.lapped_unrolled]
    dual_rows = {size.rows for listed in every for size in listed.duals}
    cross = {*radices("Cross"), *dual_rows, *(size.cross_radix for size in unrolled)}
    whole = {*radices("SplitOuter"), *dual_rows, *(2 * size.half_rows for size in unrolled if size.types != (4,))}
    shifted = {*radices("SplitOuter"), *cross, *(2 * size.half_rows for size in unrolled if 4 in size.types)}
    # A convolution finishes with one butterfly as wide as the vector.
    butterflies = {*radices("Middle"), *(listed.lanes for listed in every)}
    columns = {kind: sorted((*manifest.COLUMN_HALF_PERIODS, *more)) for kind, more in manifest.SHORT_COLUMNS.items()}
    return {
        "dct1": [families.trigonometric("dct1", d + 1) for d in manifest.TYPE_ONE_HALF_PERIODS],
        "dct2": [families.trigonometric("dct2", n) for n in columns[2]],
        "dct3": [families.scaled_dct3(n) for n in columns[3]],
        "dct4": [families.trigonometric("dct4", n) for n in columns[4]],
        "dst1": [families.trigonometric("dst1", d - 1) for d in manifest.TYPE_ONE_HALF_PERIODS],
        "real_dft": [
            *(families.real(n, shifted=False) for n in sorted({2, *whole})),
            *(families.real(n, shifted=False).transposed() for n in sorted(whole | cross)),
        ],
        "shifted_dft": [
            *(families.real(n, shifted=True) for n in sorted(shifted)),
            *(families.shifted_transposed(n) for n in sorted(shifted)),
        ],
        "butterfly": _both_ways(families.butterfly(n) for n in sorted(butterflies)),
        "leaf": _both_ways(families.leaf(n) for n in sorted(radices("Leaf"))),
        "packed_butterfly": _both_ways(families.packed_butterfly(n) for n in sorted(radices("Packed"))),
        "rotation": _both_ways([families.rotation()]),
        "mixture": _both_ways(families.mixture(n) for n in (2, 4, 8)),
    }
