"""Turns users' files into plain data that remembers its lines."""
