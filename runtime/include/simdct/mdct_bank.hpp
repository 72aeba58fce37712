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

/// Where the channels of a bank lie. Sample j of channel c is at `j * sample_stride + c * sample_distance`.
/// Coefficient k is at `k * coefficient_stride + c * coefficient_distance`, with the stride of the options. All
/// count elements, and may be negative.
struct BankLayout {
  std::size_t count = 1;                    ///< The number of channels or subbands.
  std::ptrdiff_t sample_stride = 1;         ///< Within a channel. 0 means 1.
  std::ptrdiff_t sample_distance = 0;       ///< From one channel to the next. 0 means n times the stride.
  std::ptrdiff_t coefficient_distance = 0;  ///< The same for the coefficients.
};

/// The MDCTs of several channels, with the window and the overlap, in float or double. `rise` and `fall` are the
/// halves of this frame's window: n contiguous values each, for all the channels.
///
/// Like an Mdct it is immutable, cheap to copy, and safe to run from many threads. A call never allocates, locks or
/// checks. Arrays that are written do not overlap any other, except as inverse() says.
template <class T>
class SIMDCT_API MdctBank {
  static_assert(std::is_same_v<T, float> || std::is_same_v<T, double>, "simdct::MdctBank takes float or double");

 public:
  /// n is the even number of coefficients of each channel. Throws std::invalid_argument for a bad request, and
  /// std::bad_alloc.
  explicit MdctBank(std::size_t n, const BankLayout& layout = {}, const MdctOptions& options = {});

  /// Shares the tables. Moving copies too, so that no bank is ever empty.
  MdctBank(const MdctBank&) = default;
  /// Shares the tables, as a copy does.
  MdctBank& operator=(const MdctBank&) = default;
  /// The last copy frees the tables.
  ~MdctBank() = default;

  /// Transforms the frame that `older` and then `newer` make. Each has n samples of every channel.
  void forward(const T* older, const T* newer, const T* rise, const T* fall, T* coefficients,
               T* scratch) const noexcept;

  /// Gives n finished samples of every channel. With y the 2n values of the inverse MDCT without a window:
  ///
  ///     samples[j] = overlap[j] + rise[j] y[j]
  ///     overlap[j] = fall[j] y[n + j]
  ///
  /// `overlap` has the samples' layout, and starts as zeros. `samples` may be `coefficients`, if their layouts are
  /// the same.
  void inverse(const T* coefficients, const T* rise, const T* fall, T* overlap, T* samples, T* scratch) const noexcept;

  /// The number of coefficients of each channel, n.
  std::size_t size() const;
  /// The elements that `scratch` must hold, for either call.
  std::size_t scratch_size() const;
  /// The target and the algorithm, for people to read. The wording may change.
  std::string describe() const;

 private:
  class SIMDCT_PRIVATE Impl;

  std::shared_ptr<const Impl> impl_;
};

}  // namespace simdct

#endif
