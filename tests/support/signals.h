// Seeded inputs, and the measure of error.

#ifndef SIMDCT_TESTS_SUPPORT_SIGNALS_H_
#define SIMDCT_TESTS_SUPPORT_SIGNALS_H_

#include <cmath>
#include <cstddef>
#include <limits>
#include <random>
#include <vector>

#include "support/reference.h"

namespace simdct::test {

// Uniform from -1 to 1, and exact in T.
template <class T>
std::vector<T> Noise(std::size_t n, std::size_t seed = 0) {
  std::mt19937_64 random(n * 1000003 + seed);
  std::vector<T> values(n);
  for (T& value : values) value = static_cast<T>(static_cast<double>(random() >> 11) * 0x1p-52 - 1);
  return values;
}

template <class To, class From>
std::vector<To> As(const std::vector<From>& values) {
  return std::vector<To>(values.begin(), values.end());
}

template <class T>
Exact Widen(const std::vector<T>& values) {
  return As<long double>(values);
}

inline Exact Scaled(Exact values, long double factor) {
  for (long double& value : values) value *= factor;
  return values;
}

// The relative RMS error in epsilons of T. Infinite if the sizes differ or anything is NaN.
template <class T>
double Error(const std::vector<T>& actual, const Exact& expected) {
  if (actual.size() != expected.size()) return std::numeric_limits<double>::infinity();
  long double error = 0;
  long double energy = 0;
  for (std::size_t i = 0; i < actual.size(); ++i) {
    error += (actual[i] - expected[i]) * (actual[i] - expected[i]);
    energy += expected[i] * expected[i];
  }
  if (std::isnan(error)) return std::numeric_limits<double>::infinity();
  return error == 0 ? 0 : static_cast<double>(std::sqrt(error / energy) / std::numeric_limits<T>::epsilon());
}

// The largest absolute difference. Infinite if the sizes differ or anything is NaN.
template <class T>
double Distance(const std::vector<T>& actual, const Exact& expected) {
  if (actual.size() != expected.size()) return std::numeric_limits<double>::infinity();
  long double largest = 0;
  for (std::size_t i = 0; i < actual.size(); ++i) {
    if (std::isnan(actual[i] - expected[i])) return std::numeric_limits<double>::infinity();
    largest = std::max(largest, std::abs(actual[i] - expected[i]));
  }
  return static_cast<double>(largest);
}

template <class T>
std::vector<T> NotNumbers(std::size_t n) {
  return std::vector<T>(n, std::numeric_limits<T>::quiet_NaN());
}

// Runs a packed plan out of place, with exactly the scratch that it asks for, and that full of NaN.
template <class T>
std::vector<T> Apply(const Plan<T>& plan, const std::vector<T>& in) {
  std::vector<T> out = NotNumbers<T>(in.size());
  std::vector<T> scratch = NotNumbers<T>(plan.scratch_size());
  plan.execute(in.data(), out.data(), scratch.data());
  return out;
}

template <class T>
std::vector<T> ApplyInPlace(const Plan<T>& plan, std::vector<T> data) {
  plan.execute(data.data(), data.data());
  return data;
}

}  // namespace simdct::test

#endif
