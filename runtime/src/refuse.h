// How a bad request is reported.

#ifndef SIMDCT_REFUSE_H_
#define SIMDCT_REFUSE_H_

#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>

namespace simdct::detail {

[[noreturn]] inline void Refuse(const std::string& reason) { throw std::invalid_argument("simdct: " + reason); }

inline void CheckNotNull(const void* pointer, const char* name) {
  if (pointer == nullptr) Refuse(std::string(name) + " is a null pointer");
}

template <class T>
void CheckScale(long double scale, const char* name) {
  if (!(std::abs(scale) <= std::numeric_limits<T>::max())) {
    Refuse(std::string(name) + " must be a finite " + (sizeof(T) == sizeof(float) ? "float" : "double"));
  }
}

}  // namespace simdct::detail

#endif
