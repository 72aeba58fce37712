"""The command lines of toolchains that cannot run a whole build here, and builds with unusual ones."""

import json
import re
import shutil
from pathlib import Path

import pytest
from tools import ROOT, from_conda, run

NO_LINKING = "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY"


def parent(folder, version):
    (folder / "CMakeLists.txt").write_text(
        f"""cmake_minimum_required(VERSION {version})
        project(app LANGUAGES C)
        add_subdirectory("{ROOT}" simdct)
        add_executable(app main.c)
        target_link_libraries(app PRIVATE simdct::simdct)"""
    )
    (folder / "main.c").write_text("int main(void) { return 0; }")
    return folder


def configure(source, build, *options):
    """What CMake said, and the arguments for each source file."""
    cmake = from_conda("tools", "bin/cmake")
    said = run(cmake, "-S", source, "-B", build, "-G", "Ninja", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", *options)
    entries = json.loads((build / "compile_commands.json").read_text())
    return " ".join(said.split()), {Path(entry["file"]).name: entry["command"].split() for entry in entries}


def conda_gcc(version):
    return f"-DCMAKE_CXX_COMPILER={from_conda(f'gcc-{version}', 'bin/x86_64-conda-linux-gnu-c++')}"


def msvcs_flags(version, build_type, tmp_path, *more_options):
    """Those of one file of kernels, and those of the parent's own file."""
    tools = {"C_COMPILER": "clang-cl", "CXX_COMPILER": "clang-cl", "AR": "llvm-lib", "RC_COMPILER": "llvm-rc"}
    options = [f"-DCMAKE_{name}={shutil.which(f'{tool}-19')}" for name, tool in tools.items()]
    options += [
        "-DCMAKE_SYSTEM_NAME=Windows",
        f"-DCMAKE_BUILD_TYPE={build_type}",
        "-DCMAKE_LINKER=lld-link",
        NO_LINKING,
    ]
    _, commands = configure(parent(tmp_path, version), tmp_path / "build", *options, *more_options)
    return (
        {flag.replace("-", "/", 1) if flag[0] == "-" else flag for flag in commands[name]}
        for name in ("cross_kernels.cc", "main.c")
    )


@pytest.mark.parametrize("version", ["3.16", "4.0"])
@pytest.mark.parametrize("build_type", ["Debug", "RelWithDebInfo"])
def test_kernels_are_optimized_on_msvcs_command_line(version, build_type, tmp_path, no_compiler_cache):
    kernel, theirs = msvcs_flags(version, build_type, tmp_path)
    assert {"/O2", "/Ob2", "/EHsc", "/clang:-ffp-contract=off", "/enable-misched=false"} <= kernel
    assert "/D_DISABLE_CONSTEXPR_MUTEX_CONSTRUCTOR" in kernel - theirs
    assert not {"/RTC1", "/Od", "/Ob0", "/Ob1"} & kernel
    assert ({"/RTC1", "/Ob0"} if build_type == "Debug" else {"/Ob1"}) <= theirs


def test_a_parents_debugging_options_are_left_out_whole(tmp_path, no_compiler_cache):
    # CMake knows Edit and Continue only for cl.exe, so the parent teaches it the option.
    (tmp_path / "debugging.cmake").write_text(
        """enable_language(CXX)
        string(APPEND CMAKE_CXX_FLAGS " /DFIRST /JMC-")
        set(CMAKE_MSVC_DEBUG_INFORMATION_FORMAT $<$<CONFIG:Debug>:EditAndContinue>)
        set(CMAKE_C_COMPILE_OPTIONS_MSVC_DEBUG_INFORMATION_FORMAT_EditAndContinue -ZI)
        set(CMAKE_CXX_COMPILE_OPTIONS_MSVC_DEBUG_INFORMATION_FORMAT_EditAndContinue -ZI)"""
    )
    # CMake's own trial builds would not know the option, so they get their answers here.
    options = [f"-DCMAKE_PROJECT_app_INCLUDE={tmp_path}/debugging.cmake"]
    options += ["-DSIMDCT_CAN_KEEP_ORDER=ON", "-DCMAKE_HAVE_LIBC_PTHREAD=ON", "-DSIMDCT_HAS_VECTORS=ON"]
    kernel, theirs = msvcs_flags("4.0", "Debug", tmp_path, *options)
    assert {"/DFIRST", "/Zi"} <= kernel
    assert "/ZI" in theirs - kernel


@pytest.mark.parametrize("slices", ["arm64", "x86_64", "arm64;x86_64"])
def test_each_slice_of_a_mac_gets_its_own_flags_and_the_cxx_runtime(slices, tmp_path):
    for tool in ("lipo", "install_name_tool"):
        (tmp_path / tool).symlink_to(shutil.which(f"llvm-{tool.replace('_', '-')}-19"))
    options = [f"-DCMAKE_{language}_COMPILER={name}-19" for language, name in (("C", "clang"), ("CXX", "clang++"))]
    options += [f"-DCMAKE_{language}_FLAGS=--target=x86_64-apple-macos11 -B{tmp_path}" for language in ("C", "CXX")]
    options += ["-DCMAKE_SYSTEM_NAME=Darwin", "-DCMAKE_SYSTEM_PROCESSOR=x86_64", f"-DCMAKE_OSX_ARCHITECTURES={slices}"]
    options += [f"-DCMAKE_INSTALL_NAME_TOOL={tmp_path}/install_name_tool", NO_LINKING]
    _, commands = configure(parent(tmp_path, "3.16"), tmp_path / "build", *options)
    kernel = " ".join(commands["cross_kernels.cc"])
    assert ("-mllvm -enable-misched" in kernel) == (slices == "x86_64")
    assert ("-Xarch_x86_64 -mllvm=-enable-misched" in kernel) == (";" in slices)
    assert "-lc++" in run("ninja", "-C", tmp_path / "build", "-t", "commands", "app").splitlines()[-1]


@pytest.mark.parametrize(
    ("is_new", "flags", "has_neon"), [(0, "", True), (1, "", False), (1, "-mfpu=neon-vfpv4", True)]
)
def test_armv7_has_neon_or_says_why_not(is_new, flags, has_neon, tmp_path):
    options = ["--toolchain", ROOT / "cmake/toolchains/armv7.cmake", f"-DCMAKE_CXX_FLAGS={flags}"]
    options += [f"-DSIMDCT_HIGHWAY_DIR={from_conda('highway', 'include')}"] * is_new
    said, _ = configure(ROOT, tmp_path, *options)
    assert ("add -mfpu=neon-vfpv4" in said) != has_neon
    kernels = "runtime/CMakeFiles/simdct.dir/src/mdct/kernels.cc.o"
    run("ninja", "-C", tmp_path, kernels)
    assert ("N_NEON" in run("arm-linux-gnueabihf-nm", tmp_path / kernels)) == has_neon


def test_condas_compiler_finds_the_systems_highway(tmp_path):
    configure(ROOT, tmp_path, conda_gcc("13"))
    run("ninja", "-C", tmp_path, "runtime/CMakeFiles/simdct.dir/src/mdct/kernels.cc.o")
    headers = run("ninja", "-C", tmp_path, "-t", "deps").split()
    assert any(header.endswith("hwy/highway.h") for header in headers)
    assert not any(header.startswith("/usr/include/") for header in headers)


def test_the_sources_compile_with_clang_cls_flags(tmp_path):
    """Microsoft's headers cannot be had here, so the flags meet this system's. No optimizer runs."""
    driver = run("clang-cl-19", "-###", "/c", "/std:c++17", "--", ROOT / "runtime/src/cpu/targets.cc")
    flags = re.findall(r'"(-fms-[^"]+|-fdelayed-template-parsing)"', driver)
    assert {"-fms-compatibility", "-fdelayed-template-parsing"} <= set(flags)
    flags = [f"-Xclang {flag}" if flag == "-fms-volatile" else flag for flag in flags]
    flags += ["-fgnuc-version=4.2.1", "-emit-llvm", "-Xclang -disable-llvm-passes"]
    options = "-DCMAKE_CXX_COMPILER=clang++-19", f"-DCMAKE_CXX_FLAGS={' '.join(flags)}", "-DSIMDCT_WERROR=ON"
    run("cmake", "-S", ROOT, "-B", tmp_path, "-G", "Ninja", NO_LINKING, "-DSIMDCT_CAN_KEEP_ORDER=OFF", *options)
    run("ninja", "-C", tmp_path)


@pytest.mark.parametrize(("version", "source"), [("9", "pixels/kernels.cc"), ("13", "mdct/streams.cc")])
def test_other_gccs_compile_the_files_that_ask_most_of_them(version, source, tmp_path):
    """GCC 9 lacks some intrinsics, and GCC 13 suspects references. ci/release builds and tests everything with both."""
    said, _ = configure(ROOT, tmp_path, conda_gcc(version), "-DSIMDCT_WERROR=ON", "-DSIMDCT_TARGETS=AVX2")
    assert "Warning" not in said
    run("ninja", "-C", tmp_path, f"runtime/CMakeFiles/simdct.dir/src/{source}.o")


@pytest.mark.parametrize(
    ("flags", "warns"),
    [
        *((f"--target={name}-linux-gnu", True) for name in ("powerpc64le", "s390x", "riscv64", "loongarch64")),
        ("--target=aarch64-linux-gnu -U__aarch64__ -D_M_ARM64", True),  # what cl.exe defines
        ("--target=aarch64-linux-gnu", False),
        ("--target=i686-linux-gnu", False),
    ],
)
def test_cmake_says_where_there_is_only_scalar_code(flags, warns, tmp_path):
    options = "-DCMAKE_CXX_COMPILER=clang++-19", f"-DCMAKE_CXX_FLAGS={flags}", "-DCMAKE_SYSTEM_NAME=Linux", NO_LINKING
    said, _ = configure(ROOT, tmp_path, *options)
    assert ("only its target SCALAR" in said and "docs/emit.md" in said) == warns
    assert "SCALAR" not in configure(ROOT, tmp_path, "-DSIMDCT_TARGETS=SCALAR")[0]


def test_the_hosted_workflow_passes_its_linter():
    assert run(from_conda("tools", "bin/actionlint"), *(ROOT / ".github/workflows").glob("*.yml")) == ""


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
    source = f"""#include <simdct/simdct.hpp>
        using namespace simdct;
        void Use(std::size_t);
        void Test(const Plan<float>& plan, float* x) {{ {statement} }}"""
    said = run("clang++", "-std=c++17", "-fsyntax-only", f"-I{ROOT}/runtime/include", "-xc++", "-", input=source)
    assert ("-Wdangling" in said) == warns
