"""Shafts: the beam on two bearings, and the safety of one section to DIN 743."""
