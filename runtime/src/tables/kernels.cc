// Compiles the filling of tables for each target. All arithmetic is on doubles, whatever the table holds.

#include "cpu/highway_config.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "tables/kernels.cc"
#include <hwy/foreach_target.h>
// Before any arithmetic.
#include "simd/contraction-inl.h"

#include <algorithm>

#include "generated/circle.h"
#include "simd/kernel_table-inl.h"
#include "simd/vectors-inl.h"
#include "tables/kernels.h"

HWY_BEFORE_NAMESPACE();
namespace simdct::detail::HWY_NAMESPACE {
namespace {

// Real is double. As a parameter it keeps this class from being compiled where a target has no such vectors.
template <class T, class Real = double>
class Roots {
  using D = hn::CappedTag<Real, 4>;  // a point of the circle is four doubles
  using V = hn::Vec<D>;
  static constexpr std::size_t kWidth = kLanes<D>;
  static constexpr bool kHasTails = std::is_same_v<T, double>;
  static constexpr std::size_t kBlock = kRootBlock / kWidth;  // vectors

 public:
  template <int kTerms>
  static void FillQuadratic(const RootRun<T>& run, const RootNumbers* numbers) {
    const V order = Set(run.order);
    const V reciprocal = Set(run.reciprocal);
    const V lanes = hn::Iota(D(), 0);
    V number[kTerms];
    V step[kTerms];
    for (int term = 0; term < kTerms; ++term) {
      const auto [square, linear, constant] = numbers[term];
      number[term] = hn::MulAdd(hn::MulAdd(Set(square), lanes, Set(linear)), lanes, Set(constant));
      step[term] = hn::MulAdd(Set(2 * square * kWidth), lanes, Set((square * kWidth + linear) * kWidth));
    }
    for (std::size_t first = run.first; first < run.last; first += kBlock * kWidth) {
      const std::size_t vectors = std::min(kBlock, (run.last - first + kWidth - 1) / kWidth);
      Block block;
      for (int term = 0; term < kTerms; ++term) {
        const V change = Set(2 * numbers[term].square * kWidth * kWidth);
        Angles angles;
        for (std::size_t v = 0; v < vectors; ++v) {
          angles.Put(v, number[term], order, reciprocal);
          number[term] = hn::Add(number[term], step[term]);
          step[term] = hn::Add(step[term], change);
        }
        // Within a block the numbers stay below 2^45.
        number[term] = Reduced(number[term], order, reciprocal);
        step[term] = Reduced(step[term], order, reciprocal);
        Evaluate(angles, vectors, /*adds=*/term != 0, block);
      }
      Write(run, block, first, vectors);
    }
  }

  static void FillListed(const RootRun<T>& run, const double* numbers) {
    const std::size_t vectors = (run.last - run.first + kWidth - 1) / kWidth;
    Angles angles;
    for (std::size_t v = 0; v < vectors; ++v)
      angles.Put(v, hn::LoadU(D(), numbers + v * kWidth), Set(run.order), Set(run.reciprocal));
    Block block;
    Evaluate(angles, vectors, /*adds=*/false, block);
    Write(run, block, run.first, vectors);
  }

 private:
  static HWY_INLINE V Set(double value) { return hn::Set(D(), value); }

  // Each stage is a loop of its own, as one long chain of steps would leave the CPU waiting.
  struct Angles {
    // Both products are whole numbers below 2^53, so their difference is exact.
    HWY_INLINE void Put(std::size_t v, V number, V order, V reciprocal) {
      const V scaled = hn::Mul(number, Set(circle::kSize));
      const V nearest = hn::Round(hn::Mul(scaled, reciprocal));
      const hn::Rebind<std::int32_t, D> integers;
      hn::StoreU(hn::DemoteTo(integers, nearest), integers, points + v * kWidth);
      const V radians = hn::Mul(reciprocal, Set(static_cast<double>(circle::kStep)));
      hn::Store(hn::Mul(hn::NegMulAdd(nearest, order, scaled), radians), D(), rests + v * kWidth);
    }

    HWY_ALIGN Real rests[kBlock * kWidth];
    std::int32_t points[kBlock * kWidth];
  };

  // By the real and the imaginary part. For float the heads are the whole values.
  struct Block {
    HWY_ALIGN Real heads[2][kBlock * kWidth];
    HWY_ALIGN Real tails[2][kBlock * kWidth];
  };

  static HWY_INLINE V Reduced(V number, V order, V reciprocal) {
    return hn::NegMulAdd(hn::Round(hn::Mul(number, reciprocal)), order, number);
  }

  // The head and the tail of the cosines, then of the sines.
  static HWY_INLINE void LoadPoints(const std::int32_t* points, V* parts) {
    HWY_UNROLL(4)
    for (std::size_t lane = 0; lane < kWidth; ++lane) {
      const auto* point =
          reinterpret_cast<const Real*>(circle::kPoints + static_cast<std::uint32_t>(points[lane]) % circle::kSize);
      HWY_UNROLL(4)
      for (std::size_t part = 0; part < 4; part += kWidth) parts[part + lane] = hn::Load(D(), point + part);
    }
    HWY_UNROLL(4)
    for (std::size_t part = 0; part < 4; part += kWidth) Transpose(D(), parts + part);
  }

  static HWY_NOINLINE void Evaluate(const Angles& angles, std::size_t vectors, bool adds, Block& block) {
    for (std::size_t i = 0; i < vectors * kWidth; i += kWidth) {
      const V rest = hn::Load(D(), angles.rests + i);
      const V squared = hn::Mul(rest, rest);
      V cosine = Set(1.0 / 24);
      V sine = Set(-1.0 / 6);
      if constexpr (kHasTails) {
        cosine = hn::MulAdd(squared, Set(-1.0 / 720), cosine);
        sine = hn::MulAdd(squared, hn::MulAdd(squared, Set(-1.0 / 5040), Set(1.0 / 120)), sine);
      }
      cosine = hn::Mul(squared, hn::MulAdd(squared, cosine, Set(-1.0 / 2)));  // less 1
      sine = hn::MulAdd(hn::Mul(rest, squared), sine, rest);
      V point[4];
      LoadPoints(angles.points + i, point);
      const V re = hn::Add(point[0], point[1]);
      const V im = hn::Add(point[2], point[3]);
      const V sums[2] = {hn::NegMulAdd(im, sine, hn::MulAdd(re, cosine, kHasTails ? point[1] : re)),
                         hn::MulAdd(re, sine, hn::MulAdd(im, cosine, kHasTails ? point[3] : im))};
      HWY_UNROLL(2)
      for (int part = 0; part < 2; ++part) {
        Keep(kHasTails ? point[2 * part] : sums[part], adds, block.heads[part] + i);
        if constexpr (kHasTails) Keep(sums[part], adds, block.tails[part] + i);
      }
    }
  }

  static HWY_INLINE void Keep(V value, bool adds, Real* to) {
    hn::Store(adds ? hn::Add(value, hn::Load(D(), to)) : value, D(), to);
  }

  static HWY_INLINE auto WithGain(const Block& block, int part, std::size_t i, HeadTail gain) {
    const V head = hn::Load(D(), block.heads[part] + i);
    const V whole_gain = Set(static_cast<double>(gain));
    if constexpr (kHasTails) {
      const V tail = hn::MulAdd(head, Set(gain.tail), hn::Mul(hn::Load(D(), block.tails[part] + i), whole_gain));
      return hn::MulAdd(head, Set(gain.head), tail);
    } else {
      return hn::DemoteTo(hn::Rebind<T, D>(), hn::Mul(head, whole_gain));
    }
  }

  static HWY_NOINLINE void Write(const RootRun<T>& run, const Block& block, std::size_t first, std::size_t vectors) {
    const hn::Rebind<T, D> d;
    const TablePlace<T> place = run.place;
    const HeadTail gain = run.gain;
    const std::size_t count = std::min(vectors * kWidth, run.last - first);
    std::size_t lane = first & (place.lanes - 1);
    T* group = place.real_parts + (first >> hwy::Num0BitsBelowLS1Bit_Nonzero64(place.lanes)) * place.pitch;
    const auto advance = [&](std::size_t entries) HWY_ATTR {
      lane = (lane + entries) & (place.lanes - 1);
      if (lane == 0) group += place.pitch;
    };
    // The real part comes last, so it stays where only that is wanted.
    std::size_t i = 0;
    if (place.lanes >= kWidth && lane % kWidth == 0) {
      for (; i + kWidth <= count; i += kWidth, advance(kWidth)) {
        hn::StoreU(WithGain(block, 1, i, gain), d, group + lane + place.imaginary_offset);
        hn::StoreU(WithGain(block, 0, i, gain), d, group + lane);
      }
    }
    for (; i < count; i += kWidth) {
      T parts[2][kWidth];
      for (int part = 0; part < 2; ++part) hn::StoreU(WithGain(block, part, i, gain), d, parts[part]);
      for (std::size_t j = 0; j < kWidth && i + j < count; ++j, advance(1)) {
        group[lane + place.imaginary_offset] = parts[1][j];
        group[lane] = parts[0][j];
      }
    }
  }
};

}  // namespace

template <class T>
constexpr RootKernels<T> MakeTable(TableTag<RootKernels<T>> /*tag*/) {
  return {&Roots<T>::template FillQuadratic<1>, &Roots<T>::template FillQuadratic<2>, &Roots<T>::FillListed};
}

}  // namespace simdct::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
SIMDCT_EXPORT_TABLE_OF_DOUBLE(RootKernels<float>)
SIMDCT_EXPORT_TABLE_OF_DOUBLE(RootKernels<double>)
#endif
