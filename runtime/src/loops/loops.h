// The steps from which transforms of strided arrays are built.

#ifndef SIMDCT_LOOPS_LOOPS_H_
#define SIMDCT_LOOPS_LOOPS_H_

#include <cstddef>

#include "base/columns.h"
#include "base/dimension.h"
#include "base/step.h"

namespace simdct::detail {

// Does nothing.
template <class T>
StepPtr<T> MakeEmptyStep();

// Runs `body` at every turn of the loops, of which the first is the innermost.
template <class T>
StepPtr<T> MakeLoops(const Loops& loops, StepPtr<T> body);

// Runs `first`, then `second` in place on its output.
template <class T>
StepPtr<T> MakeSequence(StepPtr<T> first, StepPtr<T> second);

// Runs `head`, then `tail` on the part of the arrays that starts at `skipped.n` turns of `skipped`.
template <class T>
StepPtr<T> MakeHeadAndTail(StepPtr<T> head, Dimension skipped, StepPtr<T> tail);

// Transforms `count` contiguous columns where they lie. There is at least a vector of them.
template <class T>
StepPtr<T> MakeColumnStep(ColumnsPtr<T> columns, Dimension axis, std::size_t count, const Target& target);

// Moves the transforms of `batch` into the lanes of a panel, a few vectors at a time, and back again.
// With more than one channel, each element of `axis` is that many contiguous values, and they are packed.
template <class T>
StepPtr<T> MakePanelStep(ColumnsPtr<T> columns, Dimension axis, std::size_t channels, Dimension batch,
                         const Target& target, Targets targets);

// Moves the transforms of `batch` into contiguous lines, a few at a time, and back again.
template <class T>
StepPtr<T> MakeGatheredLineStep(StepPtr<T> line, Dimension axis, Dimension batch, Targets targets);

// Contiguous rows, as many of `batch` as fill whole vectors. Null unless there is a fused kernel for them.
template <class T>
StepPtr<T> MakeRowStep(const TransformedDimension& axis, Dimension batch, const Target& target);

// A 2-D DCT-II or DCT-III over `rows` and contiguous `columns`, at every turn of `batch`.
// Null unless there are block codelets for it.
template <class T>
StepPtr<T> MakeBlockStep(const TransformedDimension& rows, const TransformedDimension& columns, Dimension batch,
                         Targets targets);

}  // namespace simdct::detail

#endif
