"""`mechnorm serve`."""

import click

from mechnorm.calc.errors import InputError
from mechnorm.kb import access, store
from mechnorm.kb.database import URL_VARIABLE


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="Any other than loopback needs a key.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--workers", type=click.IntRange(1, 256), default=1, show_default=True, help="Number of processes.")
def command(host: str, port: int, workers: int) -> None:
    """Run the HTTP service and the web page."""
    import uvicorn

    from mechnorm.server.guard import is_loopback

    if store.database().is_temporary:
        raise InputError(f"the data folder cannot be written, so runs would be lost. Set {URL_VARIABLE}.")
    if not is_loopback(host) and not access.is_locked():
        raise InputError(
            f"without a key, anyone who reaches {host} could use it. Run `mechnorm keys create NAME` first."
        )
    uvicorn.run("mechnorm.server.app:app", host=host, port=port, workers=workers, access_log=False, ws="none")
