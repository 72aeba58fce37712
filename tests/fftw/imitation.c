/* Stands in for MKL's wrappers: FFTW's names, plans of another layout, no wisdom, and no objection to a null plan.
 * It has only transforms of one point. */

#include <stdlib.h>

typedef struct {
  size_t no_pointer;
  double *in, *out;
} Plan;

Plan* fftw_plan_dft_1d(int n, double* in, double* out, int sign, unsigned flags) {
  Plan* plan = malloc(sizeof(Plan));
  *plan = (Plan){64, in, out};
  return plan;
}

Plan* fftw_plan_r2r_1d(void) { return NULL; }

Plan* fftw_plan_many_r2r(void) { return NULL; }

void fftw_execute(const Plan* plan) {
  if (plan != NULL) *plan->out = *plan->in;
}

void fftw_execute_r2r(const Plan* plan, double* in, double* out) {
  if (plan != NULL) *out = *in;
}

void fftw_destroy_plan(Plan* plan) { free(plan); }

void fftw_cleanup(void) {}
