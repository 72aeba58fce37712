#include "planner/axis.h"

#include <algorithm>
#include <array>
#include <utility>

#include "algorithms/blocks/blocks.h"
#include "base/integers.h"
#include "cpu/cache.h"
#include "loops/loops.h"
#include "planner/columns.h"
#include "planner/cut_array.h"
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
  return Adjacent(problem) >= lanes || Adjacent(problem) > std::max<std::size_t>(lanes / 2, 4);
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
    const auto fullest = std::max_element(loops.begin(), loops.end(), [this](const Dimension& a, const Dimension& b) {
      return std::min(a.n, lanes) < std::min(b.n, lanes);
    });
    batch = Take(loops, static_cast<std::size_t>(fullest - loops.begin()));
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
  const Sum& sum = problem.sum;
  const BlockKernelSet<T> kernels = BlockKernelsFor<T>(sum.kind, target);
  if (sum.is_whole()) return FindShape(kernels.rows, target.Lanes<T>(), sum.n);
  const std::size_t coefficients = sum.type() == 2 ? sum.outputs() : sum.inputs();
  return coefficients >= target.Lanes<T>() && coefficients < sum.n
             ? FindShape(kernels.cut_rows, target.Lanes<T>(), sum.n)
             : nullptr;
}

// On a Zen 3, rows of 8 to 32 are 1.5 to 2.3 times as fast in tiles as in panels. Cut ones are 1.2 to 1.5 times
// as fast as whole rows and a copy.
template <class T>
constexpr AxisSolver<T> ByRowTiles() {
  return {"tiles of rows",
          [](const AxisProblem& problem) { return problem.axis.is_contiguous() && RowKernel<T>(problem) != nullptr; },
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

// These lines are one kernel on whole vectors, or nearly. On a Zen 3 they are 1.4 to 2.8 times as fast as a panel.
template <class T>
bool IsQuickLine(const AxisProblem& problem) {
  const Sum& sum = problem.sum;
  return problem.axis.is_contiguous() && sum.is_whole() && sum.type() >= 2 && sum.type() <= 4 &&
         (sum.n == 64 || (sum.n == 32 && problem.targets.front().Lanes<T>() == 4));
}

template <class T>
constexpr AxisSolver<T> ByPanels() {
  return {"panels",
          [](const AxisProblem& problem) {
            const Target& target = WidestWithin<T>(problem.targets, Transposing<T>(problem).batch.n);
            return !target.is_scalar() && HasColumns<T>(problem.sum, target);
          },
          [](const AxisProblem& problem) { return Transposing<T>::Pays(problem) && !IsQuickLine<T>(problem); },
          [](const AxisProblem& problem) {
            const Transposing<T> moved(problem);
            const Target& target = WidestWithin<T>(problem.targets, moved.batch.n);
            return MakeLoops(moved.loops,
                             MakePanels(PlanColumns<T>(problem.sum, target, true), problem.axis, problem.sum.counts(),
                                        moved.channels, moved.batch, target, problem.targets));
          },
          Method::panels};
}

// Rows that need no panel when they are whole need none when they are cut, unless the part is far cheaper there.
template <class T>
bool WholeRowsPay(const AxisProblem& problem) {
  const AxisProblem whole({problem.sum.Whole(), problem.axis}, problem.loops, problem.targets);
  if (Choose(AxisSolvers<T>(), whole)->method == Method::panels) return false;
  if (!Transposing<T>::Pays(problem)) return !HasCutLine<T>(problem.sum, problem.targets);
  const ColumnsProblem panel{problem.sum, WidestWithin<T>(problem.targets, Transposing<T>(problem).batch.n), true};
  const auto* in_panel = Choose(ColumnsSolvers<T>(), panel);
  if (in_panel == nullptr) return true;
  const bool has_few = std::min(problem.sum.inputs(), problem.sum.outputs()) * 16 <= problem.sum.n;
  return in_panel->method != Method::first_outputs && !(in_panel->method == Method::matrix && has_few);
}

template <class T>
constexpr AxisSolver<T> ByWholeRows() {
  return {"whole rows through scratch",
          [](const AxisProblem& problem) { return problem.axis.is_contiguous() && !problem.sum.is_whole(); },
          &WholeRowsPay<T>,
          [](const AxisProblem& problem) {
            return WholeThroughScratch<T>({{{problem.sum, problem.axis}}, problem.loops, problem.targets});
          }};
}

template <class T>
constexpr AxisSolver<T> ByLines() {
  return {
      "lines",
      [](const AxisProblem& problem) {
        return problem.axis.is_contiguous() && (problem.sum.is_whole() || HasCutLine<T>(problem.sum, problem.targets));
      },
      &Always,
      [](const AxisProblem& problem) { return MakeLoops(problem.loops, PlanLine<T>(problem.sum, problem.targets)); }};
}

template <class T>
constexpr AxisSolver<T> ByGatheredLines() {
  return {"gathered lines", &Always, &Always, [](const AxisProblem& problem) {
            Loops loops = problem.loops;
            const Dimension batch = Take(loops, 0);
            return MakeLoops(loops, MakeGatheredLines(PlanLine<T>(problem.sum.Whole(), problem.targets), problem.axis,
                                                      problem.sum.counts(), batch, problem.targets));
          }};
}

}  // namespace

template <class T>
Span<const AxisSolver<T>> AxisSolvers() {
  static constexpr std::array kSolvers = {ByAdjacentColumns<T>("adjacent columns", &AdjacentFillLanes<T>),
                                          ByRowTiles<T>(),
                                          ByWholeRows<T>(),
                                          ByPanels<T>(),
                                          ByAdjacentColumns<T>("a few adjacent columns", &IsShort),
                                          ByLines<T>(),
                                          ByGatheredLines<T>()};
  return kSolvers;
}

template Span<const AxisSolver<float>> AxisSolvers<float>();
template Span<const AxisSolver<double>> AxisSolvers<double>();

}  // namespace simdct::detail
