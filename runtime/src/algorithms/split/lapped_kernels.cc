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

// A frame in kRadix equal parts, with a vector at `offset` from the start of each, and one as far from its end.
// Row r of an outer pass is made of one of each sort.
template <class D, int kRadix, template <class> class Addresses, class Data>
class FrameParts {
 public:
  HWY_INLINE FrameParts(Data* frame, std::ptrdiff_t part, std::ptrdiff_t offset)
      : rising_(frame + offset, part), falling_(frame + (part - offset - kLanes<D>), part) {}

  HWY_INLINE Data* Rising(int row) const { return rising_[(row + kRadix / 4 * 3) % kRadix]; }
  HWY_INLINE Data* Falling(int row) const { return falling_[kRadix - 1 - (row + kRadix / 4) % kRadix]; }

 private:
  Addresses<Data> rising_, falling_;
};

template <class D, int kRadix, bool kWindowed, template <class> class Addresses, class Data>
struct FrameRows {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;

  FrameParts<D, kRadix, Addresses, Data> samples;
  FrameParts<D, kRadix, Addresses, const T> window;

  HWY_INLINE FrameRows(Data* frame, const T* values, std::ptrdiff_t part, std::ptrdiff_t offset)
      : samples(frame, part, offset), window(kWindowed ? values : frame, part, offset) {}

  // As a product, so that the compiler moves the sign into the codelet's own operations.
  static HWY_INLINE V Negated(bool negates, V value) { return negates ? hn::Mul(value, hn::Set(D(), T{-1})) : value; }
  static HWY_INLINE V Windowed(V value, const T* weights) {
    return kWindowed ? hn::Mul(value, hn::LoadU(D(), weights)) : value;
  }

  // The rows of the second half are the negated mirror image.
  HWY_INLINE V Load(int row) const {
    const V rising = Windowed(hn::LoadU(D(), samples.Rising(row)), window.Rising(row));
    const V falling = kWindowed ? Reversed(D(), Windowed(hn::LoadU(D(), samples.Falling(row)), window.Falling(row)))
                                : LoadReversed(D(), samples.Falling(row));
    const int quarter = 4 * row / kRadix;
    V pair[2] = {falling, rising};
    SumAndDifference(D(), pair[0], pair[1]);
    return Negated(quarter == 3, pair[quarter == 1 || quarter == 2 ? 1 : 0]);
  }

  // The cross rows fall from the middle, and their mirror image keeps its sign.
  HWY_INLINE void Store(int cross_row, V value) const {
    const int row = (kRadix / 2 * 3 - 1 - cross_row) % kRadix;
    const int quarter = 4 * row / kRadix;
    hn::StoreU(Windowed(Negated(quarter == 1, value), window.Rising(row)), D(), samples.Rising(row));
    hn::StoreU(Windowed(Negated(quarter == 2, Reversed(D(), value)), window.Falling(row)), D(), samples.Falling(row));
  }
};

template <class D, int kRadix, bool kWindowed, template <class> class Addresses, class T>
HWY_INLINE void FoldAt(const OuterPass<T>& pass, std::size_t index, const T* frame, T* work) {
  using Io = Between<D, FrameRows<D, kRadix, kWindowed, Addresses, const T>, Slots<D, Addresses<T>>>;
  codelet::ShiftedDft<kRadix>::Run(D(), Io{{frame, pass.window, pass.rows.step * Signed(pass.slots),
                                            pass.rows.front + pass.rows.step * Signed(index)},
                                           {{work + 2 * kLanes<D> * index, Signed(pass.segment_pitch)}}});
}

template <class T, int kRadix, bool kWindowed>
void FoldingOuter(const OuterPass<T>& shared, const T* frame, T* work) {
  const OuterPass<T> pass = shared;
  for (std::size_t turn = 0, index = 0; turn < pass.slots; index = NextFromBothEnds(index, turn++, pass.slots))
    FoldAt<Full<T>, kRadix, kWindowed, StridedRows>(pass, index, frame, work);
}

template <class T, int kRadix, bool kWindowed>
void UnfoldingCross(const CrossPass<T>& shared, const T* work, T* frame) {
  LoopState<CrossPass<T>> pass = shared;
  using D = Full<T>;
  using Pass = Cross<D, kRadix>;
  for (std::size_t start = 0; start < pass.bins; start += kLanes<D>) {
    const std::size_t bin = std::min(start, pass.bins - kLanes<D>);
    Pass::ChunkToRows(
        SlotTable{pass.slots + bin}, pass.group_pitch, Pass::TwiddlesOf(pass, start, Pass::kPhases), work,
        FrameRows<D, kRadix, kWindowed, StridedRows, T>(frame, pass.window, -pass.rows.step, Signed(bin)));
  }
}

// The ends of an unrolled split that has one group of phases.
template <bool kWindowed>
struct FoldingEnds : CallersRows {
  template <class Split, class T>
  static HWY_INLINE void Load(const OuterPass<T>& pass, const T* frame, T* work) {
    static_assert(Split::Pass::kGroups == 1);
    FoldAt<typename Split::D, 2 * Split::kGeometry.half_rows, kWindowed, FixedRows>(pass, 0, frame, work);
  }
};

template <bool kWindowed>
struct UnfoldingEnds : CallersRows {
  template <class Split, class T>
  static HWY_INLINE auto Sink(const UnrolledTables<T>& tables, std::size_t bin, T* frame) {
    using Rows = FrameRows<typename Split::D, Split::kGeometry.cross_radix, kWindowed, FixedRows, T>;
    return Rows(frame, tables.window, 2 * Split::kGeometry.half_rows, Signed(bin));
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
  return {kCrossRadix * kHalfRows, kCrossRadix, kWidth,
          &UnrolledSplit<T, kWidth, kCrossRadix, kHalfRows, 4, false, Ends>::Run, nullptr};
}

template <class T, bool kWindowed, bool kFolds, class... Sizes>
constexpr std::array<UnrolledKernel<T>, sizeof...(Sizes)> UnrolledList(registry::List<Sizes...> /*sizes*/) {
  return {KernelOf<T, kWindowed, kFolds>(Sizes())...};
}

template <class T, bool kWindowed>
struct LappedLists {
  static constexpr auto kOuter = FoldingList<T, kWindowed>(typename Listed<T>::FoldingRadices());
  static constexpr auto kCross = UnfoldingList<T, kWindowed>(typename Listed<T>::MainCrossRadices());
  static constexpr auto kFolding = UnrolledList<T, kWindowed, true>(typename Listed<T>::LappedUnrolled());
  static constexpr auto kUnfolding = UnrolledList<T, kWindowed, false>(typename Listed<T>::LappedUnrolled());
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
