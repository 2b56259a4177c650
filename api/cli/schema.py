"""`mechnorm schema`."""

import click

from mechnorm.cli._shared import format_option
from mechnorm.reports.layout import json_bytes
from mechnorm.reports.schema import design_schema


@click.command("schema")
@format_option
def command(form: str) -> None:
    """Print the JSON Schema of a design. It is JSON in either format."""
    click.echo(json_bytes(design_schema()))
