"""The manual, and the programs that draw its pictures and build its site."""
