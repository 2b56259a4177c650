"""A user's file: its bytes, and its text in whatever encoding it was saved."""

import codecs
import os
from dataclasses import dataclass
from pathlib import Path

from mechnorm.calc.errors import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


@dataclass(frozen=True)
class Upload:
    """`folder` is where files that it names are looked for; what came over a network or a pipe has none."""

    name: str
    content: bytes
    folder: Path | None = None


def load(path: str | os.PathLike[str]) -> Upload:
    name = os.fspath(path)
    try:
        return Upload(name, Path(name).read_bytes(), Path(name).parent)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{name[:200]}: cannot be read: {cause}. Check the path.") from None


def decoded(file: Upload) -> tuple[str, list[str]]:
    """The text with plain line ends, and a note if its encoding had to be assumed."""
    notes = []
    try:
        text = file.content.decode(_unicode_encoding(file.content))
    except UnicodeDecodeError:
        text = file.content.decode("cp1252", errors="replace")
        notes.append(f"{file.name} is not UTF-8, and was read as Windows-1252.")
    if "\0" in text:
        raise InputError(f"{file.name}: this is not a text file. Save it as UTF-8 text.")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a"), notes


def _unicode_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    even, odd = content[:200:2], content[1:200:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 else "utf-8-sig"
