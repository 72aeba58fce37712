// The inverse of 8x8 blocks of bytes skips the work of zeros, and gives the same pixels as if it did not.
//
// In a photograph no branch on a block's zeros can be predicted. So a batch is sorted into three sets without a branch,
// and each set has its own kernel.

#if defined(SIMDCT_PIXELS_SKIPPING_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef SIMDCT_PIXELS_SKIPPING_INL_H_
#undef SIMDCT_PIXELS_SKIPPING_INL_H_
#else
#define SIMDCT_PIXELS_SKIPPING_INL_H_
#endif

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "pixels/kernels.h"
#include "pixels/narrowing-inl.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {

// The arguments of an inverse.
struct BlockRow {
  PixelTables tables;
  const std::int16_t* coefficients;
  std::uint8_t* pixels;
  std::ptrdiff_t pitch;

  HWY_INLINE const std::int16_t* CoefficientsOf(std::size_t block) const { return coefficients + 64 * block; }
  HWY_INLINE std::uint8_t* PixelsOf(std::size_t block) const { return pixels + 8 * block; }
};

// Some of 64 blocks, with a bit for each.
struct BlockSet {
  std::uint64_t bits;

  static HWY_INLINE BlockSet First(std::size_t count) { return {~std::uint64_t{0} >> (64 - count)}; }
  HWY_INLINE bool empty() const { return bits == 0; }

  HWY_INLINE std::size_t Take() {
    const std::size_t block = hwy::Num0BitsBelowLS1Bit_Nonzero64(bits);
    bits &= bits - 1;
    return block;
  }

  // Takes those that would be left over by groups of this size.
  HWY_INLINE BlockSet TakeSpare(std::size_t group) {
    const std::uint64_t all = bits;
    for (std::size_t spare = hwy::PopCount(bits) % group; spare != 0; --spare) Take();
    return {all ^ bits};
  }
};

// A block is low if the later four lines of its first pass are zero. It is also flat if it has only its mean.
struct SparseBits {
  std::uint64_t low, flat;
};

#if HWY_TARGET == HWY_SCALAR

HWY_INLINE SparseBits ClassifyOne(const std::int16_t* block) {
  std::uint64_t halves[2] = {static_cast<std::uint16_t>(block[1] | block[2] | block[3]), 0};
  HWY_UNROLL(16)
  for (int first = 4; first < 64; first += 4) {
    std::uint64_t four = 0;
    std::memcpy(&four, block + first, sizeof(four));
    halves[first / 32] |= four;
  }
  return {halves[1] == 0, (halves[0] | halves[1]) == 0};
}

HWY_INLINE SparseBits ClassifyFour(const std::int16_t* first, std::size_t spacing) {
  SparseBits four{};
  for (std::size_t i = 0; i < 4; ++i) {
    const SparseBits one = ClassifyOne(first + 64 * spacing * i);
    four = {four.low | one.low << i, four.flat | one.flat << i};
  }
  return four;
}

#else

using TwoRows = hn::CappedTag<std::int32_t, 8>;

// A block's rows without its mean, merged by OR.
HWY_INLINE hn::Vec<TwoRows> MergedRows(const std::int16_t* block) {
  const hn::Repartition<std::int16_t, TwoRows> d;
  alignas(32) static constexpr std::int16_t kMean[16] = {-1};
  auto merged = hn::AndNot(hn::Load(d, kMean), hn::LoadU(d, block));
  HWY_UNROLL(8)
  for (int first = 2 * kLanes<TwoRows>; first < 64; first += 2 * kLanes<TwoRows>)
    merged = hn::Or(merged, hn::LoadU(d, block + first));
  return hn::BitCast(TwoRows(), merged);
}

// Narrowing saturates, so it keeps what is not zero. Twice, it leaves a word of each block, with a half for each side.
HWY_INLINE SparseBits ClassifyFour(const std::int16_t* first, std::size_t spacing) {
  const TwoRows d;
  const auto join = [d](auto a, auto b) HWY_ATTR { return hn::BitCast(d, NarrowedInQuads<std::int16_t>(d, a, b)); };
  const auto block = [=](std::size_t i) HWY_ATTR { return MergedRows(first + 64 * spacing * i); };
  const auto joined = join(join(block(0), block(1)), join(block(2), block(3)));
  const auto words = hn::Or(QuadOf(d, joined, 0), QuadOf(d, joined, kLanes<TwoRows> / 4 - 1));
  const hn::Full128<std::int32_t> four;
  std::uint8_t low[8] = {};
  std::uint8_t flat[8] = {};
  hn::StoreMaskBits(four, hn::Eq(hn::ShiftRight<16>(words), hn::Zero(four)), low);
  hn::StoreMaskBits(four, hn::Eq(words, hn::Zero(four)), flat);
  return {low[0], flat[0]};
}

HWY_INLINE SparseBits ClassifyOne(const std::int16_t* block) {
  const auto merged = MergedRows(block);
  const auto row =
      hn::BitCast(hn::Full128<std::uint64_t>(),
                  hn::Or(QuadOf(TwoRows(), merged, 0), QuadOf(TwoRows(), merged, kLanes<TwoRows> / 4 - 1)));
  const std::uint64_t right = hn::GetLane(hn::UpperHalf(hn::Full64<std::uint64_t>(), row));
  return {right == 0, (hn::GetLane(row) | right) == 0};
}

#endif

// `Kernels` has Inverse<kLimits>, which skips nothing, and Dense and Low for sets. Low takes kAtOnce blocks at a time.
template <class Kernels>
struct SkippingInverse {
  static constexpr std::size_t kBatch = 64;
  static constexpr std::size_t kFewBlocks = 8 * Kernels::kAtOnce;

  static HWY_INLINE void Flat(const BlockRow row, BlockSet blocks) {
    using D = hn::CappedTag<float, 1>;
    const auto weight = hn::Set(D(), row.tables.dequantizer[0]);
    while (!blocks.empty()) {
      const std::size_t block = blocks.Take();
      const auto mean = RoundedProduct(hn::Set(D(), static_cast<float>(*row.CoefficientsOf(block))), weight);
      const std::int32_t colour = hn::GetLane(Rounded(D(), hn::Add(mean, hn::Set(D(), kMiddleByte))));
      const std::uint64_t eight = static_cast<std::uint64_t>(HWY_MIN(HWY_MAX(colour, 0), 255)) * 0x0101010101010101;
      const RowsInGroups<std::uint8_t, true> rows(row.PixelsOf(block), row.pitch);
      HWY_UNROLL(8)
      for (int line = 0; line < 8; ++line) std::memcpy(rows[line], &eight, sizeof(eight));
    }
  }

  static HWY_INLINE SparseBits Classify(const BlockRow& row, std::size_t count) {
    SparseBits all{};
    for (; count % 4 != 0; --count) {
      const SparseBits one = ClassifyOne(row.CoefficientsOf(count - 1));
      all = {all.low << 1 | one.low, all.flat << 1 | one.flat};
    }
    for (; count != 0; count -= 4) {
      const SparseBits four = ClassifyFour(row.CoefficientsOf(count - 4), 1);
      all = {all.low << 4 | four.low, all.flat << 4 | four.flat};
    }
    return all;
  }

  static HWY_NOINLINE void SortAndRun(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count,
                                      std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    const BlockRow row{tables, coefficients, pixels, pitch};
    const SparseBits sparse = Classify(row, count);
    BlockSet low{sparse.low & ~sparse.flat};
    low.TakeSpare(Kernels::kAtOnce);
    const BlockSet dense{BlockSet::First(count).bits & ~low.bits & ~sparse.flat};
    Flat(row, {sparse.flat});
    if (!low.empty()) Kernels::Low(row, low);
    if (!dense.empty()) Kernels::Dense(row, dense);
  }

  // Sorting would slow a busy picture down, so a sample of four blocks decides, in which a flat one counts twice.
  // The wider the vectors, the less a low block saves: on a Zen 5 at most a third with AVX2, and nothing with AVX-512.
  static HWY_INLINE bool IsWorthSorting(const std::int16_t* coefficients, std::size_t count) {
    if (count < kFewBlocks) return false;  // the missed branches would cost more than the zeros save
    const SparseBits sample = ClassifyFour(coefficients + count / 8 * 64, count / 4);
    return hwy::PopCount(sample.low << 4 | sample.flat) >= 3 * Kernels::kAtOnce / 2;
  }

  static HWY_NOINLINE void RunBatches(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count,
                                      std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    for (; count > kBatch; count -= kBatch, coefficients += 64 * kBatch, pixels += 8 * kBatch)
      Inverse(tables, coefficients, kBatch, pixels, pitch);
    Inverse(tables, coefficients, count, pixels, pitch);
  }

  static HWY_NOINLINE void Inverse(const PixelTables& tables, const std::int16_t* coefficients, std::size_t count,
                                   std::uint8_t* pixels, std::ptrdiff_t pitch) noexcept {
    if (count > kBatch) return RunBatches(tables, coefficients, count, pixels, pitch);
    if (IsWorthSorting(coefficients, count)) return SortAndRun(tables, coefficients, count, pixels, pitch);
    Kernels::template Inverse<false>(tables, coefficients, count, pixels, pitch);
  }
};

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
