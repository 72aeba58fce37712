/* Tremor's inverse MDCT, on a fixed-point file. Link both ahead of libvorbisidec.a. codecs.cmake has the jobs.
 *
 * Tremor's full scale is 2^24, and its transform is the plain sum. So nothing overflows unless the magnitudes of a
 * block's coefficients add up to 32 times full scale. */

#include "counts.h"
#include "emitted_tremor.h"

void mdct_backward(int length, const int32_t* coefficients, int32_t* samples) {
  const size_t n = (size_t)length / 2;
  if (!emitted_tremor_imdct_unwindowed(n, coefficients, samples)) abort(); /* all of Vorbis's sizes are there */
  Count(kInverse, n);
}
