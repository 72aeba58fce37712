/* The MDCT of libopus's CELT layer, on an emitted file. codecs.cmake has the jobs. Link both and a floating-point
 * libopus.a with
 *   -Wl,--wrap=clt_mdct_forward_c,--wrap=clt_mdct_backward_c */

#include "counts.h"
#include "emitted_opus.h"

/* A block has 960 >> shift coefficients. A frame of several short blocks interleaves them, by a stride. */
enum { kLongest = 960, kShifts = 4 };

static const struct {
  void (*forward)(const float* samples, const float* window, float* coefficients);
  void (*inverse_half)(const float* coefficients, float* samples);
} kBlocks[kShifts] = {
    {emitted_opus_mdct_960, emitted_opus_imdct_half_960},
    {emitted_opus_mdct_480, emitted_opus_imdct_half_480},
    {emitted_opus_mdct_240, emitted_opus_imdct_half_240},
    {emitted_opus_mdct_120, emitted_opus_imdct_half_120},
};

/* The first field of a lookup is 2n of its longest block. libopus serves a custom mode itself. */
static int IsStandard(const int* lookup, int shift) { return *lookup == 2 * kLongest && shift < kShifts; }

typedef void Transform(const int* lookup, float* in, float* out, const float* slope, int overlap, int shift, int stride,
                       int arch);
Transform __real_clt_mdct_forward_c, __real_clt_mdct_backward_c;

/* Opus keeps only the n + overlap samples in the middle of a frame. Its window is zero outside them. */
void __wrap_clt_mdct_forward_c(const int* lookup, float* samples, float* coefficients, const float* slope, int overlap,
                               int shift, int stride, int arch) {
  if (!IsStandard(lookup, shift)) {
    __real_clt_mdct_forward_c(lookup, samples, coefficients, slope, overlap, shift, stride, arch);
    return;
  }
  const int n = kLongest >> shift;
  Count(stride == 1 ? kForward : kInterleavedForward, (size_t)n);
  float frame[2 * kLongest];
  float* kept = frame + (n - overlap) / 2;
  memset(frame, 0, 2 * (size_t)n * sizeof(float));
  memcpy(kept, samples, (size_t)(n + overlap) * sizeof(float));
  for (int i = 0; i < overlap; ++i) {
    kept[i] *= slope[i];
    kept[n + overlap - 1 - i] *= slope[i];
  }
  kBlocks[shift].forward(frame, NULL, frame);
  for (int k = 0; k < n; ++k) coefficients[k * stride] = frame[k];
}

/* `samples` starts with the overlap / 2 values that the last block left. A rotation by the slope cancels their
 * aliasing against that of this block. */
void __wrap_clt_mdct_backward_c(const int* lookup, float* coefficients, float* samples, const float* slope, int overlap,
                                int shift, int stride, int arch) {
  if (!IsStandard(lookup, shift)) {
    __real_clt_mdct_backward_c(lookup, coefficients, samples, slope, overlap, shift, stride, arch);
    return;
  }
  const int n = kLongest >> shift;
  Count(stride == 1 ? kInverse : kInterleavedInverse, (size_t)n);
  float* middle = samples + overlap / 2;
  for (int k = 0; stride != 1 && k < n; ++k) middle[k] = coefficients[k * stride];
  kBlocks[shift].inverse_half(stride == 1 ? coefficients : middle, middle);
  for (int early = 0, late = overlap - 1; early < late; ++early, --late) {
    const float old = samples[early], fresh = samples[late];
    samples[early] = slope[late] * old - slope[early] * fresh;
    samples[late] = slope[early] * old + slope[late] * fresh;
  }
}
