#include "simdct/windows.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>

#include "base/limits.h"
#include "base/refuse.h"
#include "math/unit_roots.h"

namespace simdct {
namespace {

using detail::QuarterTurns;
using detail::Wide;

void CheckLength(std::size_t length) {
  if (length < 2 || length % 2 != 0 || length / 2 > detail::kMaxLength) {
    detail::Refuse("length is " + std::to_string(length) + ", but a window has an even length from 2 to " +
                   detail::kMaxWindowText);
  }
}

// `rise(i)` gives the first half, in order.
template <class T, class Rise>
std::vector<T> Symmetric(std::size_t length, Rise rise) {
  std::vector<T> window(length);
  for (std::size_t i = 0; i < length / 2; ++i) window[i] = window[length - 1 - i] = static_cast<T>(rise(i));
  return window;
}

// sin(pi/2 shape(t)) at the i-th of `count` points, where shape(1 - t) = 1 - shape(t). A point and its mirror image
// are the sine and the cosine of one angle, so their squares add up to 1 however that was rounded.
template <class Shape>
Wide SlopeAt(std::size_t i, std::size_t count, Shape shape) {
  const std::size_t lower = std::min(i, count - 1 - i);
  const auto root = QuarterTurns(shape(Wide(static_cast<double>(lower) + 0.5) / static_cast<double>(count)));
  return i == lower ? root.im : root.re;
}

// The modified Bessel function I0 of x, from its series in (x / 2)^2.
Wide BesselI0(Wide half_squared) {
  Wide sum = 1;
  Wide term = 1;
  for (int k = 1; static_cast<double>(term) > static_cast<double>(sum) * 0x1p-64; ++k) {
    term = term * (half_squared / (k * k));
    sum = sum + term;
  }
  return sum;
}

}  // namespace

template <class T>
std::vector<T> sine_window(std::size_t length) {
  CheckLength(length);
  return Symmetric<T>(length, [length](std::size_t i) { return SlopeAt(i, length / 2, [](Wide t) { return t; }); });
}

template <class T>
std::vector<T> kbd_window(std::size_t length, double alpha) {
  CheckLength(length);
  if (std::isnan(alpha) || alpha < 0 || alpha > 100)
    detail::Refuse("alpha is " + std::to_string(alpha) + ", but must be from 0 to 100");
  const std::size_t n = length / 2;
  // Point j of a Kaiser window of n + 1 points is I0 of pi alpha sqrt(1 - (2 j / n - 1)^2).
  const Wide unit = Wide(detail::circle::kStep) * (detail::circle::kSize / 2.0) * alpha / static_cast<double>(n);
  std::vector<Wide> running(n + 1);
  for (std::size_t j = 0; 2 * j <= n; ++j)
    running[j] = running[n - j] = BesselI0(unit * static_cast<double>(j) * unit * static_cast<double>(n - j));
  std::partial_sum(running.begin(), running.end(), running.begin());
  // Mirrored sums make up the total; dividing by them keeps rounding out of the reconstruction.
  return Symmetric<T>(length,
                      [&](std::size_t i) { return (running[i] / (running[i] + running[n - 1 - i])).SquareRoot(); });
}

template <class T>
std::vector<T> vorbis_window(std::size_t length) {
  return low_overlap_window<T>(length, length / 2);
}

template <class T>
std::vector<T> low_overlap_window(std::size_t length, std::size_t overlap) {
  CheckLength(length);
  const std::size_t n = length / 2;
  if (overlap > n || (n - overlap) % 2 != 0) {
    detail::Refuse("overlap is " + std::to_string(overlap) + ", but must be at most length / 2 = " + std::to_string(n) +
                   ", and differ from that by an even number");
  }
  const std::size_t zeros = (n - overlap) / 2;
  return Symmetric<T>(length, [=](std::size_t i) {
    if (i < zeros || i >= zeros + overlap) return Wide(i < zeros ? 0 : 1);
    return SlopeAt(i - zeros, overlap, [](Wide t) {
      const Wide sine = QuarterTurns(t).im;
      return sine * sine;
    });
  });
}

template <class T>
bool window_reconstructs(const std::vector<T>& window, double tolerance) {
  return window_reconstructs(window, window, tolerance);
}

template <class T>
bool window_reconstructs(const std::vector<T>& analysis, const std::vector<T>& synthesis, double tolerance) {
  const std::size_t n = analysis.size() / 2;
  bool reconstructs = n != 0 && analysis.size() % 2 == 0 && synthesis.size() == analysis.size();
  const auto is_small = [tolerance](Wide error) { return std::abs(static_cast<double>(error)) <= tolerance; };
  for (std::size_t i = 0; i < n && reconstructs; ++i) {
    const Wide rising = synthesis[i];
    const Wide falling = synthesis[n + i];
    reconstructs = is_small(rising * analysis[i] + falling * analysis[n + i] - 1) &&
                   is_small(rising * analysis[n - 1 - i] - falling * analysis[2 * n - 1 - i]);
  }
  return reconstructs;
}

template std::vector<float> sine_window<float>(std::size_t);
template std::vector<double> sine_window<double>(std::size_t);
template std::vector<float> kbd_window<float>(std::size_t, double);
template std::vector<double> kbd_window<double>(std::size_t, double);
template std::vector<float> vorbis_window<float>(std::size_t);
template std::vector<double> vorbis_window<double>(std::size_t);
template std::vector<float> low_overlap_window<float>(std::size_t, std::size_t);
template std::vector<double> low_overlap_window<double>(std::size_t, std::size_t);
template bool window_reconstructs<float>(const std::vector<float>&, double);
template bool window_reconstructs<double>(const std::vector<double>&, double);
template bool window_reconstructs<float>(const std::vector<float>&, const std::vector<float>&, double);
template bool window_reconstructs<double>(const std::vector<double>&, const std::vector<double>&, double);

}  // namespace simdct
