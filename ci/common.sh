# shellcheck shell=bash
# What the scripts share. It is sourced, not run.

set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
builds=$root/.build
venv=$root/.venv
jobs=$(getconf _NPROCESSORS_ONLN)

# Builds that only run tests leave out AVX-512 where the CPU lacks it.
runnable_targets=-DSIMDCT_TARGETS='AVX2;SSE4;NEON'
if grep -qsw avx512bw /proc/cpuinfo; then runnable_targets+=';AVX3'; fi
if command -v ccache >/dev/null; then
  export CMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER-ccache} CCACHE_BASEDIR=$root
fi

library_packages=(g++ cmake ninja-build libhwy-dev)
# shellcheck disable=SC2034 # for the scripts that source this file
{
  example_packages=("${library_packages[@]}" pkg-config libfftw3-dev libsndfile1-dev libstb-dev libjpeg-dev libexif-dev
    libvorbis-dev libopus-dev)
  test_packages=("${example_packages[@]}" catch2 libbenchmark-dev libavutil-dev alsa-utils vorbis-tools flac python3-dev)
  fftw_caller_packages=(gfortran pfstmo pfstools python3-pyfftw python3-mpi4py-fft openmpi-bin)
  everything=(-DSIMDCT_BUILD_TESTS=ON -DSIMDCT_BUILD_EXAMPLES=ON -DSIMDCT_BUILD_BENCHMARKS=ON -DSIMDCT_BUILD_PYTHON=ON
    -DSIMDCT_BUILD_FFTW_SHIM=ON -DPython_EXECUTABLE="$venv/bin/python" -DSIMDCT_GENERATOR_PYTHON="$venv/bin/python")
}

# Installs the Debian packages that are missing. Other systems get the list, and the build says what it lacks.
need_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This needs your system's counterparts of these Debian packages: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | sort -u) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing the missing packages: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "That needs root, and there is no sudo. Install them, and run this again." >&2; exit 1; }
    as_root=(sudo)
  fi
  # The lock lets two scripts run at once.
  mkdir -p "$builds"
  (
    flock 9
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  ) 9>"$builds/packages.lock"
}

# Installs a requirements file into the project's own virtual environment, unless that was done already.
need_python() {
  local requirements=$root/$1 stamp=$venv/installed-${1//\//-}
  cmp -s "$requirements" "$stamp" && return
  need_packages python3-venv
  echo "Installing the Python tools of $1 into .venv" >&2
  [[ -x $venv/bin/pip ]] || python3 -m venv "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check -r "$requirements" || return
  cp "$requirements" "$stamp"
}

# configure NAME [CMAKE_OPTION...] prepares .build/NAME. In CI a warning is an error.
configure() {
  cmake -S "$root" -B "$builds/$1" -G Ninja --log-level=WARNING -DSIMDCT_WERROR="${CI:-false}" "${@:2}" >/dev/null
}

# build NAME [TARGET...]
build() {
  echo "Building .build/$1" >&2
  if [[ -t 1 ]]; then
    ninja -C "$builds/$1" -j "$jobs" "${@:2}"
  else
    ninja -C "$builds/$1" -j "$jobs" --quiet "${@:2}"
  fi
}

# run_tests NAME [CTEST_OPTION...]
run_tests() {
  ctest --test-dir "$builds/$1" -j "$jobs" --output-on-failure --no-tests=error "${@:2}"
  grep -hE '^(Targets tested|  Not checked:)' "$builds/$1/Testing/Temporary/LastTest.log" | sort -u
}

# configure_main [CMAKE_OPTION...] prepares the default build of the library, with everything that uses it.
# shellcheck disable=SC2120 # most scripts pass nothing
configure_main() {
  need_packages "${test_packages[@]}"
  need_python requirements.txt
  configure main "${everything[@]}" "$@"
}

# build_with_address_sanitizer [TARGET...]
build_with_address_sanitizer() {
  need_packages "${library_packages[@]}" catch2 clang libclang-rt-dev
  # Optimizing the instrumented kernels takes far longer than running them unoptimized.
  CXX=clang++ configure address "$runnable_targets" -DCMAKE_BUILD_TYPE=None -DSIMDCT_BUILD_TESTS=ON -DSIMDCT_TEST_PEERS=OFF \
    -DSIMDCT_BUILD_FFTW_SHIM=ON -DSIMDCT_BUILD_FUZZER=ON -DSIMDCT_KERNEL_FLAGS="-O0;-fno-sanitize=fuzzer-no-link" \
    -DCMAKE_CXX_FLAGS="-O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all"
  build address "$@"
}

# test_platform NAME [CMAKE_OPTION...] builds the library and its portable tests, and runs a sample of those.
test_platform() {
  need_packages "${library_packages[@]}" catch2
  configure "$1" -DSIMDCT_BUILD_TESTS=ON -DSIMDCT_TEST_PEERS=OFF "${@:2}"
  local programs=(lengths_test layouts_test codecs_test)
  [[ $* == *BUILD_SHARED_LIBS=ON* ]] || programs+=(kernels_test)
  build "$1" "${programs[@]}"
  SIMDCT_TEST_EVERY=${SIMDCT_TEST_EVERY:-13} run_tests "$1" -R '^(lengths|layouts|codecs|kernels)$'
}

# need_conda NAME PACKAGE... installs packages of conda-forge into .build/conda/NAME, unless they are there.
need_conda() {
  local prefix=$builds/conda/$1
  [[ $(cat "$prefix/installed" 2>/dev/null) == "${*:2}" ]] && return
  command -v micromamba >/dev/null || { echo "This needs micromamba, to install ${*:2}." >&2; exit 1; }
  rm -rf "$prefix"
  micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "${@:2}" >&2
  echo "${*:2}" >"$prefix/installed"
}

# Installs the headers of a current Highway from conda-forge, unless SIMDCT_NEW_HIGHWAY names their folder.
need_new_highway() {
  # shellcheck disable=SC2034 # for the scripts that source this file
  new_highway=${SIMDCT_NEW_HIGHWAY:-$builds/conda/highway/include}
  [[ -n ${SIMDCT_NEW_HIGHWAY:-} ]] || need_conda highway 'libhwy>=1.4'
}

# Sets zig to the options that make CMake compile for this target of Zig's.
need_zig() {
  need_packages "${library_packages[@]}" llvm-19
  need_python tests/toolchains/requirements.txt
  # shellcheck disable=SC2034 # for the scripts that source this file
  zig=(--toolchain "$root/cmake/toolchains/zig.cmake" -DZIG_TARGET="$1" -DCMAKE_CXX_COMPILER_LAUNCHER=
    -DZIG="$("$venv/bin/python" -c 'import ziglang; print(ziglang.__path__[0])')/zig")
}
