"""The knowledge base: tables, their storage, and look-ups served from memory."""
