// Intel IPP, an optional peer. It has the orthonormal DCT-II and DCT-III: of one axis, and in float of two.

#ifndef SIMDCT_BENCH_IPP_PEER_H_
#define SIMDCT_BENCH_IPP_PEER_H_

#include <string>
#include <vector>

#include "simdct/plan.hpp"

namespace simdct::bench {

// Or that it is skipped.
std::string IppVersion();

// The axes are packed, and the first may be a batch. Does nothing if the build has no IPP, or IPP no such transform.
template <class T>
void RegisterIpp(const std::string& name, const std::vector<Axis>& axes);

// Only for a power of two. RegisterIpp calls it.
template <class T>
void RegisterIppDct4(const std::string& name, std::size_t n);

// A DCT-II whose tables are allocated, made, run once and freed.
template <class T>
void RegisterIppUsedOnce(const std::string& name, std::size_t n);

}  // namespace simdct::bench

#endif
