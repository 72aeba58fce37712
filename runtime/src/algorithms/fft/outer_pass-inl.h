// The pass between the caller's rows and the blocks in work memory.

#if defined(SIMDCT_ALGORITHMS_FFT_OUTER_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_ALGORITHMS_FFT_OUTER_PASS_INL_H_
#undef SIMDCT_ALGORITHMS_FFT_OUTER_PASS_INL_H_
#else
#define SIMDCT_ALGORITHMS_FFT_OUTER_PASS_INL_H_
#endif

#include "algorithms/fft/kernels.h"
#include "base/integers.h"
#include "generated/real_dft-inl.h"
#include "generated/shifted_dft-inl.h"
#include "simd/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// The caller's side of one column of an outer pass. `Data` is const T when it is read, and T when it is written.
template <class D, int kRadix, bool kReverseLanes, template <class> class Rows, class Data>
class OuterColumn {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;
  static constexpr int kHalf = (kRadix + 1) / 2;

 public:
  HWY_INLINE OuterColumn(const OuterPass<T>& pass, std::size_t column, Data* data)
      : OuterColumn(pass, pass.rows.step * Signed(pass.columns), pass.rows.step * Signed(column),
                    2 * column < pass.columns, data) {}

  HWY_INLINE V Load(int row) const {
    return IsFront(row) ? hn::LoadU(D(), Front(row)) : Mirror(hn::LoadU(D(), Back(row)));
  }

  HWY_INLINE void Store(int row, V value) const {
    if (IsFront(row)) {
      hn::StoreU(value, D(), Front(row));
    } else {
      hn::StoreU(Mirror(value), D(), Back(row));
    }
  }

 private:
  HWY_INLINE OuterColumn(const OuterPass<T>& pass, std::ptrdiff_t stride, std::ptrdiff_t offset, bool middle_is_front,
                         Data* data)
      : front_(data + pass.rows.front + offset, stride),
        back_(data + (pass.rows.back - (kRadix - 1) * stride) - offset, stride),
        middle_(data + (middle_is_front ? pass.rows.front + offset + (kHalf - 1) * stride
                                        : pass.rows.back - offset - (kRadix - kHalf) * stride)),
        middle_is_front_(middle_is_front),
        back_sign_(pass.back_sign) {}

  // With an odd radix the mirror cuts through the middle row.
  static HWY_INLINE bool IsMiddle(int row) { return 2 * row + 1 == kRadix; }
  HWY_INLINE bool IsFront(int row) const { return IsMiddle(row) ? middle_is_front_ : row < kHalf; }
  HWY_INLINE Data* Front(int row) const { return IsMiddle(row) ? middle_ : front_[row]; }
  HWY_INLINE Data* Back(int row) const { return IsMiddle(row) ? middle_ : back_[kRadix - 1 - row]; }
  HWY_INLINE V Mirror(V value) const {
    return hn::Mul(kReverseLanes ? Reversed(D(), value) : value, hn::Set(D(), back_sign_));
  }

  Rows<Data> front_, back_;
  Data* middle_;
  bool middle_is_front_;
  T back_sign_;
};

// Equally spaced slots, as a codelet's alternating real and imaginary parts.
template <class D, class Rows>
struct Slots {
  Rows slots;

  HWY_INLINE hn::Vec<D> Load(int part) const { return hn::Load(D(), slots[part / 2] + part % 2 * kLanes<D>); }
  HWY_INLINE void Store(int part, hn::Vec<D> value) const {
    hn::Store(value, D(), slots[part / 2] + part % 2 * kLanes<D>);
  }
};

template <class D, class Source, class Sink>
struct Between {
  Source source;
  Sink sink;

  HWY_INLINE hn::Vec<D> Load(int index) const { return source.Load(index); }
  HWY_INLINE void Store(int index, hn::Vec<D> value) const { sink.Store(index, value); }
};

template <class D, int kRadix, bool kReverseLanes, template <class> class Rows>
struct Outer {
  using T = hn::TFromD<D>;
  template <class Data>
  using Column = OuterColumn<D, kRadix, kReverseLanes, Rows, Data>;

  template <bool kShifted>
  static HWY_INLINE void ColumnForward(const OuterPass<T>& pass, std::size_t column, const T* data, T* work) {
    using Codelet = std::conditional_t<kShifted, codelet::ShiftedDft<kRadix>, codelet::RealDft<kRadix>>;
    using Bins = Slots<D, Rows<T>>;
    Codelet::Run(D(), Between<D, Column<const T>, Bins>{{pass, column, data},
                                                        {{work + 2 * kLanes<D> * column, Signed(pass.block_pitch)}}});
  }

  static HWY_INLINE void ColumnBackward(const OuterPass<T>& pass, std::size_t column, const T* work, T* data) {
    using Bins = Slots<D, Rows<const T>>;
    codelet::RealDftTransposed<kRadix>::Run(
        D(),
        Between<D, Bins, Column<T>>{{{work + 2 * kLanes<D> * column, Signed(pass.block_pitch)}}, {pass, column, data}});
  }

  // Columns are taken from both ends in turn: mirrored columns share their cache lines.
  template <auto kColumn>
  static void Run(const OuterPass<T>& shared, const T* in, T* out) {
    const OuterPass<T> pass = shared;
    std::size_t column = 0;
    for (std::size_t turn = 0; turn < pass.columns; ++turn) {
      kColumn(pass, column, in, out);
      column = pass.columns - 1 - column + turn % 2;
    }
  }

  static constexpr OuterKernel<T> Kernel() {
    return {kRadix, &Run<&ColumnForward<false>>, &Run<&ColumnForward<true>>, &Run<&ColumnBackward>};
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
