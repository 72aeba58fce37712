#include "support/pages.h"

#if defined(_WIN32)
#include <windows.h>
#elif !defined(__EMSCRIPTEN__)
#include <sys/mman.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <cstdlib>
#include <new>

namespace simdct::test {
namespace {

#if defined(__EMSCRIPTEN__)

std::size_t PageBytes() { return 256; }
char* Reserve(std::size_t bytes) { return std::fill_n(new char[bytes], bytes, '\xFF') - bytes; }
bool Allow(char* /*first*/, std::size_t /*bytes*/, bool /*writing*/) { return true; }

void Release(char* first, std::size_t bytes) {
  for (const char* fence : {first, first + bytes - PageBytes()}) {
    if (std::any_of(fence, fence + PageBytes(), [](char byte) { return byte != '\xFF'; })) std::abort();
  }
  delete[] first;
}

#elif defined(_WIN32)

std::size_t PageBytes() { return 4096; }
char* Reserve(std::size_t bytes) {
  return static_cast<char*>(VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_NOACCESS));
}
void Release(char* first, std::size_t /*bytes*/) { VirtualFree(first, 0, MEM_RELEASE); }

bool Allow(char* first, std::size_t bytes, bool writing) {
  DWORD before = 0;
  return VirtualProtect(first, bytes, writing ? PAGE_READWRITE : PAGE_READONLY, &before) != 0;
}

#else

std::size_t PageBytes() { return static_cast<std::size_t>(sysconf(_SC_PAGESIZE)); }
void Release(char* first, std::size_t bytes) { munmap(first, bytes); }
bool Allow(char* first, std::size_t bytes, bool writing) {
  return mprotect(first, bytes, PROT_READ | (writing ? PROT_WRITE : 0)) == 0;
}

char* Reserve(std::size_t bytes) {
  void* mapping = mmap(nullptr, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  return mapping != MAP_FAILED ? static_cast<char*>(mapping) : nullptr;
}

#endif

}  // namespace

FencedPages::FencedPages(std::size_t least_bytes)
    : page_(PageBytes()), size_((least_bytes + page_ - 1) / page_ * page_), mapping_(Reserve(size_ + 2 * page_)) {
  if (mapping_ == nullptr || (size_ != 0 && !Allow(begin(), size_, true))) throw std::bad_alloc();
}

FencedPages::~FencedPages() { Release(mapping_, size_ + 2 * page_); }

void FencedPages::ForbidWriting() {
  if (size_ != 0 && !Allow(begin(), size_, false)) throw std::bad_alloc();
}

}  // namespace simdct::test
