"""Parent projects with unusual demands get a library that works, and that changes nothing outside itself."""

import json
import os
import re

import pytest
from tools import CPP_OUTPUT, CPP_PROGRAM, ROOT, build_project, pkg_config_flags, run

QUICK = "-DSIMDCT_TARGETS=SCALAR", "-DSIMDCT_KERNEL_FLAGS=-O0"
BITS_PROGRAM = """#include <cstdio>
    #include <simdct/simdct.hpp>
    int main() {
      for (const std::size_t n : {23, 77, 127, 1000}) {
        std::vector<double> x = simdct::kbd_window<double>(2 * n, 4);
        simdct::Plan<double>(simdct::Kind::dct1, n, {simdct::Norm::ortho, 0.3, "SCALAR"}).execute(x.data(), x.data());
        for (const double value : x) std::printf("%a\\n", value);
      }
    }"""


def test_a_meson_parent_links_and_scalar_keeps_its_bits(prefix, repository, tmp_path):
    (tmp_path / "subprojects").mkdir()
    repository.rename(tmp_path / "subprojects/simdct")
    (tmp_path / "main.cpp").write_text(BITS_PROGRAM)
    (tmp_path / "meson.build").write_text("""project('app', 'cpp', default_options: ['cpp_std=c++17'])
        cmake = import('cmake')
        options = cmake.subproject_options()
        options.add_cmake_defines({'SIMDCT_TARGETS': 'SCALAR'})
        simdct = cmake.subproject('simdct', options: options).dependency('simdct')
        executable('app', 'main.cpp', dependencies: simdct)""")
    # Contraction shows only where the compiler may fuse.
    run("meson", "setup", "build", cwd=tmp_path, env={**os.environ, "CXXFLAGS": "-march=native"})
    for entry in json.loads((tmp_path / "build/compile_commands.json").read_text()):
        if "subprojects" in entry["file"]:
            contraction = re.findall(r"-ffp-contract=(\w+)", entry["command"])[-1]
            assert contraction == ("fast" if entry["file"].endswith("kernels.cc") else "off"), entry["file"]
    run("ninja", "-C", tmp_path / "build")
    run("c++", "-std=c++17", "main.cpp", "-o", "usual", *pkg_config_flags(prefix), cwd=tmp_path)
    assert run(tmp_path / "build/app") == run(tmp_path / "usual")


def test_a_parent_exports_its_build_tree(tmp_path):
    cmake_lists = f"""
        cmake_minimum_required(VERSION 3.16)
        project(codec LANGUAGES CXX)
        add_subdirectory("{ROOT}" simdct)
        add_library(codec STATIC codec.cpp)
        target_link_libraries(codec PRIVATE simdct::simdct)
        install(TARGETS codec EXPORT codec-targets)
        export(EXPORT codec-targets FILE codec-targets.cmake)
    """
    codec = CPP_PROGRAM.replace("int main()", "void Run()")
    build = build_project(tmp_path, cmake_lists, {"codec.cpp": codec}, *QUICK, "-DSIMDCT_INSTALL=ON").parent
    (tmp_path / "user").mkdir()
    cmake_lists = f"""
        cmake_minimum_required(VERSION 3.16)
        project(app LANGUAGES CXX)
        find_package(simdct REQUIRED PATHS "{build}/simdct" NO_DEFAULT_PATH)
        include("{build}/codec-targets.cmake")
        add_executable(app main.cpp)
        target_link_libraries(app PRIVATE codec)
    """
    assert (
        run(build_project(tmp_path / "user", cmake_lists, {"main.cpp": "void Run(); int main() { Run(); }"}))
        == CPP_OUTPUT
    )


@pytest.fixture(scope="module", params=["g++", "clang++"])
def shared_libraries(request, tmp_path_factory):
    """The library and the shim, under a parent with every flag that would link the start-up code of fast math."""
    folder = tmp_path_factory.mktemp("fast")
    (folder / "CMakeLists.txt").write_text(f"""cmake_minimum_required(VERSION 3.16)
        project(app LANGUAGES CXX)
        add_compile_options(-O0)
        add_link_options(-ffast-math -funsafe-math-optimizations)
        add_subdirectory("{ROOT}" simdct)""")
    options = "-DBUILD_SHARED_LIBS=ON", "-DSIMDCT_BUILD_FFTW_SHIM=ON", "-DCMAKE_CXX_FLAGS=-Ofast"
    run("cmake", "-B", "build", "-G", "Ninja", f"-DCMAKE_CXX_COMPILER={request.param}", *QUICK, *options, cwd=folder)
    run("ninja", "-C", folder / "build")
    return [next(folder.rglob(name)) for name in ("libsimdct.so", "libsimdct_fftw.so")]


def test_loading_leaves_subnormal_numbers_alone(shared_libraries, tmp_path):
    (tmp_path / "main.c").write_text("""#include <dlfcn.h>
        int main(int argc, char** argv) {
          volatile double tiny = 1e-310;
          for (int i = 1; i < argc; ++i) if (!dlopen(argv[i], RTLD_NOW)) return 2;
          return tiny * 0.5 == 0;
        }""")
    run("cc", "main.c", "-ldl", cwd=tmp_path)
    run(tmp_path / "a.out", *shared_libraries)


def test_the_shared_library_exports_only_the_public_api(shared_libraries):
    lines = run("nm", "--dynamic", "--defined-only", "--demangle", shared_libraries[0]).splitlines()
    names = [line.split(maxsplit=2)[2] for line in lines]
    public = r"^simdct_[a-z0-9_]+$|simdct::(Plan<|Mdct|PixelDct<|targets|\w+_size\(|zcosft1|\w+_window<|window_rec)"
    assert "simdct_last_error" in names
    assert [name for name in names if not re.search(public, name) or re.search("::detail::|::Impl|hwy::", name)] == []
