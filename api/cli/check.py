"""`mechnorm check`."""

import sys
from pathlib import Path

import click

import mechnorm
from mechnorm.calc.errors import InputError
from mechnorm.checking import check_file
from mechnorm.cli._shared import complain, json_bytes, refuse_overwriting, write_whole
from mechnorm.readers.files import Upload, load
from mechnorm.reports import text
from mechnorm.rules.check import fingerprint
from mechnorm.rules.report import Problem, Report, worst

_EXTENSIONS = {".json": "json", ".txt": "text"}


@click.command("check")
@click.argument("files", nargs=-1, required=True)
@click.option("--strict", is_flag=True, help="Let a warning fail too.")
@click.option("--explain", is_flag=True, help="Show every finding, and how each number came about.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), help="Form of the report.")
@click.option("--output", "-o", type=click.Path(path_type=Path), help="Write to a file; its extension sets the form.")
def command(files: tuple[str, ...], strict: bool, explain: bool, form: str | None, output: Path | None) -> None:
    """Check designs (YAML, JSON, TOML). "-" is standard input."""
    if output:
        refuse_overwriting(output, files)
        if not (form := form or _EXTENSIONS.get(output.suffix.lower())):
            raise InputError(f"{output}: the extension tells no format. Use {', '.join(_EXTENSIONS)}, or --format.")
    reports = [_report(name, explain) for name in files]
    if form == "json":
        data = [report.model_dump() for report in reports]
        content: bytes | str = json_bytes(data if len(data) > 1 else data[0])
    else:
        content = "\n\n".join(text.render(report, explain=explain) for report in reports if report.elements)
    if output:
        write_whole(output, (content.encode() if isinstance(content, str) else content) + b"\n")
    elif content:
        click.echo(content)
    for report in reports:
        complain(*report.errors, *(error for element in report.elements for error in element.errors))
    statuses = {"error": 2, "fail": 1, "incomplete": 1, "warn": int(strict), "pass": 0}
    raise click.exceptions.Exit(statuses[worst(report.verdict for report in reports)])


def _report(name: str, explain: bool) -> Report:
    """A file that cannot be read does not stop the others."""
    try:
        file = Upload("<stdin>", sys.stdin.buffer.read()) if name == "-" else load(name)
        return check_file(file, explain=explain)
    except InputError as error:
        errors = [Problem(message=line) for line in str(error).splitlines()]
        version = mechnorm.__version__
        return Report(
            name=None,
            verdict="error",
            version=version,
            fingerprint=fingerprint(),
            file=name,
            elements=[],
            errors=errors,
        )
