"""`mechnorm check`."""

from typing import Any

import click

from mechnorm.checking import check_file
from mechnorm.cli._reporting import Reporting, report_options


@click.command("check")
@click.argument("files", nargs=-1, required=True)
@click.option("--type", metavar="TYPE", help="Element type of a table's rows, unless they name it.")
@report_options
def command(files: tuple[str, ...], **options: Any) -> None:
    """Check designs (YAML, JSON, TOML) or tables with one element a row (CSV, TSV, XLSX, XLS, ODS).

    "-" is standard input.
    """
    Reporting(**options).run(files, check_file)
