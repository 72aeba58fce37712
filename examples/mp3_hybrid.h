// The hybrid filter bank of an MP3 decoder, after ISO/IEC 11172-3, 2.4.3.4.10. For each granule it takes 576 lines to
// 18 samples of each of 32 subbands, which lie side by side as the polyphase filter bank wants them.

#ifndef SIMDCT_EXAMPLES_MP3_HYBRID_H_
#define SIMDCT_EXAMPLES_MP3_HYBRID_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <simdct/simdct.hpp>
#include <string>
#include <vector>

namespace mp3 {

enum class BlockType { normal, start, three_short, stop };

class HybridSynthesis {
 public:
  static constexpr std::size_t kSubbands = 32, kLines = 18;

  explicit HybridSynthesis(const std::string& target = "")
      : all_(0, kSubbands, target), lowest_(0, 2, target), others_(2, kSubbands - 2, target) {
    scratch_.resize(std::max({all_.scratch_size(), lowest_.scratch_size(), others_.scratch_size()}));
    // The slope of a short window, between six zeros and six ones.
    std::fill_n(std::copy_n(short_.begin(), 6, steep_rise_.begin() + 6), 6, 1.0F);
    std::reverse_copy(steep_rise_.begin(), steep_rise_.end(), steep_fall_.begin());
  }

  // Line k of subband s is lines[18 s + k], and in a short block w it is lines[18 s + 3 k + w]. Its sample i is
  // samples[32 i + s]. In a mixed granule the two lowest subbands have normal blocks, whatever the type.
  void Run(const float* lines, BlockType type, bool is_mixed, float* samples) {
    if (is_mixed) Run(lowest_, lines, BlockType::normal, samples);
    Run(is_mixed ? others_ : all_, lines, type, samples);
    // The polyphase filter bank turns every other subband upside down.
    for (std::size_t i = 1; i < kLines; i += 2) {
      for (std::size_t s = 0; s < kSubbands; ++s) samples[kSubbands * i + s] *= s % 2 == 0 ? 1.0F : -1.0F;
    }
  }

 private:
  // The standard's sums lack simdct's factor of 2 / n.
  struct Subbands {
    Subbands(std::size_t first_subband, std::size_t subbands, const std::string& target)
        : first(first_subband),
          count(subbands),
          long_blocks(18, {count, kSubbands, 1, kLines}, {1, 9, 1, target}),
          short_blocks(6, {count, kSubbands, 1, kLines}, {1, 3, 3, target}) {}

    std::size_t scratch_size() const { return std::max(long_blocks.scratch_size(), short_blocks.scratch_size()); }

    std::size_t first, count;
    simdct::MdctBank<float> long_blocks, short_blocks;
  };

  void Run(const Subbands& subbands, const float* lines, BlockType type, float* samples) {
    lines += kLines * subbands.first;
    samples += subbands.first;
    float* overlap = overlap_.data() + subbands.first;
    if (type == BlockType::three_short) return RunShort(subbands, lines, overlap, samples);
    const float* rise = type == BlockType::stop ? steep_rise_.data() : long_.data();
    const float* fall = type == BlockType::start ? steep_fall_.data() : long_.data() + 18;
    subbands.long_blocks.inverse(lines, rise, fall, overlap, samples, scratch_.data());
  }

  // The three blocks start 6, 12 and 18 samples into the frame. The middle third of the overlap carries each to the
  // next.
  void RunShort(const Subbands& subbands, const float* lines, float* overlap, float* samples) {
    constexpr std::size_t kThird = 6 * kSubbands;
    float* carried = overlap + kThird;
    const auto run_block = [&](int block, float* out) {
      subbands.short_blocks.inverse(lines + block, short_.data(), short_.data() + 6, carried, out, scratch_.data());
    };
    run_block(0, samples + kThird);
    for (std::size_t row = 0; row < kThird; row += kSubbands) {
      float* last = overlap + 2 * kThird + row;
      std::copy_n(overlap + row, subbands.count, samples + row);
      std::transform(last, last + subbands.count, carried + row, carried + row, std::plus<>());
      std::fill_n(last, subbands.count, 0.0F);
    }
    run_block(1, samples + 2 * kThird);
    run_block(2, overlap);
  }

  Subbands all_, lowest_, others_;
  std::vector<float> long_ = simdct::sine_window<float>(36), short_ = simdct::sine_window<float>(12);
  std::array<float, kLines> steep_rise_{}, steep_fall_{};
  std::array<float, kLines * kSubbands> overlap_{};
  std::vector<float> scratch_;
};

}  // namespace mp3

#endif
