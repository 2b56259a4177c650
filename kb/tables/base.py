"""What all tables share."""

from typing import Any

from sqlalchemy import CheckConstraint, ForeignKey, MetaData, UniqueConstraint
from sqlmodel import Field, SQLModel

from mechnorm.calc.evidence import LEVELS


class Model(SQLModel):
    """Has its own metadata, so an application that embeds us keeps `SQLModel.metadata` to itself."""

    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "uq": "uq_%(table_name)s",
            "ck": "ck_%(table_name)s_%(constraint_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
        }
    )


class State(Model, table=True):
    """One row, which tells a process whether what it holds in memory is still current."""

    __tablename__ = "state"
    id: int = Field(primary_key=True)
    seed_digest: str
    own_digest: str | None  # of a company's imported rows
    revision: int


class Source(Model, table=True):
    """A publication, or the several that agree on a figure."""

    __tablename__ = "sources"
    citation: str = Field(primary_key=True)


class Fact(Model):
    """A row of reference data. A release replaces the rows that are `shipped`, and no others."""

    id: int | None = Field(default=None, primary_key=True)
    shipped: bool
    source: str = Field(foreign_key="sources.citation")
    evidence: str


def constraints(*key: str, **checks: str) -> tuple[Any, ...]:
    """A table's natural key and its named checks."""
    checks["evidence"] = f"evidence IN {LEVELS}"
    named = [CheckConstraint(condition, name=name) for name, condition in checks.items()]
    return (*named, UniqueConstraint(*key)) if key else tuple(named)


def refers_to(column: str) -> Any:
    """A foreign key that is checked at commit, so that a release can replace the row that it points to."""
    return Field(sa_column_args=[ForeignKey(column, deferrable=True, initially="DEFERRED")])
