"""Nothing is used after its end: in the library at exit, or in a program without a warning."""

import os
import shutil

import pytest
from tools import ROOT, pkg_config_flags, run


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


@pytest.mark.parametrize(
    ("statement", "warns"),
    [
        ("for (const Axis& axis : plan.inverse().axes()) Use(axis.n);", True),
        ("const WindowView<float> view = sine_window<float>(8); Use(view.size);", True),
        ("const auto& window = Mdct<float>(4).window(); Use(window.size());", True),
        ("const auto axes = plan.inverse().axes(); Use(axes.size());", False),
        ("Mdct<float>(4).forward(x, x, sine_window<float>(8), sine_window<float>(8));", False),
    ],
)
def test_clang_warns_of_a_view_into_a_temporary(statement, warns):
    if shutil.which("clang++") is None:
        pytest.skip("only Clang has this warning")
    source = f"""#include <simdct/simdct.hpp>
        using namespace simdct;
        void Use(std::size_t);
        void Test(const Plan<float>& plan, float* x) {{ {statement} }}"""
    said = run("clang++", "-std=c++17", "-fsyntax-only", f"-I{ROOT}/runtime/include", "-xc++", "-", input=source)
    assert ("-Wdangling" in said) == warns
