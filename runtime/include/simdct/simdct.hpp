// The C++ interface of simdct.

#ifndef SIMDCT_SIMDCT_HPP_
#define SIMDCT_SIMDCT_HPP_

#include "simdct/mdct.hpp"
#include "simdct/mdct_stream.hpp"
#include "simdct/pixel_dct.hpp"
#include "simdct/plan.hpp"
#include "simdct/version.h"
#include "simdct/windows.hpp"

#endif
