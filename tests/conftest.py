import os

import pytest
from hypothesis import HealthCheck, settings

from databases import Postgres
from mechnorm.kb import store

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
pytest.register_assert_rewrite("support")


@pytest.fixture(scope="session", autouse=True)
def own_database(tmp_path_factory):
    """One for all workers, so the user's own is never touched."""
    folder = tmp_path_factory.getbasetemp()
    folder = folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MECHNORM_DATABASE_URL", f"sqlite:///{folder / 'mechnorm.db'}")
        yield


@pytest.fixture(scope="session")
def postgres():
    server = Postgres()
    yield server
    server.remove()


@pytest.fixture(params=["sqlite", "postgresql"])
def empty_url(request, tmp_path):
    """The address of a database with nothing in it, once for each engine."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'new.db'}"
    return request.getfixturevalue("postgres").new_database()


@pytest.fixture
def fresh_database(empty_url, monkeypatch):
    """For a test that stores something: this process then uses a database of its own."""
    monkeypatch.setenv("MECHNORM_DATABASE_URL", empty_url)
    store.close()
    yield empty_url
    store.close()
