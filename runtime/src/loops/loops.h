// The steps that repeat, chain and feed other steps. None of them computes a transform itself.

#ifndef SIMDCT_LOOPS_LOOPS_H_
#define SIMDCT_LOOPS_LOOPS_H_

#include <cstddef>

#include "base/columns.h"
#include "base/dimension.h"
#include "base/step.h"
#include "cpu/targets.h"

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

// For `rows` of `length` contiguous values that do not fill whole tiles of `tile` rows. `whole` runs those that do.
// `last` runs the last tile, which overlaps them, into packed rows.
template <class T>
StepPtr<T> MakeOverlappingTile(StepPtr<T> whole, StepPtr<T> last, Dimension rows, std::size_t tile, std::size_t length,
                               Targets targets);

// Transforms `count` adjacent columns where they lie. There is at least a vector of them.
template <class T>
StepPtr<T> MakeAdjacentColumns(ColumnsPtr<T> columns, Dimension axis, Counts counts, std::size_t count,
                               const Target& target);

// Runs `columns` on a strip at a time: a packed copy of a few cache lines from each row. A side that has all n rows is
// copied only if `always` is set, as crowded rows need. `columns` may use all n rows of the strip.
template <class T>
ColumnsPtr<T> MakeStrips(ColumnsPtr<T> columns, Counts counts, bool always, const Target& target);

// Runs `first` into `size` elements of scratch, and `second` from there. The last `zeros` elements start as 0.
template <class T>
StepPtr<T> MakeThroughScratch(StepPtr<T> first, std::size_t size, std::size_t zeros, StepPtr<T> second);

// Copies an array of any rank. In place it does nothing.
template <class T>
StepPtr<T> MakeCopy(const Loops& dimensions, Targets targets);

// Moves the transforms of `batch` into the columns of a panel, a few vectors at a time, and back again.
// With more than one channel, each element of `axis` is that many contiguous values, and they are packed. `columns`
// may use all n rows of the panel.
template <class T>
StepPtr<T> MakePanels(ColumnsPtr<T> columns, Dimension axis, Counts counts, std::size_t channels, Dimension batch,
                      const Target& target, Targets targets);

// Moves the transforms of `batch` into lines, a few at a time, and back again. `line` is the whole transform.
template <class T>
StepPtr<T> MakeGatheredLines(StepPtr<T> line, Dimension axis, Counts counts, Dimension batch, Targets targets);

}  // namespace simdct::detail

#endif
