// The transform of an image codec: square blocks of pixels to quantized coefficients, and back.

#ifndef SIMDCT_PIXEL_DCT_HPP_
#define SIMDCT_PIXEL_DCT_HPP_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

#include "simdct/export.h"

namespace simdct {

/// The options of a PixelDct.
struct PixelOptions {
  int bits = 0;          ///< Of a sample. 0 means 8 for uint8_t, and 12 for uint16_t, which takes 9 to 16.
  std::string target{};  ///< One of targets(). Empty picks the best.
};

/// Square blocks of uint8_t or uint16_t pixels to quantized coefficients, and back. With C the orthogonal 2-D DCT-
/// II and m = 2^(bits - 1):
///
///     forward  C(pixels - m) / steps, rounded to the nearest and saturated
///     inverse  C^-1(coefficients * steps) + m, rounded and clamped to [0, 2^bits - 1]
///
/// At side 8 that is JPEG's transform, in the order of libjpeg's JBLOCK.
///
/// Like a Plan it is immutable, cheap to copy, and safe to run from many threads. A call needs no alignment,
/// touches nothing outside its blocks, and never allocates, locks or checks.
template <class Sample>
class SIMDCT_API PixelDct {
  static_assert(std::is_same_v<Sample, std::uint8_t> || std::is_same_v<Sample, std::uint16_t>,
                "simdct::PixelDct takes std::uint8_t or std::uint16_t");

 public:
  /// `side` is 4, 8, 16 or 32. `steps` has side * side quantizer steps, each at least 1, in row order. Throws
  /// std::invalid_argument for a bad request, and std::bad_alloc.
  PixelDct(std::size_t side, const std::vector<std::uint16_t>& steps, const PixelOptions& options = {});

  /// Shares the tables. Moving copies too, so that no PixelDct is ever empty.
  PixelDct(const PixelDct&) = default;
  /// Shares the tables, as a copy does.
  PixelDct& operator=(const PixelDct&) = default;
  /// The last copy frees the tables.
  ~PixelDct() = default;

  /// Transforms `count` blocks that lie side by side in an image. Each gives side * side coefficients, in row
  /// order. `pitch` is the step from one row of pixels to the next, in samples, and may be negative. The pixels and
  /// the coefficients do not overlap.
  void forward(const Sample* pixels, std::ptrdiff_t pitch, std::size_t count,
               std::int16_t* coefficients) const noexcept;
  /// The way back, in the same layouts.
  void inverse(const std::int16_t* coefficients, std::size_t count, Sample* pixels,
               std::ptrdiff_t pitch) const noexcept;

  /// The side of a block.
  std::size_t side() const;
  /// The bits of a sample.
  int bits() const;
  /// The target and the algorithm, for people to read. The wording may change.
  std::string describe() const;

 private:
  class SIMDCT_PRIVATE Impl;

  std::shared_ptr<const Impl> impl_;
};

}  // namespace simdct

#endif
