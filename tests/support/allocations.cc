#include "support/allocations.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <new>

namespace simdct::test {

Allocations& ThreadAllocations() {
  thread_local Allocations allocations;
  return allocations;
}

namespace {

constexpr std::size_t kHeader = alignof(std::max_align_t);  // holds the size

void* Allocate(std::size_t size) noexcept {
  Allocations& allocations = ThreadAllocations();
  allocations.largest = std::max(allocations.largest, size);
  auto* block = allocations.count++ == allocations.failing ? nullptr : static_cast<char*>(std::malloc(size + kHeader));
  if (block == nullptr) return nullptr;
  allocations.live_bytes += static_cast<std::ptrdiff_t>(size);
  std::memcpy(block, &size, sizeof(size));
  return block + kHeader;
}

void Release(void* pointer) noexcept {
  if (pointer == nullptr) return;
  char* block = static_cast<char*>(pointer) - kHeader;
  std::size_t size = 0;
  std::memcpy(&size, block, sizeof(size));
  ThreadAllocations().live_bytes -= static_cast<std::ptrdiff_t>(size);
  std::free(block);
}

}  // namespace
}  // namespace simdct::test

using simdct::test::Allocate;
using simdct::test::Release;

void* operator new(std::size_t size) {
  void* pointer = Allocate(size);
  if (pointer == nullptr) throw std::bad_alloc();
  return pointer;
}

void* operator new[](std::size_t size) { return operator new(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return Allocate(size); }
void* operator new[](std::size_t size, const std::nothrow_t& /*tag*/) noexcept { return Allocate(size); }
void operator delete(void* pointer) noexcept { Release(pointer); }
void operator delete[](void* pointer) noexcept { Release(pointer); }
void operator delete(void* pointer, std::size_t /*size*/) noexcept { Release(pointer); }
void operator delete[](void* pointer, std::size_t /*size*/) noexcept { Release(pointer); }
void operator delete(void* pointer, const std::nothrow_t& /*tag*/) noexcept { Release(pointer); }
void operator delete[](void* pointer, const std::nothrow_t& /*tag*/) noexcept { Release(pointer); }
