"""The service under load on loopback, against a route that does nothing."""

import asyncio
import random
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

from fastapi import FastAPI

from benchmarks.measure import Row, best
from benchmarks.processes import MECHNORM

_CONNECTIONS, _REQUESTS = 16, 250
empty = FastAPI()


@empty.get("/v1/fits")
async def nothing() -> None:
    return None


@contextmanager
def _serving(*command: str) -> Iterator[int]:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with subprocess.Popen([*command, "--port", str(port)], stderr=subprocess.DEVNULL) as server:
        try:
            while server.poll() is None:
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.1)
            yield port
        finally:
            server.terminate()


async def _client(port: int) -> None:
    """Bare sockets, so that the client costs far less than the server."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    for _ in range(_REQUESTS):
        writer.write(
            f"GET /v1/fits?designation={random.uniform(3, 500):.4f}H7/g6 HTTP/1.1\r\nHost: localhost\r\n\r\n".encode()
        )
        head = await reader.readuntil(b"\r\n\r\n")
        assert head.startswith(b"HTTP/1.1 200"), head
        await reader.readexactly(int(head.partition(b"content-length: ")[2].partition(b"\r")[0]))
    writer.close()


def _burst(port: int) -> None:
    async def all_clients() -> None:
        await asyncio.gather(*(_client(port) for _ in range(_CONNECTIONS)))

    asyncio.run(all_clients())


def load(_folder: Path) -> Iterator[Row]:
    commands = [[*MECHNORM, "serve"], [sys.executable, "-m", "uvicorn", "benchmarks.service:empty", "--no-access-log"]]
    with ExitStack() as stack:
        ports = [stack.enter_context(_serving(*command)) for command in commands]
        ours, theirs = (
            total / (_CONNECTIONS * _REQUESTS) for total in best(*(partial(_burst, port) for port in ports))
        )
    yield Row("`GET /v1/fits` under load", ours, "an empty FastAPI route", theirs, 2)
