! FFTW's Fortran 2003 interface.
program modern
  use, intrinsic :: iso_c_binding
  implicit none
  include 'fftw3.f03'
  real(c_double), pointer :: x(:, :), y(:, :)
  real(c_float) :: single(12), spectrum(12)
  type(c_ptr) :: memory(2), plan
  integer :: i

  memory = [fftw_alloc_real(120_c_size_t), fftw_alloc_real(120_c_size_t)]
  call c_f_pointer(memory(1), x, [6, 20])
  call c_f_pointer(memory(2), y, [6, 20])
  plan = fftw_plan_r2r_2d(20, 6, x, y, FFTW_RODFT00, FFTW_REDFT01, FFTW_MEASURE)
  x = reshape([(sin(0.1d0 * i * i), i = 1, 120)], shape(x))
  call fftw_execute_r2r(plan, x, y)
  print *, sum(x * y), y(2, 3)
  call fftw_destroy_plan(plan)
  call fftw_free(memory(1))
  call fftw_free(memory(2))

  plan = fftwf_plan_r2r_1d(12, single, spectrum, FFTW_REDFT11, FFTW_ESTIMATE)
  single = [(real(i), i = 1, 12)]
  call fftwf_execute_r2r(plan, single, spectrum)
  call fftwf_destroy_plan(plan)
  print *, spectrum(1), spectrum(12)
end program
