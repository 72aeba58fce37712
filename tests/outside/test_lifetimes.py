"""The library uses nothing after its end, at the exit of a thread or of the program."""

import os

from tools import pkg_config_flags, run


def test_zcosft1_runs_after_main_and_after_its_thread(prefix, tmp_path):
    (tmp_path / "main.cpp").write_text("""#include <cstdio>
        #include <cstdlib>
        #include <simdct/zcosft1.hpp>
        #include <thread>
        void Transform() {
          std::complex<double> y[66];
          for (auto& value : y) value = 1;
          simdct::zcosft1(y, 64);
          std::printf("%.0f ", y[1].real());
        }
        struct Late {
          ~Late() { Transform(); }
        } late;
        int main() {
          std::thread([] {
            thread_local Late of_thread;
            Transform();
          }).join();
          std::atexit(Transform);
          Transform();
        }""")
    run("c++", "-std=c++17", "main.cpp", "-pthread", *pkg_config_flags(prefix), cwd=tmp_path)
    spoiling = {"MALLOC_PERTURB_": "77", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    assert run(tmp_path / "a.out", env={**os.environ, **spoiling}) == "64 " * 5
