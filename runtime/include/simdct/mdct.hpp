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

struct MdctOptions {
  double forward_scale = 1;               // may be negative
  double inverse_scale = 1;               // on top of the 2/n; may be negative
  std::ptrdiff_t coefficient_stride = 1;  // in elements; may be negative, and 0 means 1
  std::string target{};                   // one of targets(); empty picks the best
};

// Values of a window that stay the caller's. They must outlive the view, which a temporary vector does only within one
// statement.
template <class T>
struct WindowView {
  WindowView(const T* values, std::size_t length) : data(values), size(length) {}
  WindowView(const std::vector<T>& window SIMDCT_BORROWED) : data(window.data()), size(window.size()) {}

  const T* data;
  std::size_t size;
};

template <class T>
class SIMDCT_API MdctSynthesizer;

// With c(j,k) = cos(pi/n (j + 1/2 + n/2)(k + 1/2)) and the window h:
//   forward  X[k] = sum of h[j] x[j] c(j,k)
//   inverse  y[j] = (2/n) h[j] times the sum of X[k] c(j,k)
//
// Like a Plan it is immutable, cheap to copy, and safe to run from many threads. The samples and the
// coefficients start at the same address, or do not overlap. A call without scratch checks its arguments,
// and allocates only if the scratch exceeds 32 KiB. A call with scratch never allocates, locks or checks.
template <class T>
class SIMDCT_API Mdct {
  static_assert(std::is_same_v<T, float> || std::is_same_v<T, double>, "simdct::Mdct takes float or double");

 public:
  // n is even. Both throw std::invalid_argument for a bad request, and std::bad_alloc.
  explicit Mdct(std::size_t n, const MdctOptions& options = {});  // no window: the caller applies its own
  Mdct(std::size_t n, const std::vector<T>& window, const MdctOptions& options = {});  // 2n values

  // Moving copies, so that none is ever empty.
  Mdct(const Mdct&) = default;
  Mdct& operator=(const Mdct&) = default;
  ~Mdct() = default;

  void forward(const T* samples, T* coefficients) const;
  void forward(const T* samples, T* coefficients, T* scratch) const noexcept;

  // 2n samples, to be overlapped and added.
  void inverse(const T* coefficients, T* samples) const;
  void inverse(const T* coefficients, T* samples, T* scratch) const noexcept;

  // The n samples from n/2 to 3n/2 - 1, without the window. The others mirror them.
  void inverse_half(const T* coefficients, T* samples) const;
  void inverse_half(const T* coefficients, T* samples, T* scratch) const noexcept;

  // Block switching. In place of its own window, the frame rises as `left` does and falls as `right` does.
  // Their lengths are multiples of 4, up to 2n. A shorter slope is centred in its half, between zeros and ones.
  void forward(const T* samples, T* coefficients, WindowView<T> left, WindowView<T> right) const;
  void forward(const T* samples, T* coefficients, WindowView<T> left, WindowView<T> right, T* scratch) const noexcept;
  void inverse(const T* coefficients, T* samples, WindowView<T> left, WindowView<T> right) const;
  void inverse(const T* coefficients, T* samples, WindowView<T> left, WindowView<T> right, T* scratch) const noexcept;

  // Low overlap, as in Opus, with no room for the window's zeros. In place of its own window, the frame rises by
  // `slope`, stays at one, and falls by the reverse. The overlap is the length of `slope`: even, and at most n.
  // This reads n + overlap samples, and the next frame starts n later.
  void forward_low_overlap(const T* samples, T* coefficients, WindowView<T> slope) const;
  void forward_low_overlap(const T* samples, T* coefficients, WindowView<T> slope, T* scratch) const noexcept;
  // This overlaps and adds too. `samples` starts with the overlap / 2 values that the call before left, or zeros. It
  // gets n finished samples, and after them overlap / 2 values for the next call. It is never `coefficients`.
  void inverse_low_overlap(const T* coefficients, T* samples, WindowView<T> slope) const;
  void inverse_low_overlap(const T* coefficients, T* samples, WindowView<T> slope, T* scratch) const noexcept;

  std::size_t size() const;                              // n
  const std::vector<T>& window() const SIMDCT_BORROWED;  // empty if there is none; it dies with this object
  std::size_t scratch_size() const;                      // in elements, for any of the calls
  std::string describe() const;

 private:
  class SIMDCT_PRIVATE Impl;
  friend class MdctSynthesizer<T>;

  std::shared_ptr<const Impl> impl_;
};

}  // namespace simdct

#endif
