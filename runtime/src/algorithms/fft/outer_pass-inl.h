// The pass between the caller's rows and the segments in work memory.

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
#include "simd/shuffled_memory-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// The rows that meet in the slots at one index of their segments. `Data` is const T when they are read.
template <class D, int kRadix, bool kReversesLanes, template <class> class Rows, class Data>
class OuterRows {
  using T = hn::TFromD<D>;
  using V = hn::Vec<D>;
  static constexpr int kHalf = (kRadix + 1) / 2;

 public:
  HWY_INLINE OuterRows(const OuterPass<T>& pass, std::size_t index, Data* data)
      : OuterRows(pass, pass.rows.step * Signed(pass.slots), pass.rows.step * Signed(index), 2 * index < pass.slots,
                  data) {}

  HWY_INLINE V Load(int row) const {
    if (IsFront(row)) return hn::LoadU(D(), Front(row));
    return WithBackSign(kReversesLanes ? LoadReversed(D(), Back(row)) : hn::LoadU(D(), Back(row)));
  }

  HWY_INLINE void Store(int row, V value) const {
    if (IsFront(row)) {
      hn::StoreU(value, D(), Front(row));
    } else {
      hn::StoreU(WithBackSign(kReversesLanes ? Reversed(D(), value) : value), D(), Back(row));
    }
  }

 private:
  HWY_INLINE OuterRows(const OuterPass<T>& pass, std::ptrdiff_t stride, std::ptrdiff_t offset, bool middle_is_front,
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
  HWY_INLINE V WithBackSign(V value) const { return hn::Mul(value, hn::Set(D(), back_sign_)); }

  Rows<Data> front_, back_;
  Data* middle_;
  bool middle_is_front_;
  T back_sign_;
};

// Equally spaced slots, as a codelet's alternating real and imaginary parts.
template <class D, class Rows>
struct Slots {
  Rows slots;

  HWY_INLINE hn::Vec<D> Load(int part) const { return hn::Load(D(), slots.ForPair(part / 2) + part % 2 * kLanes<D>); }
  HWY_INLINE void Store(int part, hn::Vec<D> value) const {
    hn::Store(value, D(), slots.ForPair(part / 2) + part % 2 * kLanes<D>);
  }
};

// The same, with the real bin kRadix / 2 in the place of the zero that is the imaginary part of bin 0.
template <class D, int kRadix, class Rows>
struct PackedSlots {
  Rows slots;

  HWY_INLINE hn::Vec<D> Load(int part) const { return Slots<D, Rows>{slots}.Load(part == kRadix ? 1 : part); }
  HWY_INLINE void Store(int part, hn::Vec<D> value) const {
    if (part != 1 && part != kRadix + 1) Slots<D, Rows>{slots}.Store(part == kRadix ? 1 : part, value);
  }
};

// The indices are taken from both ends in turn, as mirrored rows share their cache lines.
HWY_INLINE std::size_t NextFromBothEnds(std::size_t index, std::size_t turn, std::size_t count) {
  return count - 1 - index + turn % 2;
}

template <class D, int kRadix, Dft kDft, bool kReversesLanes, template <class> class Rows>
struct Outer {
  using T = hn::TFromD<D>;
  static constexpr bool kPacksSegments = PacksRealSegments(kDft, kRadix);
  template <class Data>
  using CallersRows = OuterRows<D, kRadix, kReversesLanes, Rows, Data>;

  // A kernel without inner passes has nothing to gain from packing.
  template <bool kPacks = false>
  static HWY_INLINE void RunAt(const OuterPass<T>& pass, std::size_t index, const T* in, T* out) {
    using Addresses = Rows<std::conditional_t<kDft == Dft::transposed, const T, T>>;
    using Segments = std::conditional_t<kPacks, PackedSlots<D, kRadix, Addresses>, Slots<D, Addresses>>;
    const std::size_t slot = 2 * kLanes<D> * index;
    if constexpr (kDft == Dft::transposed) {
      using Io = Between<D, Segments, CallersRows<T>>;
      codelet::RealDftTransposed<kRadix>::Run(D(), Io{{{in + slot, Signed(pass.segment_pitch)}}, {pass, index, out}});
    } else {
      using Codelet = std::conditional_t<kDft == Dft::shifted, codelet::ShiftedDft<kRadix>, codelet::RealDft<kRadix>>;
      using Io = Between<D, CallersRows<const T>, Segments>;
      Codelet::Run(D(), Io{{pass, index, in}, {{out + slot, Signed(pass.segment_pitch)}}});
    }
  }

  static void Run(const OuterPass<T>& shared, const T* in, T* out) {
    const OuterPass<T> pass = shared;
    const std::size_t last = pass.slots - pass.skipped_last;
    for (std::size_t turn = pass.skipped_first, index = turn / 2; turn < last;
         index = NextFromBothEnds(index, turn++, pass.slots))
      RunAt<kPacksSegments>(pass, index, in, out);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
