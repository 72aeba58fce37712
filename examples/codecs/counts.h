/* With SIMDCT_CODEC_LOG=1 in the environment, an adapter counts its calls, and prints the counts at exit. */

#ifndef SIMDCT_EXAMPLES_CODECS_COUNTS_H_
#define SIMDCT_EXAMPLES_CODECS_COUNTS_H_

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { kForward, kInverse, kInterleavedForward, kInterleavedInverse, kCalls };
enum { kSizeUnit = 8, kSizes = 4096 / kSizeUnit + 1 };

static int is_counting;
static atomic_ulong counts[kCalls][kSizes];

static void Count(int call, size_t n) {
  if (is_counting && n / kSizeUnit < kSizes) atomic_fetch_add(&counts[call][n / kSizeUnit], 1);
}

__attribute__((constructor)) static void StartCounting(void) {
  const char* setting = getenv("SIMDCT_CODEC_LOG");
  is_counting = setting != NULL && strcmp(setting, "1") == 0;
}

__attribute__((destructor)) static void PrintCounts(void) {
  const char* names[kCalls] = {"forward", "inverse", "interleaved forward", "interleaved inverse"};
  for (int call = 0; is_counting && call < kCalls; ++call) {
    for (int size = 0; size < kSizes; ++size) {
      const unsigned long count = counts[call][size];
      if (count != 0) fprintf(stderr, "simdct: %s of %d, %lu times\n", names[call], size * kSizeUnit, count);
    }
  }
}

#endif
