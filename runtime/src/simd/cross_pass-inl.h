// The pass between work memory and the caller's rows that transposes, twiddles and transforms across lanes.

#if defined(SIMDCT_SIMD_CROSS_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_CROSS_PASS_INL_H_
#undef SIMDCT_SIMD_CROSS_PASS_INL_H_
#else
#define SIMDCT_SIMD_CROSS_PASS_INL_H_
#endif

#include <algorithm>

#include "generated/rotation-inl.h"
#include "generated/shifted_dft-inl.h"
#include "kernels/passes.h"
#include "simd/outer_pass-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

template <class D, int kRadix>
struct Cross {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;
  static constexpr int kWidth = kLanes<D>;
  static constexpr int kBins = (kRadix + 1) / 2;
  static constexpr int kGroups = CrossGroups(kRadix, kWidth);
  // Lanes beyond the bins repeat their conjugates, so no load or store needs a mask.
  static constexpr int kPaddedBins = kGroups * kWidth;
  static_assert(kPaddedBins <= kRadix);

  // A vector of adjacent columns in the caller's data.
  template <class Data>
  struct Rows {
    Data* front;
    Data* back;
    std::ptrdiff_t step;

    HWY_INLINE Rows(const MirroredRows& rows, std::size_t column, Data* data)
        : front(data + rows.front + column),
          back(data + (rows.back - (kRadix - 1) * rows.step) - column),
          step(rows.step) {}

    HWY_INLINE V Load(int row) const {
      return row < kBins ? hn::LoadU(D(), front + row * step)
                         : Reversed(D(), hn::LoadU(D(), back + (kRadix - 1 - row) * step));
    }

    HWY_INLINE void Store(int row, V value) const {
      if (row < kBins) {
        hn::StoreU(value, D(), front + row * step);
      } else {
        hn::StoreU(Reversed(D(), value), D(), back + (kRadix - 1 - row) * step);
      }
    }
  };

  // Real and imaginary parts apart, as the transposes want them.
  struct Bins {
    V parts[2][kPaddedBins];
  };

  // Each bin is twiddled when the codelet first asks for it. The compiler drops the half that is not used.
  struct TwiddledBins {
    const Bins& bins;
    const T* twiddles;

    HWY_INLINE V Load(int part) const {
      V value[2] = {bins.parts[0][part / 2], bins.parts[1][part / 2]};
      codelet::Rotation<1>::Run(D(), InRegisters<D>{value, value, twiddles + part / 2 * 2 * kWidth});
      return value[part % 2];
    }
  };

  struct BinSink {
    Bins& bins;

    HWY_INLINE void Store(int part, V value) const { bins.parts[part % 2][part / 2] = value; }
  };

  // Type I: bin 0 comes from the axis, and the lanes hold the bins from 1 up.
  struct BinsWithAxis {
    TwiddledBins lanes;
    V axis;

    HWY_INLINE V Load(int part) const { return part == 0 ? axis : lanes.Load(part - 2); }
  };

  struct SignedRows {
    Rows<T> rows;
    T back_sign;

    HWY_INLINE void Store(int row, V value) const {
      rows.Store(row, row < kBins ? value : hn::Mul(value, hn::Set(D(), back_sign)));
    }
  };

  template <class Slots>
  static HWY_INLINE void Gather(const Slots& slots, std::size_t group_pitch, const T* work, Bins& bins) {
    HWY_UNROLL(16)
    for (int tile = 0; tile < 2 * kGroups; ++tile) {
      V* transposed = bins.parts[tile % 2] + tile / 2 * kWidth;
      const T* source = work + static_cast<std::size_t>(tile / 2) * group_pitch + tile % 2 * kWidth;
      HWY_UNROLL(16)
      for (int lane = 0; lane < kWidth; ++lane) transposed[lane] = hn::Load(D(), source + slots[lane]);
      Transpose(D(), transposed);
    }
  }

  template <class Slots>
  static HWY_INLINE void ChunkForward(const Slots& slots, std::size_t group_pitch, const T* twiddles, const T* work,
                                      const Rows<T>& rows) {
    Bins bins;
    Gather(slots, group_pitch, work, bins);
    codelet::ShiftedDftTransposed<kRadix>::Run(D(), Between<D, TwiddledBins, Rows<T>>{{bins, twiddles}, rows});
  }

  template <class Slots>
  static HWY_INLINE void ChunkWithAxis(const Slots& slots, std::size_t group_pitch, const T* twiddles, const T* work,
                                       V axis, const SignedRows& rows) {
    Bins bins;
    Gather(slots, group_pitch, work, bins);
    codelet::RealDftTransposed<kRadix>::Run(D(), Between<D, BinsWithAxis, SignedRows>{{{bins, twiddles}, axis}, rows});
  }

  template <class Slots>
  static HWY_INLINE void ChunkBackward(const Slots& slots, std::size_t group_pitch, const T* twiddles,
                                       const Rows<const T>& rows, T* work) {
    Bins spectrum;
    codelet::ShiftedDft<kRadix>::Run(D(), Between<D, Rows<const T>, BinSink>{rows, {spectrum}});
    Bins bins;
    HWY_UNROLL(16)
    for (int bin = 0; bin < kPaddedBins; ++bin) {
      const int twin = bin < kBins ? bin : kRadix - 1 - bin;
      V value[2] = {spectrum.parts[0][twin], bin == twin ? spectrum.parts[1][twin] : hn::Neg(spectrum.parts[1][twin])};
      codelet::RotationTransposed<1>::Run(D(), InRegisters<D>{value, value, twiddles + bin * 2 * kWidth});
      bins.parts[0][bin] = value[0];
      bins.parts[1][bin] = value[1];
    }
    HWY_UNROLL(16)
    for (int tile = 0; tile < 2 * kGroups; ++tile) {
      V* transposed = bins.parts[tile % 2] + tile / 2 * kWidth;
      T* destination = work + static_cast<std::size_t>(tile / 2) * group_pitch + tile % 2 * kWidth;
      Transpose(D(), transposed);
      HWY_UNROLL(16)
      for (int lane = 0; lane < kWidth; ++lane) hn::Store(transposed[lane], D(), destination + slots[lane]);
    }
  }

  // An edge has kBins elements, or one fewer.
  static HWY_INLINE bool IsOnEdge(int element, const EdgeColumn<T>& edge) {
    return element < kBins - 1 || edge.count == kBins;
  }

  static HWY_INLINE void EdgeForward(const EdgeColumn<T>& edge, std::size_t group_pitch, const T* work, V axis,
                                     T* data) {
    HWY_ALIGN T results[kPaddedBins];
    for (int group = 0; group < kGroups; ++group) {
      V sums[2] = {axis, hn::Zero(D())};
      HWY_UNROLL(16)
      for (int bin = 0; bin < kBins; ++bin) {
        const T value = work[edge.slot + static_cast<std::size_t>(bin / kWidth) * group_pitch + bin % kWidth];
        sums[bin % 2] = hn::MulAdd(hn::Set(D(), value), hn::Load(D(), edge.matrix + bin * kPaddedBins + group * kWidth),
                                   sums[bin % 2]);
      }
      hn::Store(hn::Add(sums[0], sums[1]), D(), results + group * kWidth);
    }
    const T* result = Opaque(+results);  // loads are cheaper than extracting lanes
    HWY_UNROLL(16)
    for (int i = 0; i < kBins; ++i) {
      if (IsOnEdge(i, edge)) data[edge.first + i * edge.step] = result[i];
    }
  }

  static HWY_INLINE void EdgeBackward(const EdgeColumn<T>& edge, std::size_t group_pitch, const T* data, T* work) {
    for (int group = 0; group < kGroups; ++group) {
      V sums[2] = {hn::Zero(D()), hn::Zero(D())};
      HWY_UNROLL(16)
      for (int i = 0; i < kBins; ++i) {
        if (!IsOnEdge(i, edge)) continue;
        sums[i % 2] = hn::MulAdd(hn::Set(D(), data[edge.first + i * edge.step]),
                                 hn::Load(D(), edge.matrix + i * kPaddedBins + group * kWidth), sums[i % 2]);
      }
      hn::Store(hn::Add(sums[0], sums[1]), D(), work + edge.slot + static_cast<std::size_t>(group) * group_pitch);
    }
  }

  static HWY_INLINE MirroredRows WithOpaqueStep(const MirroredRows& rows) {
    return {rows.front, rows.back, Opaque(rows.step)};
  }

  static void Forward(const CrossPass<T>& shared, const T* work, T* data) {
    const CrossPass<T> pass = shared;
    for (const EdgeColumn<T>& edge : pass.edges) EdgeForward(edge, pass.group_pitch, work, hn::Zero(D()), data);
    for (std::size_t start = 0; start < pass.columns; start += kWidth) {
      const std::size_t column = std::min(start, pass.columns - kWidth);
      ChunkForward(pass.slots + column, pass.group_pitch, pass.twiddles + start * 2 * kBins, work,
                   {WithOpaqueStep(pass.rows), column, data});
    }
  }

  static void ForwardWithAxis(const CrossPass<T>& shared, const T* work, const T* axis, T edge_axis, T* data) {
    const CrossPass<T> pass = shared;
    for (const EdgeColumn<T>& edge : pass.edges)
      EdgeForward(edge, pass.group_pitch, work, hn::Set(D(), edge_axis), data);
    for (std::size_t start = 0; start < pass.columns; start += kWidth) {
      const std::size_t column = std::min(start, pass.columns - kWidth);
      ChunkWithAxis(pass.slots + column, pass.group_pitch, pass.twiddles + start * 2 * kBins, work,
                    hn::LoadU(D(), axis + column), {{WithOpaqueStep(pass.rows), column, data}, pass.back_sign});
    }
  }

  static void Backward(const CrossPass<T>& shared, const T* data, T* work) {
    const CrossPass<T> pass = shared;
    for (const EdgeColumn<T>& edge : pass.edges) EdgeBackward(edge, pass.group_pitch, data, work);
    for (std::size_t start = 0; start < pass.columns; start += kWidth) {
      const std::size_t column = std::min(start, pass.columns - kWidth);
      ChunkBackward(pass.slots + column, pass.group_pitch, pass.twiddles + start * 2 * kPaddedBins,
                    {WithOpaqueStep(pass.rows), column, data}, work);
    }
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
