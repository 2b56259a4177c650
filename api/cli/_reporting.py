"""What `check` and `bom` share: their options, the progress bar, the report and the exit status."""

import codecs
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import click

from mechnorm.calc.errors import InputError
from mechnorm.checking import Request, rulebook_of
from mechnorm.cli._shared import complain, refuse_overwriting, write_whole
from mechnorm.readers.files import Upload, load, read_all
from mechnorm.readers.tables import TableOptions, column_meanings
from mechnorm.reports.formats import FORMATS, render
from mechnorm.reports.text import summary
from mechnorm.rules.check import whole_report
from mechnorm.rules.report import AnyReport, problems_of, worst

F = TypeVar("F", bound=Callable[..., Any])
_LONG = 200  # rows

_OPTIONS = [
    click.option("--rules", multiple=True, metavar="PACK", help="Add a company's rule pack. May be repeated."),
    click.option("--sheet", help="Name or number of the sheet to read."),
    click.option("--column", "columns", multiple=True, metavar="HEADER=NAME", help="What a column stands for."),
    click.option("--encoding", help="Of a text file that is not Unicode, such as cp1250."),
    click.option("--strict", is_flag=True, help="Let a warning fail too."),
    click.option("--explain", is_flag=True, help="Show every finding, and how each number came about."),
    click.option("--format", "form", type=click.Choice(list(FORMATS)), help="Form of the report."),
    click.option(
        "--output", "-o", type=click.Path(path_type=Path), help="Write to a file; its extension sets the form."
    ),
]


def report_options(command: F) -> F:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


@dataclass
class Reporting:
    rules: Sequence[str]
    sheet: str | None
    columns: Sequence[str]
    encoding: str | None
    strict: bool
    explain: bool
    form: str | None
    output: Path | None
    type: str | None = None

    def run(self, files: Sequence[str], judge: Callable[[Upload, Request], AnyReport]) -> None:
        form = self._form([*files, *self.rules])
        columns = column_meanings(self.columns)
        explain = self.explain or form == "html"
        request = Request(
            rulebook_of(self.rules),
            explain,
            self.type,
            TableOptions(self.sheet, columns),
            brief=form in ("text", "csv", "xlsx"),
            progress=_progress,
        )
        reports = [self._report(name, judge, request) for name in files]
        self._write(render(form, reports, explain=explain, strict=self.strict, errors=bool(self.output)), form)
        for report in reports:
            complain(*report.errors, *(error for element in report.elements for error in element.errors))
            complain(*(report.notes if self.output or form in ("csv", "junit") else []))
            complain(*([summary(report)] if self.output else []))
        statuses = {"error": 2, "fail": 1, "incomplete": 1, "warn": int(self.strict)}
        raise click.exceptions.Exit(statuses.get(worst(report.verdict for report in reports), 0))

    def _form(self, inputs: Sequence[str]) -> str:
        if self.output is None:
            if self.form == "xlsx" and sys.stdout.isatty():
                raise InputError("a workbook cannot be shown here. Give --output report.xlsx.")
            return self.form or "text"
        refuse_overwriting(self.output, inputs)
        by_extension = {form.extension: name for name, form in FORMATS.items()}
        if form := self.form or by_extension.get(self.output.suffix.lower()):
            return form
        raise InputError(f"{self.output}: the extension tells no format. Use {', '.join(by_extension)}, or --format.")

    def _report(self, name: str, judge: Callable[[Upload, Request], AnyReport], request: Request) -> AnyReport:
        """A file that cannot be read does not stop the others."""
        try:
            if name == "-":
                return judge(Upload("<stdin>", read_all(sys.stdin.buffer, "<stdin>"), None, self.encoding), request)
            file = load(name, self.encoding)
            report = judge(file, request)
        except InputError as error:
            return whole_report([], request.rulebook, name, problems_of(error))
        if self.output:
            refuse_overwriting(self.output, file.named)
        return report

    def _write(self, content: bytes, form: str) -> None:
        if self.output:
            mark = codecs.BOM_UTF8 if form == "csv" else b""  # or Excel takes it for ANSI
            write_whole(self.output, mark, content)
        else:
            click.echo(content.decode() if form == "text" else content, nl=False)


def _progress(items: Iterable[Any], count: int) -> Iterator[Any]:
    hidden = count < _LONG or not sys.stderr.isatty()
    with click.progressbar(
        items, count, "Checking", hidden, show_pos=True, file=sys.stderr, update_min_steps=50
    ) as bar:
        yield from bar
