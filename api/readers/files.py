"""A user's file: its bytes, and its text in whatever encoding it was saved."""

import codecs
import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from mechnorm.calc.errors import InputError

MOST_BYTES = 50_000_000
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
    encoding: str | None = None  # if the user stated it
    named: list[str] = field(default_factory=list)  # the files that it named, once they are read


def load(path: str | os.PathLike[str], encoding: str | None = None) -> Upload:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the path of a file, got {type(path).__name__}.")
    name = os.fspath(path)
    try:
        file = Path(name).open("rb")  # noqa: SIM115
    except (OSError, ValueError) as error:
        raise InputError(
            f"{name[:200]}: cannot be read: {getattr(error, 'strerror', error)}. Check the path."
        ) from None
    with file:
        return Upload(name, read_all(file, name), Path(name).parent, encoding)


def read_all(stream: BinaryIO, name: str) -> bytes:
    try:
        content = stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror}. Check the path.") from None
    if len(content) > MOST_BYTES:
        raise InputError(f"{name}: a file may have {MOST_BYTES // 10**6} MB at most. Split it.")
    return content


def decoded(file: Upload) -> tuple[str, list[str]]:
    """The text with plain line ends, and a note if its encoding had to be assumed."""
    notes = []
    try:
        text = file.content.decode(file.encoding or _unicode_encoding(file.content))
    except (LookupError, ValueError):
        if file.encoding:
            raise InputError(f'{file.name}: it cannot be read as "{file.encoding}". Name another encoding.') from None
        text = file.content.decode(errors="replace")
        if 2 * text.count("\ufffd") < len(re.findall(r"[^\x00-\x7f]", text)):
            line = text.partition("\ufffd")[0].count("\n") + 1
            notes.append(f"Line {line} has a byte that is not UTF-8. It was read as \ufffd.")
        else:
            page = _code_page(file.content)
            text = file.content.decode(f"cp{page}", errors="replace")
            notes.append(f"The file is not UTF-8, and was read as Windows-{page}. --encoding names another.")
    if "\0" in text:
        raise InputError(f"{file.name}: this is not a text file. Save it as UTF-8 text.")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a"), notes


def _unicode_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    even, odd = content[:200:2], content[1:200:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 else "utf-8"


def _code_page(content: bytes) -> int:
    """General detectors need prose; on a short list they take the Ø of a diameter for Ш or Ř."""
    if re.search(rb"[\xc0-\xff]{4}", content):  # only Cyrillic has whole words outside ASCII
        return 1251
    central = rb"[\xaa\xb9\xba\xbf\xde\xfe\xb3\xa3\x9d\x9f][a-z]|[a-z][\xb9\xba\xfe]\b|[a-z]\xe3(?![oe])"  # ş ţ ă ł ą ż
    return 1250 if re.search(central, content) else 1252
