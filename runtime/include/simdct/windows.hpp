// Windows for the MDCT, in float or double.

#ifndef SIMDCT_WINDOWS_HPP_
#define SIMDCT_WINDOWS_HPP_

#include <cstddef>
#include <limits>
#include <vector>

#include "simdct/export.h"

namespace simdct {

/// The window of MP3 and AAC, in float or double. `length` is that of a whole frame, 2n. It must be even, and from
/// 2 to 2^31, or to 2^25 on a 32-bit system. Every window throws std::invalid_argument for another length.
template <class T>
SIMDCT_API std::vector<T> sine_window(std::size_t length);

/// The Kaiser-Bessel-derived window, with `alpha` from 0 to 100. AAC has 4 for long blocks and 6 for short ones;
/// AC-3 has 5.
template <class T>
SIMDCT_API std::vector<T> kbd_window(std::size_t length, double alpha = 4);

/// The window of Vorbis.
template <class T>
SIMDCT_API std::vector<T> vorbis_window(std::size_t length);

/// The window of Opus. Each half has zeros, a Vorbis slope of `overlap` samples in its middle, and ones. `overlap`
/// is at most n, and differs from it by an even number.
template <class T>
SIMDCT_API std::vector<T> low_overlap_window(std::size_t length, std::size_t overlap);

/// Whether overlapped frames under this window add up to the signal: the squares of its halves sum to 1, and their
/// aliasing cancels. False for an empty window or one of odd length.
template <class T>
SIMDCT_API bool window_reconstructs(const std::vector<T>& window,
                                    double tolerance = 8 * static_cast<double>(std::numeric_limits<T>::epsilon()));

/// The same for frames that are made under one window and overlapped under another. False if their lengths differ.
template <class T>
SIMDCT_API bool window_reconstructs(const std::vector<T>& analysis, const std::vector<T>& synthesis,
                                    double tolerance = 8 * static_cast<double>(std::numeric_limits<T>::epsilon()));

}  // namespace simdct

#endif
