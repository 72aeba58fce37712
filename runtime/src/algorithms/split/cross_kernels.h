// The cross pass. It transposes slots, so that the DFT over the phases in their lanes is one on whole vectors.

#ifndef SIMDCT_ALGORITHMS_SPLIT_CROSS_KERNELS_H_
#define SIMDCT_ALGORITHMS_SPLIT_CROSS_KERNELS_H_

#include <cstddef>
#include <cstdint>

#include "algorithms/split/geometry.h"

namespace simdct::detail {

// A bin that gets no lane. It is real, and a small matrix maps its phases to its elements.
template <class T>
struct Edge {
  EdgeElements elements;
  std::size_t slot;  // its offset in work memory
  const T* matrix;
};

// Only a kernel that reads its slots, and has a phase for each lane, fetches the slots alone.
enum class Prefetching { none, slots, slots_and_rows };

template <class T>
struct CrossPass {
  MirroredRows rows;
  std::size_t bins;            // at least a vector of them; the last chunk may overlap the one before
  std::size_t group_pitch;     // between the groups of phases, if they need several vectors
  const std::uint32_t* slots;  // the offset of each bin's slot
  const T* twiddles;           // per chunk and phase, one slot
  // Factored kernels only: per chunk and phase, a complex number that the slot lacks. `twiddles` then has
  // two chunks: one for the last, and before it one for all the others.
  const T* chunk_factors;
  Span<const Edge<T>> edges;
  Prefetching prefetching;
  // Type I only. The spine's results lie this far from the work memory: those of the bins, and that of the edges.
  std::ptrdiff_t spine_bins, spine_edge;
  T back_sign;
  std::size_t first_bin, last_bin;  // a thread's share of the chunks
};

enum class Crossing {
  to_rows,             // types II and IV: from work memory to the outputs
  to_rows_with_spine,  // type I
  from_rows,           // type III: the transpose of `to_rows`
};

constexpr Crossing CrossingOfType(int type) {
  return type == 1 ? Crossing::to_rows_with_spine : type == 3 ? Crossing::from_rows : Crossing::to_rows;
}

template <class T>
struct CrossKernel {
  std::size_t radix;
  void (*run)(const CrossPass<T>&, const T* in, T* out);
};

template <class T>
struct CrossKernelSet {
  Span<const CrossKernel<T>> plain;
  Span<const CrossKernel<T>> factored;  // for some of those radices
};

template <class T, Crossing kCrossing>
struct CrossKernels : CrossKernelSet<T> {};

}  // namespace simdct::detail

#endif
