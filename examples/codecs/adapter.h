/* What the adapters for the library share. A codec's transform cannot report an error, so they abort. */

#ifndef SIMDCT_EXAMPLES_CODECS_ADAPTER_H_
#define SIMDCT_EXAMPLES_CODECS_ADAPTER_H_

#include <simdct/simdct.h>
#include <stdio.h>
#include <stdlib.h>

#include "counts.h"

static void Require(simdct_status status) {
  if (status == SIMDCT_OK) return;
  fprintf(stderr, "%s\n", simdct_last_error());
  abort();
}

#endif
