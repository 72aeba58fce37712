#include "planner/columns.h"

#include <algorithm>
#include <array>

#include "algorithms/columns/columns.h"
#include "algorithms/matrix/matrix.h"
#include "algorithms/matrix/table.h"
#include "algorithms/periodic/periodic.h"
#include "cpu/cache.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

// A longer vector of columns leaves the second-level cache, where a single line would still fit.
bool FitsCache(const ColumnsProblem& columns) { return columns.sum.n <= kL2Bytes / kCacheLineBytes + 1; }

bool BeatsMatrix(const ColumnsProblem& columns, double cost_per_row) {
  constexpr double kCalls = 60;
  return !HasMatrix(columns.sum) || cost_per_row * static_cast<double>(columns.sum.n) + kCalls <
                                        static_cast<double>(MatrixShape(columns.sum, 2).work);
}

constexpr double kRowPairs = 5, kPadding = 4, kStrip = 3;

template <class T>
const ColumnCodelet<T>* CodeletFor(const ColumnsProblem& columns) {
  if (columns.sum.type() > 4) return nullptr;
  return WithType(columns.sum, [&](auto type) {
    return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, std::min(type(), 4)>>(columns.target));
  });
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByCodelet() {
  return {"codelet",
          [](const ColumnsProblem& columns) { return columns.sum.is_whole() && CodeletFor<T>(columns) != nullptr; },
          &Always,
          [](const ColumnsProblem& columns) {
            return MakeCodeletColumns(columns.sum, columns.target, *CodeletFor<T>(columns));
          },
          Method::one_kernel};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByFft() {
  return {"FFT",
          [](const ColumnsProblem& columns) {
            return FitsCache(columns) && columns.sum.is_whole() &&
                   FftColumnsRadices<T>(columns.sum, columns.target).has_value();
          },
          [](const ColumnsProblem& columns) {
            return BeatsMatrix(columns, FftColumnsRadices<T>(columns.sum, columns.target)->cost + kRowPairs);
          },
          [](const ColumnsProblem& columns) {
            return MakeFftColumns<T>(columns.sum, columns.target,
                                     FftColumnsRadices<T>(columns.sum, columns.target)->radices);
          }};
}

// On a Zen 3 they are 1.5 to 2.5 times as fast as the whole period.
template <class T>
constexpr ColumnsSolver<T> ColumnsByHalves() {
  return {"halves",
          [](const ColumnsProblem& columns) {
            if (!columns.sum.is_whole() || columns.sum.type() != 1 || columns.sum.n % 2 == 0 || columns.sum.n < 3)
              return false;
            const Halves halves = HalvesOf(columns.sum);
            return HasColumns<T>(halves.of_sums, columns.target) &&
                   HasColumns<T>(halves.of_differences, columns.target);
          },
          [](const ColumnsProblem& columns) { return columns.sum.n > 22 && FitsCache(columns); },
          [](const ColumnsProblem& columns) {
            const Halves halves = HalvesOf(columns.sum);
            return MakeHalvedColumns(columns.sum, columns.target, PlanColumns<T>(halves.of_sums, columns.target),
                                     PlanColumns<T>(halves.of_differences, columns.target));
          }};
}

// On a Zen 3 it is 1.1 (DCT-I of 100) to 3 (DST-VII of 122) times as fast as gathered lines.
template <class T>
constexpr ColumnsSolver<T> ColumnsByWholePeriod() {
  return {"whole period",
          [](const ColumnsProblem& columns) {
            return FitsCache(columns) && columns.sum.is_whole() &&
                   WholePeriodRadices<T>(columns.sum, columns.target).has_value();
          },
          [](const ColumnsProblem& columns) {
            return BeatsMatrix(columns,
                               2 * (WholePeriodRadices<T>(columns.sum, columns.target)->cost + kRowPairs) + kPadding);
          },
          [](const ColumnsProblem& columns) { return MakeWholePeriodColumns<T>(columns.sum, columns.target); }};
}

// On a Zen 4 it is 1.2 to 2.2 times as fast as the FFT or the matrix, since codelets do the work.
template <class T>
constexpr ColumnsSolver<T> ColumnsByFolding() {
  return {"folded to type I",
          [](const ColumnsProblem& columns) {
            return columns.sum.is_periodic() && columns.sum.n >= 8 && IsPowerOfTwo(columns.sum.n) && FitsCache(columns);
          },
          [](const ColumnsProblem& columns) { return columns.sum.n >= 16 && columns.sum.n <= 128; },
          [](const ColumnsProblem& columns) {
            auto [cosines, sines] = FoldedSums(columns.sum);
            sines.gain = sines.gain * -1;
            return MakeFoldedColumns(columns.sum, columns.target, PlanColumns<T>(cosines, columns.target),
                                     PlanColumns<T>(sines, columns.target));
          }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByPeriodicFft() {
  return {"periodic FFT",
          [](const ColumnsProblem& columns) {
            return FitsCache(columns) && PeriodicRadices<T>(columns.sum, columns.target).has_value();
          },
          [](const ColumnsProblem& columns) {
            return BeatsMatrix(columns, PeriodicRadices<T>(columns.sum, columns.target)->cost + kRowPairs + kStrip);
          },
          [](const ColumnsProblem& columns) { return MakePeriodicColumns<T>(columns.sum, columns.target); }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByStrips() {
  return {"all rows in a strip",
          [](const ColumnsProblem& columns) {
            return !columns.sum.is_whole() && HasColumns<T>(columns.sum.Whole(), columns.target);
          },
          [](const ColumnsProblem& columns) {
            return BeatsMatrix(columns, ColumnsCost<T>(columns.sum.Whole(), columns.target) + kStrip);
          },
          [](const ColumnsProblem& columns) {
            return MakeStrips(PlanColumns<T>(columns.sum.Whole(), columns.target), columns.sum.counts(), false,
                              columns.target);
          }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByMatrix() {
  return {"matrix", [](const ColumnsProblem& columns) { return HasMatrix(columns.sum); }, &Always,
          [](const ColumnsProblem& columns) { return MakeMatrixColumns<T>(columns.sum, columns.target); },
          Method::matrix};
}

}  // namespace

template <class T>
Span<const ColumnsSolver<T>> ColumnsSolvers() {
  static constexpr std::array kSolvers = {ColumnsByCodelet<T>(),     ColumnsByFft<T>(),     ColumnsByHalves<T>(),
                                          ColumnsByWholePeriod<T>(), ColumnsByFolding<T>(), ColumnsByPeriodicFft<T>(),
                                          ColumnsByStrips<T>(),      ColumnsByMatrix<T>()};
  return kSolvers;
}

template <class T>
double ColumnsCost(const Sum& sum, const Target& target) {
  const Method method = Choose(ColumnsSolvers<T>(), {sum, target})->method;
  if (method == Method::matrix) return static_cast<double>(MatrixShape(sum, 2).work) / static_cast<double>(sum.n);
  return method == Method::one_kernel ? 6 : sum.type() <= 4 || sum.is_periodic() ? 15 : 40;
}

template double ColumnsCost<float>(const Sum&, const Target&);
template double ColumnsCost<double>(const Sum&, const Target&);
template Span<const ColumnsSolver<float>> ColumnsSolvers<float>();
template Span<const ColumnsSolver<double>> ColumnsSolvers<double>();

}  // namespace simdct::detail
