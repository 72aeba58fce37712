#include "math/definition.h"

#include <iterator>

#include "base/cold.h"
#include "base/refuse.h"

namespace simdct::detail {

bool IsKind(Kind kind) { return static_cast<std::size_t>(kind) < std::size(kKindTraits); }

void RefuseKind(const std::string& subject, Kind kind) {
  Refuse(subject + " " + std::to_string(static_cast<int>(kind)) +
         ", but a kind is none, dct1 to dct8, dst1 to dst8, r2hc or hc2r");
}

const KindTraits& TraitsOf(Kind kind) { return kKindTraits[static_cast<std::size_t>(kind)]; }

std::uint64_t Sum::period() const {
  if (is_periodic()) return n;
  return static_cast<std::uint64_t>(2 * static_cast<std::int64_t>(n) + traits().twice_excess);
}

std::uint64_t Sum::TwiceInput(std::size_t j) const {
  return 2 * std::uint64_t{j} + static_cast<std::uint64_t>(traits().twice_a);
}

std::uint64_t Sum::TwiceOutput(std::size_t k) const {
  return 2 * std::uint64_t{k} + static_cast<std::uint64_t>(traits().twice_b);
}

std::size_t Sum::FirstSine(std::size_t j) const {
  if (kind == Kind::r2hc) return n / 2 + 1;
  return traits().sine || (kind == Kind::hc2r && j > n / 2) ? 0 : SIZE_MAX;
}

HeadTail Sum::InputWeight(std::size_t j) const {
  if (kind == Kind::r2hc || (TwiceInput(j) != 0 && TwiceInput(j) != period()))
    return {alternating && j % 2 == 1 ? -1.0 : 1.0, 0};
  return orthogonal ? kSqrtHalf : HeadTail{0.5, 0};
}

HeadTail Sum::OutputWeight(std::size_t k) const {
  return orthogonal && kind != Kind::hc2r && (TwiceOutput(k) == 0 || TwiceOutput(k) == period()) ? kSqrtHalf
                                                                                                 : HeadTail{1, 0};
}

SIMDCT_COLD std::string Sum::Describe() const {
  std::string whole = std::string(traits().name) + " of " + std::to_string(n);
  if (is_whole()) return whole;
  return whole + (inputs() < n ? " from " + std::to_string(inputs()) : " keeping " + std::to_string(outputs()));
}

}  // namespace simdct::detail
