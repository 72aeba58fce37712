#include "simdct/pixel_dct.hpp"

#include <string>
#include <variant>
#include <vector>

#include "c/boundary.h"
#include "pixels/checks.h"

using simdct::PixelDct;

struct simdct_pixel_dct {
  static constexpr const char* kPrecisions[] = {"u8", "u16"};

  template <class Sample>
  explicit simdct_pixel_dct(const PixelDct<Sample>& dct)
      : object(dct), side(dct.side()), bits(dct.bits()), description(dct.describe()) {}

  std::variant<PixelDct<uint8_t>, PixelDct<uint16_t>> object;
  std::size_t side;
  int bits;
  std::string description;
};

namespace simdct::detail {
namespace {

template <class Sample>
simdct_status CreatePixelDct(simdct_pixel_dct** dct, size_t side, const uint16_t* steps, size_t step_count,
                             const simdct_pixel_options* options) {
  return CreateHandle(dct, "dct", [&] {
    CheckPixelTable(side, step_count);
    CheckNotNull(steps, "steps");
    const simdct_pixel_options given = options != nullptr ? *options : simdct_pixel_options{};
    return simdct_pixel_dct(PixelDct<Sample>(side, std::vector<uint16_t>(steps, steps + step_count),
                                             {given.bits, given.target != nullptr ? given.target : ""}));
  });
}

template <class Sample, class Call>
simdct_status RunBlocks(const simdct_pixel_dct* handle, const Sample* pixels, size_t count, const int16_t* coefficients,
                        Call call) {
  return Guard([&] {
    const PixelDct<Sample>& dct = Held<PixelDct<Sample>>(handle, "dct");
    if (count == 0) return;
    CheckNotNull(pixels, "pixels");
    CheckNotNull(coefficients, "coefficients");
    call(dct);
  });
}

}  // namespace
}  // namespace simdct::detail

using simdct::detail::CreatePixelDct;
using simdct::detail::RunBlocks;

void simdct_pixel_dct_destroy(simdct_pixel_dct* dct) { delete dct; }

size_t simdct_pixel_dct_side(const simdct_pixel_dct* dct) { return dct != nullptr ? dct->side : 0; }

int simdct_pixel_dct_bits(const simdct_pixel_dct* dct) { return dct != nullptr ? dct->bits : 0; }

const char* simdct_pixel_dct_describe(const simdct_pixel_dct* dct) {
  return dct != nullptr ? dct->description.c_str() : "";
}

simdct_status simdct_pixel_dct_create_u8(simdct_pixel_dct** dct, size_t side, const uint16_t* steps, size_t step_count,
                                         const simdct_pixel_options* options) {
  return CreatePixelDct<uint8_t>(dct, side, steps, step_count, options);
}

simdct_status simdct_pixel_dct_forward_u8(const simdct_pixel_dct* dct, const uint8_t* pixels, ptrdiff_t pitch,
                                          size_t count, int16_t* coefficients) {
  return RunBlocks(dct, pixels, count, coefficients,
                   [&](const auto& held) { held.forward(pixels, pitch, count, coefficients); });
}

simdct_status simdct_pixel_dct_inverse_u8(const simdct_pixel_dct* dct, const int16_t* coefficients, size_t count,
                                          uint8_t* pixels, ptrdiff_t pitch) {
  return RunBlocks(dct, pixels, count, coefficients,
                   [&](const auto& held) { held.inverse(coefficients, count, pixels, pitch); });
}

simdct_status simdct_pixel_dct_create_u16(simdct_pixel_dct** dct, size_t side, const uint16_t* steps, size_t step_count,
                                          const simdct_pixel_options* options) {
  return CreatePixelDct<uint16_t>(dct, side, steps, step_count, options);
}

simdct_status simdct_pixel_dct_forward_u16(const simdct_pixel_dct* dct, const uint16_t* pixels, ptrdiff_t pitch,
                                           size_t count, int16_t* coefficients) {
  return RunBlocks(dct, pixels, count, coefficients,
                   [&](const auto& held) { held.forward(pixels, pitch, count, coefficients); });
}

simdct_status simdct_pixel_dct_inverse_u16(const simdct_pixel_dct* dct, const int16_t* coefficients, size_t count,
                                           uint16_t* pixels, ptrdiff_t pitch) {
  return RunBlocks(dct, pixels, count, coefficients,
                   [&](const auto& held) { held.inverse(coefficients, count, pixels, pitch); });
}
