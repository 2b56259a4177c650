"""Couplings and clutches: the design torque that all share, and a module for each kind."""


def book(place: str) -> str:
    """The source of most formulas here."""
    return f"Gafitanu 2002, {place}"


KHURMI = "Khurmi and Gupta, Machine Design, ch. 13"
