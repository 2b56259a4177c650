"""The engine, the element types and their norms."""
