// Compiles the cores of the prime passes for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/fft/prime_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/fft/prime_dft.h"
#include "base/integers.h"
#include "generated/rotation-inl.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T>
struct PrimeCores {
  using D = Full<T>;
  using V = hn::Vec<D>;
  static constexpr std::ptrdiff_t kWidth = kLanes<D>;

  // By halves, as a running sum would lose digits.
  static void SumRealParts(const T* slots, std::ptrdiff_t pitch, std::ptrdiff_t count, T* sum) {
    if (count > 32) {
      HWY_ALIGN T rest[kWidth];
      SumRealParts(slots, pitch, count / 2, sum);
      SumRealParts(slots + count / 2 * pitch, pitch, count - count / 2, rest);
      return hn::Store(hn::Add(hn::Load(D(), sum), hn::Load(D(), rest)), D(), sum);
    }
    V even = count % 2 == 1 ? hn::Load(D(), slots) : hn::Zero(D());
    V odd = hn::Zero(D());
    for (std::ptrdiff_t j = count % 2; j < count; j += 2) {
      even = hn::Add(even, hn::Load(D(), slots + j * pitch));
      odd = hn::Add(odd, hn::Load(D(), slots + (j + 1) * pitch));
    }
    hn::Store(hn::Add(even, odd), D(), sum);
  }

  static HWY_INLINE void MakeBinZero(std::size_t h, const T* in, std::ptrdiff_t in_pitch, T* out) {
    SumRealParts(in, in_pitch, Signed(h + 1), out);
    hn::Store(hn::Zero(D()), D(), out + kWidth);
  }

  // The terms of the `count` slots after `in`. The first part of a sum starts from s[0], and a later one joins `out`.
  template <int kOutputs, bool kIsFirst>
  static HWY_INLINE void MultiplyPart(std::size_t count, const T* entries, const T* in, std::ptrdiff_t in_pitch, T* out,
                                      std::ptrdiff_t out_pitch) {
    V cosines[kOutputs];
    V sines[kOutputs];
    HWY_UNROLL(6)
    for (int k = 0; k < kOutputs; ++k) {
      cosines[k] = kIsFirst ? hn::Load(D(), in) : hn::Zero(D());
      sines[k] = hn::Zero(D());
    }
    for (const T* end = entries + count * 2 * kOutputs; entries != end; entries += 2 * kOutputs) {
      in = Opaque(in + in_pitch);  // GCC 12 would vectorize the scalar target's loop, and read one slot too many
      const V sum = hn::Load(D(), in);
      const V difference = hn::Load(D(), in + kWidth);
      HWY_UNROLL(6)
      for (int k = 0; k < kOutputs; ++k) {
        cosines[k] = hn::MulAdd(hn::Set(D(), entries[2 * k]), sum, cosines[k]);
        sines[k] = hn::MulAdd(hn::Set(D(), entries[2 * k + 1]), difference, sines[k]);
      }
    }
    HWY_UNROLL(6)
    for (int k = 0; k < kOutputs; ++k) {
      T* slot = out + k * out_pitch;
      hn::Store(kIsFirst ? cosines[k] : hn::Add(cosines[k], hn::Load(D(), slot)), D(), slot);
      hn::Store(kIsFirst ? sines[k] : hn::Add(sines[k], hn::Load(D(), slot + kWidth)), D(), slot + kWidth);
    }
  }

  // A long sum is made in two halves, as one running sum would lose digits on a single tone.
  template <int kOutputs>
  static HWY_INLINE void MultiplyTile(std::size_t h, const T* entries, const T* in, std::ptrdiff_t in_pitch, T* out,
                                      std::ptrdiff_t out_pitch) {
    const std::size_t half = h > 32 ? h / 2 : h;
    MultiplyPart<kOutputs, true>(half, entries, in, in_pitch, out, out_pitch);
    if (half == h) return;
    MultiplyPart<kOutputs, false>(h - half, entries + half * 2 * kOutputs, in + Signed(half) * in_pitch, in_pitch, out,
                                  out_pitch);
  }

  template <int kOutputs>
  static HWY_INLINE void MultiplyTileOf(std::size_t outputs, std::size_t h, const T* entries, const T* in,
                                        std::ptrdiff_t in_pitch, T* out, std::ptrdiff_t out_pitch) {
    if (outputs == kOutputs) return MultiplyTile<kOutputs>(h, entries, in, in_pitch, out, out_pitch);
    if constexpr (kOutputs > 1) MultiplyTileOf<kOutputs - 1>(outputs, h, entries, in, in_pitch, out, out_pitch);
  }

  static void Multiply(std::size_t h, const std::size_t* tiles, const T* entries, const T* in, std::ptrdiff_t in_pitch,
                       T* out, std::ptrdiff_t out_pitch) {
    MakeBinZero(h, in, in_pitch, out);
    for (std::size_t done = 0; done < h; done += *tiles++) {
      MultiplyTileOf<kPrimeTile>(*tiles, h, entries + 2 * h * done, in, in_pitch, out + Signed(done + 1) * out_pitch,
                                 out_pitch);
    }
  }

  static void Permute(Span<const RaderPlace<T>> places, const T* in, std::ptrdiff_t in_pitch, std::size_t slots,
                      T* work) {
    const std::ptrdiff_t second = Signed(slots) * 2 * kWidth;
    const auto put = [second](V sum, V difference, T* slot) HWY_ATTR {
      hn::Store(sum, D(), slot);
      hn::Store(hn::Zero(D()), D(), slot + kWidth);
      hn::Store(difference, D(), slot + second);
      hn::Store(hn::Zero(D()), D(), slot + second + kWidth);
    };
    T* slot = work;
    for (const RaderPlace<T>& place : places) {
      const T* from = in + Signed(place.slot) * in_pitch;
      put(hn::Load(D(), from), hn::Mul(hn::Load(D(), from + kWidth), hn::Set(D(), place.sine_sign)), slot);
      slot += 2 * kWidth;
    }
    for (; slot != work + second; slot += 2 * kWidth) put(hn::Zero(D()), hn::Zero(D()), slot);
  }

  static void Filter(const T* spectrum, std::size_t slots, T* work) {
    for (std::size_t i = 0; i < slots; ++i, work += 2 * kWidth) {
      V value[2] = {hn::Load(D(), work), hn::Load(D(), work + kWidth)};
      codelet::Rotation<1>::Run(D(), WithScalarTwiddles<D>{{value, value, spectrum + 2 * i}});
      hn::Store(value[0], D(), work);
      hn::Store(value[1], D(), work + kWidth);
    }
  }

  static void Unpermute(Span<const RaderPlace<T>> places, const T* in, std::ptrdiff_t in_pitch, std::size_t slots,
                        const T* work, T* out, std::ptrdiff_t out_pitch) {
    MakeBinZero(places.size(), in, in_pitch, out);
    const V first = hn::Load(D(), in);
    for (const RaderPlace<T>& place : places) {
      T* to = out + Signed(place.slot) * out_pitch;
      const V sine = hn::Mul(hn::Load(D(), work + slots * 2 * kWidth), hn::Set(D(), place.sine_sign));
      hn::Store(hn::Add(first, hn::Load(D(), work)), D(), to);
      hn::Store(sine, D(), to + kWidth);
      work += 2 * kWidth;
    }
  }
};

}  // namespace

template <class T>
constexpr PrimeKernels<T> MakeTable(TableTag<PrimeKernels<T>> /*tag*/) {
  return {&PrimeCores<T>::Multiply, &PrimeCores<T>::Permute, &PrimeCores<T>::Filter, &PrimeCores<T>::Unpermute};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(PrimeKernels)
#endif
