/* libvorbis's four MDCT functions, on simdct. Link this file ahead of libvorbis.a, or preload it as a shared library.
 * With SIMDCT_CODEC_LOG=1 in the environment it counts its calls. */

#include <simdct/simdct.h>

#include "adapter.h"

/* libvorbis gives each transform a struct that starts with 2n and its logarithm, and has room for a pointer next. */
typedef struct {
  int length, unused;
  simdct_mdct* mdct;
} Lookup;

void mdct_init(Lookup* lookup, int length) {
  const size_t n = (size_t)length / 2;
  const simdct_mdct_options options = {.forward_scale = 2.0 / (double)n, .inverse_scale = (double)n / 2};
  lookup->length = length;
  Require(simdct_mdct_create_f32(&lookup->mdct, n, NULL, 0, &options));
}

void mdct_clear(Lookup* lookup) {
  if (lookup == NULL) return;
  simdct_mdct_destroy(lookup->mdct);
  lookup->mdct = NULL;
}

void mdct_forward(const Lookup* lookup, const float* samples, float* coefficients) {
  Count(kForward, (size_t)lookup->length / 2);
  Require(simdct_mdct_forward_f32(lookup->mdct, samples, coefficients, NULL));
}

void mdct_backward(const Lookup* lookup, const float* coefficients, float* samples) {
  Count(kInverse, (size_t)lookup->length / 2);
  Require(simdct_mdct_inverse_f32(lookup->mdct, coefficients, samples, NULL));
}
