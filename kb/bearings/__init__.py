"""Rolling bearings: designations, the catalogue, and the tables of the standards."""
