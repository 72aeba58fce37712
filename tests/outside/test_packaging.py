"""Programs outside the checkout build and run in each way that docs/linking.md offers, with its own snippets."""

import ctypes
import re
import shutil
import tarfile
from pathlib import Path

import pytest
from tools import (
    BUILD,
    C_OUTPUT,
    C_PROGRAM,
    CPP_OUTPUT,
    CPP_PROGRAM,
    FETCH_CONTENT,
    FIND_PACKAGE,
    ROOT,
    build_project,
    pkg_config_flags,
    run,
)

# In bytes, with every target. docs/linking.md has the sizes that these guard.
LARGEST_MDCT_GROWTH, LARGEST_PIXEL_GROWTH = 1_000_000, 250_000


def test_find_package(prefix, tmp_path):
    app = build_project(
        tmp_path, FIND_PACKAGE, {"main.cpp": CPP_PROGRAM}, f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_CXX_STANDARD=11"
    )
    assert run(app) == CPP_OUTPUT


def test_find_package_from_a_project_in_c_alone(prefix, tmp_path):
    cmake_lists = FIND_PACKAGE.replace("CXX", "C").replace("main.cpp", "main.c")
    assert run(build_project(tmp_path, cmake_lists, {"main.c": C_PROGRAM}, f"-DCMAKE_PREFIX_PATH={prefix}")) == C_OUTPUT


def test_a_static_cxx_runtime_is_honoured(prefix, tmp_path):
    options = f"-DCMAKE_PREFIX_PATH={prefix}", "-DCMAKE_EXE_LINKER_FLAGS=-static-libstdc++"
    app = build_project(tmp_path, FIND_PACKAGE, {"main.cpp": CPP_PROGRAM}, *options)
    flags = pkg_config_flags(prefix, "--define-variable=cxx_runtime= ")
    run("c++", "-std=c++17", "-static-libstdc++", "main.cpp", "-o", "other", *flags, cwd=tmp_path)
    for program in (app, tmp_path / "other"):
        assert run(program) == CPP_OUTPUT
        assert "libstdc++" not in run("ldd", program)


def test_the_install_has_the_licence_of_highway(prefix):
    assert "Apache License" in (prefix / "share/doc/simdct/highway.txt").read_text()


def test_pkg_config_from_a_c_compiler(prefix, tmp_path):
    (tmp_path / "main.c").write_text(C_PROGRAM)
    run("cc", "-std=c99", "-s", "main.c", "-o", "app", *pkg_config_flags(prefix), cwd=tmp_path)
    assert run(tmp_path / "app") == C_OUTPUT


def test_the_linker_can_drop_an_unused_precision(prefix, tmp_path):
    (library,) = prefix.rglob("libsimdct.a")
    (tmp_path / "main.cpp").write_text(CPP_PROGRAM)
    sizes = []
    for flags in (["-Wl,--gc-sections"], ["-Wl,--whole-archive", library, "-Wl,--no-whole-archive"]):
        run("c++", "-std=c++17", "-s", "main.cpp", *flags, "-o", "app", *pkg_config_flags(prefix), cwd=tmp_path)
        assert run(tmp_path / "app") == CPP_OUTPUT
        sizes.append((tmp_path / "app").stat().st_size)
    assert sizes[0] < 0.55 * sizes[1]


MDCT_PROGRAMS = {
    "cpp": """#include <simdct/simdct.hpp>
        int main() {
          const simdct::Mdct<float> mdct(64, simdct::sine_window<float>(128));
          float data[128] = {1};
          mdct.forward(data, data);
          mdct.inverse(data, data);
          return data[0] == 0;
        }""",
    "c": """#include <simdct/simdct.h>
        int main(void) {
          simdct_mdct* mdct;
          float data[128] = {1};
          if (simdct_mdct_create_f32(&mdct, 64, NULL, 0, NULL) || simdct_mdct_forward_f32(mdct, data, data, NULL) ||
              simdct_mdct_inverse_f32(mdct, data, data, NULL)) return 1;
          simdct_mdct_destroy(mdct);
          return data[0] == 0;
        }""",
}


def growth(language, program, prefix, folder):
    """The bytes that a stripped program, which must run, has over an empty one."""
    sizes = []
    for text in ("int main(void) { return 0; }", program):
        (folder / f"main.{language}").write_text(text)
        compiler = ["c++", "-std=c++17"] if language == "cpp" else ["cc", "-std=c99"]
        run(
            *compiler, "-s", "-Wl,--gc-sections", f"main.{language}", "-o", "app", *pkg_config_flags(prefix), cwd=folder
        )
        run(folder / "app")
        sizes.append((folder / "app").stat().st_size)
    return sizes[1] - sizes[0]


@pytest.mark.parametrize("language", MDCT_PROGRAMS)
def test_a_program_with_only_the_float_mdct_links_only_that(language, prefix, tmp_path):
    assert growth(language, MDCT_PROGRAMS[language], prefix, tmp_path) <= LARGEST_MDCT_GROWTH


def test_a_program_with_only_byte_pixels_links_only_those(prefix, tmp_path):
    program = """#include <simdct/simdct.hpp>
        int main() {
          const simdct::PixelDct<std::uint8_t> dct(8, std::vector<std::uint16_t>(64, 1));
          std::uint8_t pixels[64] = {200};
          std::int16_t coefficients[64];
          dct.forward(pixels, 8, 1, coefficients);
          dct.inverse(coefficients, 1, pixels, 8);
          return pixels[0] < 199;
        }"""
    assert growth("cpp", program, prefix, tmp_path) <= LARGEST_PIXEL_GROWTH


def test_the_install_needs_nothing_of_highway(prefix):
    (library,) = prefix.rglob("libsimdct.a")
    assert "hwy::" not in run("nm", "--undefined-only", "--demangle", library)
    assert [path for path in prefix.rglob("*") if path.suffix in (".cmake", ".pc") and "hwy" in path.read_text()] == []


def test_the_install_names_no_folder_of_its_own_and_no_highway_header(prefix):
    for path in prefix.rglob("*"):
        if path.suffix in (".cmake", ".pc", ".h", ".hpp"):
            assert not any(text in path.read_text() for text in (str(ROOT), str(prefix.parent), "<hwy/")), path


def test_the_static_library_links_into_a_shared_object(prefix, tmp_path):
    (tmp_path / "plugin.c").write_text(C_PROGRAM.replace("int main(", "int plugin("))
    run(
        "cc",
        "-shared",
        "-fPIC",
        "-Wl,--no-undefined",
        "plugin.c",
        "-o",
        "plugin.so",
        *pkg_config_flags(prefix),
        cwd=tmp_path,
    )
    assert ctypes.CDLL(str(tmp_path / "plugin.so")).plugin() == 0
    assert "simdct::detail" not in run("nm", "--dynamic", "--defined-only", "--demangle", tmp_path / "plugin.so")


def test_a_host_that_uses_highway_keeps_its_own_target(prefix, tmp_path):
    here = Path(__file__).parent
    run(
        "c++",
        "-std=c++17",
        f"-I{here}",
        here / "highway_host.cc",
        "-o",
        tmp_path / "host",
        *pkg_config_flags(prefix),
        "-lhwy",
    )
    assert run(tmp_path / "host") == "1024 kept\n"


def test_a_package_from_cpack(tmp_path):
    run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", tmp_path / "package")
    (archive,) = (tmp_path / "package").glob("*.tar.gz")
    run("tar", "-xf", archive, "-C", tmp_path)
    with tarfile.open(archive) as package:
        unpacked = tmp_path / package.getnames()[0].split("/")[0]
    app = build_project(tmp_path, FIND_PACKAGE, {"main.cpp": CPP_PROGRAM}, f"-DCMAKE_PREFIX_PATH={unpacked}")
    assert run(app) == CPP_OUTPUT


def test_fetch_content_builds_the_library_alone_and_leaks_no_flags(repository, tmp_path):
    listing = (
        "#include <cstdio>\n#include <simdct/simdct.hpp>\nint main() { std::puts(simdct::targets()[0].c_str()); }\n"
    )
    cmake_lists = FETCH_CONTENT + "add_executable(listing listing.cpp)\ntarget_link_libraries(listing simdct::simdct)\n"
    sources = {"main.cpp": CPP_PROGRAM, "listing.cpp": listing}
    app = build_project(tmp_path, cmake_lists, sources, f"-DSIMDCT_URL=file://{repository}", "-DSIMDCT_TARGETS=SCALAR")
    build = app.parent
    assert run(app) == CPP_OUTPUT
    assert run(build / "listing") == "SCALAR\n"

    flags = (build / "CMakeFiles/app.dir/flags.make").read_text()
    settings = dict(map(str.strip, line.split("=", 1)) for line in flags.splitlines() if line.startswith("CXX_"))
    assert settings["CXX_DEFINES"] == ""
    assert settings["CXX_FLAGS"] in ("", "-std=gnu++17")
    assert settings["CXX_INCLUDES"].split()[-1].endswith("runtime/include")
    (library_flags,) = build.rglob("simdct.dir/flags.make")
    kernel_flags = [line for line in library_flags.read_text().splitlines() if "kernels.cc.o_OPTIONS" in line]
    assert kernel_flags
    assert all("-O2" in line for line in kernel_flags)
    assert "CMAKE_BUILD_TYPE:STRING=\n" in (build / "CMakeCache.txt").read_text()
    assert {path.stem for path in build.rglob("CMakeFiles/*.dir") if "subbuild" not in str(path)} == {
        "app",
        "listing",
        "simdct",
    }
    run("cmake", "--install", build, "--prefix", tmp_path / "installed")
    assert not (tmp_path / "installed").exists()


def test_add_subdirectory_takes_the_parents_highway(tmp_path):
    shutil.copytree("/usr/include/hwy", tmp_path / "theirs/hwy")
    cmake_lists = f"""
        cmake_minimum_required(VERSION 3.16)
        project(app LANGUAGES CXX)
        add_library(hwy INTERFACE)
        target_link_libraries(hwy INTERFACE -lhwy)
        target_include_directories(hwy INTERFACE "{tmp_path}/theirs")
        target_compile_definitions(hwy INTERFACE HWY_SKIP_NON_BEST_BASELINE)
        add_subdirectory("{ROOT}" simdct)
        add_executable(app main.cpp)
        target_link_libraries(app PRIVATE simdct::simdct)
    """
    options = "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON", "-DSIMDCT_TARGETS=SCALAR"
    assert run(build_project(tmp_path, cmake_lists, {"main.cpp": CPP_PROGRAM}, *options)) == CPP_OUTPUT
    assert f"{tmp_path}/theirs" in highway_folders(tmp_path / "build")


def test_a_parent_in_c_without_exceptions_and_with_fast_math(tmp_path):
    program = """#include <math.h>
        #include <simdct/simdct.h>
        #include <stdio.h>
        int main(void) {
          const simdct_mdct_options options = {.forward_scale = NAN};
          simdct_mdct* mdct = NULL;
          if (simdct_mdct_create_f32(&mdct, 8, NULL, 0, &options) == SIMDCT_OK) return 1;
          puts(simdct_last_error());
          return simdct_mdct_create_f32(&mdct, 8, NULL, 0, NULL);
        }"""
    cmake_lists = f"""
        cmake_minimum_required(VERSION 3.16)
        project(app LANGUAGES C)
        add_compile_options(-ffast-math -fno-exceptions)
        add_subdirectory("{ROOT}" simdct)
        add_executable(app main.c)
        target_link_libraries(app PRIVATE simdct::simdct)
    """
    options = "-DSIMDCT_TARGETS=SCALAR", "-DSIMDCT_KERNEL_FLAGS=-O0", "-DCMAKE_CXX_FLAGS=-fno-rtti -ffinite-math-only"
    assert "scale" in run(build_project(tmp_path, cmake_lists, {"main.c": program}, *options))


def highway_folders(build):
    (flags,) = build.rglob("simdct.dir/flags.make")
    return next(line for line in flags.read_text().splitlines() if line.startswith("CXX_INCLUDES"))


def test_a_plain_folder_of_highway_headers_is_enough(tmp_path, no_compiler_cache):
    shutil.copytree("/usr/include/hwy", tmp_path / "headers/hwy")
    options = "-G", "Unix Makefiles", "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON", "-DSIMDCT_TARGETS=SCALAR"
    run("cmake", "-S", ROOT, "-B", tmp_path / "build", *options, f"-DSIMDCT_HIGHWAY_DIR={tmp_path}/headers")
    assert f"{tmp_path}/headers" in highway_folders(tmp_path / "build")
    run("make", "-C", tmp_path / "build/runtime", "src/loops/kernels.cc.o")
    assert f"{tmp_path}/headers/hwy/highway.h" in next((tmp_path / "build").rglob("kernels.cc.o.d")).read_text()


def test_missing_highway_headers_are_explained(tmp_path):
    assert "hwy/highway.h" in run(
        "cmake", "-S", ROOT, "-B", tmp_path / "a", f"-DSIMDCT_HIGHWAY_DIR={tmp_path}", status=1
    )
    hidden = "-DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON", "-DCMAKE_IGNORE_PATH=/usr/include;/include;/usr/local/include"
    assert "libhwy-dev" in run(
        "cmake", "-S", ROOT, "-B", tmp_path / "b", *hidden, "-DSIMDCT_FETCH_HIGHWAY=OFF", status=1
    )


def test_the_shared_librarys_file_name_rises_with_the_version(repository, tmp_path):
    names = []
    for major, minor in ((0, 2), (0, 12), (1, 0)):
        numbers = {"MAJOR": major, "MINOR": minor, "PATCH": 0}
        lines = "".join(f"#define SIMDCT_VERSION_{part} {number}\n" for part, number in numbers.items())
        (repository / "runtime/include/simdct/version.h").write_text(lines)
        run("cmake", "-S", repository, "-B", tmp_path / "build", "-G", "Ninja", "-DBUILD_SHARED_LIBS=ON")
        names.append(re.search(r"libsimdct\.so\.(\d+\.\d+\.\d+)", (tmp_path / "build/build.ninja").read_text())[1])
    assert names == ["1.2.0", "1.12.0", "1.100.0"]


def test_an_unknown_target_is_named(tmp_path):
    assert '"AVX9"' in run("cmake", "-S", ROOT, "-B", tmp_path, "-DSIMDCT_TARGETS=AVX9", status=1)


def test_the_library_takes_nothing_from_libm(prefix):
    def symbols(*arguments):
        return {line.split()[-1].split("@")[0] for line in run("nm", *arguments).splitlines() if " " in line}

    libm = symbols("--dynamic", "--defined-only", run("g++", "-print-file-name=libm.so.6").strip())
    needed = symbols("--undefined-only", next(prefix.rglob("libsimdct.a")))
    assert "cos" in libm
    assert "memcpy" in needed
    assert needed & libm == set()
