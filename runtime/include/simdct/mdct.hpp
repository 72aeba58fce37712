// The modified discrete cosine transform: n coefficients from 2n samples.

#ifndef SIMDCT_MDCT_HPP_
#define SIMDCT_MDCT_HPP_

#include <cstddef>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include "simdct/export.h"

namespace simdct {

/// The options of an Mdct or an MdctBank.
struct MdctOptions {
  double forward_scale = 1;               ///< A factor on the coefficients. It may be negative.
  double inverse_scale = 1;               ///< A factor on top of the inverse's 2/n. It may be negative.
  std::ptrdiff_t coefficient_stride = 1;  ///< In elements. It may be negative, and 0 means 1.
  std::string target{};                   ///< One of targets(). Empty picks the best.
};

/// Values of a window that stay the caller's. They must outlive the view, which a temporary vector does only within
/// one statement.
template <class T>
struct WindowView {
  /// Views an array.
  WindowView(const T* values, std::size_t length) : data(values), size(length) {}
  /// Views a vector.
  WindowView(const std::vector<T>& window SIMDCT_BORROWED) : data(window.data()), size(window.size()) {}

  const T* data;     ///< The first value.
  std::size_t size;  ///< The number of values.
};

template <class T>
class SIMDCT_API MdctSynthesizer;

/// The MDCT of one frame, in float or double: n coefficients from 2n samples. With the window h and c(j,k) =
/// cos(pi/n (j + 1/2 + n/2)(k + 1/2)):
///
///     forward  X[k] = sum of h[j] x[j] c(j,k)
///     inverse  y[j] = (2/n) h[j] times the sum of X[k] c(j,k)
///
/// Like a Plan it is immutable, cheap to copy, and safe to run from many threads. The samples and the coefficients
/// start at the same address, or do not overlap. A call without scratch checks its arguments, and allocates only if
/// the scratch exceeds 32 KiB. A call with scratch never allocates, locks or checks.
template <class T>
class SIMDCT_API Mdct {
  static_assert(std::is_same_v<T, float> || std::is_same_v<T, double>, "simdct::Mdct takes float or double");

 public:
  /// Has no window, so the caller applies its own. n is even. Throws std::invalid_argument for a bad request, and
  /// std::bad_alloc.
  explicit Mdct(std::size_t n, const MdctOptions& options = {});
  /// Copies a window of 2n values. It throws likewise.
  Mdct(std::size_t n, const std::vector<T>& window, const MdctOptions& options = {});

  /// Shares the tables. Moving copies too, so that no Mdct is ever empty.
  Mdct(const Mdct&) = default;
  /// Shares the tables, as a copy does.
  Mdct& operator=(const Mdct&) = default;
  /// The last copy frees the tables.
  ~Mdct() = default;

  /// Transforms 2n samples to n coefficients.
  void forward(const T* samples, T* coefficients) const;
  /// The same with `scratch` of scratch_size() elements.
  void forward(const T* samples, T* coefficients, T* scratch) const noexcept;

  /// Transforms n coefficients to 2n samples, which are to be overlapped and added.
  void inverse(const T* coefficients, T* samples) const;
  /// The same with `scratch` of scratch_size() elements.
  void inverse(const T* coefficients, T* samples, T* scratch) const noexcept;

  /// Gives only the n samples from n/2 to 3n/2 - 1, without the window. The others mirror them.
  void inverse_half(const T* coefficients, T* samples) const;
  /// The same with `scratch` of scratch_size() elements.
  void inverse_half(const T* coefficients, T* samples, T* scratch) const noexcept;

  /// Block switching. In place of its own window, the frame rises as the whole window `left` does, and falls as
  /// `right` does. Their lengths are multiples of 4, up to 2n. A shorter slope is centred in its half, between
  /// zeros and ones.
  void forward(const T* samples, T* coefficients, WindowView<T> left, WindowView<T> right) const;
  /// The same with `scratch` of scratch_size() elements.
  void forward(const T* samples, T* coefficients, WindowView<T> left, WindowView<T> right, T* scratch) const noexcept;
  /// The inverse with block switching, with the same two windows.
  void inverse(const T* coefficients, T* samples, WindowView<T> left, WindowView<T> right) const;
  /// The same with `scratch` of scratch_size() elements.
  void inverse(const T* coefficients, T* samples, WindowView<T> left, WindowView<T> right, T* scratch) const noexcept;

  /// Low overlap, as in Opus, with no room for the window's zeros. In place of its own window, the frame rises by
  /// `slope`, stays at one, and falls by the reverse. The overlap is the length of `slope`: even, and at most n.
  /// The call reads n + overlap samples, and the next frame starts n later.
  void forward_low_overlap(const T* samples, T* coefficients, WindowView<T> slope) const;
  /// The same with `scratch` of scratch_size() elements.
  void forward_low_overlap(const T* samples, T* coefficients, WindowView<T> slope, T* scratch) const noexcept;
  /// The inverse with a low overlap. It overlaps and adds too. `samples` starts with the overlap / 2 values that
  /// the call before left, or with zeros. It gets n finished samples, and after them overlap / 2 values for the
  /// next call. It is never `coefficients`.
  void inverse_low_overlap(const T* coefficients, T* samples, WindowView<T> slope) const;
  /// The same with `scratch` of scratch_size() elements.
  void inverse_low_overlap(const T* coefficients, T* samples, WindowView<T> slope, T* scratch) const noexcept;

  /// The number of coefficients, n.
  std::size_t size() const;
  /// The window, which is empty if there is none. It dies with this object.
  const std::vector<T>& window() const SIMDCT_BORROWED;
  /// The working memory of any of the calls, in elements.
  std::size_t scratch_size() const;
  /// The target and the algorithm, for people to read. The wording may change.
  std::string describe() const;

 private:
  class SIMDCT_PRIVATE Impl;
  friend class MdctSynthesizer<T>;

  std::shared_ptr<const Impl> impl_;
};

}  // namespace simdct

#endif
