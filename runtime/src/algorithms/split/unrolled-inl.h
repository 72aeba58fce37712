// The kernel of an unrolled split.

#if defined(SIMDCT_ALGORITHMS_SPLIT_UNROLLED_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_SPLIT_UNROLLED_INL_H_
#undef SIMDCT_ALGORITHMS_SPLIT_UNROLLED_INL_H_
#else
#define SIMDCT_ALGORITHMS_SPLIT_UNROLLED_INL_H_
#endif

#include "algorithms/split/cross_pass-inl.h"
#include "algorithms/split/unrolled.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// How a split's outer pass reads, and where its cross pass writes. An MDCT has other ends.
struct CallersRows {
  template <class Split, class T>
  static HWY_INLINE void Load(const OuterPass<T>& pass, const T* in, T* work) {
    Split::Fft::RunAt(pass, 0, in, work);
  }

  template <class Split, class Twiddles, class T>
  static HWY_INLINE void Store(ConsecutiveSlots slots, Twiddles twiddles, const T* work, std::size_t bin, T* out) {
    Split::Pass::ChunkToRows(slots, Split::kGroupPitch, twiddles, work,
                             typename Split::Pass::template Rows<T>(Split::kRows, bin, out));
  }
};

// The passes are those of a long transform. With every address a constant, the compiler keeps their work
// memory in registers as far as it fits.
template <class T, int kWidth, int kCrossRadix, int kHalfRows, int kType, bool kSine, class Ends = CallersRows,
          bool kMirrorsBins = false>
struct UnrolledSplit {
  using D = hn::CappedTag<T, kWidth>;
  using Pass = Cross<D, kCrossRadix, FixedRows>;
  using Fft = Outer<D, 2 * kHalfRows, DftOfType(kType), true, FixedRows>;
  static constexpr int kChunks = kHalfRows / kWidth;
  static constexpr std::size_t kSlot = 2 * kWidth;
  static constexpr std::size_t kGroupPitch = (kHalfRows + 1) * kSlot;
  static constexpr SplitGeometry kGeometry{GeometryType(kType), kSine, kCrossRadix, kHalfRows, kWidth, kMirrorsBins};
  static_assert(kType == 4 || (kCrossRadix % 2 == 0 && kHalfRows % kWidth == 0));
  static constexpr MirroredRows kRows = kGeometry.CrossRows();

  static HWY_INLINE OuterPass<T> OuterOf(std::size_t group, const UnrolledTables<T>& tables) {
    return {kGeometry.OuterRows(group), 1, kSlot, kGeometry.OuterBackSign(tables.back_sign)};
  }

  static HWY_INLINE Edge<T> EdgeOf(const UnrolledTables<T>& tables) {
    constexpr EdgeElements kElements = kGeometry.Edge(0);
    return {kElements, kGeometry.EdgeResult(0) * kSlot, tables.edge_matrix};
  }

  static HWY_INLINE void SumSpine(const T* in, const T* matrix, hn::Vec<D> (&spine)[kChunks + 1]) {
    HWY_UNROLL(8)
    for (int v = 0; v <= kChunks; ++v) spine[v] = hn::Zero(D());
    HWY_UNROLL(32)
    for (int i = 0; i < (kSine ? kHalfRows - 1 : kHalfRows + 1); ++i) {
      const auto value = BroadcastData(D(), in[kSine ? (i + 1) * kCrossRadix - 1 : i * kCrossRadix]);
      HWY_UNROLL(8)
      for (int v = 0; v < (kSine ? kChunks : kChunks + 1); ++v)
        spine[v] = hn::MulAdd(value, hn::Load(D(), matrix + (i * (kChunks + 1) + v) * kWidth), spine[v]);
    }
  }

  static HWY_INLINE void OuterThenCross(const UnrolledTables<T>& tables, const T* in, T* work, T* out) {
    HWY_UNROLL(2)
    for (std::size_t group = 0; group < Pass::kGroups; ++group)
      Ends::template Load<UnrolledSplit>(OuterOf(group, tables), in, work + group * kGroupPitch);
    [[maybe_unused]] hn::Vec<D> spine[kChunks + 1];
    if constexpr (kType == 1) SumSpine(in, tables.spine_matrix, spine);
    if constexpr (kType != 4)
      Pass::Edges::ToRows(EdgeOf(tables), kGroupPitch, work, kType == 1 ? spine[kChunks] : hn::Zero(D()), out);
    HWY_UNROLL(4)
    for (std::size_t start = 0; start < kHalfRows; start += kWidth) {
      const std::size_t bin = HWY_MIN(start, kHalfRows - kWidth);
      const ConsecutiveSlots slots{kGeometry.BinResult(bin), kSlot, kMirrorsBins};
      const ChunkTwiddles<D, false> twiddles{tables.twiddles + start * 2 * Pass::kPhases};
      if constexpr (kType == 1) {
        Pass::ChunkWithSpine(slots, kGroupPitch, twiddles, work, spine[bin / kWidth],
                             {{kRows, bin, out}, kGeometry.cross_back_sign()});
      } else {
        Ends::template Store<UnrolledSplit>(slots, twiddles, work, bin, out);
      }
    }
    if constexpr (kType == 1 && !kSine) {
      out[0] *= tables.end_weight;
      out[kGeometry.half_period()] *= tables.end_weight;
    }
  }

  static HWY_INLINE void CrossThenOuter(const UnrolledTables<T>& tables, const T* in, T* work, T* out) {
    Pass::EdgeFromRows(EdgeOf(tables), kGroupPitch, in, work);
    HWY_UNROLL(4)
    for (std::size_t bin = 0; bin < kHalfRows; bin += kWidth) {
      Pass::ChunkFromRows(ConsecutiveSlots{kGeometry.BinResult(bin), kSlot}, kGroupPitch,
                          {tables.twiddles + bin * kCrossRadix}, {kRows, bin, in}, work);
    }
    HWY_UNROLL(2)
    for (std::size_t group = 0; group < Pass::kGroups; ++group)
      Fft::RunAt(OuterOf(group, tables), 0, work + group * kGroupPitch, out);
  }

  static void Run(const void* context, const T* in, T* out, T* /*scratch*/) noexcept {
    const UnrolledTables<T> tables = *static_cast<const UnrolledTables<T>*>(context);
    HWY_ALIGN T work[Pass::kGroups * kGroupPitch];
    if constexpr (kType == 3) {
      CrossThenOuter(tables, in, work, out);
    } else {
      OuterThenCross(tables, in, work, out);
    }
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
