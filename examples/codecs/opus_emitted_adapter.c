/* The MDCT of libopus's CELT layer, on an emitted file. codecs.cmake has the jobs. Link both and a floating-point
 * libopus.a with
 *   -Wl,--wrap=clt_mdct_forward_c,--wrap=clt_mdct_backward_c */

#include "counts.h"
#include "emitted_opus.h"

/* A block has 960 >> shift coefficients. A frame of several short blocks interleaves them, by a stride. */
enum { kLongest = 960, kShifts = 4, kOverlap = 120 };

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
static int IsStandard(const int* lookup, int overlap, int shift) {
  return *lookup == 2 * kLongest && overlap == kOverlap && shift < kShifts;
}

/* With a constant count and no aliasing, compilers vectorize these two loops. */
static void Fade(const float* restrict slope, float* restrict first, float* restrict last) {
  for (int i = 0; i < kOverlap; ++i) {
    first[i] *= slope[i];
    last[i] *= slope[kOverlap - 1 - i];
  }
}

static void Rotate(const float* restrict slope, float* restrict early, float* restrict late) {
  for (int i = 0; i < kOverlap / 2; ++i) {
    const float old = early[i], fresh = late[kOverlap / 2 - 1 - i];
    early[i] = slope[kOverlap - 1 - i] * old - slope[i] * fresh;
    late[kOverlap / 2 - 1 - i] = slope[i] * old + slope[kOverlap - 1 - i] * fresh;
  }
}

typedef void Transform(const int* lookup, float* in, float* out, const float* slope, int overlap, int shift, int stride,
                       int arch);
Transform __real_clt_mdct_forward_c, __real_clt_mdct_backward_c;

/* Opus keeps only the n + overlap samples in the middle of a frame. Its window is zero outside them. */
void __wrap_clt_mdct_forward_c(const int* lookup, float* samples, float* coefficients, const float* slope, int overlap,
                               int shift, int stride, int arch) {
  if (!IsStandard(lookup, overlap, shift)) {
    __real_clt_mdct_forward_c(lookup, samples, coefficients, slope, overlap, shift, stride, arch);
    return;
  }
  const int n = kLongest >> shift;
  Count(stride == 1 ? kForward : kInterleavedForward, (size_t)n);
  float frame[2 * kLongest];
  float* kept = frame + (n - overlap) / 2;
  memset(frame, 0, 2 * (size_t)n * sizeof(float));
  memcpy(kept, samples, (size_t)(n + overlap) * sizeof(float));
  Fade(slope, kept, kept + n);
  kBlocks[shift].forward(frame, NULL, stride == 1 ? coefficients : frame);
  for (int k = 0; stride != 1 && k < n; ++k) coefficients[k * stride] = frame[k];
}

/* `samples` starts with the overlap / 2 values that the last block left. A rotation by the slope cancels their
 * aliasing against that of this block. */
void __wrap_clt_mdct_backward_c(const int* lookup, float* coefficients, float* samples, const float* slope, int overlap,
                                int shift, int stride, int arch) {
  if (!IsStandard(lookup, overlap, shift)) {
    __real_clt_mdct_backward_c(lookup, coefficients, samples, slope, overlap, shift, stride, arch);
    return;
  }
  const int n = kLongest >> shift;
  Count(stride == 1 ? kInverse : kInterleavedInverse, (size_t)n);
  float* middle = samples + overlap / 2;
  for (int k = 0; stride != 1 && k < n; ++k) middle[k] = coefficients[k * stride];
  kBlocks[shift].inverse_half(stride == 1 ? coefficients : middle, middle);
  Rotate(slope, samples, middle);
}
