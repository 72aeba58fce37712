// The pass between the caller's rows and the blocks in work memory.

#if defined(SIMDCT_SIMD_OUTER_PASS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_OUTER_PASS_INL_H_
#undef SIMDCT_SIMD_OUTER_PASS_INL_H_
#else
#define SIMDCT_SIMD_OUTER_PASS_INL_H_
#endif

#include "generated/real_dft-inl.h"
#include "generated/shifted_dft-inl.h"
#include "kernels/passes.h"
#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// One column of an outer pass. `Data` is const T when it reads the caller's rows, and T when it writes them.
template <class D, int kRadix, bool kReverseLanes, class Data>
class OuterColumn {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;

 public:
  HWY_INLINE OuterColumn(const OuterPass<T>& pass, std::size_t column, Data* data)
      : step_(pass.rows.step * static_cast<std::ptrdiff_t>(pass.columns)),
        front_(data + pass.rows.front + pass.rows.step * static_cast<std::ptrdiff_t>(column)),
        back_(data + (pass.rows.back - pass.rows.step * static_cast<std::ptrdiff_t>(column) - (kRadix - 1) * step_)),
        middle_is_front_(2 * column < pass.columns),
        back_sign_(pass.back_sign) {}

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
  // With an odd radix the mirror cuts through the middle row.
  HWY_INLINE bool IsFront(int row) const { return 2 * row + 1 == kRadix ? middle_is_front_ : 2 * row < kRadix; }
  HWY_INLINE Data* Front(int row) const { return front_ + row * step_; }
  HWY_INLINE Data* Back(int row) const { return back_ + (kRadix - 1 - row) * step_; }
  HWY_INLINE V Mirror(V value) const {
    return hn::Mul(kReverseLanes ? Reversed(D(), value) : value, hn::Set(D(), back_sign_));
  }

  std::ptrdiff_t step_;
  Data* front_;
  Data* back_;
  bool middle_is_front_;
  T back_sign_;
};

// The slots that lie `pitch` apart, as a codelet's alternating real and imaginary parts.
template <class D, class Work>
struct StridedSlots {
  Work* first;
  std::size_t pitch;

  HWY_INLINE Work* At(int part) const {
    return first + static_cast<std::size_t>(part / 2) * pitch + part % 2 * kLanes<D>;
  }
  HWY_INLINE hn::Vec<D> Load(int part) const { return hn::Load(D(), At(part)); }
  HWY_INLINE void Store(int part, hn::Vec<D> value) const { hn::Store(value, D(), At(part)); }
};

template <class D, class Source, class Sink>
struct Between {
  Source source;
  Sink sink;

  HWY_INLINE hn::Vec<D> Load(int index) const { return source.Load(index); }
  HWY_INLINE void Store(int index, hn::Vec<D> value) const { sink.Store(index, value); }
};

template <template <int> class Codelet, int kRadix, bool kReverseLanes, class D, class T>
HWY_INLINE void OuterColumnForward(D d, const OuterPass<T>& pass, std::size_t column, const T* data, T* work) {
  using Rows = OuterColumn<D, kRadix, kReverseLanes, const T>;
  using Slots = StridedSlots<D, T>;
  Codelet<kRadix>::Run(
      d, Between<D, Rows, Slots>{{pass, column, data}, {work + 2 * kLanes<D> * column, pass.block_pitch}});
}

template <int kRadix, bool kReverseLanes, class D, class T>
HWY_INLINE void OuterColumnBackward(D d, const OuterPass<T>& pass, std::size_t column, const T* work, T* data) {
  using Rows = OuterColumn<D, kRadix, kReverseLanes, T>;
  using Slots = StridedSlots<D, const T>;
  codelet::RealDftTransposed<kRadix>::Run(
      d, Between<D, Slots, Rows>{{work + 2 * kLanes<D> * column, pass.block_pitch}, {pass, column, data}});
}

// Columns are taken from both ends in turn: mirrored columns share their cache lines.
HWY_INLINE std::size_t ColumnInTurn(std::size_t turn, std::size_t columns) {
  return turn % 2 == 0 ? turn / 2 : columns - 1 - turn / 2;
}

template <class T>
HWY_INLINE OuterPass<T> WithOpaqueStrides(const OuterPass<T>& pass) {
  return {{pass.rows.front, pass.rows.back, Opaque(pass.rows.step)},
          pass.columns,
          Opaque(pass.block_pitch),
          pass.back_sign};
}

template <template <int> class Codelet, int kRadix, bool kReverseLanes, class T>
void OuterForward(const OuterPass<T>& shared, const T* data, T* work) {
  const OuterPass<T> pass = shared;
  for (std::size_t turn = 0; turn < pass.columns; ++turn) {
    OuterColumnForward<Codelet, kRadix, kReverseLanes>(Full<T>(), WithOpaqueStrides(pass),
                                                       ColumnInTurn(turn, pass.columns), data, work);
  }
}

template <int kRadix, bool kReverseLanes, class T>
void OuterBackward(const OuterPass<T>& shared, const T* work, T* data) {
  const OuterPass<T> pass = shared;
  for (std::size_t turn = 0; turn < pass.columns; ++turn) {
    OuterColumnBackward<kRadix, kReverseLanes>(Full<T>(), WithOpaqueStrides(pass), ColumnInTurn(turn, pass.columns),
                                               work, data);
  }
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
