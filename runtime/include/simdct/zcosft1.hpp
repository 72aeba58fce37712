// The DCT-I of complex values, called in the manner of Numerical Recipes.

#ifndef SIMDCT_ZCOSFT1_HPP_
#define SIMDCT_ZCOSFT1_HPP_

#include <complex>
#include <cstddef>

#include "simdct/export.h"

namespace simdct {

/// Replaces the n + 1 values `y[1]` to `y[n + 1]` by their plain dct1: for F[0] to F[N], pass `F - 1` and N.
/// n is any length from 1 up. Each thread keeps the plans of the last few lengths that it used.
/// Throws std::invalid_argument.
SIMDCT_API void zcosft1(std::complex<double>* y, std::size_t n);

}  // namespace simdct

#endif
