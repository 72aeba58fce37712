"""Writes transforms as one C file and its header, for programs that do not want the library."""
