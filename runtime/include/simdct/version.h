/* The version of these headers. The build reads it from here. */

#ifndef SIMDCT_VERSION_H_
#define SIMDCT_VERSION_H_

/** The first number of the version of these headers. */
#define SIMDCT_VERSION_MAJOR 0
/** Its second number. */
#define SIMDCT_VERSION_MINOR 4
/** Its third number. */
#define SIMDCT_VERSION_PATCH 0

/** The version as one number, for comparisons: 1.2.3 is 10203. */
#define SIMDCT_VERSION (SIMDCT_VERSION_MAJOR * 10000 + SIMDCT_VERSION_MINOR * 100 + SIMDCT_VERSION_PATCH)

#endif
