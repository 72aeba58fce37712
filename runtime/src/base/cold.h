// Marks a function that seldom runs, so that it is compiled for size. Joining strings is otherwise inlined at length.

#ifndef SIMDCT_BASE_COLD_H_
#define SIMDCT_BASE_COLD_H_

#ifdef __GNUC__
#define SIMDCT_COLD __attribute__((cold))
#else
#define SIMDCT_COLD
#endif

#endif
