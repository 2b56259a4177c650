"""`mechnorm keys`."""

import click

from mechnorm.cli._shared import answer, complain, format_option
from mechnorm.kb import access
from mechnorm.reports.layout import columns


@click.group("keys")
def command() -> None:
    """Manage the keys of the service. Once one exists, every request needs one."""


@command.command()
@click.argument("name")
@click.option("--role", type=click.Choice(access.ROLES), default="check", show_default=True, help="What it may do.")
@format_option
def create(name: str, role: access.Role, form: str) -> None:
    """Make a key and print it, this once.

    `read` looks up and reads runs, `check` also submits, `admin` also stores packs.
    """
    secret = access.create(name, role)
    answer(form, {"name": name, "role": role, "key": secret}, lambda: [secret])
    complain("Keep it now: only its hash is stored. Send it as `Authorization: Bearer KEY`.")


@command.command("list")
@format_option
def list_keys(form: str) -> None:
    """Show each key's name, role and dates."""
    found = access.all_keys()
    rows = [
        [k.name, k.role, f"made {k.created_at[:10]}", k.revoked_at and f"revoked {k.revoked_at[:10]}"] for k in found
    ]
    answer(form, found, lambda: columns(rows) or ["There are no keys. The service is open, on loopback only."])


@command.command()
@click.argument("name")
@format_option
def revoke(name: str, form: str) -> None:
    """End a key, on every server."""
    access.revoke(name)
    answer(form, {"name": name, "revoked": True}, lambda: [f"{name} is revoked."])
