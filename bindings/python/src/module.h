// What the parts of the extension share. Except in the common call, the Python layer has checked the meaning of each
// argument; these parts check all that memory depends on.

#ifndef SIMDCT_BINDINGS_PYTHON_SRC_MODULE_H_
#define SIMDCT_BINDINGS_PYTHON_SRC_MODULE_H_

#include "array.h"

namespace simdct::python {

void BindTransform(nb::module_& module);
void BindCommonCall(nb::module_& module);
void BindMdct(nb::module_& module);
void BindPixels(nb::module_& module);
void BindHelpers(nb::module_& module);

}  // namespace simdct::python

#endif
