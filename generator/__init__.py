"""A small compiler from linear algorithms to unrolled Highway codelets."""

import mpmath

# Far beyond double, so that chains of folded constants round only once, when printed.
mpmath.mp.dps = 50
