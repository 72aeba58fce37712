#include "planner/columns.h"

#include <array>

#include "algorithms/columns/columns.h"
#include "algorithms/matrix/kernels.h"
#include "algorithms/matrix/matrix.h"
#include "cpu/cache.h"
#include "generated/registry.h"
#include "loops/loops.h"

namespace simdct::detail {
namespace {

// A longer vector of columns leaves the second-level cache, where a single line would still fit.
bool FitsCache(const ColumnsProblem& columns) { return columns.sum.n <= kL2Bytes / kCacheLineBytes + 1; }

// An estimate of the instructions for each of the n rows.
double MatrixCostPerRow(const Sum& sum) {
  return 1.2 * static_cast<double>(sum.inputs() * RoundUp(sum.outputs(), kMatrixTile)) / static_cast<double>(sum.n);
}

bool BeatsMatrix(const ColumnsProblem& columns, double cost_per_row) {
  constexpr double kCalls = 60;
  return columns.sum.n > registry::kLongestMatrix ||
         cost_per_row + kCalls / static_cast<double>(columns.sum.n) < MatrixCostPerRow(columns.sum);
}

constexpr double kRowPairs = 5, kPadding = 4;

bool MayReadAll(const ColumnsProblem& columns) { return columns.has_room || columns.sum.inputs() == columns.sum.n; }
bool MayWriteAll(const ColumnsProblem& columns) { return columns.has_room || columns.sum.outputs() == columns.sum.n; }
bool MayUseAll(const ColumnsProblem& columns) { return MayReadAll(columns) && MayWriteAll(columns); }

// A few inputs or outputs need fewer products than any fast algorithm has steps. On a Zen 3, 4 of 64 in columns are
// over twice as fast so.
bool FewAreKept(const ColumnsProblem& columns) {
  return !columns.sum.is_whole() && columns.sum.n > 16 && MatrixCostPerRow(columns.sum) < 6;
}

template <class T>
const ColumnCodelet<T>* FirstOutputsFor(const ColumnsProblem& columns) {
  if (columns.sum.kind != Kind::dct2 || !MayReadAll(columns)) return nullptr;
  return FindIn(KernelsFor<FirstOutputKernels<T>>(columns.target), [&](const ColumnCodelet<T>& codelet) {
    const std::size_t outputs = columns.sum.outputs();
    return codelet.n == columns.sum.n && (columns.has_room ? outputs <= codelet.outputs : outputs == codelet.outputs);
  });
}

// On a Zen 3 it gains 30% for 13 of 40 in rows, and 55% for 8x8 of 32x32.
template <class T>
constexpr ColumnsSolver<T> ColumnsByFirstOutputs() {
  return {"codelet for the first outputs",
          [](const ColumnsProblem& columns) { return FirstOutputsFor<T>(columns) != nullptr; }, &Always,
          [](const ColumnsProblem& columns) {
            return MakeCodeletColumns(columns.sum, columns.target, *FirstOutputsFor<T>(columns));
          },
          Method::first_outputs};
}

template <class T>
const ColumnCodelet<T>* CodeletFor(const ColumnsProblem& columns) {
  switch (columns.sum.type()) {
    case 1:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 1>>(columns.target));
    case 2:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 2>>(columns.target));
    case 3:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 3>>(columns.target));
    case 4:
      return FindCodelet<T>(columns.sum, KernelsFor<CodeletKernels<T, 4>>(columns.target));
    default:
      return nullptr;
  }
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByCodelet() {
  return {"codelet",
          [](const ColumnsProblem& columns) { return MayUseAll(columns) && CodeletFor<T>(columns) != nullptr; },
          &Always,
          [](const ColumnsProblem& columns) {
            return MakeCodeletColumns(columns.sum, columns.target, *CodeletFor<T>(columns));
          }};
}

// It leaves out the rows that are not kept. On a Zen 3 that gains 10 to 30% over all rows in a strip.
template <class T>
constexpr ColumnsSolver<T> ColumnsByFft() {
  return {"FFT",
          [](const ColumnsProblem& columns) {
            return FitsCache(columns) && (columns.sum.type() == 3 ? MayWriteAll(columns) : MayReadAll(columns)) &&
                   FftColumnsRadices<T>(columns.sum, columns.target).has_value();
          },
          [](const ColumnsProblem& columns) {
            return CodeletFor<T>(columns) == nullptr &&
                   BeatsMatrix(columns, FftColumnsRadices<T>(columns.sum, columns.target)->cost + kRowPairs);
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
            if (!MayUseAll(columns) || columns.sum.type() != 1 || columns.sum.n % 2 == 0 || columns.sum.n < 3)
              return false;
            const Halves halves = HalvesOf(columns.sum);
            return HasColumns<T>(halves.of_sums, columns.target) &&
                   HasColumns<T>(halves.of_differences, columns.target);
          },
          [](const ColumnsProblem& columns) { return columns.sum.n > 12 && FitsCache(columns); },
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
            return FitsCache(columns) && MayUseAll(columns) &&
                   WholePeriodRadices<T>(columns.sum, columns.target).has_value();
          },
          [](const ColumnsProblem& columns) {
            return BeatsMatrix(columns,
                               2 * (WholePeriodRadices<T>(columns.sum, columns.target)->cost + kRowPairs) + kPadding);
          },
          [](const ColumnsProblem& columns) { return MakeWholePeriodColumns<T>(columns.sum, columns.target); }};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByMatrix(const char* name, bool (*pays)(const ColumnsProblem&)) {
  return {name, [](const ColumnsProblem& columns) { return columns.sum.n <= registry::kLongestMatrix; }, pays,
          [](const ColumnsProblem& columns) { return MakeMatrixColumns<T>(columns.sum, columns.target); },
          Method::matrix};
}

template <class T>
constexpr ColumnsSolver<T> ColumnsByStrips() {
  return {"all rows in a strip",
          [](const ColumnsProblem& columns) {
            return !MayUseAll(columns) && HasColumns<T>(columns.sum.Whole(), columns.target);
          },
          [](const ColumnsProblem& columns) {
            const ColumnsProblem roomy{columns.sum, columns.target, true};
            return Choose(ColumnsSolvers<T>(), roomy)->method != Method::matrix;
          },
          [](const ColumnsProblem& columns) {
            return MakeStrips(PlanColumns<T>(columns.sum, columns.target, true), columns.sum.counts(), false,
                              columns.target);
          }};
}

}  // namespace

template <class T>
Span<const ColumnsSolver<T>> ColumnsSolvers() {
  static constexpr std::array kSolvers = {
      ColumnsByFirstOutputs<T>(), ColumnsByMatrix<T>("a few rows of the matrix", &FewAreKept),
      ColumnsByCodelet<T>(),      ColumnsByFft<T>(),
      ColumnsByHalves<T>(),       ColumnsByWholePeriod<T>(),
      ColumnsByStrips<T>(),       ColumnsByMatrix<T>("matrix", &Always)};
  return kSolvers;
}

template Span<const ColumnsSolver<float>> ColumnsSolvers<float>();
template Span<const ColumnsSolver<double>> ColumnsSolvers<double>();

}  // namespace simdct::detail
