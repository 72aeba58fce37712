// Compiles the chirp-z steps for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/chirp/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "algorithms/chirp/kernels.h"
#include "generated/butterfly-inl.h"
#include "generated/rotation-inl.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

template <class T>
struct ConvolutionSteps {
  using D = Full<T>;
  using V = hn::Vec<D>;
  static constexpr std::size_t kWidth = kLanes<D>;
  static constexpr std::size_t kSlot = 2 * kWidth;

  static HWY_INLINE void ModulateVector(V samples, const T* chirp, T* slot) {
    hn::Store(hn::Mul(samples, hn::Load(D(), chirp)), D(), slot);
    hn::Store(hn::Mul(samples, hn::Load(D(), chirp + kWidth)), D(), slot + kWidth);
  }

  static void Modulate(const T* in, std::size_t n, const T* chirp, T* work, std::size_t slots) {
    // The last vector moves through a buffer, to line up with its slot without a read past the end.
    HWY_ALIGN T tail[2 * kWidth];
    hn::Store(hn::LoadU(D(), in + n - kWidth), D(), tail);
    hn::Store(hn::Zero(D()), D(), tail + kWidth);
    std::size_t j = 0;
    for (; j + kWidth < n; j += kWidth) ModulateVector(hn::LoadU(D(), in + j), chirp + 2 * j, work + 2 * j);
    for (std::size_t i = 2 * j + kSlot; i < slots * kSlot; i += kWidth) hn::Store(hn::Zero(D()), D(), work + i);
    ModulateVector(hn::LoadU(D(), tail + kWidth - (n - j)), chirp + 2 * j, work + 2 * j);
  }

  static HWY_INLINE V DemodulateVector(const T* slot, const T* chirp) {
    V value[2] = {hn::Load(D(), slot), hn::Load(D(), slot + kWidth)};
    codelet::Rotation<1>::Run(D(), InRegisters<D>{value, value, chirp});
    return value[0];
  }

  static void Demodulate(const T* work, const T* chirp, T* out, std::size_t n) {
    const std::size_t last = (n - 1) / kWidth * kWidth;  // n exceeds one vector
    HWY_ALIGN T tail[2 * kWidth];
    hn::Store(DemodulateVector(work + 2 * last - kSlot, chirp + 2 * last - kSlot), D(), tail);
    hn::Store(DemodulateVector(work + 2 * last, chirp + 2 * last), D(), tail + kWidth);
    for (std::size_t k = 0; k < last; k += kWidth)
      hn::StoreU(DemodulateVector(work + 2 * k, chirp + 2 * k), D(), out + k);
    hn::StoreU(hn::LoadU(D(), tail + (n - last)), D(), out + n - kWidth);
  }

  // The parts of one tile, as the transposes and as the codelets index them.
  struct Tile {
    SIMDCT_VECTOR_CONSTRUCTOR(Tile)
    V parts[2][kWidth];
    const T* twiddles;

    HWY_INLINE V Load(int part) const { return parts[part % 2][part / 2]; }
    HWY_INLINE V Twiddle(int index) const { return hn::Load(D(), twiddles + static_cast<std::size_t>(index) * kWidth); }
    HWY_INLINE void Store(int part, V value) { parts[part % 2][part / 2] = value; }

    HWY_INLINE void ReadSpectrum(const T* work) {
      HWY_UNROLL(2)
      for (std::size_t part = 0; part < 2; ++part) {
        HWY_UNROLL(16)
        for (std::size_t i = 0; i < kWidth; ++i) parts[part][i] = hn::Load(D(), work + i * kSlot + part * kWidth);
        Transpose(D(), parts[part]);
      }
      codelet::Butterfly<kWidth>::Run(D(), *this);
    }

    HWY_INLINE void Write(std::size_t part, T* work) const {
      HWY_UNROLL(16)
      for (std::size_t i = 0; i < kWidth; ++i) hn::Store(parts[part][i], D(), work + i * kSlot + part * kWidth);
    }
  };

  static HWY_NOINLINE void FinishSpectrum(T* work, std::size_t tiles, const T* twiddles) {
    for (std::size_t t = 0; t < tiles; ++t, work += kWidth * kSlot) {
      Tile tile;
      tile.twiddles = twiddles + t * (kWidth - 1) * kSlot;
      tile.ReadSpectrum(work);
      tile.Write(0, work);
      tile.Write(1, work);
    }
  }

  // In two loops over a few tiles: each half of the work on one tile is already a long chain of dependent steps.
  static void Filter(T* work, std::size_t tiles, const T* twiddles, const T* spectrum) {
    constexpr std::size_t kTiles = 8;
    for (std::size_t first = 0; first < tiles; first += kTiles) {
      const std::size_t end = std::min(tiles, first + kTiles);
      FinishSpectrum(work + first * kWidth * kSlot, end - first, twiddles + first * (kWidth - 1) * kSlot);
      for (std::size_t t = first; t < end; ++t) {
        Tile tile;
        tile.twiddles = twiddles + t * (kWidth - 1) * kSlot;
        HWY_UNROLL(16)
        for (std::size_t i = 0; i < kWidth; ++i) {
          const std::size_t slot = (t * kWidth + i) * kSlot;
          V value[2] = {hn::Load(D(), work + slot), hn::Load(D(), work + slot + kWidth)};
          codelet::Rotation<1>::Run(D(), InRegisters<D>{value, value, spectrum + slot});
          tile.parts[0][i] = value[0];
          tile.parts[1][i] = value[1];
        }
        codelet::ButterflyTransposed<kWidth>::Run(D(), tile);
        HWY_UNROLL(2)
        for (std::size_t part = 0; part < 2; ++part) {
          Transpose(D(), tile.parts[part]);
          tile.Write(part, work + t * kWidth * kSlot);
        }
      }
    }
  }
};

}  // namespace

template <class T>
constexpr ConvolutionKernels<T> MakeTable(TableTag<ConvolutionKernels<T>> /*tag*/) {
  return {&ConvolutionSteps<T>::Modulate, &ConvolutionSteps<T>::Demodulate, &ConvolutionSteps<T>::FinishSpectrum,
          &ConvolutionSteps<T>::Filter};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE(ConvolutionKernels)
#endif
