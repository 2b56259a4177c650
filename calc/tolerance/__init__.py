"""Arithmetic of limits, fits, measurements and stacks."""
