"""Spline designations, standard sizes and their tolerances."""
