#include "simdct/pixel_dct.hpp"

#include <cmath>
#include <numeric>

#include "algorithms/blocks/weights.h"
#include "base/refuse.h"
#include "pixels/checks.h"
#include "pixels/kernels.h"

namespace simdct {
namespace {

template <class Sample>
const detail::PixelKernel<Sample>* KernelOf(const detail::Target& target, std::size_t side) {
  return detail::FindIn(detail::KernelsFor<detail::PixelKernels<Sample>>(target),
                        [side](const detail::PixelKernel<Sample>& found) { return found.side == side; });
}

}  // namespace

template <class Sample>
class PixelDct<Sample>::Impl {
 public:
  Impl(std::size_t side, const std::vector<std::uint16_t>& steps, int depth, const detail::Target& chosen)
      : target(chosen), bits(depth), kernel(*KernelOf<Sample>(target, side)) {
    // The quantizer rides in the weights that the codelets and the norm need anyway.
    const auto factor = [&](std::size_t row, std::size_t column) {
      const auto along = [&](std::size_t k) {
        return static_cast<double>(kernel.gains[k]) * std::sqrt((k == 0 ? 1 : 2) / static_cast<double>(side));
      };
      return along(row) * along(column);
    };
    const detail::PixelTableOrder& order = kernel.order;
    quantizer = detail::PassWeights<float>(side, side, order.lanes, [&](std::size_t lane, std::size_t row) {
      const std::size_t column = order.even_columns_first ? 2 * lane % side + 2 * lane / side : lane;
      return factor(row, column) / steps[row * side + column];
    });
    dequantizer = detail::PassWeights<float>(side, side, order.lanes, [&](std::size_t line, std::size_t i) {
      return factor(line, i) * steps[order.inverse_starts_down ? i * side + line : line * side + i];
    });
    if (order.has_quad_dequantizer) {
      const std::size_t lanes = target.Lanes<float>();
      quad_dequantizer = detail::PassWeights<float>(2 * lanes, side, lanes, [&](std::size_t lane, std::size_t row) {
        const std::size_t column = lane / lanes * 4 + lane % 4;
        return factor(row, column) * steps[row * side + column] * 0x1p-16;
      });
    }
    // No entry of the transform's matrix exceeds 2 / side, and no coefficient 2^15.
    if (std::accumulate(steps.begin(), steps.end(), std::size_t{0}) < side << 14)
      kernel.inverse = kernel.inverse_for_small_steps;
    const auto middle = static_cast<float>(1 << (bits - 1));
    tables = {quantizer.data(), dequantizer.data(), quad_dequantizer.data(), middle, 2 * middle - 1};
  }

  const detail::Target& target;
  int bits;
  detail::PixelKernel<Sample> kernel;
  detail::AlignedArray<float> quantizer, dequantizer, quad_dequantizer;
  detail::PixelTables tables{};
};

template <class Sample>
PixelDct<Sample>::PixelDct(std::size_t side, const std::vector<std::uint16_t>& steps, const PixelOptions& options) {
  detail::CheckPixelTable(side, steps.size());
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i] == 0) detail::Refuse("steps[" + std::to_string(i) + "] is 0, but a quantizer step must be at least 1");
  }
  constexpr bool kIsByte = sizeof(Sample) == 1;
  const int depth = options.bits != 0 ? options.bits : kIsByte ? 8 : 12;
  if (kIsByte ? depth != 8 : depth < 9 || depth > 16) {
    detail::Refuse("options.bits is " + std::to_string(depth) +
                   (kIsByte ? ", but uint8_t samples have 8 bits" : ", but uint16_t samples have 9 to 16 bits"));
  }
  // The last target has every side.
  detail::Targets targets = detail::TargetsFrom(options.target);
  while (KernelOf<Sample>(targets.front(), side) == nullptr) targets = targets.from(1);
  impl_ = std::make_shared<Impl>(side, steps, depth, targets.front());
}

template <class Sample>
void PixelDct<Sample>::forward(const Sample* pixels, std::ptrdiff_t pitch, std::size_t count,
                               std::int16_t* coefficients) const noexcept {
  impl_->kernel.forward(impl_->tables, pixels, pitch, count, coefficients);
}

template <class Sample>
void PixelDct<Sample>::inverse(const std::int16_t* coefficients, std::size_t count, Sample* pixels,
                               std::ptrdiff_t pitch) const noexcept {
  impl_->kernel.inverse(impl_->tables, coefficients, count, pixels, pitch);
}

template <class Sample>
std::size_t PixelDct<Sample>::side() const {
  return impl_->kernel.side;
}

template <class Sample>
int PixelDct<Sample>::bits() const {
  return impl_->bits;
}

template <class Sample>
std::string PixelDct<Sample>::describe() const {
  const bool has_small_steps = impl_->kernel.inverse != KernelOf<Sample>(impl_->target, side())->inverse;
  return std::string(impl_->target.name) + ": " + std::to_string(side()) + "x" + std::to_string(side()) +
         " blocks of " + std::to_string(bits()) + "-bit pixels" +
         (has_small_steps ? ", back by the kernel for small steps" : "");
}

template class PixelDct<std::uint8_t>;
template class PixelDct<std::uint16_t>;

}  // namespace simdct
