/* The C99 interface of simdct. It mirrors the C++ one, whose headers say more about each call.
 *
 * A function that can fail returns a status, and leaves the reason in simdct_last_error(). A failed create sets
 * its handle to NULL; any other failed call writes nothing. Each destroy takes NULL too. Scratch may always be
 * NULL: the call then takes up to 32 KiB of it from the stack, and more from the heap. */

#ifndef SIMDCT_SIMDCT_H_
#define SIMDCT_SIMDCT_H_

/* NOLINTBEGIN(modernize-*) */
#include <stddef.h>
#include <stdint.h>

#include "simdct/export.h"
#include "simdct/version.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The enumerations are passed as int, so that a value out of range is an error and not undefined. */
typedef int simdct_status;
enum { SIMDCT_OK, SIMDCT_INVALID_ARGUMENT, SIMDCT_WRONG_PRECISION, SIMDCT_OUT_OF_MEMORY };

typedef int simdct_precision;
enum { SIMDCT_F32, SIMDCT_F64 };

typedef int simdct_kind;
enum {
  SIMDCT_NONE,
  SIMDCT_DCT1,
  SIMDCT_DCT2,
  SIMDCT_DCT3,
  SIMDCT_DCT4,
  SIMDCT_DCT5,
  SIMDCT_DCT6,
  SIMDCT_DCT7,
  SIMDCT_DCT8,
  SIMDCT_DST1,
  SIMDCT_DST2,
  SIMDCT_DST3,
  SIMDCT_DST4,
  SIMDCT_DST5,
  SIMDCT_DST6,
  SIMDCT_DST7,
  SIMDCT_DST8,
  SIMDCT_R2HC, /* the real DFT of a periodic axis, in FFTW's halfcomplex order */
  SIMDCT_HC2R  /* its way back */
};

typedef int simdct_norm;
enum { SIMDCT_NORM_PLAIN, SIMDCT_NORM_FFTW, SIMDCT_NORM_SYMMETRIC, SIMDCT_NORM_ORTHO };

/* Why the last failed call on this thread failed. Valid until the next one does. */
SIMDCT_API const char* simdct_last_error(void);
SIMDCT_API const char* simdct_status_string(simdct_status status);
/* The SIMDCT_VERSION that the library was built with. */
SIMDCT_API int simdct_version(void);

/* The targets that are built in and run on this CPU, best first. The name is NULL beyond the count. */
SIMDCT_API size_t simdct_target_count(void);
SIMDCT_API const char* simdct_target_name(size_t index);

/* Plans. For complex data, add a last axis {SIMDCT_NONE, 2}. */

typedef struct {
  simdct_kind kind;
  size_t n;
  ptrdiff_t in_stride, out_stride; /* in elements; 0 means packed */
} simdct_axis;

/* As an in_stride: every index reads the same element. */
#define SIMDCT_BROADCAST PTRDIFF_MIN

/* In both kinds of options, a field left at zero has its default: a scale or a stride of 0 means 1. */
typedef struct {
  simdct_norm norm;
  double scale;
  const char* target;
} simdct_options;

typedef struct simdct_plan simdct_plan;

SIMDCT_API simdct_status simdct_plan_create(simdct_plan** plan, simdct_precision precision, const simdct_axis* axes,
                                            size_t rank, const simdct_options* options /* or NULL */);
/* The same, with the number of outputs to keep on each axis. 0 keeps all, and so does NULL. */
SIMDCT_API simdct_status simdct_plan_create_keeping(simdct_plan** plan, simdct_precision precision,
                                                    const simdct_axis* axes, const size_t* keep, size_t rank,
                                                    const simdct_options* options /* or NULL */);
SIMDCT_API simdct_status simdct_plan_inverse(simdct_plan** inverse, const simdct_plan* plan);
/* A host's own threads. It calls work(job, index) for each index below `count`, at once or in turn, and returns when
 * all those calls have. */
typedef void (*simdct_parallel_for)(void* host, size_t count, void (*work)(void* job, size_t index), void* job);
/* A second plan that shares the tables of the first, and uses up to `threads` threads; 0 means one per
 * usable CPU. */
SIMDCT_API simdct_status simdct_plan_with_threads(simdct_plan** threaded, const simdct_plan* plan, size_t threads,
                                                  simdct_parallel_for parallel_for /* or NULL */, void* host);
SIMDCT_API void simdct_plan_destroy(simdct_plan* plan);
SIMDCT_API simdct_status simdct_execute_f32(const simdct_plan* plan, const float* in, float* out, float* scratch);
SIMDCT_API simdct_status simdct_execute_f64(const simdct_plan* plan, const double* in, double* out, double* scratch);
/* In elements. 0 for NULL. */
SIMDCT_API size_t simdct_plan_scratch_size(const simdct_plan* plan);
/* The number of axes, or 0 for NULL, and each axis with its strides worked out. */
SIMDCT_API size_t simdct_plan_rank(const simdct_plan* plan);
SIMDCT_API simdct_status simdct_plan_axis(const simdct_plan* plan, size_t index, simdct_axis* axis);
/* 0 if the axis keeps all, or does not exist. */
SIMDCT_API size_t simdct_plan_keep(const simdct_plan* plan, size_t index);
/* 1 if `in` may be `out`. 0 if not, and for NULL. */
SIMDCT_API int simdct_plan_allows_in_place(const simdct_plan* plan);
/* Lives as long as the plan. Empty for NULL. */
SIMDCT_API const char* simdct_plan_describe(const simdct_plan* plan);
SIMDCT_API simdct_status simdct_next_fast_size(size_t* fast, simdct_kind kind, size_t n);
/* What a transform and then its inverse kind multiply by, with SIMDCT_NORM_FFTW. */
SIMDCT_API simdct_status simdct_logical_size(size_t* size, simdct_kind kind, size_t n);

/* Blocks of pixels to quantized coefficients, and back. The calls that end in u16 take samples of 9 to 16 bits. */

typedef struct {
  int bits; /* 0 means 8 for u8, and 12 for u16 */
  const char* target;
} simdct_pixel_options;

typedef struct simdct_pixel_dct simdct_pixel_dct;

/* `side` is 4, 8, 16 or 32. `steps` has side * side values, and is copied. */
SIMDCT_API simdct_status simdct_pixel_dct_create_u8(simdct_pixel_dct** dct, size_t side, const uint16_t* steps,
                                                    size_t step_count,
                                                    const simdct_pixel_options* options /* or NULL */);
SIMDCT_API simdct_status simdct_pixel_dct_create_u16(simdct_pixel_dct** dct, size_t side, const uint16_t* steps,
                                                     size_t step_count,
                                                     const simdct_pixel_options* options /* or NULL */);
SIMDCT_API void simdct_pixel_dct_destroy(simdct_pixel_dct* dct);
/* Both are 0 for NULL. */
SIMDCT_API size_t simdct_pixel_dct_side(const simdct_pixel_dct* dct);
SIMDCT_API int simdct_pixel_dct_bits(const simdct_pixel_dct* dct);
SIMDCT_API const char* simdct_pixel_dct_describe(const simdct_pixel_dct* dct);
/* `count` blocks that lie side by side. `pitch` is in samples, and may be negative. */
SIMDCT_API simdct_status simdct_pixel_dct_forward_u8(const simdct_pixel_dct* dct, const uint8_t* pixels,
                                                     ptrdiff_t pitch, size_t count, int16_t* coefficients);
SIMDCT_API simdct_status simdct_pixel_dct_inverse_u8(const simdct_pixel_dct* dct, const int16_t* coefficients,
                                                     size_t count, uint8_t* pixels, ptrdiff_t pitch);
SIMDCT_API simdct_status simdct_pixel_dct_forward_u16(const simdct_pixel_dct* dct, const uint16_t* pixels,
                                                      ptrdiff_t pitch, size_t count, int16_t* coefficients);
SIMDCT_API simdct_status simdct_pixel_dct_inverse_u16(const simdct_pixel_dct* dct, const int16_t* coefficients,
                                                      size_t count, uint16_t* pixels, ptrdiff_t pitch);

/* The MDCT: n coefficients from 2n samples. */

typedef struct {
  double forward_scale, inverse_scale;
  ptrdiff_t coefficient_stride;
  const char* target;
} simdct_mdct_options;

typedef struct simdct_mdct simdct_mdct;

/* The window has 2n values, and is copied. For none, pass NULL and 0. */
SIMDCT_API simdct_status simdct_mdct_create_f32(simdct_mdct** mdct, size_t n, const float* window, size_t window_length,
                                                const simdct_mdct_options* options /* or NULL */);
SIMDCT_API simdct_status simdct_mdct_create_f64(simdct_mdct** mdct, size_t n, const double* window,
                                                size_t window_length, const simdct_mdct_options* options /* or NULL */);
SIMDCT_API void simdct_mdct_destroy(simdct_mdct* mdct);
/* n, or 0 for NULL. */
SIMDCT_API size_t simdct_mdct_size(const simdct_mdct* mdct);
/* Its 2n values, which live as long as the MDCT. If it has no window, NULL and 0. */
SIMDCT_API simdct_status simdct_mdct_window_f32(const simdct_mdct* mdct, const float** window, size_t* length);
SIMDCT_API simdct_status simdct_mdct_window_f64(const simdct_mdct* mdct, const double** window, size_t* length);
SIMDCT_API size_t simdct_mdct_scratch_size(const simdct_mdct* mdct);
SIMDCT_API const char* simdct_mdct_describe(const simdct_mdct* mdct);

SIMDCT_API simdct_status simdct_mdct_forward_f32(const simdct_mdct* mdct, const float* samples, float* coefficients,
                                                 float* scratch);
SIMDCT_API simdct_status simdct_mdct_forward_f64(const simdct_mdct* mdct, const double* samples, double* coefficients,
                                                 double* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_f32(const simdct_mdct* mdct, const float* coefficients, float* samples,
                                                 float* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_f64(const simdct_mdct* mdct, const double* coefficients, double* samples,
                                                 double* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_half_f32(const simdct_mdct* mdct, const float* coefficients,
                                                      float* samples, float* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_half_f64(const simdct_mdct* mdct, const double* coefficients,
                                                      double* samples, double* scratch);

/* Block switching: the frame rises as the whole window `left` does, and falls as `right` does. */
SIMDCT_API simdct_status simdct_mdct_forward_switched_f32(const simdct_mdct* mdct, const float* samples,
                                                          float* coefficients, const float* left, size_t left_length,
                                                          const float* right, size_t right_length, float* scratch);
SIMDCT_API simdct_status simdct_mdct_forward_switched_f64(const simdct_mdct* mdct, const double* samples,
                                                          double* coefficients, const double* left, size_t left_length,
                                                          const double* right, size_t right_length, double* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_switched_f32(const simdct_mdct* mdct, const float* coefficients,
                                                          float* samples, const float* left, size_t left_length,
                                                          const float* right, size_t right_length, float* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_switched_f64(const simdct_mdct* mdct, const double* coefficients,
                                                          double* samples, const double* left, size_t left_length,
                                                          const double* right, size_t right_length, double* scratch);

/* Low overlap: the frame rises by `slope`, of `overlap` values, and falls by its reverse. The forward call reads
 * n + overlap samples. The inverse continues the overlap / 2 values at the start of `samples`, to n + overlap / 2. */
SIMDCT_API simdct_status simdct_mdct_forward_low_overlap_f32(const simdct_mdct* mdct, const float* samples,
                                                             float* coefficients, const float* slope, size_t overlap,
                                                             float* scratch);
SIMDCT_API simdct_status simdct_mdct_forward_low_overlap_f64(const simdct_mdct* mdct, const double* samples,
                                                             double* coefficients, const double* slope, size_t overlap,
                                                             double* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_low_overlap_f32(const simdct_mdct* mdct, const float* coefficients,
                                                             float* samples, const float* slope, size_t overlap,
                                                             float* scratch);
SIMDCT_API simdct_status simdct_mdct_inverse_low_overlap_f64(const simdct_mdct* mdct, const double* coefficients,
                                                             double* samples, const double* slope, size_t overlap,
                                                             double* scratch);

/* A bank of MDCTs: half windows, an overlap buffer, and many channels in one call. */

/* Sample j of channel c is at j * sample_stride + c * sample_distance. The coefficients' stride is in the options. */
typedef struct {
  size_t count;                   /* of channels or subbands */
  ptrdiff_t sample_stride;        /* 0 means 1 */
  ptrdiff_t sample_distance;      /* 0 means n times the stride */
  ptrdiff_t coefficient_distance; /* likewise */
} simdct_bank_layout;

typedef struct simdct_mdct_bank simdct_mdct_bank;

SIMDCT_API simdct_status simdct_mdct_bank_create_f32(simdct_mdct_bank** bank, size_t n,
                                                     const simdct_bank_layout* layout /* or NULL, for one channel */,
                                                     const simdct_mdct_options* options /* or NULL */);
SIMDCT_API simdct_status simdct_mdct_bank_create_f64(simdct_mdct_bank** bank, size_t n,
                                                     const simdct_bank_layout* layout /* or NULL, for one channel */,
                                                     const simdct_mdct_options* options /* or NULL */);
SIMDCT_API void simdct_mdct_bank_destroy(simdct_mdct_bank* bank);
/* n, or 0 for NULL. */
SIMDCT_API size_t simdct_mdct_bank_size(const simdct_mdct_bank* bank);
SIMDCT_API size_t simdct_mdct_bank_scratch_size(const simdct_mdct_bank* bank);
SIMDCT_API const char* simdct_mdct_bank_describe(const simdct_mdct_bank* bank);

/* The frame is `older` and then `newer`. `rise` and `fall` are the halves of its window, of n contiguous values each.
 */
SIMDCT_API simdct_status simdct_mdct_bank_forward_f32(const simdct_mdct_bank* bank, const float* older,
                                                      const float* newer, const float* rise, const float* fall,
                                                      float* coefficients, float* scratch);
SIMDCT_API simdct_status simdct_mdct_bank_forward_f64(const simdct_mdct_bank* bank, const double* older,
                                                      const double* newer, const double* rise, const double* fall,
                                                      double* coefficients, double* scratch);
/* With y the 2n values of the inverse without a window, it sets samples[j] = overlap[j] + rise[j] y[j], and then
 * overlap[j] = fall[j] y[n + j]. `samples` may be `coefficients`, if their layouts are the same. */
SIMDCT_API simdct_status simdct_mdct_bank_inverse_f32(const simdct_mdct_bank* bank, const float* coefficients,
                                                      const float* rise, const float* fall, float* overlap,
                                                      float* samples, float* scratch);
SIMDCT_API simdct_status simdct_mdct_bank_inverse_f64(const simdct_mdct_bank* bank, const double* coefficients,
                                                      const double* rise, const double* fall, double* overlap,
                                                      double* samples, double* scratch);

/* Windows, of `length` = 2n values. */

SIMDCT_API simdct_status simdct_sine_window_f32(float* window, size_t length);
SIMDCT_API simdct_status simdct_sine_window_f64(double* window, size_t length);
SIMDCT_API simdct_status simdct_kbd_window_f32(float* window, size_t length, double alpha);
SIMDCT_API simdct_status simdct_kbd_window_f64(double* window, size_t length, double alpha);
SIMDCT_API simdct_status simdct_vorbis_window_f32(float* window, size_t length);
SIMDCT_API simdct_status simdct_vorbis_window_f64(double* window, size_t length);
SIMDCT_API simdct_status simdct_low_overlap_window_f32(float* window, size_t length, size_t overlap);
SIMDCT_API simdct_status simdct_low_overlap_window_f64(double* window, size_t length, size_t overlap);
SIMDCT_API simdct_status simdct_window_reconstructs_f32(const float* window, size_t length, int* reconstructs);
SIMDCT_API simdct_status simdct_window_reconstructs_f64(const double* window, size_t length, int* reconstructs);
SIMDCT_API simdct_status simdct_window_pair_reconstructs_f32(const float* analysis, const float* synthesis,
                                                             size_t length, int* reconstructs);
SIMDCT_API simdct_status simdct_window_pair_reconstructs_f64(const double* analysis, const double* synthesis,
                                                             size_t length, int* reconstructs);
/* The calls above allow an error of 8 epsilons, and these `tolerance`. For one window, pass it twice. */
SIMDCT_API simdct_status simdct_window_pair_reconstructs_within_f32(const float* analysis, const float* synthesis,
                                                                    size_t length, double tolerance, int* reconstructs);
SIMDCT_API simdct_status simdct_window_pair_reconstructs_within_f64(const double* analysis, const double* synthesis,
                                                                    size_t length, double tolerance, int* reconstructs);

/* Streams. The blocks have one precision and a window each, and may be destroyed once the stream exists.
 * Without block switching there is one block, and `block` and `overlap` are 0. */

typedef int simdct_framing;
enum { SIMDCT_FRAMING_FIXED, SIMDCT_FRAMING_VORBIS };

typedef struct {
  simdct_framing framing;
  int low_delay;
} simdct_stream_options;

typedef struct simdct_analyzer simdct_analyzer;

SIMDCT_API simdct_status simdct_analyzer_create(simdct_analyzer** analyzer, simdct_mdct* const* blocks, size_t count);
SIMDCT_API simdct_status simdct_analyzer_create_with_options(simdct_analyzer** analyzer, simdct_mdct* const* blocks,
                                                             size_t count,
                                                             const simdct_stream_options* options /* or NULL */);
SIMDCT_API void simdct_analyzer_destroy(simdct_analyzer* analyzer);
SIMDCT_API simdct_status simdct_analyzer_write_f32(simdct_analyzer* analyzer, const float* samples, size_t count,
                                                   size_t* taken);
SIMDCT_API simdct_status simdct_analyzer_write_f64(simdct_analyzer* analyzer, const double* samples, size_t count,
                                                   size_t* taken);
SIMDCT_API simdct_status simdct_analyzer_read_f32(simdct_analyzer* analyzer, float* coefficients, size_t block,
                                                  size_t overlap, int* has_frame);
SIMDCT_API simdct_status simdct_analyzer_read_f64(simdct_analyzer* analyzer, double* coefficients, size_t block,
                                                  size_t overlap, int* has_frame);
SIMDCT_API simdct_status simdct_analyzer_flush(simdct_analyzer* analyzer, uint64_t* length);
SIMDCT_API simdct_status simdct_analyzer_reset(simdct_analyzer* analyzer);

typedef struct simdct_synthesizer simdct_synthesizer;

SIMDCT_API simdct_status simdct_synthesizer_create(simdct_synthesizer** synthesizer, simdct_mdct* const* blocks,
                                                   size_t count);
SIMDCT_API simdct_status simdct_synthesizer_create_with_options(simdct_synthesizer** synthesizer,
                                                                simdct_mdct* const* blocks, size_t count,
                                                                const simdct_stream_options* options /* or NULL */);
SIMDCT_API void simdct_synthesizer_destroy(simdct_synthesizer* synthesizer);
SIMDCT_API simdct_status simdct_synthesizer_write_f32(simdct_synthesizer* synthesizer, const float* coefficients,
                                                      size_t block, size_t overlap, int* taken);
SIMDCT_API simdct_status simdct_synthesizer_write_f64(simdct_synthesizer* synthesizer, const double* coefficients,
                                                      size_t block, size_t overlap, int* taken);
SIMDCT_API simdct_status simdct_synthesizer_read_f32(simdct_synthesizer* synthesizer, float* samples, size_t capacity,
                                                     size_t* given);
SIMDCT_API simdct_status simdct_synthesizer_read_f64(simdct_synthesizer* synthesizer, double* samples, size_t capacity,
                                                     size_t* given);
SIMDCT_API simdct_status simdct_synthesizer_flush(simdct_synthesizer* synthesizer, uint64_t length);
SIMDCT_API simdct_status simdct_synthesizer_reset(simdct_synthesizer* synthesizer);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
