/* libvorbis's four MDCT functions, on an emitted file. Link both ahead of libvorbis.a. codecs.cmake has the jobs. */

#include "counts.h"
#include "emitted_vorbis.h"

typedef void Transform(const float* in, const float* window, float* out);

/* Vorbis allows blocks of 64 to 8192 samples. */
static const struct Block {
  int length;
  Transform *forward, *inverse;
} kBlocks[] = {
    {64, emitted_vorbis_mdct_32, emitted_vorbis_imdct_32},
    {128, emitted_vorbis_mdct_64, emitted_vorbis_imdct_64},
    {256, emitted_vorbis_mdct_128, emitted_vorbis_imdct_128},
    {512, emitted_vorbis_mdct_256, emitted_vorbis_imdct_256},
    {1024, emitted_vorbis_mdct_512, emitted_vorbis_imdct_512},
    {2048, emitted_vorbis_mdct_1024, emitted_vorbis_imdct_1024},
    {4096, emitted_vorbis_mdct_2048, emitted_vorbis_imdct_2048},
    {8192, emitted_vorbis_mdct_4096, emitted_vorbis_imdct_4096},
};

/* libvorbis gives each transform a struct that starts with 2n and its logarithm, and has room for a pointer next. */
typedef struct {
  int length, unused;
  const struct Block* block;
} Lookup;

void mdct_init(Lookup* lookup, int length) {
  for (size_t i = 0; i < sizeof(kBlocks) / sizeof(kBlocks[0]); ++i) {
    if (kBlocks[i].length != length) continue;
    lookup->length = length;
    lookup->block = &kBlocks[i];
    return;
  }
  fprintf(stderr, "simdct: no MDCT of %d samples was emitted\n", length);
  abort();
}

void mdct_clear(Lookup* lookup) { (void)lookup; }

void mdct_forward(const Lookup* lookup, const float* samples, float* coefficients) {
  Count(kForward, (size_t)lookup->length / 2);
  lookup->block->forward(samples, NULL, coefficients);
}

void mdct_backward(const Lookup* lookup, const float* coefficients, float* samples) {
  Count(kInverse, (size_t)lookup->length / 2);
  lookup->block->inverse(coefficients, NULL, samples);
}
