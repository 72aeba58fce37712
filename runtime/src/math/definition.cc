#include "math/definition.h"

#include <array>

#include "base/refuse.h"

namespace simdct::detail {
namespace {

constexpr std::array<KindTraits, 17> kTraits = {{
    {"none", 0, false, 0, 0, 0, Kind::none},
    {"dct1", 1, false, 0, 0, -2, Kind::dct1},
    {"dct2", 2, false, 1, 0, 0, Kind::dct3},
    {"dct3", 3, false, 0, 1, 0, Kind::dct2},
    {"dct4", 4, false, 1, 1, 0, Kind::dct4},
    {"dct5", 5, false, 0, 0, -1, Kind::dct5},
    {"dct6", 6, false, 1, 0, -1, Kind::dct7},
    {"dct7", 7, false, 0, 1, -1, Kind::dct6},
    {"dct8", 8, false, 1, 1, 1, Kind::dct8},
    {"dst1", 1, true, 2, 2, 2, Kind::dst1},
    {"dst2", 2, true, 1, 2, 0, Kind::dst3},
    {"dst3", 3, true, 2, 1, 0, Kind::dst2},
    {"dst4", 4, true, 1, 1, 0, Kind::dst4},
    {"dst5", 5, true, 2, 2, 1, Kind::dst5},
    {"dst6", 6, true, 1, 2, 1, Kind::dst7},
    {"dst7", 7, true, 2, 1, 1, Kind::dst6},
    {"dst8", 8, true, 1, 1, -1, Kind::dst8},
}};

}  // namespace

bool IsKind(Kind kind) { return static_cast<std::size_t>(kind) < kTraits.size(); }

void RefuseKind(const std::string& subject, Kind kind) {
  Refuse(subject + " " + std::to_string(static_cast<int>(kind)) + ", but a kind is none, dct1 to dct8 or dst1 to dst8");
}

const KindTraits& TraitsOf(Kind kind) { return kTraits[static_cast<std::size_t>(kind)]; }

std::uint64_t Sum::period() const {
  return static_cast<std::uint64_t>(2 * static_cast<std::int64_t>(n) + traits().twice_excess);
}

std::uint64_t Sum::TwiceInput(std::size_t j) const {
  return 2 * std::uint64_t{j} + static_cast<std::uint64_t>(traits().twice_a);
}

std::uint64_t Sum::TwiceOutput(std::size_t k) const {
  return 2 * std::uint64_t{k} + static_cast<std::uint64_t>(traits().twice_b);
}

HeadTail Sum::InputWeight(std::size_t j) const {
  if (TwiceInput(j) != 0 && TwiceInput(j) != period()) return {alternating && j % 2 == 1 ? -1.0 : 1.0, 0};
  return orthogonal ? kSqrtHalf : HeadTail{0.5, 0};
}

HeadTail Sum::OutputWeight(std::size_t k) const {
  return orthogonal && (TwiceOutput(k) == 0 || TwiceOutput(k) == period()) ? kSqrtHalf : HeadTail{1, 0};
}

std::string Sum::Describe() const {
  std::string whole = std::string(traits().name) + " of " + std::to_string(n);
  if (is_whole()) return whole;
  return whole + (inputs() < n ? " from " + std::to_string(inputs()) : " keeping " + std::to_string(outputs()));
}

}  // namespace simdct::detail
