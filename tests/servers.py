"""A live server for the tests, on loopback."""

import os
import subprocess
import sys
import time
from contextlib import contextmanager, suppress

import httpx
import pytest

from databases import free_port

MECHNORM = [sys.executable, "-m", "mechnorm"]


class Server(httpx.Client):
    def __init__(self, url, *flags):
        port, self.environment = free_port(), os.environ | {"MECHNORM_DATABASE_URL": url}
        self.address = f"http://127.0.0.1:{port}"
        super().__init__(base_url=self.address, timeout=60, trust_env=False)
        self.process = subprocess.Popen([*MECHNORM, "serve", "--port", str(port), *flags], env=self.environment)

    def command(self, *arguments):
        done = subprocess.run([*MECHNORM, *map(str, arguments)], env=self.environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def until(self, path, status, **options):
        for _ in range(900):
            with suppress(httpx.TransportError):
                if (response := self.get(path, **options)).status_code == status:
                    return response
            assert self.process.poll() is None, "the server has stopped"
            time.sleep(0.1)
        return pytest.fail(f"{path} never answered {status}")


@contextmanager
def serving(url, count=1, flags=()):
    """They all start at once."""
    servers = [Server(url, *flags) for _ in range(count)]
    try:
        for server in servers:
            server.until("/healthz", 200)
        yield servers if count > 1 else servers[0]
    finally:
        for server in servers:
            server.close()
            server.process.terminate()
            server.process.wait()
