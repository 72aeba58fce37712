! FFTW's legacy Fortran interface. Every axis has its own length and kind, so that a wrong order shows.
program legacy
  implicit none
  include 'fftw3.f'
  double precision :: x(6, 5, 4), y(6, 5, 4), additions, multiplications, fused
  real :: single(12)
  integer(8) :: plan
  integer :: i, succeeded, kinds(2)

  x = reshape([(sin(0.1d0 * i * i), i = 1, 120)], shape(x))
  kinds = [FFTW_REDFT00, FFTW_RODFT10]
  call dfftw_init_threads(succeeded)
  call dfftw_plan_with_nthreads(2)
  call dfftw_plan_r2r_1d(plan, 120, x, y, FFTW_REDFT10, FFTW_ESTIMATE)
  call show()
  call dfftw_plan_r2r_2d(plan, 6, 20, x, y, FFTW_REDFT01, FFTW_RODFT00, FFTW_ESTIMATE)
  call show()
  call dfftw_plan_r2r_3d(plan, 6, 5, 4, x, y, FFTW_REDFT11, FFTW_RODFT01, FFTW_REDFT00, FFTW_ESTIMATE)
  call show()
  call dfftw_plan_r2r(plan, 2, [30, 4], x, y, kinds, FFTW_ESTIMATE)
  call show()
  call dfftw_plan_many_r2r(plan, 2, [4, 3], 4, x, [6, 5], 1, 30, y, [5, 4], 1, 21, kinds, FFTW_ESTIMATE)
  call show()
  call dfftw_plan_guru_r2r(plan, 2, [6, 5], [1, 6], [5, 1], 1, [4], [30], [30], x, y, kinds, FFTW_ESTIMATE)
  call show()
  call dfftw_plan_r2r_1d(plan, 120, x, y, FFTW_DHT, FFTW_ESTIMATE)
  call show()

  single = [(real(i), i = 1, 12)]
  call sfftw_plan_r2r_1d(plan, 12, single, single, FFTW_REDFT10, FFTW_ESTIMATE)
  call sfftw_execute(plan)
  call sfftw_execute_r2r(plan, single, single)
  call sfftw_destroy_plan(plan)
  print *, single(1), single(12), succeeded
  call dfftw_cleanup_threads()

contains

  subroutine show()
    y = 0
    call dfftw_execute(plan)
    print *, sum(y * x)
    y = 0
    call dfftw_execute_r2r(plan, x, y)
    call dfftw_flops(plan, additions, multiplications, fused)
    print *, sum(y * x), merge(1, 0, additions > 0)
    call dfftw_destroy_plan(plan)
  end subroutine
end program
