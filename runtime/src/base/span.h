// A view of consecutive elements, as std::span is not in C++17.

#ifndef SIMDCT_BASE_SPAN_H_
#define SIMDCT_BASE_SPAN_H_

#include <array>
#include <cstddef>

#include "base/assertions.h"

namespace simdct::detail {

template <class T>
class Span {
 public:
  constexpr Span() = default;
  constexpr Span(T* data, std::size_t size) : data_(data), size_(size) {}
  template <class U, std::size_t kSize>
  constexpr Span(const std::array<U, kSize>& array) : data_(array.data()), size_(kSize) {}

  constexpr T* begin() const { return data_; }
  constexpr T* end() const { return data_ + size_; }
  constexpr std::size_t size() const { return size_; }
  constexpr bool empty() const { return size_ == 0; }
  constexpr T& operator[](std::size_t index) const {
    SIMDCT_ASSERT(index < size_);
    return data_[index];
  }
  constexpr T& front() const { return data_[0]; }
  constexpr T& back() const { return data_[size_ - 1]; }
  constexpr Span from(std::size_t first) const { return {data_ + first, size_ - first}; }

 private:
  T* data_ = nullptr;
  std::size_t size_ = 0;
};

// The first element that passes `test`, or null.
template <class T, class Test>
T* FindIn(Span<T> elements, Test test) {
  for (T& element : elements) {
    if (test(element)) return &element;
  }
  return nullptr;
}

}  // namespace simdct::detail

#endif
