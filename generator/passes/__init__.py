"""Graph rewrites, in the order they run: transpose, fold, share, fuse, schedule."""
