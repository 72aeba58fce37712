// The memory that contenders work on, and the check of their results.

#ifndef SIMDCT_BENCH_BUFFERS_H_
#define SIMDCT_BENCH_BUFFERS_H_

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace simdct::bench {

// Starts `offset` elements after a page boundary, so that every contender meets the same cache sets.
template <class T>
class Buffer {
 public:
  explicit Buffer(std::size_t size, std::size_t offset = 0) : size_(size), storage_(size + offset + kPage / sizeof(T)) {
    const std::size_t misalignment = reinterpret_cast<std::uintptr_t>(storage_.data()) % kPage;
    data_ = storage_.data() + (kPage - misalignment) % kPage / sizeof(T) + offset;
  }

  T* data() { return data_; }
  const T* data() const { return data_; }
  std::size_t size() const { return size_; }

  void FillWithNoise() {
    std::mt19937_64 random(size_);
    for (std::size_t i = 0; i < size_; ++i)
      data_[i] = static_cast<T>(static_cast<double>(random() >> 11) * 0x1p-52 - 1);
  }

 private:
  static constexpr std::size_t kPage = 4096;

  std::size_t size_;
  std::vector<T> storage_;
  T* data_;
};

// Input, output and scratch start in different parts of a page, as they would from an allocator.
template <class T>
struct Buffers {
  Buffer<T> in, out, scratch;

  Buffers(std::size_t in_size, std::size_t out_size, std::size_t scratch_size = 0, std::size_t offset_bytes = 0)
      : in(in_size, offset_bytes / sizeof(T)),
        out(out_size, (2048 + offset_bytes) / sizeof(T)),
        scratch(scratch_size, (1024 + offset_bytes) / sizeof(T)) {
    in.FillWithNoise();
  }
};

// Ends the run unless `actual` is `expected`, to rounding.
template <class T>
void Require(const Buffer<T>& actual, const Buffer<T>& expected, const std::string& name) {
  double error = 0;
  double energy = 0;
  for (std::size_t i = 0; i < expected.size(); ++i) {
    error += std::pow(actual.data()[i] - expected.data()[i], 2);
    energy += std::pow(expected.data()[i], 2);
  }
  if (energy > 0 && std::sqrt(error / energy) < 20 * std::numeric_limits<T>::epsilon()) return;
  throw std::runtime_error(name + " disagrees with its peer, and is not timed");
}

}  // namespace simdct::bench

#endif
