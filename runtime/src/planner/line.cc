#include "planner/line.h"

#include <array>
#include <string_view>
#include <utility>

#include "algorithms/chirp/chirp.h"
#include "algorithms/columns/columns.h"
#include "algorithms/matrix/matrix.h"
#include "algorithms/padded/padded.h"
#include "algorithms/split/dual.h"
#include "algorithms/split/spine.h"
#include "algorithms/split/unrolled.h"
#include "base/integers.h"
#include "cpu/tuned_radices.h"
#include "generated/registry.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

constexpr const char* kSplitName = "split";
constexpr const char* kDualName = "dual split";
constexpr const char* kUnrolledName = "unrolled split";

template <class T>
const Target& WidestFor(const LineProblem& line) {
  return WidestWithin<T>(line.targets, line.sum.outputs());
}

// An estimate of the instructions, to compare with a SplitShape's. Beyond four vectors each has a single chain of sums.
template <class T>
double MatrixCost(const LineProblem& line) {
  const std::size_t vectors = DivideUp(line.sum.outputs(), WidestFor<T>(line).template Lanes<T>());
  return static_cast<double>(line.sum.inputs() * vectors) * (vectors > 4 ? 1.35 : 1);
}

template <class T>
std::optional<SplitShape> TunedSplit(const Sum& sum, const Target& target) {
  const std::size_t size = sum.half_period();
  if (!IsPowerOfTwo(size)) return std::nullopt;
  for (const TunedRadices& tuned : kTunedRadices) {
    if (tuned.vector_bytes == target.vector_bytes && tuned.element_bytes == sizeof(T) &&
        tuned.type_four == (sum.type() == 4) && tuned.first <= size && size <= tuned.last) {
      return SplitShape{&target, tuned.cross, {tuned.outer, tuned.leaf}, 0};
    }
  }
  return std::nullopt;
}

template <class T, int kType>
const std::optional<SplitShape>& BestSplit(const LineProblem& line) {
  std::optional<SplitShape>& best = line.best_split;
  if (std::exchange(line.has_searched, true) || (best = TunedSplit<T>(line.sum, line.targets.front()))) return best;
  for (const Target& target : line.targets) {
    // The scalar target's kernels would only be chosen for want of others, and vector code does better.
    if (target.is_scalar() && line.targets.size() > 1) break;
    // Borrowed from a wider target, 128-bit kernels are those without fused multiply-adds.
    const double handicap = target.vector_bytes == 16 && &target != line.targets.begin() ? 1.25 : 1;
    for (SplitShape shape : SplitShapes(line.sum, target, SplitKernelsFor<T, kType>(target))) {
      shape.cost *= handicap;
      if (!best || shape.cost < best->cost) best = shape;
    }
    const std::size_t lanes = target.Lanes<T>();
    if (best && line.sum.n >= 8 * lanes * lanes) break;
  }
  return best;
}

template <class T, int kType>
const ColumnCodelet<T>* ScalarCodelet(const LineProblem& line) {
  return FindCodelet<T>(line.sum, ScalarKernels<CodeletKernels<T, kType>>());
}

template <class T, int kType>
constexpr LineSolver<T> ByScalarCodelet() {
  return {"scalar codelet", [](const LineProblem& line) { return ScalarCodelet<T, kType>(line) != nullptr; },
          [](const LineProblem& line) { return WidestFor<T>(line).is_scalar(); },
          [](const LineProblem& line) {
            return MakeCodeletLine(line.sum, line.targets.back(), *ScalarCodelet<T, kType>(line));
          }};
}

template <class T, int kType>
constexpr LineSolver<T> ByDualSplit() {
  return {kDualName,
          [](const LineProblem& line) { return FindDual<T, kType>(line.sum, line.targets.front()) != nullptr; },
          &Always,
          [](const LineProblem& line) {
            return MakeDual(line.sum, line.targets.front(), *FindDual<T, kType>(line.sum, line.targets.front()));
          }};
}

template <class T, int kType>
constexpr LineSolver<T> ByUnrolledSplit() {
  return {kUnrolledName,
          [](const LineProblem& line) { return FindUnrolled<T, kType>(line.sum, line.targets.front()) != nullptr; },
          &Always,
          [](const LineProblem& line) {
            return MakeUnrolled(line.sum, line.targets.front(),
                                *FindUnrolled<T, kType>(line.sum, line.targets.front()));
          }};
}

template <class T, int kType>
constexpr LineSolver<T> BySplit() {
  return {kSplitName, [](const LineProblem& line) { return BestSplit<T, kType>(line).has_value(); },
          [](const LineProblem& line) {
            constexpr double kCalls = 100;
            const Target& target = line.targets.front();
            return BestSplit<T, kType>(line)->cost + kCalls <
                   (line.sum.n <= registry::kLongestMatrix ? MatrixCost<T>(line)
                                                           : PackedChirpCost(line.sum, target.Lanes<T>(), target));
          },
          [](const LineProblem& line) {
            const SplitShape& shape = *BestSplit<T, kType>(line);
            StepPtr<T> spine;
            if constexpr (kType == 1) spine = PlanLine<T>(SpineSum(line.sum, shape.cross_radix), line.targets);
            return MakeSplit(line.sum, shape, SplitKernelsFor<T, kType>(*shape.target), std::move(spine));
          }};
}

template <class T>
constexpr LineSolver<T> ByMatrix() {
  return {"matrix", [](const LineProblem& line) { return line.sum.n <= registry::kLongestMatrix; }, &Always,
          [](const LineProblem& line) { return MakeMatrixLine<T>(line.sum, WidestFor<T>(line)); }};
}

template <class T>
constexpr LineSolver<T> ByPackedChirp() {
  return {"packed chirp-z", [](const LineProblem& line) { return line.sum.n >= 2; }, &Always,
          [](const LineProblem& line) { return MakePackedChirp<T>(line.sum, line.targets.front()); }};
}

template <class T>
constexpr LineSolver<T> ByPadding() {
  return {"padding", [](const LineProblem& line) { return line.sum.n >= 2; },
          [](const LineProblem& line) {
            const LineProblem padded{PaddedSum(line.sum), line.targets};
            const auto& split = padded.sum.type() == 1 ? BestSplit<T, 1>(padded) : BestSplit<T, 2>(padded);
            const Target& widest = WidestFor<T>(line);
            return split && split->cost < ChirpCost(line.sum, widest.Lanes<T>(), widest);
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

template <class T>
constexpr LineSolver<T> ByCutMatrix() {
  return {"part of the matrix",
          [](const LineProblem& line) {
            return line.sum.n <= registry::kLongestMatrix && line.sum.inputs() >= std::min<std::size_t>(4, line.sum.n);
          },
          [](const LineProblem& line) {
            const LineProblem whole{line.sum.Whole(), line.targets};
            constexpr double kCopy = 40, kSplitPerVector = 16;
            const auto vectors = static_cast<double>(DivideUp(line.sum.n, line.targets.front().Lanes<T>()));
            const bool is_matrix = Choose(LineSolversFor<T>(whole.sum), whole)->make == ByMatrix<T>().make;
            return MatrixCost<T>(line) < kCopy + (is_matrix ? MatrixCost<T>(whole) : kSplitPerVector * vectors);
          },
          ByMatrix<T>().make};
}

template <class T>
constexpr LineSolver<T> ByCutLine() {
  return {"whole line through scratch", &Always, &Always, [](const LineProblem& line) {
            return MakeCutLine(PlanLine<T>(line.sum.Whole(), line.targets), line.sum.counts());
          }};
}

template <class T, int kType>
constexpr auto LineList() {
  if constexpr (kType == 1) {
    return std::array{ByScalarCodelet<T, 1>(), ByUnrolledSplit<T, 1>(), BySplit<T, 1>(), ByMatrix<T>(),
                      ByPackedChirp<T>()};
  } else if constexpr (kType <= 4) {
    return std::array{ByScalarCodelet<T, kType>(), ByDualSplit<T, kType>(), ByUnrolledSplit<T, kType>(),
                      BySplit<T, kType>(),         ByMatrix<T>(),           ByPackedChirp<T>()};
  } else {
    return std::array{ByMatrix<T>(), ByPadding<T>(), ByChirp<T>()};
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
  static constexpr std::array kForCutSums = {ByCutMatrix<T>(), ByCutLine<T>()};
  if (!sum.is_whole()) return kForCutSums;
  switch (sum.type()) {
    case 1:
      return LineSolvers<T, 1>();
    case 2:
      return LineSolvers<T, 2>();
    case 3:
      return LineSolvers<T, 3>();
    case 4:
      return LineSolvers<T, 4>();
    default:
      return LineSolvers<T, 5>();
  }
}

template <class T>
bool LineFillsVectors(const Sum& sum, Targets targets) {
  constexpr std::size_t kShortestGoodSplit = 112;  // below it, the calls and the edges weigh too much
  const LineProblem line{sum.Whole(), targets};
  const std::string_view name = Choose(LineSolversFor<T>(line.sum), line)->name;
  if (name == kSplitName) return line.best_split->target == targets.begin() && sum.n >= kShortestGoodSplit;
  return name == kDualName || name == kUnrolledName;
}

template bool LineFillsVectors<float>(const Sum&, Targets);
template bool LineFillsVectors<double>(const Sum&, Targets);
template Span<const LineSolver<float>> LineSolvers<float, 4>();
template Span<const LineSolver<double>> LineSolvers<double, 4>();
template Span<const LineSolver<float>> LineSolversFor<float>(const Sum&);
template Span<const LineSolver<double>> LineSolversFor<double>(const Sum&);

}  // namespace simdct::detail
