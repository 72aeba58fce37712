"""Fast algorithms, written plainly over graph nodes. The passes remove the waste."""
