"""`mechnorm new`."""

import click
import yaml

from mechnorm.cli._shared import answer, format_option
from mechnorm.reports.starter import starter
from mechnorm.rules.registry import element_type


@click.command("new")
@click.argument("name", metavar="TYPE")
@format_option
def command(name: str, form: str) -> None:
    """Print a commented design file to start from."""
    design = starter(element_type(name))
    answer(form, yaml.safe_load(design), design.splitlines)
