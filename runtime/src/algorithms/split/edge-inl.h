// The product of an edge with its matrix, both ways.

#if defined(SIMDCT_ALGORITHMS_SPLIT_EDGE_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_SPLIT_EDGE_INL_H_
#undef SIMDCT_ALGORITHMS_SPLIT_EDGE_INL_H_
#else
#define SIMDCT_ALGORITHMS_SPLIT_EDGE_INL_H_
#endif

#include "algorithms/split/cross_kernels.h"
#include "simd/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// An edge has kElements elements, or one fewer.
template <class D, int kPhases, int kElements, template <class> class Addresses>
struct EdgeProduct {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;
  static constexpr int kWidth = kLanes<D>;
  static constexpr int kPitch = RoundUp(kPhases, kWidth);  // of the matrix

  static HWY_INLINE bool Has(const Edge<T>& edge, int element) {
    return element < kElements - 1 || edge.elements.count == kElements;
  }

  // Every element starts from `spine`.
  static HWY_INLINE void ToRows(const Edge<T> edge, std::size_t group_pitch, const T* work, V spine, T* data) {
    HWY_ALIGN T results[kPitch];
    for (int first = 0; first < kElements; first += kWidth) {
      V sums[2] = {spine, hn::Zero(D())};
      HWY_UNROLL(16)
      for (int phase = 0; phase < kPhases; ++phase) {
        const T value = work[edge.slot + static_cast<std::size_t>(phase / kWidth) * group_pitch + phase % kWidth];
        sums[phase % 2] =
            hn::MulAdd(BroadcastData(D(), value), hn::Load(D(), edge.matrix + phase * kPitch + first), sums[phase % 2]);
      }
      hn::Store(hn::Add(sums[0], sums[1]), D(), results + first);
    }
    const Addresses<T> elements(data + edge.elements.first, edge.elements.step);
    const T* result = Opaque(+results);  // loads are cheaper than extracting lanes
    HWY_UNROLL(16)
    for (int i = 0; i < kElements; ++i) {
      if (Has(edge, i)) *elements[i] = result[i];
    }
  }

  // One group of phases.
  static HWY_INLINE V FromRows(const Edge<T>& edge, int group, const T* data) {
    const Addresses<const T> elements(data + edge.elements.first, edge.elements.step);
    const T* matrix = edge.matrix + group * kWidth;
    V sums[2] = {hn::Zero(D()), hn::Zero(D())};
    HWY_UNROLL(16)
    for (int i = 0; i < kElements; ++i) {
      if (!Has(edge, i)) continue;
      const V element = BroadcastData(D(), *elements[i]);
      const V weights = hn::Load(D(), matrix + i * kPitch);
      sums[i % 2] = i < 2 ? hn::Mul(element, weights) : hn::MulAdd(element, weights, sums[i % 2]);
    }
    return hn::Add(sums[0], sums[1]);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
