// Makes as many plans of 1009 doubles as it has arguments, for ci/model to count their instructions.

#include "simdct/simdct.hpp"

int main(int argc, char** /*argv*/) {
  for (int plan = 1; plan < argc; ++plan) simdct::Plan<double>(simdct::Kind::dct2, 1009).scratch_size();
}
