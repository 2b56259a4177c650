"""A company's own bearings, materials and splines: from a table into the knowledge base, and back."""
