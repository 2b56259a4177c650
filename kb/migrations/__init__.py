"""Alembic owns the schema. A released migration is never edited."""
