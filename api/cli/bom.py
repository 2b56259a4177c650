"""`mechnorm bom`."""

from typing import Any

import click

from mechnorm.cli._reporting import Reporting, report_options
from mechnorm.parts.lists import check_parts


@click.command("bom")
@click.argument("file")
@report_options
def command(file: str, **options: Any) -> None:
    """Identify and check the lines of a parts list, or judge the substitutes of an offer."""
    Reporting(**options).run([file], check_parts)
