"""Small calculations of the workshop."""
