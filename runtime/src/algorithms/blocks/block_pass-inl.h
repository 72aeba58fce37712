// One axis of a block, for as many of its rows or columns as there are lanes.

#if defined(SIMDCT_ALGORITHMS_BLOCKS_BLOCK_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_BLOCKS_BLOCK_PASS_INL_H_
#undef SIMDCT_ALGORITHMS_BLOCKS_BLOCK_PASS_INL_H_
#else
#define SIMDCT_ALGORITHMS_BLOCKS_BLOCK_PASS_INL_H_
#endif

#include <algorithm>
#include <type_traits>

#include "generated/dct2-inl.h"
#include "generated/dct3-inl.h"
#include "simd/transposed_rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

template <int kType, int kSize>
using BlockCodelet = std::conditional_t<kType == 2, codelet::Dct2<kSize>, codelet::Dct3<kSize>>;

template <class D, class Rows>
struct PlainRows {
  Rows rows;

  HWY_INLINE hn::Vec<D> Load(int row) const { return hn::LoadU(D(), rows[row]); }
  HWY_INLINE void Store(int row, hn::Vec<D> value) const { hn::StoreU(value, D(), rows[row]); }
};

// A DCT-III is weighted on its inputs, and a DCT-II on its outputs.
template <class D, int kType, bool kWeighted, class Source, class Sink>
struct WeightedIo {
  const Source& source;
  const Sink& sink;
  const hn::TFromD<D>* weights;

  HWY_INLINE hn::Vec<D> Weighted(int index, hn::Vec<D> value) const {
    return hn::Mul(value, hn::Load(D(), weights + index * kLanes<D>));
  }

  HWY_INLINE hn::Vec<D> Load(int j) const {
    return kWeighted && kType == 3 ? Weighted(j, source.Load(j)) : source.Load(j);
  }

  HWY_INLINE void Store(int k, hn::Vec<D> value) const {
    sink.Store(k, kWeighted && kType == 2 ? Weighted(k, value) : value);
  }
};

template <int kType, int kSize, bool kWeighted, class D, class Source, class Sink>
HWY_INLINE void RunBlockPass(D d, const Source& source, const hn::TFromD<D>* weights, const Sink& sink) {
  BlockCodelet<kType, kSize>::Run(d, WeightedIo<D, kType, kWeighted, Source, Sink>{source, sink, weights});
}

// One small block is a long chain of dependent steps. So several blocks go through the first pass, and then through
// the second, and the CPU overlaps them. `Passes` has First(block, buffer) and Second(block, buffer).
template <class T, int kValues, class Passes>
HWY_INLINE void RunInTwoPhases(const Passes& passes, std::ptrdiff_t count) {
  constexpr std::ptrdiff_t kAtOnce = std::min<std::ptrdiff_t>(16, 4096 / (kValues * sizeof(T)));
  HWY_ALIGN T buffers[kAtOnce][kValues];
  for (std::ptrdiff_t first = 0; first < count; first += kAtOnce) {
    const std::ptrdiff_t some = std::min(kAtOnce, count - first);
    for (std::ptrdiff_t i = 0; i < some; ++i) passes.First(first + i, buffers[i]);
    for (std::ptrdiff_t i = 0; i < some; ++i) passes.Second(first + i, buffers[i]);
  }
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
