#include "simdct/windows.hpp"

#include <algorithm>
#include <vector>

#include "base/limits.h"
#include "c/boundary.h"

namespace simdct::detail {
namespace {

template <class T, class Make>
simdct_status Fill(T* window, Make make) {
  return Guard([&] {
    CheckNotNull(window, "window");
    const std::vector<T> values = make();
    std::copy(values.begin(), values.end(), window);
  });
}

// There is at most one tolerance.
template <class T, class... Tolerance>
simdct_status Reconstructs(const T* analysis, const T* synthesis, size_t length, int* reconstructs,
                           Tolerance... tolerance) {
  return Guard([&] {
    CheckNotNull(analysis, "window");
    CheckNotNull(synthesis, "the synthesis window");
    CheckNotNull(reconstructs, "reconstructs");
    if (!((tolerance >= 0) && ...)) Refuse("tolerance must be a number from 0 up");
    if (length / 2 > kMaxLength)
      Refuse("length is " + std::to_string(length) + ", but a window has at most " + kMaxWindowText + " values");
    *reconstructs = window_reconstructs(std::vector<T>(analysis, analysis + length),
                                        std::vector<T>(synthesis, synthesis + length), tolerance...)
                        ? 1
                        : 0;
  });
}

}  // namespace
}  // namespace simdct::detail

using simdct::detail::Fill;
using simdct::detail::Reconstructs;

simdct_status simdct_sine_window_f32(float* window, size_t length) {
  return Fill(window, [=] { return simdct::sine_window<float>(length); });
}

simdct_status simdct_sine_window_f64(double* window, size_t length) {
  return Fill(window, [=] { return simdct::sine_window<double>(length); });
}

simdct_status simdct_kbd_window_f32(float* window, size_t length, double alpha) {
  return Fill(window, [=] { return simdct::kbd_window<float>(length, alpha); });
}

simdct_status simdct_kbd_window_f64(double* window, size_t length, double alpha) {
  return Fill(window, [=] { return simdct::kbd_window<double>(length, alpha); });
}

simdct_status simdct_vorbis_window_f32(float* window, size_t length) {
  return Fill(window, [=] { return simdct::vorbis_window<float>(length); });
}

simdct_status simdct_vorbis_window_f64(double* window, size_t length) {
  return Fill(window, [=] { return simdct::vorbis_window<double>(length); });
}

simdct_status simdct_low_overlap_window_f32(float* window, size_t length, size_t overlap) {
  return Fill(window, [=] { return simdct::low_overlap_window<float>(length, overlap); });
}

simdct_status simdct_low_overlap_window_f64(double* window, size_t length, size_t overlap) {
  return Fill(window, [=] { return simdct::low_overlap_window<double>(length, overlap); });
}

simdct_status simdct_window_reconstructs_f32(const float* window, size_t length, int* reconstructs) {
  return Reconstructs(window, window, length, reconstructs);
}

simdct_status simdct_window_reconstructs_f64(const double* window, size_t length, int* reconstructs) {
  return Reconstructs(window, window, length, reconstructs);
}

simdct_status simdct_window_pair_reconstructs_f32(const float* analysis, const float* synthesis, size_t length,
                                                  int* reconstructs) {
  return Reconstructs(analysis, synthesis, length, reconstructs);
}

simdct_status simdct_window_pair_reconstructs_f64(const double* analysis, const double* synthesis, size_t length,
                                                  int* reconstructs) {
  return Reconstructs(analysis, synthesis, length, reconstructs);
}

simdct_status simdct_window_pair_reconstructs_within_f32(const float* analysis, const float* synthesis, size_t length,
                                                         double tolerance, int* reconstructs) {
  return Reconstructs(analysis, synthesis, length, reconstructs, tolerance);
}

simdct_status simdct_window_pair_reconstructs_within_f64(const double* analysis, const double* synthesis, size_t length,
                                                         double tolerance, int* reconstructs) {
  return Reconstructs(analysis, synthesis, length, reconstructs, tolerance);
}
