"""Belt drives with two pulleys, and friction variators."""
