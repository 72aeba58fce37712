// The C++ interface of simdct.

#ifndef SIMDCT_SIMDCT_HPP_
#define SIMDCT_SIMDCT_HPP_

#include "simdct/plan.hpp"
#include "simdct/version.h"

#endif
