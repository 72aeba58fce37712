// The middle and leaf passes: complex butterflies on whole vectors, with one set of twiddles per block.

#if defined(SIMDCT_ALGORITHMS_FFT_INNER_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_FFT_INNER_PASS_INL_H_
#undef SIMDCT_ALGORITHMS_FFT_INNER_PASS_INL_H_
#else
#define SIMDCT_ALGORITHMS_FFT_INNER_PASS_INL_H_
#endif

#include "algorithms/fft/kernels.h"
#include "algorithms/fft/outer_pass-inl.h"
#include "generated/butterfly-inl.h"
#include "generated/leaf-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

template <class T, class Rows>
struct TwiddledSlots : Slots<Full<T>, Rows> {
  const T* twiddles;

  HWY_INLINE hn::Vec<Full<T>> Twiddle(int index) const { return hn::Set(Full<T>(), twiddles[index]); }
};

template <template <int> class Codelet, int kRadix, class T>
void MiddlePass(const InnerPass<T>& shared, T* work) {
  constexpr std::size_t kSlot = 2 * kLanes<Full<T>>;
  const InnerPass<T> pass = shared;
  const std::size_t pitch = pass.columns * kSlot;
  for (std::size_t block = 0; block < pass.blocks; ++block, work += kRadix * pitch) {
    const T* twiddles = pass.twiddles + block * 2 * (kRadix - 1);
    for (T* column = work; column != work + pitch; column += kSlot) {
      Codelet<kRadix>::Run(Full<T>(), TwiddledSlots<T, StridedRows<T>>{{{column, Signed(pitch)}}, twiddles});
    }
  }
}

template <template <int> class Codelet, int kRadix, class T>
void LeafPass(const InnerPass<T>& shared, T* work) {
  constexpr std::size_t kSlot = 2 * kLanes<Full<T>>;
  const InnerPass<T> pass = shared;
  for (std::size_t block = 0; block < pass.blocks; ++block) {
    Codelet<kRadix>::Run(Full<T>(), TwiddledSlots<T, FixedRows<T>>{{{work + block * kRadix * kSlot, kSlot}},
                                                                   pass.twiddles + block * 2 * (kRadix - 1)});
  }
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
