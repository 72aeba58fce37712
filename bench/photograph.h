// The coefficients of a real JPEG. Some peers are faster where many are zero.

#ifndef SIMDCT_BENCH_PHOTOGRAPH_H_
#define SIMDCT_BENCH_PHOTOGRAPH_H_

#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

namespace simdct::bench {

// The brightness of the tests' photograph, as libjpeg encodes it. Its colours would have more zeros.
class Photograph {
 public:
  explicit Photograph(int quality);

  const std::vector<std::uint16_t>& steps() const { return steps_; }

  // Adjacent blocks from a random place, so that the CPU cannot learn their branches by heart.
  const std::int16_t* NextBlocks(std::size_t count) {
    const std::uint64_t places = coefficients_.size() / 64 - count;
    return coefficients_.data() + 64 * (random_() * places >> 32);
  }

 private:
  std::vector<std::uint16_t> steps_;
  std::vector<std::int16_t> coefficients_;
  std::linear_congruential_engine<std::uint32_t, 1664525, 1013904223, 0> random_;
};

}  // namespace simdct::bench

#endif
