"""Mechanics: pure functions of numbers. No database, no files, no verdicts."""
