"""What the service keeps: runs, rule packs and keys. No release touches these rows. Times are ISO 8601, UTC."""

from sqlalchemy import CheckConstraint, Index, UniqueConstraint
from sqlmodel import Field

from mechnorm.kb.tables.base import Model


class StoredRun(Model, table=True):
    """Written once, and never changed. `options` is JSON; `report` and `sheet` are JSON, compressed with zlib."""

    __tablename__ = "runs"
    __table_args__ = (UniqueConstraint("key_name", "idempotency_key"), Index("ix_runs_id", "id", unique=True))
    sequence: int | None = Field(default=None, primary_key=True)
    id: str
    kind: str
    created_at: str
    key_name: str
    idempotency_key: str | None
    request_digest: str
    recheck_of: str | None
    name: str | None
    verdict: str
    version: str
    fingerprint: str
    file_name: str | None
    options: str
    input: bytes
    report: bytes
    sheet: bytes | None


class RunMetadata(Model, table=True):
    """Each plain value under a run's `metadata`, so that runs can be found by it."""

    __tablename__ = "run_metadata"
    name: str = Field(primary_key=True)
    value: str = Field(primary_key=True)
    run: int = Field(primary_key=True, foreign_key="runs.sequence")


class StoredPack(Model, table=True):
    """One version of a rule pack, as JSON. A version never changes."""

    __tablename__ = "packs"
    __table_args__ = (UniqueConstraint("name", "version"),)
    sequence: int | None = Field(default=None, primary_key=True)
    name: str
    version: str
    created_at: str
    key_name: str
    content: str


class ApiKey(Model, table=True):
    """A key is random and long, so its plain SHA-256 cannot be reversed. A revoked one keeps its name."""

    __tablename__ = "api_keys"
    __table_args__ = (CheckConstraint("role IN ('read', 'check', 'admin')", name="role"), UniqueConstraint("digest"))
    name: str = Field(primary_key=True)
    role: str
    digest: str
    created_at: str
    revoked_at: str | None
