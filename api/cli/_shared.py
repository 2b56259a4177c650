"""What the commands share: formats, pairs of name and value, and safe output."""

import os
import tempfile
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from mechnorm.calc.errors import InputError
from mechnorm.lookups import as_data
from mechnorm.reports.layout import json_bytes, printable

format_option = click.option(
    "--format", "form", type=click.Choice(["text", "json"]), default="text", help="Form of the answer."
)


def answer(form: str, data: Any, lines: Callable[[], Iterable[str]]) -> None:
    """`data` as JSON, which is UTF-8 on any console, or else the lines of text."""
    click.echo(json_bytes(as_data(data)) if form == "json" else "\n".join(lines()))


def complain(*messages: object) -> None:
    for message in messages:
        click.echo(printable(str(message)), err=True)


def nothing_found(form: str, *messages: str) -> None:
    """A search without a result is an empty list, with the reason on standard error."""
    if form == "json":
        click.echo("[]")
    complain(*messages)
    raise click.exceptions.Exit(1)


def pairs(arguments: Sequence[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for argument in arguments:
        name, equals, value = (part.strip() for part in argument.partition("="))
        if not equals or not name:
            raise InputError(f'"{argument}" is not NAME=VALUE. Put a value with blanks in quotes.')
        if name in found:
            raise InputError(f"{name} is given twice. Keep one.")
        found[name] = value
    return found


def refuse_overwriting(output: Path, inputs: Iterable[str]) -> None:
    if output.exists() and any(Path(name).exists() and output.samefile(name) for name in inputs):
        raise InputError(f"{output} is one of the inputs. Write the report to another file.")


def write_whole(output: Path, *parts: bytes) -> None:
    """All or nothing: an earlier file stays until the new one is complete."""
    try:
        if output.exists() and not output.is_file():  # a device or a pipe cannot be replaced
            output.write_bytes(b"".join(parts))
            return
        target = output.resolve()
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".mechnorm-") as folder:
            draft = Path(folder, "draft")
            with draft.open("wb") as file:
                file.writelines(parts)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
    except OSError as error:
        raise InputError(f"{output}: cannot be written: {error.strerror}. Choose another path.") from None
