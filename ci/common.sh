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
# A sampled sweep takes its sample from the commit.
export SIMDCT_TEST_SEED=${SIMDCT_TEST_SEED:-$((16#$(git -C "$root" rev-parse --short=7 HEAD 2>/dev/null || echo 0)))}
# The status of a check that this machine cannot run at all. A part of a check prints a line with "Not checked:".
could_not_run=77

library_packages=(g++ cmake ninja-build libhwy-dev ccache)
# shellcheck disable=SC2034 # for the scripts that source this file
{
  example_packages=("${library_packages[@]}" pkg-config libfftw3-dev libsndfile1-dev libstb-dev libjpeg-dev libexif-dev
    libvorbis-dev libopus-dev libflac-dev libmpg123-dev libvorbisidec-dev)
  test_packages=("${example_packages[@]}" catch2 libbenchmark-dev libavutil-dev alsa-utils vorbis-tools flac python3-dev)
  [[ $(uname -m) != x86_64 ]] || test_packages+=(libxsmm-dev)
  fftw_caller_packages=(gfortran pfstmo pfstools python3-pyfftw python3-mpi4py-fft openmpi-bin)
  everything=(-DSIMDCT_BUILD_TESTS=ON -DSIMDCT_BUILD_EXAMPLES=ON -DSIMDCT_BUILD_BENCHMARKS=ON -DSIMDCT_BUILD_PYTHON=ON
    -DSIMDCT_BUILD_FFTW_SHIM=ON -DPython_EXECUTABLE="$venv/bin/python" -DSIMDCT_GENERATOR_PYTHON="$venv/bin/python")
}

# fail MESSAGE [STATUS]
fail() { echo "$1" >&2 && exit "${2:-1}"; }

# copy_checkout FOLDER replaces it with the files as they are now, committed or not.
copy_checkout() {
  rm -rf "$1" && mkdir -p "$1"
  (cd "$root" && git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -T - -c) | tar -x -C "$1"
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
    command -v sudo >/dev/null || fail "That needs root, and there is no sudo. Install them, and run this again."
    as_root=(sudo)
  fi
  # The lock lets two scripts run at once.
  mkdir -p "$builds"
  (
    flock 9
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
      -o DPkg::Lock::Timeout=600 "${missing[@]}" >/dev/null
  ) 9>"$builds/packages.lock"
}

# need_foreign_packages ARCHITECTURE PACKAGE... unpacks Debian's packages for another machine in .build/foreign/ARCHITECTURE.
# apt gets lists of its own, so that the system gains no second architecture.
need_foreign_packages() {
  local package folder=$builds/foreign/$1
  [[ $(cat "$folder/unpacked" 2>/dev/null) != "${*:2}" ]] || return 0
  rm -rf "$folder" && mkdir -p "$folder"/{lists/partial,cache} && : >"$folder/status"
  local apt=(apt-get -qq -o APT::Architecture="$1" -o APT::Architectures="$1" -o APT::Sandbox::User="$(id -un)"
    -o Dir::State="$folder" -o Dir::State::status="$folder/status" -o Dir::Cache="$folder/cache")
  "${apt[@]}" update
  (cd "$folder" && "${apt[@]}" download "${@:2}")
  for package in "$folder"/*.deb; do dpkg -x "$package" "$folder"; done
  echo "${*:2}" >"$folder/unpacked"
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
  # Later builds find the cache too, also those that tests make. It serves every folder and every clone, even with -g.
  if command -v ccache >/dev/null; then export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$root CCACHE_NOHASHDIR=1; fi
  cmake -S "$root" -B "$builds/$1" -G Ninja --log-level=WARNING -DSIMDCT_WERROR="${CI:-false}" "${@:2}" >/dev/null && return
  rm -f "$builds/$1/CMakeCache.txt" # or the options that failed would fail the next script too
  return 1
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
  grep -hE '^(Sampled|Targets tested|  Not checked:)' "$builds/$1/Testing/Temporary/LastTest.log" | sort -u
}

# configure_main [CMAKE_OPTION...] prepares the default build of the library, with everything that uses it.
# shellcheck disable=SC2120 # most scripts pass nothing
configure_main() {
  need_packages "${test_packages[@]}"
  need_python requirements.txt
  configure main "${everything[@]}" "$@"
}

# need_conda NAME PACKAGE... installs packages of conda-forge into .build/conda/NAME, unless they are there.
# Without micromamba it says so, and returns $could_not_run.
need_conda() {
  local prefix=$builds/conda/$1
  mkdir -p "$builds/conda"
  (
    flock 9
    [[ $(cat "$prefix/installed" 2>/dev/null) == "${*:2}" ]] && exit
    command -v micromamba >/dev/null || fail "Not checked: what needs ${*:2}, for want of micromamba." $could_not_run
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --channel conda-forge "${@:2}" >&2 && echo "${*:2}" >"$prefix/installed"
  ) 9>"$builds/conda/lock"
}

# PyTorch for the CPU, beside the version of Python that the extension is built for.
# shellcheck disable=SC2034 # for the scripts that source this file
torch_python=$builds/conda/torch/bin/python
need_torch() {
  need_conda torch "python=$("$venv/bin/python" -c 'import sys; print("%d.%d" % sys.version_info[:2])')" 'pytorch-cpu>=2.6' \
    numpy scipy pytest pip
}

# The release of Highway that a first build fetches.
need_new_highway() {
  need_conda highway "libhwy=$(sed -n 's/^set(simdct_highway_tag \(.*\))$/\1/p' "$root/cmake/highway.cmake")"
}

# check COMMAND runs one check, prints its output in one piece, and notes the outcome in the folder $outcomes.
check() {
  local log=${outcomes:?}/${1//[^a-z0-9]/-}.log start=$SECONDS status=0 outcome
  (cd "$root" && bash -c "$1") >"$log" 2>&1 </dev/null || status=$?
  case $status in 0) outcome=passed ;; "$could_not_run") outcome='could not run' ;; *) outcome=FAILED ;; esac
  # Other programs have that status too: libFuzzer ends with it after a crash.
  [[ $status != "$could_not_run" || $(tail -n 1 "$log") == 'Not checked:'* ]] || outcome=FAILED
  printf '== %s: %s\n%s\n' "$1" "$outcome" "$(<"$log")"
  printf '%-36s %-14s %5d s\n' "$1" "$outcome" $((SECONDS - start)) >>"$outcomes/table"
  sed -nE "s#^ *(Not checked:|SKIPPED \[[0-9]+\]) #  $1: #p" "$log" | sort -u >>"$outcomes/gaps"
}

# Ends a run of checks with their table and with all that they left out. It fails if one of them did.
report() {
  printf '\n== After %d min\n%s\n' $((SECONDS / 60)) "$(<"$outcomes/table")"
  [[ ! -s $outcomes/gaps ]] || printf 'Not checked:\n%s\n' "$(<"$outcomes/gaps")"
  ! grep -q FAILED "$outcomes/table"
}
