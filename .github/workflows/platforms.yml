# What .ci/run cannot do on one x86 machine: real Macs, MSVC and ARM.
name: platforms
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: read
env:
  CMAKE_BUILD_PARALLEL_LEVEL: 3

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, macos-15-intel, windows-2022, ubuntu-24.04-arm]
        toolset: [""]
        include:
          - {os: windows-2022, toolset: -T ClangCL}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/checkout@v7
        with: {repository: catchorg/Catch2, ref: v2.13.10, path: build/catch2}
      - run: cmake --preset tests ${{ matrix.toolset }} "-DSIMDCT_CATCH_DIR=${{ github.workspace }}/build/catch2/single_include"
      - run: cmake --build --preset tests
      - run: ctest --preset tests --parallel 3

  neon-times:
    runs-on: ubuntu-24.04-arm
    steps:
      - uses: actions/checkout@v7
        with: {path: simdct}
      - run: simdct/ci/bench --targets NEON --tries 5 'powers/dct2|mdct|pixels' | tee "$GITHUB_STEP_SUMMARY"
        shell: bash

  wheels:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-15, macos-15-intel, windows-2022, ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: pypa/cibuildwheel@v4.4.0
      - uses: actions/upload-artifact@v7
        with:
          name: wheels-${{ matrix.os }}
          path: wheelhouse/*.whl
