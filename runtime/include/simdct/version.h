/* The version of these headers. The build reads it from here. */

#ifndef SIMDCT_VERSION_H_
#define SIMDCT_VERSION_H_

#define SIMDCT_VERSION_MAJOR 0
#define SIMDCT_VERSION_MINOR 3
#define SIMDCT_VERSION_PATCH 0

/* For comparisons: 1.2.3 is 10203. */
#define SIMDCT_VERSION (SIMDCT_VERSION_MAJOR * 10000 + SIMDCT_VERSION_MINOR * 100 + SIMDCT_VERSION_PATCH)

#endif
