import pytest

from servers import serving


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """One without keys, which tests share."""
    with serving(f"sqlite:///{tmp_path_factory.mktemp('server') / 'shared.db'}") as running:
        yield running
