// How many threads this process can run at once.

#ifndef SIMDCT_CPU_CPU_COUNT_H_
#define SIMDCT_CPU_CPU_COUNT_H_

#include <cstddef>
#include <string>

namespace simdct::detail {

// The CPUs that the calling thread may run on now, or fewer under a container's quota of the last second.
std::size_t UsableCpus();

// The least quota of Linux's control groups around this process, in whole CPUs. SIZE_MAX if there is none.
// `root` is where /proc and /sys are.
std::size_t CpuQuota(const std::string& root = "");

}  // namespace simdct::detail

#endif
