// The passes of an FFT whose every value is a whole vector.
//
// Between passes the data lies in aligned work memory as slots: a vector of real parts, then a vector of imaginary
// parts. A run of slots that later passes treat alone is a segment. An outer pass of an even radix leaves two segments
// that are real, unless it is shifted. They share the first, the packed segment, as its real and its imaginary parts.

#ifndef SIMDCT_ALGORITHMS_FFT_KERNELS_H_
#define SIMDCT_ALGORITHMS_FFT_KERNELS_H_

#include <cstddef>

#include "base/assertions.h"
#include "base/span.h"
#include "cpu/targets.h"

namespace simdct::detail {

// Which real DFT runs.
enum class Dft {
  whole,       // rows to the bins 0, 1, 2, ...
  shifted,     // rows to the bins 1/2, 3/2, ...
  transposed,  // the transpose of `whole`, from bins to rows
};

constexpr bool PacksRealSegments(Dft dft, std::size_t outer_radix) {
  return dft != Dft::shifted && outer_radix % 2 == 0;
}

// The caller's data, extended by symmetry and cut into rows. Row t starts at `front + t * step` in the
// first half of the rows. In the second half, which is a mirror image, it starts at `back - t * step`.
struct MirroredRows {
  std::ptrdiff_t front, back, step;
};

template <class T>
class PrimeDft;

// What a pass needs if its radix has no codelet.
template <class T>
struct PrimePass {
  const PrimeDft<T>* dft;
  std::size_t temporary;  // the offset of its own memory from the pass's work memory
};

// Splits a real DFT of `radix * slots` rows into segments of `slots` slots, one for each bin modulo the radix.
template <class T>
struct OuterPass {
  MirroredRows rows;
  std::size_t slots;
  std::size_t segment_pitch;
  T back_sign;  // -1 where the extension is odd
  PrimePass<T> prime{};
  // Threads share a pass by leaving out an even number of its first turns, and some of its last. Not for a prime's.
  std::size_t skipped_first = 0, skipped_last = 0;
};

template <class T>
struct OuterKernel {
  std::size_t radix;
  void (*run)(const OuterPass<T>&, const T* in, T* out);
};

// Splits each of `segments` segments into `radix` segments of `slots` slots, in place.
template <class T>
struct InnerPass {
  std::size_t segments;
  std::size_t slots;  // 1 in a leaf
  const T* twiddles;  // radix - 1 complex numbers per segment
  PrimePass<T> prime{};
};

template <class T>
struct InnerKernel {
  std::size_t radix;
  void (*run)(const InnerPass<T>&, T* work);
};

// The lanes of a line's mirrored rows are reversed. Those of columns are not.
template <class T, Dft kDft, bool kReversesLanes>
struct OuterKernels : Span<const OuterKernel<T>> {};

template <class T, bool kTransposed>
struct MiddleKernels : Span<const InnerKernel<T>> {};

template <class T, bool kTransposed>
struct LeafKernels : Span<const InnerKernel<T>> {};

// For the packed segment, in a middle or a leaf pass. The radix kUnpacking comes last. It moves the second of the two
// real bins to a slot of its own, which is `slots` slots away.
template <class T, bool kTransposed>
struct PackedKernels : Span<const InnerKernel<T>> {};

inline constexpr std::size_t kUnpacking = 1;

template <class T>
struct InnerKernelSet {
  Span<const InnerKernel<T>> middle, leaf{}, packed{};
};

// All that one direction of an FFT may use.
template <class T>
struct FftKernels {
  Dft dft;
  Span<const OuterKernel<T>> outer;
  InnerKernelSet<T> inner;
};

template <class T, Dft kDft, bool kReversesLanes>
FftKernels<T> FftKernelsFor(const Target& target) {
  constexpr bool kTransposed = kDft == Dft::transposed;
  InnerKernelSet<T> inner{KernelsFor<MiddleKernels<T, kTransposed>>(target),
                          KernelsFor<LeafKernels<T, kTransposed>>(target)};
  if constexpr (kDft != Dft::shifted) inner.packed = KernelsFor<PackedKernels<T, kTransposed>>(target);
  return {kDft, KernelsFor<OuterKernels<T, kDft, kReversesLanes>>(target), inner};
}

// The DFT of a type from I to IV.
constexpr Dft DftOfType(int type) { return type == 4 ? Dft::shifted : type == 3 ? Dft::transposed : Dft::whole; }

// In a table, the radix of the kernel for every prime that has no codelet.
inline constexpr std::size_t kAnyPrime = 0;

// Null if the table has none with just this radix.
template <class Kernel>
const Kernel* FindRadix(Span<const Kernel> kernels, std::size_t radix) {
  return FindIn(kernels, [radix](const Kernel& kernel) { return kernel.radix == radix; });
}

// For a radix that was chosen from the same table: its own kernel, or else the generic one.
template <class Kernel>
const Kernel& WithRadix(Span<const Kernel> kernels, std::size_t radix) {
  const Kernel* found = FindRadix(kernels, radix);
  if (found == nullptr && radix % 2 == 1) found = FindRadix(kernels, kAnyPrime);
  SIMDCT_ASSERT(found != nullptr);
  return *found;
}

}  // namespace simdct::detail

#endif
