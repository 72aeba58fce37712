// Whole pages of memory between two inaccessible ones.

#ifndef SIMDCT_TESTS_SUPPORT_PAGES_H_
#define SIMDCT_TESTS_SUPPORT_PAGES_H_

#include <cstddef>

namespace simdct::test {

// WebAssembly has no such pages. There the fences hold NaNs, and a write to one ends the program afterwards.
class FencedPages {
 public:
  explicit FencedPages(std::size_t least_bytes);
  FencedPages(const FencedPages&) = delete;
  FencedPages& operator=(const FencedPages&) = delete;
  ~FencedPages();

  char* begin() const { return mapping_ + page_; }
  std::size_t size() const { return size_; }
  void ForbidWriting();

 private:
  std::size_t page_, size_;
  char* mapping_;
};

}  // namespace simdct::test

#endif
