// Watches operator new, which a program that links this replaces.

#ifndef SIMDCT_TESTS_SUPPORT_ALLOCATIONS_H_
#define SIMDCT_TESTS_SUPPORT_ALLOCATIONS_H_

#include <cstddef>
#include <cstdint>

namespace simdct::test {

// Of the calling thread, since the last reset.
struct Allocations {
  std::size_t count = 0;
  std::size_t largest = 0;
  std::ptrdiff_t live_bytes = 0;
  std::size_t failing = SIZE_MAX;  // the allocation with this number throws std::bad_alloc
};

Allocations& ThreadAllocations();

// What `action` allocates.
template <class Action>
Allocations Watch(Action action, std::size_t failing = SIZE_MAX) {
  ThreadAllocations() = {0, 0, 0, failing};
  action();
  const Allocations seen = ThreadAllocations();
  ThreadAllocations() = {};
  return seen;
}

}  // namespace simdct::test

#endif
