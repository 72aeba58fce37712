// The C++ interface of simdct.

#ifndef SIMDCT_SIMDCT_HPP_
#define SIMDCT_SIMDCT_HPP_

#if __cplusplus < 201703L && (!defined(_MSVC_LANG) || _MSVC_LANG < 201703L)
#error "simdct.hpp needs C++17 or later. The C interface, in simdct.h, does not."
#endif

#include "simdct/mdct.hpp"
#include "simdct/mdct_bank.hpp"
#include "simdct/mdct_stream.hpp"
#include "simdct/pixel_dct.hpp"
#include "simdct/plan.hpp"
#include "simdct/version.h"
#include "simdct/windows.hpp"

#endif
