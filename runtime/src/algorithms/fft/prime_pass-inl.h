// The outer and middle passes for any prime: they fold their inputs for a PrimeDft, or unfold its outputs.

#if defined(SIMDCT_ALGORITHMS_FFT_PRIME_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_FFT_PRIME_PASS_INL_H_
#undef SIMDCT_ALGORITHMS_FFT_PRIME_PASS_INL_H_
#else
#define SIMDCT_ALGORITHMS_FFT_PRIME_PASS_INL_H_
#endif

#include "algorithms/fft/kernels.h"
#include "algorithms/fft/prime_dft.h"
#include "base/integers.h"
#include "generated/rotation-inl.h"
#include "simd/fold-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

template <class T, Dft kDft, bool kReversesLanes>
struct PrimeOuter {
  using D = Full<T>;
  using V = hn::Vec<D>;
  static constexpr std::ptrdiff_t kWidth = kLanes<D>;

  // The rows of one index. Row j up to h pairs with row p - j, which is beyond the mirror. Row h may be so too.
  struct Rows {
    HWY_INLINE Rows(const OuterPass<T>& pass, std::size_t index)
        : h(Signed(pass.prime.dft->radix() / 2)),
          stride(pass.rows.step * Signed(pass.slots)),
          front(pass.rows.front + pass.rows.step * Signed(index)),
          back(pass.rows.back - pass.rows.step * Signed(index) - (2 * h + 1) * stride),
          last_front(2 * index < pass.slots ? h : h - 1),
          back_sign(pass.back_sign) {}

    HWY_INLINE V Mirror(V value) const {
      return hn::Mul(kReversesLanes ? Reversed(D(), value) : value, hn::Set(D(), back_sign));
    }

    HWY_INLINE V Load(const T* data, std::ptrdiff_t j) const {
      return j <= last_front ? hn::LoadU(D(), data + front + j * stride) : LoadPartner(data, h + 1);
    }

    HWY_INLINE V LoadPartner(const T* data, std::ptrdiff_t j) const {
      return Mirror(hn::LoadU(D(), data + (back + j * stride)));
    }

    HWY_INLINE void Store(V value, T* data, std::ptrdiff_t j) const {
      if (j > last_front) return StorePartner(value, data, h + 1);
      hn::StoreU(value, D(), data + front + j * stride);
    }

    HWY_INLINE void StorePartner(V value, T* data, std::ptrdiff_t j) const {
      hn::StoreU(Mirror(value), D(), data + (back + j * stride));
    }

    std::ptrdiff_t h, stride, front, back, last_front;
    T back_sign;
  };

  // A shifted DFT is the whole one of rows with alternating signs, conjugated and in reverse. Partners then differ in
  // sign, so their sum and their difference change places.
  static HWY_INLINE void FromRows(const OuterPass<T>& pass, std::size_t index, const T* data, T* work) {
    const Rows rows(pass, index);
    T* folded = work + pass.prime.temporary;
    hn::Store(rows.Load(data, 0), D(), folded);
    V sign = hn::Set(D(), T{-1});
    for (std::ptrdiff_t j = 1; j <= rows.h; ++j, sign = hn::Neg(sign)) {
      V sum = rows.Load(data, j);
      V difference = rows.LoadPartner(data, j);
      SumAndDifference(D(), sum, difference);
      hn::Store(kDft == Dft::shifted ? hn::Mul(difference, sign) : sum, D(), folded + 2 * j * kWidth);
      hn::Store(kDft == Dft::shifted ? hn::Mul(sum, hn::Neg(sign)) : difference, D(), folded + (2 * j + 1) * kWidth);
    }
    const std::ptrdiff_t pitch = Signed(pass.segment_pitch);
    pass.prime.dft->Run(folded, 2 * kWidth,
                        work + 2 * kWidth * Signed(index) + (kDft == Dft::shifted ? rows.h * pitch : 0),
                        kDft == Dft::shifted ? -pitch : pitch, folded + pass.prime.dft->half_size());
  }

  static HWY_INLINE void ToRows(const OuterPass<T>& pass, std::size_t index, T* work, T* data) {
    T* folded = work + pass.prime.temporary;
    pass.prime.dft->Run(work + 2 * kWidth * Signed(index), Signed(pass.segment_pitch), folded, 2 * kWidth,
                        folded + pass.prime.dft->half_size());
    const Rows rows(pass, index);
    rows.Store(hn::Load(D(), folded), data, 0);
    for (std::ptrdiff_t j = 1; j <= rows.h; ++j) {
      V sum = hn::Load(D(), folded + 2 * j * kWidth);
      V difference = hn::Load(D(), folded + (2 * j + 1) * kWidth);
      SumAndDifference(D(), sum, difference);
      rows.Store(sum, data, j);
      rows.StorePartner(difference, data, j);
    }
  }

  static void Run(const OuterPass<T>& shared, const T* in, T* out) {
    const OuterPass<T> pass = shared;
    for (std::size_t index = 0; index < pass.slots; ++index) {
      if constexpr (kDft == Dft::transposed) {
        ToRows(pass, index, const_cast<T*>(in), out);  // `in` is work memory, with the temporary at its end
      } else {
        FromRows(pass, index, in, out);
      }
    }
  }
};

// The DFT of complex values is R + i I, where R and I are the real DFTs of their two parts.
template <class T, bool kTransposed>
struct PrimeMiddle {
  using D = Full<T>;
  using V = hn::Vec<D>;
  static constexpr std::ptrdiff_t kWidth = kLanes<D>;

  static HWY_INLINE void LoadSlot(const T* slot, V (&value)[2]) {
    value[0] = hn::Load(D(), slot);
    value[1] = hn::Load(D(), slot + kWidth);
  }

  static HWY_INLINE void StoreSlot(V re, V im, T* slot) {
    hn::Store(re, D(), slot);
    hn::Store(im, D(), slot + kWidth);
  }

  static HWY_INLINE void Read(const T* slot, const T* twiddle, V (&value)[2]) {
    LoadSlot(slot, value);
    if constexpr (!kTransposed) codelet::Rotation<1>::Run(D(), WithScalarTwiddles<D>{{value, value, twiddle}});
  }

  static HWY_INLINE void Write(V re, V im, const T* twiddle, T* slot) {
    V value[2] = {re, im};
    if constexpr (kTransposed) codelet::RotationTransposed<1>::Run(D(), WithScalarTwiddles<D>{{value, value, twiddle}});
    StoreSlot(value[0], value[1], slot);
  }

  static HWY_INLINE void Butterfly(const PrimeDft<T>& dft, const T* twiddles, T* first, std::ptrdiff_t pitch,
                                   T* temporary) {
    const std::ptrdiff_t p = Signed(dft.radix());
    const std::ptrdiff_t half = Signed(dft.half_size());
    V a[2];
    V b[2];
    LoadSlot(first, a);
    hn::Store(a[0], D(), temporary);
    hn::Store(a[1], D(), temporary + half);
    for (std::ptrdiff_t j = 1; 2 * j < p; ++j) {
      Read(first + j * pitch, twiddles + 2 * (j - 1), a);
      Read(first + (p - j) * pitch, twiddles + 2 * (p - j - 1), b);
      SumAndDifference(D(), a[0], b[0]);
      SumAndDifference(D(), a[1], b[1]);
      StoreSlot(a[0], b[0], temporary + 2 * j * kWidth);
      StoreSlot(a[1], b[1], temporary + half + 2 * j * kWidth);
    }
    T* results = temporary + 2 * half;
    dft.Run(temporary, 2 * kWidth, results, 2 * kWidth, results + 2 * half);
    dft.Run(temporary + half, 2 * kWidth, results + half, 2 * kWidth, results + 2 * half);
    StoreSlot(hn::Load(D(), results), hn::Load(D(), results + half), first);
    for (std::ptrdiff_t k = 1; 2 * k < p; ++k) {
      LoadSlot(results + 2 * k * kWidth, a);
      LoadSlot(results + half + 2 * k * kWidth, b);
      SumAndDifference(D(), a[0], b[1]);
      SumAndDifference(D(), b[0], a[1]);
      const std::ptrdiff_t bin = kTransposed ? p - k : k;
      Write(b[1], b[0], twiddles + 2 * (bin - 1), first + bin * pitch);
      Write(a[0], a[1], twiddles + 2 * (p - bin - 1), first + (p - bin) * pitch);
    }
  }

  static void Run(const InnerPass<T>& shared, T* work) {
    const InnerPass<T> pass = shared;
    const std::size_t radix = pass.prime.dft->radix();
    const std::size_t pitch = pass.slots * 2 * kWidth;
    T* temporary = work + pass.prime.temporary;
    for (std::size_t segment = 0; segment < pass.segments; ++segment, work += radix * pitch) {
      for (T* slot = work; slot != work + pitch; slot += 2 * kWidth)
        Butterfly(*pass.prime.dft, pass.twiddles + segment * 2 * (radix - 1), slot, Signed(pitch), temporary);
    }
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
