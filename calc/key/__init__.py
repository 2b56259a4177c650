"""Parallel and Woodruff keys."""

from typing import Literal

Method = Literal["din6892_c", "din6892_b", "textbook"]
Form = Literal["A", "B", "AB", "C", "D", "E", "F", "G", "H", "J"]
FitType = Literal["tight", "normal", "sliding"]
PARTS = ("key", "shaft", "hub")


def is_method_b(method: Method) -> bool:
    return method == "din6892_b"


def is_textbook(method: Method) -> bool:
    return method == "textbook"
