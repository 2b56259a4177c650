"""The error of a database that cannot be used. It stands alone so that catching it imports no database code."""


class KnowledgeBaseError(RuntimeError):
    """The database cannot be reached, is damaged, or is from a newer release. The message gives the way out."""


class Conflict(ValueError):
    """What was to be stored contradicts what is stored already."""
