// The MDCT as a codec calls it: half windows, an overlap buffer, and many channels in one call.

#ifndef SIMDCT_MDCT_BANK_HPP_
#define SIMDCT_MDCT_BANK_HPP_

#include <cstddef>
#include <memory>
#include <string>
#include <type_traits>

#include "simdct/export.h"
#include "simdct/mdct.hpp"

namespace simdct {

// Sample j of channel c is at j * sample_stride + c * sample_distance. Coefficient k is at
// k * MdctOptions::coefficient_stride + c * coefficient_distance. All count elements, and may be negative.
struct BankLayout {
  std::size_t count = 1;                    // of channels or subbands
  std::ptrdiff_t sample_stride = 1;         // 0 means 1
  std::ptrdiff_t sample_distance = 0;       // 0 means n times the stride
  std::ptrdiff_t coefficient_distance = 0;  // likewise
};

// Like an Mdct it is immutable, cheap to copy, and safe to run from many threads. A call never allocates, locks or
// checks. `rise` and `fall` are the halves of this frame's window: n contiguous values each, for all the channels.
// Arrays that are written do not overlap any other, except as `inverse` says.
template <class T>
class SIMDCT_API MdctBank {
  static_assert(std::is_same_v<T, float> || std::is_same_v<T, double>, "simdct::MdctBank takes float or double");

 public:
  // n is even. Throws std::invalid_argument for a bad request, and std::bad_alloc.
  explicit MdctBank(std::size_t n, const BankLayout& layout = {}, const MdctOptions& options = {});

  // Moving copies, so that none is ever empty.
  MdctBank(const MdctBank&) = default;
  MdctBank& operator=(const MdctBank&) = default;
  ~MdctBank() = default;

  // Mdct::forward of the frame that `older` and then `newer` make. Each has n samples of every channel.
  void forward(const T* older, const T* newer, const T* rise, const T* fall, T* coefficients,
               T* scratch) const noexcept;

  // With y the 2n values of Mdct::inverse without a window, it sets samples[j] = overlap[j] + rise[j] y[j], and then
  // overlap[j] = fall[j] y[n + j]. `overlap` has the samples' layout, and starts as zeros. `samples` may be
  // `coefficients`, if their layouts are the same.
  void inverse(const T* coefficients, const T* rise, const T* fall, T* overlap, T* samples, T* scratch) const noexcept;

  std::size_t size() const;          // n
  std::size_t scratch_size() const;  // in elements, for either call
  std::string describe() const;

 private:
  class SIMDCT_PRIVATE Impl;

  std::shared_ptr<const Impl> impl_;
};

}  // namespace simdct

#endif
