"""Models the speed of targets that cannot be timed here: an emulator traces a call, and llvm-mca runs the trace."""
