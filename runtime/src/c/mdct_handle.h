// What a simdct_mdct is.

#ifndef SIMDCT_C_MDCT_HANDLE_H_
#define SIMDCT_C_MDCT_HANDLE_H_

#include <cstddef>
#include <string>
#include <variant>

#include "c/boundary.h"
#include "simdct/mdct.hpp"

struct simdct_mdct : simdct::detail::RealHandle {
  template <class T>
  explicit simdct_mdct(const simdct::Mdct<T>& mdct)
      : object(mdct), size(mdct.size()), scratch_size(mdct.scratch_size()), description(mdct.describe()) {}

  std::variant<simdct::Mdct<float>, simdct::Mdct<double>> object;
  std::size_t size, scratch_size;
  std::string description;
};

#endif
