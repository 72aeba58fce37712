// Memory that touches an inaccessible page, so that one step outside it is a fault.

#ifndef SIMDCT_TESTS_SUPPORT_GUARDED_BUFFER_H_
#define SIMDCT_TESTS_SUPPORT_GUARDED_BUFFER_H_

#include <algorithm>
#include <cstddef>
#include <vector>

#include "support/pages.h"

namespace simdct::test {

enum class Guard { before, after };

template <class T>
class GuardedBuffer {
 public:
  GuardedBuffer(const std::vector<T>& values, Guard guard) : count_(values.size()), pages_(count_ * sizeof(T)) {
    data_ = reinterpret_cast<T*>(pages_.begin() + (guard == Guard::after ? pages_.size() - count_ * sizeof(T) : 0));
    std::copy(values.begin(), values.end(), data_);
  }

  T* data() { return data_; }
  std::vector<T> values() const { return {data_, data_ + count_}; }

  const T* ReadOnly() {
    pages_.ForbidWriting();
    return data_;
  }

 private:
  std::size_t count_;
  FencedPages pages_;
  T* data_ = nullptr;
};

}  // namespace simdct::test

#endif
