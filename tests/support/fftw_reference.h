// The plain transforms of long inputs, from FFTW in long double.

#ifndef SIMDCT_TESTS_SUPPORT_FFTW_REFERENCE_H_
#define SIMDCT_TESTS_SUPPORT_FFTW_REFERENCE_H_

#include "support/reference.h"

namespace simdct::test {

Exact FftwTransform(Kind kind, Exact x);

}  // namespace simdct::test

#endif
