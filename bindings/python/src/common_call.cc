// Answers the common call of a transform with no Python in between. It words no errors: whatever is unusual or wrong
// goes to the function in `_engine.py` that it stands in for. On a Zen 3 that makes a `dct` of 32 doubles twice as
// fast, and a `dctn` of 8x8 six times.

#include <exception>
#include <optional>
#include <utility>

#include "module.h"
#include "transform.h"

namespace simdct::python {
namespace {

// The arguments of `along_one` and `along_many`.
enum Argument { kFamily, kX, kType, kLengths, kAxes, kNorm, kOverwrite, kWorkers, kOrthogonalize, kKeep, kOut, kCount };

// The items of the tuple that a shortcut has as its `self`.
enum Held { kGeneral, kArrayType, kEmpty, kShapeName, kDtypeName };

// Only Python's own `int`, since any other type could run code.
std::optional<long> IntegerOf(PyObject* object) {
  if (!PyLong_CheckExact(object)) return std::nullopt;
  int overflow = 0;
  const long value = PyLong_AsLongAndOverflow(object, &overflow);
  return overflow == 0 ? std::optional(value) : std::nullopt;
}

// In a table of a `Family`.
std::optional<long> LookUp(PyObject* family, Py_ssize_t table, PyObject* key) {
  PyObject* value = PyDict_GetItem(PyTuple_GetItem(family, table), key);
  return value != nullptr ? IntegerOf(value) : std::nullopt;
}

// As the library counts them.
std::optional<std::size_t> ThreadsOf(PyObject* workers) {
  const long count = workers == Py_None ? 1 : IntegerOf(workers).value_or(0);
  if (count == -1) return 0;
  return count >= 1 && count <= 1 << 16 ? std::optional(static_cast<std::size_t>(count)) : std::nullopt;
}

// Each of the next three gives a bit for each transformed axis, or 0.
std::uint64_t BitOf(PyObject* axis, const Array& x) {
  const auto rank = static_cast<long>(x.rank());
  const long index = IntegerOf(axis).value_or(rank);
  return index >= -rank && index < rank ? std::uint64_t{1} << (index < 0 ? index + rank : index) : 0;
}

std::uint64_t OneAxis(PyObject* n, PyObject* axis, const Array& x) {
  const std::uint64_t bit = BitOf(axis, x);
  for (std::size_t i = 0; n != Py_None && i < x.rank(); ++i) {
    if (bit >> i == 1 && IntegerOf(n) != static_cast<long long>(x.length(i))) return 0;
  }
  return bit;
}

std::uint64_t ManyAxes(PyObject* s, PyObject* axes, const Array& x) {
  if (s != Py_None) return 0;
  if (axes == Py_None) return (std::uint64_t{1} << x.rank()) - 1;
  if (!PyTuple_CheckExact(axes) && !PyList_CheckExact(axes)) return BitOf(axes, x);
  const nb::tuple chosen{nb::handle(axes)};  // another thread could change a list
  std::uint64_t bits = 0;
  for (const nb::handle axis : chosen) {
    const std::uint64_t bit = BitOf(axis.ptr(), x);
    if (bit == 0 || (bits & bit) != 0) return 0;
    bits |= bit;
  }
  return bits;
}

using AxesReader = std::uint64_t (*)(PyObject* lengths, PyObject* axes, const Array& x);

std::optional<Request> RequestOf(PyObject* const* args, const Array& x, AxesReader read_axes) {
  const auto is_flag = [](PyObject* object) { return object == Py_None || object == Py_True || object == Py_False; };
  if (!PyLong_CheckExact(args[kType]) || (args[kNorm] != Py_None && !PyUnicode_CheckExact(args[kNorm])) ||
      !is_flag(args[kOverwrite]) || !is_flag(args[kOrthogonalize]) || args[kKeep] != Py_None)
    return std::nullopt;
  // Then one run of a plan does it all, even for complex values, so a failure leaves nothing half done.
  if (x.rank() >= kMostAxes - 1 || !(x.IsArrayOf<double>() || x.IsArrayOf<float>()) || x.size() == 0)
    return std::nullopt;
  const auto kind = LookUp(args[kFamily], 0, args[kType]);
  const auto power = LookUp(args[kFamily], 1, args[kNorm]);
  const auto threads = ThreadsOf(args[kWorkers]);
  const std::uint64_t transformed = read_axes(args[kLengths], args[kAxes], x);
  if (!kind || !power || !threads || transformed == 0) return std::nullopt;
  // SciPy ignores the choice for complex input.
  const bool follows_norm = args[kOrthogonalize] == Py_None || x.is_complex();
  return Request{static_cast<Kind>(*kind), transformed, static_cast<int>(*power),
                 follows_norm ? *power == 1 : args[kOrthogonalize] == Py_True, *threads};
}

nb::object Checked(PyObject* created) {
  if (created == nullptr) throw nb::python_error();
  return nb::steal(created);
}

nb::object NewArrayLike(PyObject* held, PyObject* x) {
  const nb::object shape = Checked(PyObject_GetAttr(x, PyTuple_GetItem(held, kShapeName)));
  const nb::object dtype = Checked(PyObject_GetAttr(x, PyTuple_GetItem(held, kDtypeName)));
  PyObject* const args[] = {shape.ptr(), dtype.ptr()};
  return Checked(PyObject_Vectorcall(PyTuple_GetItem(held, kEmpty), args, 2, nullptr));
}

// Null, with nothing written, if the call is not a common one.
nb::object Answer(PyObject* held, PyObject* const* args, AxesReader read_axes) {
  const auto is_array = [type = PyTuple_GetItem(held, kArrayType)](PyObject* object) {
    return reinterpret_cast<PyObject*>(Py_TYPE(object)) == type;
  };
  if (!is_array(args[kX]) || (args[kOut] != Py_None && !is_array(args[kOut]))) return {};
  const Array in(args[kX], false);
  const std::optional<Request> request = RequestOf(args, in, read_axes);
  if (!request) return {};
  PyObject* given = args[kOut] == Py_None && args[kOverwrite] == Py_True ? args[kX] : args[kOut];
  if (given == Py_None) {
    nb::object result = NewArrayLike(held, args[kX]);
    return Transform(in, Array(result, in), *request) ? std::move(result) : nb::object();
  }
  const Array out(given, false);
  if (out.is_read_only() || !out.is_packed() || !out.HasShapeOf(in) || !Transform(in, out, *request)) return {};
  return nb::borrow(given);
}

template <AxesReader kReadAxes>
PyObject* Call(PyObject* held, PyObject* const* args, Py_ssize_t count) {
  try {
    if (count == kCount) {
      if (nb::object result = Answer(held, args, kReadAxes)) return result.release().ptr();
    }
  } catch (const std::exception&) {  // the general path meets it again, and raises it
  }
  return PyObject_Vectorcall(PyTuple_GetItem(held, kGeneral), args, static_cast<std::size_t>(count), nullptr);
}

template <AxesReader kReadAxes>
nb::object WithShortcut(nb::handle general) {
  static PyMethodDef method = {"transform",
                               reinterpret_cast<PyCFunction>(reinterpret_cast<void (*)()>(&Call<kReadAxes>)),
                               METH_FASTCALL, nullptr};
  const nb::module_ numpy = nb::module_::import_("numpy");
  const nb::tuple held =
      nb::make_tuple(general, numpy.attr("ndarray"), numpy.attr("empty"), Checked(PyUnicode_InternFromString("shape")),
                     Checked(PyUnicode_InternFromString("dtype")));
  return Checked(PyCFunction_NewEx(&method, held.ptr(), nullptr));
}

}  // namespace

void BindCommonCall(nb::module_& module) {
  module.def("shortcut_along_one", &WithShortcut<&OneAxis>);
  module.def("shortcut_along_many", &WithShortcut<&ManyAxes>);
}

}  // namespace simdct::python
