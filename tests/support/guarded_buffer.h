// Memory that touches an inaccessible page, so that one step outside it is a fault.

#ifndef SIMDCT_TESTS_SUPPORT_GUARDED_BUFFER_H_
#define SIMDCT_TESTS_SUPPORT_GUARDED_BUFFER_H_

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <new>
#include <vector>

namespace simdct::test {

enum class Guard { before, after };

template <class T>
class GuardedBuffer {
 public:
  GuardedBuffer(const std::vector<T>& values, Guard guard)
      : page_(static_cast<std::size_t>(sysconf(_SC_PAGESIZE))),
        count_(values.size()),
        usable_((count_ * sizeof(T) + page_ - 1) / page_ * page_),
        mapping_(
            static_cast<char*>(mmap(nullptr, usable_ + 2 * page_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {
    if (mapping_ == MAP_FAILED) throw std::bad_alloc();
    Protect(PROT_READ | PROT_WRITE);
    data_ = reinterpret_cast<T*>(mapping_ + page_ + (guard == Guard::after ? usable_ - count_ * sizeof(T) : 0));
    std::copy(values.begin(), values.end(), data_);
  }

  GuardedBuffer(const GuardedBuffer&) = delete;
  GuardedBuffer& operator=(const GuardedBuffer&) = delete;
  ~GuardedBuffer() { munmap(mapping_, usable_ + 2 * page_); }

  T* data() { return data_; }
  std::vector<T> values() const { return {data_, data_ + count_}; }

  const T* ReadOnly() {
    Protect(PROT_READ);
    return data_;
  }

 private:
  void Protect(int access) {
    if (usable_ != 0 && mprotect(mapping_ + page_, usable_, access) != 0) throw std::bad_alloc();
  }

  std::size_t page_, count_, usable_;
  char* mapping_;
  T* data_ = nullptr;
};

}  // namespace simdct::test

#endif
