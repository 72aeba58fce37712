"""The interface of an installed simdct, as lines of "name: fact".

Clang lists what the headers declare, a small program measures it, and binutils read the libraries.
"""

import json
import re
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

from tools import run

FUNCTIONS = {"FunctionDecl", "CXXMethodDecl", "CXXConstructorDecl", "CXXDestructorDecl", "CXXConversionDecl"}
# What the class templates are measured with, if not with float.
ARGUMENTS = {"simdct::PixelDct": "std::uint8_t"}
PROBE = """
template <class T>
void Measure(const char* name) {
  std::printf("%s: %zu bytes, aligned to %zu%s%s\\n", name, sizeof(T), alignof(T),
              std::is_aggregate_v<T> ? ", an aggregate" : "",
              std::is_trivially_copyable_v<T> ? ", copied as bytes" : "");
}
"""


def plain(spelling):
    """A type without what differs between versions of Clang, and without attributes, which only bring warnings."""
    spelling = re.sub(r" ?(\[\[.*?\]\]|__attribute__\(\(.*?\)\))", "", spelling)
    return re.sub(r"\b(simdct::|std::|struct )", "", spelling).replace("> >", ">>")


def syntax_trees(source, *options):
    command = ["clang", "-fsyntax-only", "-Xclang", "-ast-dump=json", *map(str, options), "-"]
    text = subprocess.run(command, input=source, stdout=subprocess.PIPE, text=True, check=True).stdout
    return [json.loads(tree) for tree in re.findall(r"(?ms)^\{$.*?^\}$", text)]


def children(node, *kinds):
    return [
        child
        for child in node.get("inner", [])
        if "kind" in child and not child.get("isImplicit") and (not kinds or child["kind"] in kinds)
    ]


class Declarations:
    """What is known from the text, and the statements that print the rest, each under its name."""

    def __init__(self):
        self.facts, self.probes = [], []

    def print_number(self, name, words, number):
        self.probes.append((name, f'std::printf("{name}: {words} %lld\\n", static_cast<long long>({number}));'))

    def add_record(self, node, name, instance):
        self.probes.append((name, f'Measure<{instance}>("{name}");'))
        self.facts += [(name, f"derives from {plain(base['type']['qualType'])}") for base in node.get("bases", [])]
        for index, field in enumerate(children(node, "FieldDecl")):
            words = f"field {index} is {plain(field['type']['qualType'])} {field['name']}, at"
            self.print_number(name, words, f"__builtin_offsetof({instance}, {field['name']})")
        is_public = node["tagUsed"] != "class"
        for child in children(node):
            if child["kind"] == "AccessSpecDecl":
                is_public = child["access"] == "public"
            elif is_public:
                self.add(child, f"{name}::")

    def add_function(self, node, name, prefix):
        optional = sum("init" in parameter for parameter in children(node, "ParmVarDecl"))
        notes = [f"{optional} optional"] * (optional > 0) + ["deleted"] * node.get("explicitlyDeleted", False)
        notes += ["static"] * (node.get("storageClass") == "static")
        self.facts.append((name, ", ".join([prefix + plain(node["type"]["qualType"]), *notes])))

    def add(self, node, scope, is_template=False):
        kind, name = node["kind"], scope + re.sub(r"(?<=\w)<.*>$", "", node.get("name", ""))
        if kind == "NamespaceDecl" and node.get("name") != "detail":
            for child in children(node):
                self.add(child, f"{name}::")
        elif kind in ("ClassTemplateDecl", "FunctionTemplateDecl"):
            self.add(children(node, "CXXRecordDecl", *FUNCTIONS)[0], scope, is_template=True)
        elif kind in ("CXXRecordDecl", "RecordDecl") and node.get("completeDefinition"):
            self.add_record(node, name, f"{name}<{ARGUMENTS.get(name, 'float')}>" if is_template else name)
        elif kind in FUNCTIONS:
            self.add_function(node, name, "template " * is_template)
        elif kind == "EnumDecl":
            if "name" in node:
                self.probes.append((name, f'Measure<{name}>("{name}");'))
            for child in children(node, "EnumConstantDecl"):
                value = (f"{name}::" if "name" in node else scope) + child["name"]
                self.print_number(value, "is", value)
        elif kind == "VarDecl":
            self.print_number(name, f"{plain(node['type']['qualType'])}, is", name)
        elif kind in ("TypedefDecl", "TypeAliasDecl") and plain(node["type"]["qualType"]) != name:
            self.facts.append((name, f"stands for {plain(node['type']['qualType'])}"))

    def add_c(self, unit):
        nodes = children(unit)
        for node, following in zip(nodes, [*nodes[1:], {}], strict=True):
            if node["kind"] == "RecordDecl" and "name" not in node:
                node["name"] = following.get("name", "")  # typedef struct {...} name;
            names = [each.get("name", "") for each in [node, *children(node, "EnumConstantDecl")]]
            if any(name.lower().startswith("simdct_") for name in names):
                self.add(node, "")

    def add_macros(self, definitions):
        for name, value in re.findall(r"(?m)^#define (SIMDCT_\w*[^\W_]) (.*)", definitions):
            self.facts.append((name, "a macro"))
            if re.match(r"[-(]*(\d|\w+_(MIN|MAX))", value) and "VERSION" not in name:
                self.print_number(name, "is", name)


def of_headers(include, names=None):
    """If there are `names`, only those are described."""
    headers = sorted(path.relative_to(include).as_posix() for path in include.rglob("*.h*"))
    c, cxx = ("".join(f"#include <{h}>\n" for h in headers if h.endswith(suffix)) for suffix in (".h", ".hpp"))
    found = Declarations()
    found.facts += [(header, "a header") for header in headers]
    found.add_c(*syntax_trees(c, "-xc", "-I", include))
    for tree in syntax_trees(cxx, "-xc++", "-std=c++17", "-I", include, "-Xclang", "-ast-dump-filter=simdct"):
        if tree["kind"] == "NamespaceDecl":
            found.add(tree, "")
    found.add_macros(run("clang", "-xc", "-I", include, "-E", "-dM", "-", input=c))

    statements = "\n".join(statement for name, statement in found.probes if names is None or name in names)
    source = f"{c}{cxx}#include <cstdio>\n#include <type_traits>\n{PROBE}int main() {{\n{statements}\n}}\n"
    with tempfile.TemporaryDirectory() as folder:
        probe = Path(folder) / "probe"
        run("g++", "-xc++", "-std=c++17", "-w", "-fno-access-control", "-I", include, "-", "-o", probe, input=source)
        measured = run(probe).splitlines()
    return [f"{name}: {fact}" for name, fact in found.facts if names is None or name in names] + measured


def of_libraries(folder):
    lines = []
    for name in ("libsimdct.so", "libsimdct_fftw.so"):
        soname = re.search(r"SONAME +(\S+)", run("objdump", "-p", folder / name))
        lines.append(f"{name}: its soname is {soname[1] if soname else 'missing'}")
    symbols = run("nm", "--dynamic", "--defined-only", "--demangle", "--format=just-symbols", folder / "libsimdct.so")
    symbols = re.sub(r", std::allocator<(?:[^<>]|<[^<>]*>)*> ", "", symbols)
    return lines + [f"{plain(symbol)}: exported" for symbol in symbols.splitlines() if "detail::" not in symbol]


def by_name(lines):
    facts = defaultdict(set)
    for line in lines:
        name, fact = line.split(": ", 1)
        facts[name].add(fact)
    return facts


def changes(released, current):
    """What each released name has lost or gained. A gain is a field, or an overload."""
    before, now = by_name(released), by_name(current)
    return [
        f"{name}: {verb} '{fact}'"
        for name, facts in before.items()
        for verb, difference in (("lost", facts - now[name]), ("gained", now[name] - facts))
        for fact in sorted(difference)
    ]
