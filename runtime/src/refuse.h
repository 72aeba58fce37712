// How a bad request is reported.

#ifndef SIMDCT_REFUSE_H_
#define SIMDCT_REFUSE_H_

#include <hwy/base.h>

#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

namespace simdct::detail {

[[noreturn]] inline void Refuse(const std::string& reason) { throw std::invalid_argument("simdct: " + reason); }

// Apart, so that the check is small enough to inline.
[[noreturn]] HWY_NOINLINE inline void RefuseNull(const char* name) { Refuse(std::string(name) + " is a null pointer"); }

inline void CheckNotNull(const void* pointer, const char* name) {
  if (pointer == nullptr) RefuseNull(name);
}

template <class T>
void CheckScale(long double scale, const char* name) {
  if (!(std::abs(scale) <= std::numeric_limits<T>::max())) {
    Refuse(std::string(name) + " must be a finite " + (sizeof(T) == sizeof(float) ? "float" : "double"));
  }
}

}  // namespace simdct::detail

#endif
