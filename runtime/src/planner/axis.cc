#include "planner/axis.h"

#include <algorithm>
#include <array>
#include <utility>

#include "algorithms/blocks/blocks.h"
#include "algorithms/matrix/matrix.h"
#include "algorithms/matrix/table.h"
#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/loops.h"
#include "planner/columns.h"
#include "planner/line.h"

namespace simdct::detail {
namespace {

// Up to here, columns beat nearly any line. On a Zen 3 even narrow ones do: four of 8 floats are twice as fast.
bool IsShort(const AxisProblem& problem) { return problem.sum.n <= 65; }

// How many transforms lie side by side in memory.
std::size_t Adjacent(const AxisProblem& problem) {
  return !problem.loops.empty() && problem.loops[0].is_contiguous() ? problem.loops[0].n : 0;
}

template <class T>
const Target& AdjacentTarget(const AxisProblem& problem) {
  return WidestWithin<T>(problem.targets, Adjacent(problem));
}

template <class T>
bool AdjacentFillLanes(const AxisProblem& problem) {
  const std::size_t lanes = problem.targets.front().Lanes<T>();
  if (Adjacent(problem) >= lanes || Adjacent(problem) > std::max<std::size_t>(lanes / 2, 4)) return true;
  return Adjacent(problem) * sizeof(T) >= 32 &&
         (IsShort(problem) || !LineFillsVectors<T>(problem.sum, problem.targets));
}

template <class T>
constexpr AxisSolver<T> ByAdjacentColumns(const char* name, bool (*pays)(const AxisProblem&)) {
  return {name,
          [](const AxisProblem& problem) {
            const Target& target = AdjacentTarget<T>(problem);
            return Adjacent(problem) != 0 && (!target.is_scalar() || problem.targets.size() == 1) &&
                   HasColumns<T>(problem.sum, target);
          },
          pays,
          [](const AxisProblem& problem) {
            const Target& target = AdjacentTarget<T>(problem);
            Loops loops = problem.loops;
            const std::size_t count = Take(loops, 0).n;
            return MakeLoops(loops, MakeAdjacentColumns(PlanColumns<T>(problem.sum, target), problem.axis,
                                                        problem.sum.counts(), count, target));
          }};
}

// Where the neighbours in memory cannot fill the lanes, another loop is transposed into them.
template <class T>
struct Transposing {
  explicit Transposing(const AxisProblem& problem) : loops(problem.loops), lanes(problem.targets.front().Lanes<T>()) {
    if (Adjacent(problem) != 0 && problem.axis.in == Signed(Adjacent(problem)) && problem.axis.out == problem.axis.in)
      channels = Take(loops, 0).n;
    // The innermost of the loops that fill the most lanes.
    batch = TakeGreatest(loops, [this](Dimension loop) { return std::min(loop.n, lanes); });
  }

  static bool Pays(const AxisProblem& problem) {
    const Transposing moved(problem);
    if (IsShort(problem)) return moved.batch.n >= std::max({moved.lanes / 2, std::size_t{2}, moved.channels});
    // Columns of type I do twice the work of a line. The panel and its FFT have to share the second-level cache.
    return moved.batch.n >= moved.lanes && moved.channels == 1 && problem.sum.type() != 1 &&
           problem.sum.n * moved.lanes * sizeof(T) <= kL2WorkBytes / 4 &&
           !LineFillsVectors<T>(problem.sum, problem.targets);
  }

  Loops loops;  // the others
  std::size_t lanes;
  std::size_t channels = 1;
  Dimension batch{};
};

template <class T>
const Target& RowTarget(const AxisProblem& problem) {
  return WidestWithin<T>(problem.targets, std::min(Transposing<T>(problem).batch.n, problem.sum.n));
}

template <class T>
const BlockKernel<T>* RowKernel(const AxisProblem& problem) {
  const Target& target = RowTarget<T>(problem);
  return FindShape(BlockKernelsFor<T>(problem.sum.kind, target).rows, target.Lanes<T>(), problem.sum.n);
}

// On a Zen 3, rows of 8 to 32 are 1.5 to 2.3 times as fast in tiles as in panels.
template <class T>
constexpr AxisSolver<T> ByRowTiles() {
  return {"tiles of rows",
          [](const AxisProblem& problem) {
            return problem.axis.is_contiguous() && problem.sum.is_whole() && RowKernel<T>(problem) != nullptr;
          },
          &Transposing<T>::Pays,
          [](const AxisProblem& problem) {
            const Transposing<T> moved(problem);
            const Dimension rows = moved.batch;
            const BlockKernel<T>& kernel = *RowKernel<T>(problem);
            const auto tiles = [&](Dimension some) {
              return MakeRowTiles(problem.sum, some, RowTarget<T>(problem), kernel);
            };
            StepPtr<T> step = tiles({rows.n - rows.n % kernel.height, rows.in, rows.out});
            if (rows.n % kernel.height != 0) {
              const std::size_t length = problem.sum.outputs();
              step = MakeOverlappingTile(std::move(step), tiles({kernel.height, rows.in, Signed(length)}), rows,
                                         kernel.height, length, problem.targets);
            }
            return MakeLoops(moved.loops, std::move(step));
          }};
}

// One kernel on at least four whole vectors is 1.3 to 2.8 times as fast as a panel.
template <class T>
bool IsQuickLine(const AxisProblem& problem) {
  return problem.axis.is_contiguous() && problem.sum.is_whole() &&
         problem.sum.n + 1 >= 4 * problem.targets.front().Lanes<T>() &&
         LineFillsVectors<T>(problem.sum, problem.targets);
}

// Packed rows of up to four points are transposed as channels are. On a Zen 5 that is 1.4 to 2.5 times as fast in
// float.
template <class T>
bool AreLikeChannels(const AxisProblem& problem) {
  const Transposing<T> moved(problem);
  return problem.sum.n <= 4 && sizeof(T) == 4 && moved.lanes >= 8 && moved.batch.n >= moved.lanes &&
         problem.axis.is_contiguous() && moved.batch.in == Signed(problem.sum.inputs()) &&
         moved.batch.out == Signed(problem.sum.outputs());
}

template <class T>
bool PanelsPay(const AxisProblem& problem) {
  return Transposing<T>::Pays(problem) && !IsQuickLine<T>(problem);
}

template <class T>
constexpr AxisSolver<T> ByPanels(const char* name, bool (*pays)(const AxisProblem&)) {
  return {name,
          [](const AxisProblem& problem) {
            const Target& target = WidestWithin<T>(problem.targets, Transposing<T>(problem).batch.n);
            return !target.is_scalar() && HasColumns<T>(problem.sum, target);
          },
          pays,
          [](const AxisProblem& problem) {
            const Transposing<T> moved(problem);
            const Target& target = WidestWithin<T>(problem.targets, moved.batch.n);
            // A panel has room for all n rows.
            const bool is_matrix = Choose(ColumnsSolvers<T>(), {problem.sum, target})->method == Method::matrix;
            return MakeLoops(
                moved.loops,
                MakePanels(PlanColumns<T>(is_matrix ? problem.sum : problem.sum.Whole(), target), problem.axis,
                           problem.sum.counts(), moved.channels, moved.batch, target, problem.targets));
          }};
}

// Narrower vectors may unfold a few outputs where the widest cannot.
template <class T>
const Target& MatrixTarget(const AxisProblem& problem) {
  const auto steps = [&](const Target& target) {
    return MatrixShape(problem.sum, target.Lanes<T>()).work / target.Lanes<T>();
  };
  return *std::min_element(problem.targets.begin(), problem.targets.end(),
                           [&](const Target& a, const Target& b) { return steps(a) < steps(b); });
}

// Whether the matrix is cheaper than the whole transform in columns, with `moves` instructions more for each point.
template <class T>
bool MatrixBeatsColumns(const AxisProblem& problem, std::size_t moves) {
  const Target& target = problem.targets.front();
  if (!problem.axis.is_contiguous() || !HasMatrix(problem.sum)) return false;
  const std::size_t work = MatrixShape(problem.sum, target.Lanes<T>()).work / problem.sum.n;  // for each value
  return !HasColumns<T>(problem.sum.Whole(), target) ||
         static_cast<double>(work) < ColumnsCost<T>(problem.sum.Whole(), target) + static_cast<double>(moves);
}

// To transpose there and back.
template <class T>
std::size_t PanelMoves(const AxisProblem& problem) {
  return problem.targets.front().Lanes<T>() * sizeof(T) > 32 ? 15 : 8;
}

template <class T>
constexpr AxisSolver<T> ByMatrixRows() {
  return {"rows by the matrix",
          [](const AxisProblem& problem) { return problem.axis.is_contiguous() && HasMatrix(problem.sum); },
          [](const AxisProblem& problem) {
            return (!problem.loops.empty() || !problem.sum.is_whole()) && !IsQuickLine<T>(problem) &&
                   MatrixBeatsColumns<T>(problem, PanelMoves<T>(problem));
          },
          [](const AxisProblem& problem) {
            if (problem.loops.empty()) return MakeMatrixLine<T>(problem.sum, MatrixTarget<T>(problem));
            const Transposing<T> moved(problem);
            return MakeLoops(moved.loops, MakeMatrixRows<T>(problem.sum, moved.batch, MatrixTarget<T>(problem)));
          }};
}

template <class T>
constexpr AxisSolver<T> ByLines() {
  return {
      "lines", [](const AxisProblem& problem) { return problem.axis.is_contiguous() && problem.sum.is_whole(); },
      &Always,
      [](const AxisProblem& problem) { return MakeLoops(problem.loops, PlanLine<T>(problem.sum, problem.targets)); }};
}

template <class T>
constexpr AxisSolver<T> ByGatheredLines() {
  return {"gathered lines", &Always, &Always, [](const AxisProblem& problem) {
            Loops loops = problem.loops;
            // Lines that start side by side are gathered by a transpose.
            const Dimension batch = TakeGreatest(loops, [](Dimension loop) { return Magnitude(loop.in) == 1; });
            return MakeLoops(loops, MakeGatheredLines(PlanLine<T>(problem.sum.Whole(), problem.targets), problem.axis,
                                                      problem.sum.counts(), batch, problem.targets));
          }};
}

}  // namespace

template <class T>
Span<const AxisSolver<T>> AxisSolvers() {
  static constexpr std::array kSolvers = {ByAdjacentColumns<T>("adjacent columns", &AdjacentFillLanes<T>),
                                          ByPanels<T>("panels of very short rows", &AreLikeChannels<T>),
                                          ByRowTiles<T>(),
                                          ByMatrixRows<T>(),
                                          ByPanels<T>("panels", &PanelsPay<T>),
                                          ByAdjacentColumns<T>("a few adjacent columns", &IsShort),
                                          ByLines<T>(),
                                          ByGatheredLines<T>()};
  return kSolvers;
}

template <class T>
bool WholeRowsPay(const AxisProblem& problem) {
  return problem.axis.is_contiguous() && RowKernel<T>(problem) != nullptr && Transposing<T>::Pays(problem) &&
         !MatrixBeatsColumns<T>(problem, PanelMoves<T>(problem) * 2 / 3);
}

template bool WholeRowsPay<float>(const AxisProblem&);
template bool WholeRowsPay<double>(const AxisProblem&);
template Span<const AxisSolver<float>> AxisSolvers<float>();
template Span<const AxisSolver<double>> AxisSolvers<double>();

}  // namespace simdct::detail
