"""Stored rule packs, by name and version."""

import json
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, insert, select

from mechnorm.calc.errors import InputError
from mechnorm.calc.wording import did_you_mean, listed
from mechnorm.kb import store
from mechnorm.kb.database import now
from mechnorm.kb.errors import Conflict
from mechnorm.kb.tables import table_of
from mechnorm.kb.tables.service import StoredPack

_PACKS = table_of(StoredPack)


@dataclass(frozen=True)
class Version:
    name: str
    version: int | str
    created_at: str
    key_name: str | None
    content: dict[str, Any]


def put(content: dict[str, Any], key_name: str) -> tuple[Version, bool]:
    """The stored version, and whether it is new. A pack without a version gets the next number, if it has changed."""
    name = str(content["pack"])
    with store.changing() as connection:
        earlier = _read(connection).get(name, [])
        if "version" not in content:
            if earlier and earlier[-1].content == content | {"version": earlier[-1].content["version"]}:
                return earlier[-1], False
            content = content | {
                "version": 1 + max((v.version for v in earlier if isinstance(v.version, int)), default=0)
            }
        version = str(content["version"])
        for same in (each for each in earlier if str(each.version) == version):
            if same.content != content:
                raise Conflict(
                    f"version {version} of {name} is stored with other rules. Give the new rules a new version."
                )
            return same, False
        values = {"name": name, "version": version, "created_at": now(), "key_name": key_name}
        connection.execute(insert(_PACKS).values(**values, content=json.dumps(content)))
        return _read(connection)[name][-1], True


def find(wanted: str) -> Version:
    """`name` is the version that was stored last, `name@3` that version."""
    name, _, version = wanted.partition("@")
    if name not in all_packs():
        hint = did_you_mean(name, all_packs(), "GET /v1/packs lists them.")
        raise InputError(f'there is no pack "{name}". {hint}', name="rules")
    versions = {str(each.version): each for each in all_packs()[name]}
    if version and version not in versions:
        raise InputError(f'{name} has no version "{version}". Choose {listed(versions)}.', name="rules")
    return versions[version] if version else all_packs()[name][-1]


@store.remembered
def all_packs() -> dict[str, list[Version]]:
    with store.database().connect() as connection:
        return _read(connection)


def _read(connection: Connection) -> dict[str, list[Version]]:
    versions = []
    for row in connection.execute(select(_PACKS).order_by(_PACKS.c.sequence)):
        content = json.loads(row.content)
        version = content["version"] if type(content["version"]) is int else row.version
        versions.append(Version(row.name, version, row.created_at, row.key_name or None, content))
    return store.grouped(versions, lambda version: version.name)
