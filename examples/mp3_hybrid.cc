// Runs MP3's hybrid filter bank on every target, and prints how far it is from the standard's formulas.

#include "mp3_hybrid.h"

#include <cmath>
#include <cstdio>
#include <exception>
#include <random>

namespace {

using mp3::BlockType;
using Granule = std::array<float, 576>;
constexpr double kPi = 3.14159265358979323846;

double LongWindow(BlockType type, int i) {
  if (type == BlockType::stop) return LongWindow(BlockType::start, 35 - i);
  if (type == BlockType::normal || i < 18) return std::sin(kPi / 36 * (i + 0.5));
  return i < 24 ? 1 : i < 30 ? std::sin(kPi / 12 * (i - 18 + 0.5)) : 0;
}

// Value i of the 2n that n lines give.
double Imdct(const float* lines, std::ptrdiff_t stride, int n, int i) {
  double sum = 0;
  for (int k = 0; k < n; ++k) sum += lines[k * stride] * std::cos(kPi / (4 * n) * (2 * i + 1 + n) * (2 * k + 1));
  return sum;
}

double Windowed(const float* lines, BlockType type, int i) {
  if (type != BlockType::three_short) return LongWindow(type, i) * Imdct(lines, 1, 18, i);
  double sum = 0;
  for (int block = 0; block < 3; ++block) {
    const int j = i - 6 - 6 * block;
    if (j >= 0 && j < 12) sum += std::sin(kPi / 12 * (j + 0.5)) * Imdct(lines + block, 3, 6, j);
  }
  return sum;
}

// The granules have random types, so every type follows every other.
double LargestError(const std::string& target) {
  mp3::HybridSynthesis synthesis(target);
  std::mt19937 random(1);
  std::array<std::array<double, 18>, 32> overlaps{};
  double largest = 0;
  for (int granule = 0; granule < 200; ++granule) {
    Granule lines{};
    Granule samples{};
    for (float& line : lines) line = static_cast<float>(random() % 2001) / 1000 - 1;
    const auto type = static_cast<BlockType>(random() % 4);
    const bool is_mixed = random() % 3 == 0;
    synthesis.Run(lines.data(), type, is_mixed, samples.data());
    for (std::size_t subband = 0; subband < 32; ++subband) {
      const BlockType own = is_mixed && subband < 2 ? BlockType::normal : type;
      for (std::size_t i = 0; i < 18; ++i) {
        const double sum = overlaps[subband][i] + Windowed(&lines[18 * subband], own, static_cast<int>(i));
        overlaps[subband][i] = Windowed(&lines[18 * subband], own, static_cast<int>(i + 18));
        const double error = std::abs(samples[32 * i + subband] - (subband % 2 == 1 && i % 2 == 1 ? -sum : sum));
        if (std::isnan(error) || error > largest) largest = error;
      }
    }
  }
  return largest;
}

}  // namespace

int main() {
  try {
    for (const std::string& target : simdct::targets())
      std::printf("%s: the largest error is %.1e\n", target.c_str(), LargestError(target));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
  return 0;
}
