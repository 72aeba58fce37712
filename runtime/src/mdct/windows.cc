#include "simdct/windows.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "base/limits.h"
#include "base/refuse.h"

namespace simdct {
namespace {

constexpr long double kHalfPi = 1.570796326794896619231321691639751442L;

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
long double SlopeAt(std::size_t i, std::size_t count, Shape shape) {
  const std::size_t lower = std::min(i, count - 1 - i);
  const long double angle = kHalfPi * shape((static_cast<long double>(lower) + 0.5L) / static_cast<long double>(count));
  return i == lower ? std::sin(angle) : std::cos(angle);
}

// The modified Bessel function I0, from its series. Not every standard library has it.
long double BesselI0(long double x) {
  long double sum = 1;
  long double term = 1;
  for (int k = 1; term > sum * std::numeric_limits<long double>::epsilon(); ++k) {
    term *= x * x / static_cast<long double>(4 * k * k);
    sum += term;
  }
  return sum;
}

}  // namespace

template <class T>
std::vector<T> sine_window(std::size_t length) {
  CheckLength(length);
  return Symmetric<T>(length,
                      [length](std::size_t i) { return SlopeAt(i, length / 2, [](long double t) { return t; }); });
}

template <class T>
std::vector<T> kbd_window(std::size_t length, double alpha) {
  CheckLength(length);
  if (std::isnan(alpha) || alpha < 0 || alpha > 100)
    detail::Refuse("alpha is " + std::to_string(alpha) + ", but must be from 0 to 100");
  const std::size_t n = length / 2;
  std::vector<long double> running(n + 1);  // the sums of a Kaiser window of n + 1 points
  long double total = 0;
  for (std::size_t j = 0; j <= n; ++j) {
    const long double radius =
        2 * std::sqrt(static_cast<long double>(j) * static_cast<long double>(n - j)) / static_cast<long double>(n);
    running[j] = total += BesselI0(2 * kHalfPi * alpha * radius);
  }
  // Mirrored sums make up the total; dividing by them keeps rounding out of the reconstruction.
  return Symmetric<T>(length, [&](std::size_t i) { return std::sqrt(running[i] / (running[i] + running[n - 1 - i])); });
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
    if (i < zeros || i >= zeros + overlap) return i < zeros ? 0.0L : 1.0L;
    return SlopeAt(i - zeros, overlap, [](long double t) { return std::sin(kHalfPi * t) * std::sin(kHalfPi * t); });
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
  for (std::size_t i = 0; i < n && reconstructs; ++i) {
    const long double rising = synthesis[i];
    const long double falling = synthesis[n + i];
    reconstructs = std::abs(rising * analysis[i] + falling * analysis[n + i] - 1) <= tolerance &&
                   std::abs(rising * analysis[n - 1 - i] - falling * analysis[2 * n - 1 - i]) <= tolerance;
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
