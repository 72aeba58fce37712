/* The MDCT of libopus's CELT layer, on simdct. Link this file and a floating-point libopus.a with
 *   -Wl,--wrap=clt_mdct_forward_c,--wrap=clt_mdct_backward_c
 * With SIMDCT_CODEC_LOG=1 in the environment it counts its calls. */

#include <simdct/simdct.h>

#include "adapter.h"

/* A block has 960 >> shift coefficients. A frame of several short blocks interleaves them, by a stride of up to 8. */
enum { kLongest = 960, kShifts = 4, kLargestStride = 8, kShortest = 120 };

static simdct_mdct* blocks[kShifts][kLargestStride + 1];
/* The slopes of the shortest block fill its frame, so forwards it can run on a bank. The other way it cannot, since
 * libopus keeps its overlap folded, in half the room. */
static simdct_mdct_bank* banks[kLargestStride + 1];
static float window[2 * kShortest];

/* Before main, so that no codec's thread ever allocates or waits. */
__attribute__((constructor)) static void MakeBlocks(void) {
  for (int shift = 0; shift < kShifts; ++shift) {
    const size_t n = kLongest >> shift;
    for (int stride = 1; stride <= (shift == kShifts - 1 ? kLargestStride : 1); stride *= 2) {
      const simdct_mdct_options options = {2.0 / (double)n, (double)n / 2, stride, NULL};
      Require(simdct_mdct_create_f32(&blocks[shift][stride], n, NULL, 0, &options));
      if (n == kShortest) Require(simdct_mdct_bank_create_f32(&banks[stride], n, NULL, &options));
    }
  }
  Require(simdct_vorbis_window_f32(window, 2 * kShortest));
}

/* The first field of a lookup is 2n of its longest block. Null for a custom mode, which libopus then serves itself. */
static const simdct_mdct* BlockFor(const int* lookup, int shift, int stride) {
  return *lookup == 2 * kLongest && shift < kShifts && stride <= kLargestStride ? blocks[shift][stride] : NULL;
}

typedef void Transform(const int* lookup, float* in, float* out, const float* slope, int overlap, int shift, int stride,
                       int arch);
Transform __real_clt_mdct_forward_c, __real_clt_mdct_backward_c;

void __wrap_clt_mdct_forward_c(const int* lookup, float* samples, float* coefficients, const float* slope, int overlap,
                               int shift, int stride, int arch) {
  const simdct_mdct* mdct = BlockFor(lookup, shift, stride);
  if (mdct == NULL) {
    __real_clt_mdct_forward_c(lookup, samples, coefficients, slope, overlap, shift, stride, arch);
    return;
  }
  Count(stride == 1 ? kForward : kInterleavedForward, kLongest >> shift);
  if (kLongest >> shift == kShortest && overlap == kShortest) {
    Require(simdct_mdct_bank_forward_f32(banks[stride], samples, samples + kShortest, window, window + kShortest,
                                         coefficients, NULL));
    return;
  }
  Require(simdct_mdct_forward_low_overlap_f32(mdct, samples, coefficients, slope, (size_t)overlap, NULL));
}

void __wrap_clt_mdct_backward_c(const int* lookup, float* coefficients, float* samples, const float* slope, int overlap,
                                int shift, int stride, int arch) {
  const simdct_mdct* mdct = BlockFor(lookup, shift, stride);
  if (mdct == NULL) {
    __real_clt_mdct_backward_c(lookup, coefficients, samples, slope, overlap, shift, stride, arch);
    return;
  }
  Count(stride == 1 ? kInverse : kInterleavedInverse, kLongest >> shift);
  Require(simdct_mdct_inverse_low_overlap_f32(mdct, coefficients, samples, slope, (size_t)overlap, NULL));
}
