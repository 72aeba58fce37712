// Compiles the passes that fold and unfold for each target.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "algorithms/split/lapped_kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include "algorithms/split/lapped.h"
#include "algorithms/split/unrolled-inl.h"
#include "generated/registry.h"
#include "simd/fold-inl.h"
#include "simd/kernel_table-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// Each half of a frame is cut into kRadix / 2 equal parts. A row has a vector at some offset from the start of one
// part, and one as far from the end of another. The second half of the rows is the mirror image of the first.
template <int kRadix>
struct RowInFrame {
  constexpr explicit RowInFrame(int row)
      : is_mirrored(2 * row >= kRadix),
        pair(FoldOf(is_mirrored ? kRadix - 1 - row : row, kRadix / 2)),
        rising(static_cast<int>(is_mirrored ? pair.down : pair.up)),
        falling(static_cast<int>(is_mirrored ? pair.up : pair.down)) {}

  bool is_mirrored;
  FoldedPair pair;
  int rising, falling;  // the two parts
};

// As a product, so that the compiler moves the sign into the codelet's own operations.
template <class D>
HWY_INLINE hn::Vec<D> Negated(D d, bool negates, hn::Vec<D> value) {
  return negates ? hn::Mul(value, hn::Set(d, hn::TFromD<D>{-1})) : value;
}

template <class D, int kRadix, bool kWindowed, template <class> class Addresses>
struct FoldedRows {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;

  // For the start of each part, or for its end.
  struct Side {
    HWY_INLINE Side(const FrameIn<T>& frame, std::ptrdiff_t part, std::ptrdiff_t offset)
        : samples{{frame.halves[0] + offset, part}, {frame.halves[1] + offset, part}},
          window{{(kWindowed ? frame.window : frame.halves)[0] + offset, part},
                 {(kWindowed ? frame.window : frame.halves)[1] + offset, part}} {}

    HWY_INLINE V Load(int half, int part) const {
      const V value = hn::LoadU(D(), samples[half][part]);
      return kWindowed ? hn::Mul(value, hn::LoadU(D(), window[half][part])) : value;
    }

    Addresses<const T> samples[2], window[2];
  };

  HWY_INLINE FoldedRows(const FrameIn<T>& frame, std::ptrdiff_t part, std::ptrdiff_t offset)
      : starts(frame, part, offset), ends(frame, part, part - offset - kLanes<D>) {}

  // The mirror image is negated.
  HWY_INLINE V Load(int row) const {
    const RowInFrame<kRadix> place(row);
    const int half = place.pair.half;
    V pair[2] = {kWindowed ? Reversed(D(), ends.Load(half, place.falling))
                           : LoadReversed(D(), ends.samples[half][place.falling]),
                 starts.Load(half, place.rising)};
    SumAndDifference(D(), pair[0], pair[1]);
    return place.pair.subtracts ? pair[1] : Negated(D(), place.is_mirrored, pair[0]);
  }

  Side starts, ends;
};

template <class D, int kRadix, bool kWindowed, template <class> class Addresses, class T>
HWY_INLINE void FoldAt(const OuterPass<T>& pass, std::size_t index, const FrameIn<T>& frame, T* work) {
  using Io = Between<D, FoldedRows<D, kRadix, kWindowed, Addresses>, Slots<D, Addresses<T>>>;
  codelet::ShiftedDft<kRadix>::Run(
      D(), Io{{frame, pass.rows.step * Signed(pass.slots), pass.rows.front + pass.rows.step * Signed(index)},
              {{work + 2 * kLanes<D> * index, Signed(pass.segment_pitch)}}});
}

template <class T, int kRadix, bool kWindowed>
void FoldingOuter(const OuterPass<T>& shared, const T* data, T* work) {
  const OuterPass<T> pass = shared;
  const FrameIn<T> frame = *reinterpret_cast<const FrameIn<T>*>(data);
  for (std::size_t turn = 0, index = 0; turn < pass.slots; index = NextFromBothEnds(index, turn++, pass.slots))
    FoldAt<Full<T>, kRadix, kWindowed, StridedRows>(pass, index, frame, work);
}

// Collects the cross rows of a chunk. They fall from the middle, and their mirror image keeps its sign.
template <class D, int kRadix, bool kWindowed>
struct UnfoldedRows {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;

  HWY_INLINE void Store(int cross_row, V value) const { rows[(kRadix / 2 * 3 - 1 - cross_row) % kRadix] = value; }

  // Rows that are kRadix / 2 apart go to the same places, each in its own half.
  template <bool kIsFixed>
  HWY_INLINE void Finish(const FrameOut<T>& frame, std::ptrdiff_t part, std::ptrdiff_t offset) const {
    std::ptrdiff_t start = offset;
    std::ptrdiff_t end = kRadix / 2 * part - offset - kLanes<D>;
    HWY_UNROLL(16)
    for (int row = kRadix / 4; row < kRadix / 4 * 3; ++row, start += part, end -= part) {
      const RowInFrame<kRadix> place(row);
      const V first = rows[row];
      const V second = rows[(row + kRadix / 2) % kRadix];
      if constexpr (!kIsFixed) start = Opaque(start), end = Opaque(end);
      Put(frame, start, Negated(D(), !place.is_mirrored, first), second);
      Put(frame, end, Negated(D(), place.is_mirrored, Reversed(D(), first)), Reversed(D(), second));
    }
  }

  static HWY_INLINE void Put(const FrameOut<T>& frame, std::ptrdiff_t at, V first, V second) {
    if constexpr (kWindowed) return StoreLapped(D(), frame, at, first, second);
    hn::StoreU(first, D(), frame.halves[0] + at);
    hn::StoreU(second, D(), frame.halves[1] + at);
  }

  V* rows;
};

template <class T, int kRadix, bool kWindowed>
void UnfoldingCross(const CrossPass<T>& shared, const T* work, T* data) {
  using D = Full<T>;
  using Pass = Cross<D, kRadix>;
  LoopState<CrossPass<T>> pass = shared;
  FrameOut<T> frame = *reinterpret_cast<const FrameOut<T>*>(data);
  const std::ptrdiff_t part = -pass.rows.step;
  // A last chunk that overlaps the one before needs the overlap as it was.
  const bool saves = kWindowed && frame.spare != nullptr && pass.bins % kLanes<D> != 0;
  for (std::ptrdiff_t middle = part / 2; saves && middle < kRadix / 2 * part; middle += part) {
    hn::StoreU(hn::LoadU(D(), frame.overlap + middle - kLanes<D>), D(), frame.spare + middle - kLanes<D>);
    hn::StoreU(hn::LoadU(D(), frame.overlap + middle), D(), frame.spare + middle);
  }
  for (std::size_t start = 0; start < pass.bins; start += kLanes<D>) {
    const std::size_t bin = std::min(start, pass.bins - kLanes<D>);
    if (saves && bin != start) frame.overlap = frame.spare;
    hn::Vec<D> values[kRadix];
    const UnfoldedRows<D, kRadix, kWindowed> rows{values};
    Pass::ChunkToRows(SlotTable{pass.slots + bin}, pass.group_pitch, Pass::TwiddlesOf(pass, start, Pass::kPhases), work,
                      rows);
    rows.template Finish<false>(frame, part, Signed(bin));
  }
}

// The ends of an unrolled split that has one group of phases.
template <bool kWindowed>
struct FoldingEnds : CallersRows {
  template <class Split, class T>
  static HWY_INLINE void Load(const OuterPass<T>& pass, const T* data, T* work) {
    static_assert(Split::Pass::kGroups == 1);
    FoldAt<typename Split::D, 2 * Split::kGeometry.half_rows, kWindowed, FixedRows>(
        pass, 0, FrameIn<T>(*reinterpret_cast<const FrameIn<T>*>(data)), work);
  }
};

template <bool kWindowed>
struct UnfoldingEnds : CallersRows {
  template <class Split, class Twiddles, class T>
  static HWY_INLINE void Store(ConsecutiveSlots slots, Twiddles twiddles, const T* work, std::size_t bin, T* data) {
    using D = typename Split::D;
    static_assert(Split::kGeometry.half_rows % kLanes<D> == 0);
    hn::Vec<D> values[Split::kGeometry.cross_radix];
    const UnfoldedRows<D, Split::kGeometry.cross_radix, kWindowed> rows{values};
    Split::Pass::ChunkToRows(slots, Split::kGroupPitch, twiddles, work, rows);
    rows.template Finish<true>(FrameOut<T>(*reinterpret_cast<const FrameOut<T>*>(data)), 2 * Split::kGeometry.half_rows,
                               Signed(bin));
  }
};

template <class T, bool kWindowed, int... kRadices>
constexpr auto FoldingList(registry::Sizes<kRadices...> /*radices*/) {
  return std::array<OuterKernel<T>, sizeof...(kRadices)>{{{kRadices, &FoldingOuter<T, kRadices, kWindowed>}...}};
}

template <class T, bool kWindowed, int... kRadices>
constexpr auto UnfoldingList(registry::Sizes<kRadices...> /*radices*/) {
  return std::array<CrossKernel<T>, sizeof...(kRadices)>{{{kRadices, &UnfoldingCross<T, kRadices, kWindowed>}...}};
}

template <class T, bool kWindowed, bool kFolds, int kWidth, int kCrossRadix, int kHalfRows>
constexpr UnrolledKernel<T> KernelOf(registry::Unrolled<kWidth, kCrossRadix, kHalfRows> /*size*/) {
  using Ends = std::conditional_t<kFolds, FoldingEnds<kWindowed>, UnfoldingEnds<kWindowed>>;
  return {kCrossRadix * kHalfRows,
          kCrossRadix,
          kWidth,
          &UnrolledSplit<T, kWidth, kCrossRadix, kHalfRows, 4, false, Ends>::Run,
          nullptr,
          nullptr};
}

template <class T, bool kWindowed, bool kFolds, class... Sizes>
constexpr std::array<UnrolledKernel<T>, sizeof...(Sizes)> UnrolledList(registry::List<Sizes...> /*sizes*/) {
  return {KernelOf<T, kWindowed, kFolds>(Sizes())...};
}

template <class T, bool kWindowed>
struct LappedLists {
  static constexpr auto kOuter = FoldingList<T, kWindowed>(typename Listed<T>::FoldingRadices());
  static constexpr auto kCross = UnfoldingList<T, kWindowed>(typename Listed<T>::MainCrossRadices());
  static constexpr auto kFolding = UnrolledList<T, kWindowed, true>(typename Listed<T>::FoldingUnrolled());
  static constexpr auto kUnfolding = UnrolledList<T, kWindowed, false>(typename Listed<T>::UnfoldingUnrolled());
};

}  // namespace

template <class T, bool kWindowed>
constexpr LappedKernels<T, kWindowed> MakeTable(TableTag<LappedKernels<T, kWindowed>> /*tag*/) {
  if constexpr (sizeof(T) != 4 || kLanes<Full<T>> == 1) {
    return {};
  } else {
    using Lists = LappedLists<T, kWindowed>;
    return {{Lists::kOuter, {Lists::kCross, {}}, Lists::kFolding, Lists::kUnfolding}};
  }
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_FOR(LappedKernels, false)
SIMDCT_EXPORT_TABLE_FOR(LappedKernels, true)
#endif
