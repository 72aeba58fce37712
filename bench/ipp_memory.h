// What the calls of IPP share.

#ifndef SIMDCT_BENCH_IPP_MEMORY_H_
#define SIMDCT_BENCH_IPP_MEMORY_H_

#include <ipp.h>

#include <array>
#include <stdexcept>
#include <string>
#include <vector>

#include "buffers.h"

namespace simdct::bench {

inline void Check(IppStatus status) {
  if (status != ippStsNoErr) throw std::runtime_error(std::string("IPP failed: ") + ippGetStatusString(status));
}

// What IPP wants for a transform: its tables, memory to make them in, and scratch.
struct IppMemory {
  template <class... Arguments, class GetSize>
  explicit IppMemory(GetSize get_size, Arguments... arguments) {
    std::array<int, 3> sizes{};
    Check(get_size(arguments..., sizes.data(), &sizes[1], &sizes[2]));
    for (const int size : sizes) parts.emplace_back(static_cast<std::size_t>(size), 1024);
  }

  Ipp8u* tables() { return parts[0].data(); }
  Ipp8u* workshop() { return parts[1].data(); }
  Ipp8u* scratch() { return parts[2].data(); }

  std::vector<Buffer<Ipp8u>> parts;
};

}  // namespace simdct::bench

#endif
