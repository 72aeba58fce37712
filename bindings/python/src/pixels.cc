// Whole images of any strides through a PixelDct.

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "cache.h"
#include "gil.h"
#include "module.h"

namespace simdct::python {
namespace {

// An image of (..., height, width) and its packed coefficients, of (..., rows, columns, side, side).
template <class Sample>
class Images {
 public:
  Images(const nb::bytes& steps, int bits, const Array& image, const Array& coefficients)
      : image_(image), coefficients_(coefficients), rank_(image.rank()) {
    Require(rank_ >= 2 && coefficients.rank() == rank_ + 2 && image.IsArrayOf<Sample>() &&
            coefficients.IsArrayOf<std::int16_t>() && coefficients.is_packed());
    side_ = coefficients.length(rank_);
    Require(side_ != 0 && coefficients.length(rank_ + 1) == side_ && steps.size() == 2 * side_ * side_);
    for (std::size_t axis = 0; axis < rank_; ++axis) {
      const std::size_t n = image.length(axis);
      Require(coefficients.length(axis) == (axis + 2 < rank_ ? n : (n + side_ - 1) / side_));
      if (axis + 2 < rank_) loops_.push_back({n, image.stride<Sample>(axis), coefficients.stride<std::int16_t>(axis)});
    }
    const std::string_view bytes(steps.c_str(), steps.size());
    dct_ = Cached<PixelDct<Sample>>(bindings::CacheKey().Add('i', bits, side_).AddBytes(bytes), 16 * bytes.size(), [&] {
      std::vector<std::uint16_t> values(side_ * side_);
      std::copy(bytes.begin(), bytes.end(), reinterpret_cast<char*>(values.data()));
      return PixelDct<Sample>(side_, values, {bits});
    });
  }

  // Blocks that are partial, or whose rows are not contiguous, pass through a strip.
  void Forward() const {
    std::vector<Sample> strip(side_ * padded_width());
    const std::ptrdiff_t stride = image_.stride<Sample>(rank_ - 1);
    ForEachRowOfBlocks(stride == 1, [&](const Sample* pixels, std::int16_t* blocks, std::size_t rows,
                                        std::size_t direct) {
      dct_->forward(pixels, pitch(), direct / side_, blocks);
      if (direct == width()) return;
      for (std::size_t y = 0; y < side_; ++y) {
        const Sample* from = pixels + Signed(std::min(y, rows - 1)) * pitch();
        Sample* row = &strip[y * padded_width()];
        for (std::size_t x = direct, end = width(); x < end; ++x) row[x] = from[Signed(x) * stride];
        std::fill(row + width(), row + padded_width(), row[width() - 1]);
      }
      dct_->forward(&strip[direct], Signed(padded_width()), (padded_width() - direct) / side_, blocks + direct * side_);
    });
  }

  void Inverse() const {
    Require(image_.is_packed());
    std::vector<Sample> strip(side_ * padded_width());
    ForEachRowOfBlocks(true, [&](Sample* pixels, const std::int16_t* blocks, std::size_t rows, std::size_t direct) {
      dct_->inverse(blocks, direct / side_, pixels, pitch());
      if (direct == width()) return;
      dct_->inverse(blocks + direct * side_, (padded_width() - direct) / side_, &strip[direct], Signed(padded_width()));
      for (std::size_t y = 0; y < rows; ++y)
        std::copy_n(&strip[y * padded_width() + direct], width() - direct, pixels + Signed(y) * pitch() + direct);
    });
  }

 private:
  static void Require(bool fits) {
    if (!fits) throw std::invalid_argument("the image and the coefficients do not fit");
  }
  static std::ptrdiff_t Signed(std::size_t value) { return static_cast<std::ptrdiff_t>(value); }

  std::size_t width() const { return image_.length(rank_ - 1); }
  std::size_t padded_width() const { return coefficients_.length(rank_ - 1) * side_; }
  std::ptrdiff_t pitch() const { return image_.stride<Sample>(rank_ - 2); }

  // Calls `action(pixels, blocks, rows, direct)`. The first `direct` columns are whole blocks where they lie.
  template <class Action>
  void ForEachRowOfBlocks(bool has_contiguous_rows, const Action& action) const {
    if (image_.size() == 0) return;
    const std::size_t height = image_.length(rank_ - 2);
    const ReleasedGil released;
    ForEachTurn(loops_, image_.data<Sample>(), coefficients_.data<std::int16_t>(),
                [&](Sample* plane, std::int16_t* blocks) {
                  for (std::size_t top = 0; top < height; top += side_) {
                    const std::size_t rows = std::min(side_, height - top);
                    const std::size_t direct = has_contiguous_rows && rows == side_ ? width() / side_ * side_ : 0;
                    action(plane + Signed(top) * pitch(), blocks + top * padded_width(), rows, direct);
                  }
                });
  }

  const Array& image_;
  const Array& coefficients_;
  std::size_t rank_, side_ = 0;
  std::vector<Loop> loops_;
  std::shared_ptr<const PixelDct<Sample>> dct_;
};

template <bool kInverse>
void RunPixels(const nb::bytes& steps, int bits, nb::handle from, nb::handle to) {
  const Array in(from, false);
  const Array out(to, true);
  const auto run = [&](auto sample) {
    const Images<decltype(sample)> images(steps, bits, kInverse ? out : in, kInverse ? in : out);
    kInverse ? images.Inverse() : images.Forward();
  };
  bits == 8 ? run(std::uint8_t{}) : run(std::uint16_t{});
}

}  // namespace

void BindPixels(nb::module_& module) {
  module.def("pixels_forward", &RunPixels<false>);
  module.def("pixels_inverse", &RunPixels<true>);
}

}  // namespace simdct::python
