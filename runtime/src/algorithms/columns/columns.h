// The fast ways to run independent transforms side by side. Each source file opens with its identity.

#ifndef SIMDCT_ALGORITHMS_COLUMNS_COLUMNS_H_
#define SIMDCT_ALGORITHMS_COLUMNS_COLUMNS_H_

#include <cstddef>
#include <optional>

#include "algorithms/columns/kernels.h"
#include "algorithms/fft/radices.h"
#include "base/columns.h"
#include "base/step.h"
#include "math/definition.h"

namespace simdct::detail {

// Null if the manifest lacks the length.
template <class T>
const ColumnCodelet<T>* FindCodelet(const Sum& sum, const CodeletSet<T>& codelets);

template <class T>
ColumnsPtr<T> MakeCodeletColumns(const Sum& sum, const Target& target, const ColumnCodelet<T>& codelet);

// One column on one lane, which is all that the scalar target has.
template <class T>
StepPtr<T> MakeCodeletLine(const Sum& sum, const Target& target, const ColumnCodelet<T>& codelet);

// For types II to IV from 3 points up.
template <class T>
std::optional<RatedRadices> FftColumnsRadices(const Sum& sum, const Target& target);

template <class T>
ColumnsPtr<T> MakeFftColumns(const Sum& sum, const Target& target, Radices radices);

// For types I and V to VIII, from a period of 3 up.
template <class T>
std::optional<RatedRadices> WholePeriodRadices(const Sum& sum, const Target& target);

template <class T>
ColumnsPtr<T> MakeWholePeriodColumns(const Sum& sum, const Target& target);

// For r2hc and hc2r, from 3 points up.
template <class T>
std::optional<RatedRadices> PeriodicRadices(const Sum& sum, const Target& target);

template <class T>
ColumnsPtr<T> MakePeriodicColumns(const Sum& sum, const Target& target);

template <class T>
ColumnsPtr<T> MakeFoldedColumns(const Sum& sum, const Target& target, ColumnsPtr<T> cosines,
                                ColumnsPtr<T> negated_sines);

// The two transforms that one of type I with even D consists of.
struct Halves {
  Sum of_sums, of_differences;
};

Halves HalvesOf(const Sum& sum);

template <class T>
ColumnsPtr<T> MakeHalvedColumns(const Sum& sum, const Target& target, ColumnsPtr<T> of_sums,
                                ColumnsPtr<T> of_differences);

}  // namespace simdct::detail

#endif
