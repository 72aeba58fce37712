// How a bad request is reported.

#ifndef SIMDCT_BASE_REFUSE_H_
#define SIMDCT_BASE_REFUSE_H_

#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

#include "base/compiler.h"

namespace simdct::detail {

[[noreturn]] inline void Refuse(const std::string& reason) { throw std::invalid_argument("simdct: " + reason); }

// Apart, so that the check is small enough to inline.
[[noreturn]] SIMDCT_NOINLINE inline void RefuseNull(const char* name) {
  Refuse(std::string(name) + " is a null pointer");
}

inline void CheckNotNull(const void* pointer, const char* name) {
  if (pointer == nullptr) RefuseNull(name);
}

template <class T>
inline constexpr const char* kRealName = sizeof(T) == sizeof(float) ? "float" : "double";

template <class T>
void CheckScale(double scale, const char* name) {
  if (!(std::abs(scale) <= std::numeric_limits<T>::max()))
    Refuse(std::string(name) + " must be a finite " + kRealName<T>);
}

// The tables hold the gain, in T. Outside T's normal range it would turn zeros into NaN, or lose digits.
template <class T>
void CheckGain(double scale, double factor, const char* name) {
  const double gain = std::abs(scale * factor);
  const bool is_large = gain > std::numeric_limits<T>::max();
  if (is_large || (scale != 0 && gain < std::numeric_limits<T>::min())) {
    Refuse(std::string(name) + " is too " + (is_large ? "large" : "small") + ": it must be 0 or a normal " +
           kRealName<T>);
  }
}

}  // namespace simdct::detail

#endif
