"""Roller chain drives with two sprockets."""
