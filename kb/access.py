"""The keys that open the service."""

import hashlib
import re
import secrets
from dataclasses import dataclass
from typing import Literal, get_args

from sqlalchemy import insert, select, update

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean
from mechnorm.kb import store
from mechnorm.kb.database import now
from mechnorm.kb.tables import table_of
from mechnorm.kb.tables.service import ApiKey

Role = Literal["read", "check", "admin"]
ROLES: tuple[Role, ...] = get_args(Role)  # each includes those before it
_KEYS = table_of(ApiKey)


@dataclass(frozen=True)
class Key:
    name: str
    role: Role
    created_at: str
    revoked_at: str | None


def create(name: str, role: Role) -> str:
    """Returns the key itself, which is not kept."""
    if not re.fullmatch(r"\w[\w .@-]{0,63}", name):
        raise InputError("a key's name has 1 to 64 letters, digits, blanks, dots and dashes. Choose another.")
    secret = f"mn_{secrets.token_urlsafe(32)}"
    with store.changing() as connection:
        if connection.scalar(select(_KEYS.c.name).where(_KEYS.c.name == name)):
            raise InputError(f'there is a key "{name}" already, and stored runs may name it. Choose another name.')
        connection.execute(insert(_KEYS).values(name=name, role=role, digest=_digest(secret), created_at=now()))
    return secret


def revoke(name: str) -> None:
    if name not in (names := [key.name for key in all_keys()]):
        raise InputError(f'there is no key "{name}". {did_you_mean(name, names, "`mechnorm keys list` shows them.")}')
    with store.changing() as connection:
        connection.execute(
            update(_KEYS).where(_KEYS.c.name == name, _KEYS.c.revoked_at.is_(None)).values(revoked_at=now())
        )


def all_keys() -> list[Key]:
    return list(_by_digest().values())


def is_locked() -> bool:
    """Revoking the last key does not open the service again."""
    return bool(_by_digest())


def valid(secret: str) -> Key | None:
    key = _by_digest().get(_digest(secret))
    return key if key and not key.revoked_at else None


def _digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


@store.remembered
def _by_digest() -> dict[str, Key]:
    with store.database().connect() as connection:
        found = connection.execute(select(_KEYS).order_by(_KEYS.c.created_at))
        return {row.digest: Key(row.name, row.role, row.created_at, row.revoked_at) for row in found}
