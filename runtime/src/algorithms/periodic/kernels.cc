// Compiles the passes around a periodic line's cosine and sine transforms for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/periodic/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "algorithms/periodic/periodic.h"
#include "generated/mixture-inl.h"
#include "simd/fold-inl.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// The first pair of each vector of pairs. The last vector overlaps the one before.
template <class T>
class PairVectors {
 public:
  HWY_INLINE explicit PairVectors(std::size_t n) : last_(ComplexBins(n) - kLanes<Full<T>>) {}

  HWY_INLINE std::size_t first() const { return first_; }
  HWY_INLINE bool Next() {
    if (first_ == last_) return false;
    first_ = std::min(first_ + kLanes<Full<T>>, last_);
    return true;
  }

 private:
  std::size_t first_ = 0, last_;
};

// The elements from n - 1 - i downwards.
template <class T>
HWY_INLINE hn::Vec<Full<T>> LoadMirrored(const T* x, std::size_t n, std::size_t i) {
  return Reversed(Full<T>(), hn::LoadU(Full<T>(), x + n - i - kLanes<Full<T>>));
}

template <class T>
HWY_INLINE void StoreMirrored(hn::Vec<Full<T>> values, T* x, std::size_t n, std::size_t i) {
  hn::StoreU(Reversed(Full<T>(), values), Full<T>(), x + n - i - kLanes<Full<T>>);
}

template <class T>
HWY_INLINE hn::Vec<Full<T>> NegatedWhereEven(hn::Vec<Full<T>> values, std::size_t i) {
  alignas(64) static constexpr T kSigns[2][16] = {{-1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1},
                                                  {1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1}};
  return hn::Mul(values, hn::Load(Full<T>(), kSigns[i % 2]));
}

template <class T>
void FoldLine(const T* x, std::size_t n, T* sums, T* differences) {
  const Full<T> d;
  PairVectors<T> pairs(n);
  do {
    const std::size_t i = pairs.first();
    auto sum = hn::LoadU(d, x + 1 + i);
    auto difference = LoadMirrored(x, n, i);
    SumAndDifference(d, sum, difference);
    hn::StoreU(sum, d, sums + i);
    hn::StoreU(NegatedWhereEven<T>(difference, i), d, differences + i);
  } while (pairs.Next());
}

template <class T>
void UnfoldLine(const T* sums, const T* differences, std::size_t n, T* x) {
  const Full<T> d;
  PairVectors<T> pairs(n);
  do {
    const std::size_t i = pairs.first();
    auto front = hn::LoadU(d, sums + i);
    auto back = NegatedWhereEven<T>(hn::LoadU(d, differences + i), i);
    SumAndDifference(d, front, back);
    hn::StoreU(front, d, x + 1 + i);
    StoreMirrored(back, x, n, i);
  } while (pairs.Next());
}

template <class T>
void ZipLine(const T* x, std::size_t n, T* zipped) {
  const Full<T> d;
  PairVectors<T> pairs(n);
  do {
    const std::size_t i = pairs.first();
    const hn::Vec<Full<T>> ends[] = {hn::LoadU(d, x + i), LoadMirrored(x, n, i)};
    StoreChannels(d, ends, zipped + 2 * i);
  } while (pairs.Next());
}

template <class T>
void UnzipLine(const T* zipped, std::size_t n, T* x) {
  const Full<T> d;
  PairVectors<T> pairs(n);
  do {
    const std::size_t i = pairs.first();
    hn::Vec<Full<T>> ends[2];
    LoadChannels(d, zipped + 2 * i, ends);
    hn::StoreU(ends[0], d, x + i);
    StoreMirrored(ends[1], x, n, i);
  } while (pairs.Next());
}

template <class D>
struct Reflection : InRegisters<D> {
  const hn::TFromD<D>*cosines, *sines;

  HWY_INLINE hn::Vec<D> Twiddle(int index) const {
    const auto value = hn::LoadU(D(), index % 3 == 0 ? cosines : sines);
    return index == 3 ? hn::Neg(value) : value;
  }
};

template <class T>
void RotateLine(const T* in, std::size_t n, const T* cosines, const T* sines, T* out) {
  const Full<T> d;
  PairVectors<T> pairs(n);
  do {
    const std::size_t i = pairs.first();
    hn::Vec<Full<T>> v[] = {hn::LoadU(d, in + 1 + i), LoadMirrored(in, n, i)};
    codelet::Mixture<2>::Run(d, Reflection<Full<T>>{{v, v}, cosines + i, sines + i});
    hn::StoreU(v[0], d, out + 1 + i);
    StoreMirrored(v[1], out, n, i);
  } while (pairs.Next());
}

}  // namespace

template <class T>
constexpr PeriodicKernels<T> MakeTable(TableTag<PeriodicKernels<T>> /*tag*/) {
  return {&FoldLine<T>, &UnfoldLine<T>, &ZipLine<T>, &UnzipLine<T>, &RotateLine<T>};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(PeriodicKernels)
#endif
