"""Formats results. Nothing here computes."""
