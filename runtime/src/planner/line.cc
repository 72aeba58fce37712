#include "planner/line.h"

#include <algorithm>
#include <array>
#include <utility>

#include "algorithms/chirp/chirp.h"
#include "algorithms/columns/columns.h"
#include "algorithms/matrix/matrix.h"
#include "algorithms/matrix/table.h"
#include "algorithms/padded/padded.h"
#include "algorithms/periodic/periodic.h"
#include "algorithms/split/dual.h"
#include "algorithms/split/spine.h"
#include "algorithms/split/unrolled.h"
#include "base/integers.h"
#include "generated/registry.h"

namespace simdct::detail {
namespace {

template <class T>
const Target& WidestFor(const LineProblem& line) {
  return WidestWithin<T>(line.targets, line.sum.outputs());
}

// For a line of type I to IV.
template <class T>
std::optional<SplitShape> AnyBestSplit(const LineProblem& line) {
  return WithType(line.sum, [&](auto type) { return line.BestSplit<T, std::min(type(), 4)>(); });
}

// An estimate of the instructions, to compare with a SplitShape's. Each multiply-add loads its weights.
template <class T>
double MatrixCost(const LineProblem& line) {
  const std::size_t lanes = WidestFor<T>(line).template Lanes<T>();
  const MatrixShape shape(line.sum, lanes);
  return (shape.slots > kLineVectors * lanes ? 2.4 : 1.6) * static_cast<double>(shape.work) /
         static_cast<double>(lanes);
}

template <class T, int kType>
const ColumnCodelet<T>* ScalarCodelet(const LineProblem& line) {
  return FindCodelet<T>(line.sum, ScalarKernels<CodeletKernels<T, kType>>());
}

// On the scalar target, 32 points are twice as fast as by a split.
template <class T, int kType>
constexpr LineSolver<T> ByScalarCodelet() {
  return {"scalar codelet", [](const LineProblem& line) { return ScalarCodelet<T, kType>(line) != nullptr; },
          [](const LineProblem& line) { return WidestFor<T>(line).is_scalar(); },
          [](const LineProblem& line) {
            return MakeCodeletLine(line.sum, line.targets.back(), *ScalarCodelet<T, kType>(line));
          }};
}

// On a Zen 3 it gains 6 to 56% at 16 points, and is 2.4 to 2.9 times as fast as a split at 64 floats.
template <class T, int kType>
constexpr LineSolver<T> ByDualSplit() {
  return {"dual split",
          [](const LineProblem& line) { return FindDual<T, kType>(line.sum, line.targets.front()) != nullptr; },
          &Always,
          [](const LineProblem& line) {
            return MakeDual(line.sum, line.targets.front(), *FindDual<T, kType>(line.sum, line.targets.front()));
          },
          Method::one_kernel};
}

// On a Zen 3 it is 1.5 to 2.7 times as fast as the passes from 32 to 128 points, and 1.1 to 1.4 times at 256 and 512.
template <class T, int kType>
constexpr LineSolver<T> ByUnrolledSplit() {
  return {"unrolled split",
          [](const LineProblem& line) { return FindUnrolled<T, kType>(line.sum, line.targets.front()) != nullptr; },
          &Always,
          [](const LineProblem& line) {
            return MakeUnrolled(line.sum, line.targets.front(),
                                *FindUnrolled<T, kType>(line.sum, line.targets.front()));
          },
          Method::one_kernel};
}

template <class T, int kType>
constexpr LineSolver<T> BySplit() {
  return {"split", [](const LineProblem& line) { return line.BestSplit<T, kType>().has_value(); },
          [](const LineProblem& line) {
            constexpr double kCalls = 100;
            return line.BestSplit<T, kType>()->cost + kCalls <
                   (line.sum.n <= registry::kLongestMatrix ? MatrixCost<T>(line)
                                                           : PackedChirpCost<T>(line.sum, line.targets.front()));
          },
          [](const LineProblem& line) {
            const SplitShape& shape = *line.BestSplit<T, kType>();
            StepPtr<T> spine;
            if constexpr (kType == 1) spine = PlanLine<T>(SpineSum(line.sum, shape.cross_radix), line.targets);
            return MakeSplit(line.sum, shape, SplitKernelsFor<T, kType>(*shape.target), std::move(spine));
          },
          Method::split};
}

template <class T, int kType>
constexpr LineSolver<T> ByMatrix() {
  return {"matrix", [](const LineProblem& line) { return line.sum.n <= registry::kLongestMatrix; }, &Always,
          [](const LineProblem& line) { return MakeMatrixLine<T, (kType < 4)>(line.sum, WidestFor<T>(line)); },
          Method::matrix};
}

template <class T>
constexpr LineSolver<T> ByPackedChirp() {
  return {"packed chirp-z", [](const LineProblem& line) { return line.sum.n >= 2; }, &Always,
          [](const LineProblem& line) { return MakePackedChirp<T>(line.sum, line.targets.front()); }};
}

// On a Zen 3 it is 1.5 to 2.2 times as fast as a chirp-z where the period has small factors.
template <class T>
constexpr LineSolver<T> ByPadding() {
  return {"padding", [](const LineProblem& line) { return line.sum.n >= 2; },
          [](const LineProblem& line) {
            const auto split = AnyBestSplit<T>({PaddedSum(line.sum), line.targets});
            return split && split->cost < ChirpCost<T>(line.sum, WidestFor<T>(line));
          },
          [](const LineProblem& line) {
            return MakePadded(line.sum, WidestFor<T>(line), PlanLine<T>(PaddedSum(line.sum), line.targets));
          }};
}

template <class T>
constexpr LineSolver<T> ByChirp() {
  return {
      "chirp-z", [](const LineProblem& line) { return line.sum.n >= 2; }, &Always,
      [](const LineProblem& line) { return MakeChirp<T>(line.sum, WidestWithin<T>(line.targets, line.sum.n - 1)); }};
}

// A rotation would serve an even length too. On a Xeon with AVX-512 this is up to 1.6 times as fast.
template <class T>
constexpr LineSolver<T> ByFolding() {
  return {"folded to type I", [](const LineProblem& line) { return line.sum.n >= 4 && line.sum.n % 2 == 0; },
          [](const LineProblem& line) { return MatrixCost<T>(line) > 110; },
          [](const LineProblem& line) {
            const auto [cosines, sines] = FoldedSums(line.sum);
            return MakeFolded(line.sum, WidestWithin<T>(line.targets, ComplexBins(line.sum.n)),
                              PlanLine<T>(cosines, line.targets), PlanLine<T>(sines, line.targets));
          }};
}

template <class T>
constexpr LineSolver<T> ByRotating() {
  return {"rotated from type II", [](const LineProblem& line) { return line.sum.n >= 3 && line.sum.n % 2 == 1; },
          [](const LineProblem& line) { return MatrixCost<T>(line) > 300; },
          [](const LineProblem& line) {
            return MakeRotated(line.sum, WidestWithin<T>(line.targets, ComplexBins(line.sum.n)),
                               PlanLine<T>(RotatedSum(line.sum), line.targets));
          }};
}

template <class T, int kType>
constexpr auto LineList() {
  if constexpr (kType == 1) {
    return std::array{ByScalarCodelet<T, 1>(), ByUnrolledSplit<T, 1>(), BySplit<T, 1>(), ByMatrix<T, kType>(),
                      ByPackedChirp<T>()};
  } else if constexpr (kType <= 4) {
    return std::array{ByScalarCodelet<T, kType>(), ByDualSplit<T, kType>(), ByUnrolledSplit<T, kType>(),
                      BySplit<T, kType>(),         ByMatrix<T, kType>(),    ByPackedChirp<T>()};
  } else if constexpr (kType == kPeriodicType) {
    return std::array{ByFolding<T>(), ByRotating<T>(), ByMatrix<T, kType>()};
  } else {
    return std::array{ByMatrix<T, kType>(), ByPadding<T>(), ByChirp<T>()};
  }
}

}  // namespace

template <class T, int kType>
Span<const LineSolver<T>> LineSolvers() {
  static constexpr auto kSolvers = LineList<T, kType>();
  return kSolvers;
}

template <class T>
Span<const LineSolver<T>> LineSolversFor(const Sum& sum) {
  return WithType(sum, [](auto type) { return LineSolvers<T, type()>(); });
}

template <class T>
bool LineFillsVectors(const Sum& sum, Targets targets) {
  constexpr std::size_t kShortestGoodSplit = 112;  // below it, the calls and the edges weigh too much
  if (sum.is_periodic())
    return sum.n >= 128 && LineFillsVectors<T>(sum.n % 2 == 0 ? FoldedSums(sum).cosines : RotatedSum(sum), targets);
  const LineProblem line{sum.Whole(), targets};
  const Method method = Choose(LineSolversFor<T>(line.sum), line)->method;
  if (method != Method::split) return method == Method::one_kernel;
  const auto split = AnyBestSplit<T>(line);
  return split->target == targets.begin() && sum.n >= kShortestGoodSplit;
}

template bool LineFillsVectors<float>(const Sum&, Targets);
template bool LineFillsVectors<double>(const Sum&, Targets);
template Span<const LineSolver<float>> LineSolvers<float, 4>();
template Span<const LineSolver<double>> LineSolvers<double, 4>();
template Span<const LineSolver<float>> LineSolversFor<float>(const Sum&);
template Span<const LineSolver<double>> LineSolversFor<double>(const Sum&);

}  // namespace simdct::detail
