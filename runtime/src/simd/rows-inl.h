// The addresses of a kernel's many equally spaced rows.

#if defined(SIMDCT_SIMD_ROWS_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_SIMD_ROWS_INL_H_
#undef SIMDCT_SIMD_ROWS_INL_H_
#else
#define SIMDCT_SIMD_ROWS_INL_H_
#endif

#include <cstddef>
#include <type_traits>

#include "simd/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// For a stride that is a constant.
template <class T>
class FixedRows {
 public:
  HWY_INLINE FixedRows(T* first, std::ptrdiff_t stride) : first_(first), stride_(stride) {}

  HWY_INLINE T* operator[](int row) const { return first_ + row * stride_; }
  HWY_INLINE T* ForPair(int row) const { return (*this)[row]; }

 private:
  T* first_;
  std::ptrdiff_t stride_;
};

// For a stride that is known only at run time. Left alone, compilers spend about three instructions on each
// row. Here four rows share a pointer, and x86's addressing modes reach them with no instruction at all.
// A loop over few rows has the registers to keep the multiples of its stride. Others would spill them.
// 64-bit ARM always has them, and adds one to a pointer for free, so there eight rows share the pointer.
template <class T, bool kKeepsMultiples>
class RowsInGroups {
  static constexpr int kGroup = SIMDCT_TARGET_IS_ARM64 ? 8 : 4;
  using Byte = std::conditional_t<std::is_const_v<T>, const char, char>;

 public:
  HWY_INLINE RowsInGroups(T* first, std::ptrdiff_t stride)
      : first_(reinterpret_cast<Byte*>(first)), bytes_(stride * static_cast<std::ptrdiff_t>(sizeof(T))) {
    bytes_ = kKeepsMultiples || SIMDCT_TARGET_IS_ARM64 ? SharedOpaque(bytes_) : Opaque(bytes_);
  }

  HWY_INLINE T* operator[](int row) const {
    return reinterpret_cast<T*>(SharedOpaque(first_ + row / kGroup * kGroup * bytes_) + row % kGroup * bytes_);
  }

  HWY_INLINE T* ForPair(int row) const { return PairAddress((*this)[row]); }

 private:
  Byte* first_;
  std::ptrdiff_t bytes_;
};

template <class T>
using StridedRows = RowsInGroups<T, false>;

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
