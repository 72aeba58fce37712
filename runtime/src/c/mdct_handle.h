// What a simdct_mdct is, and its options.

#ifndef SIMDCT_C_MDCT_HANDLE_H_
#define SIMDCT_C_MDCT_HANDLE_H_

#include <cstddef>
#include <string>
#include <variant>

#include "c/boundary.h"
#include "simdct/mdct.hpp"

namespace simdct::detail {

inline MdctOptions MdctOptionsFrom(const simdct_mdct_options* options) {
  const simdct_mdct_options given = options != nullptr ? *options : simdct_mdct_options{};
  return {ScaleOrOne(given.forward_scale), ScaleOrOne(given.inverse_scale), given.coefficient_stride,
          given.target != nullptr ? given.target : ""};
}

}  // namespace simdct::detail

struct simdct_mdct : simdct::detail::RealHandle {
  template <class T>
  explicit simdct_mdct(const simdct::Mdct<T>& mdct)
      : object(mdct), size(mdct.size()), scratch_size(mdct.scratch_size()), description(mdct.describe()) {}

  std::variant<simdct::Mdct<float>, simdct::Mdct<double>> object;
  std::size_t size, scratch_size;
  std::string description;
};

#endif
