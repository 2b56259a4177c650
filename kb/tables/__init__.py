"""The SQLModel tables, a module for each subject. Each table of facts is seeded from the CSV file of its name."""

import importlib
import pkgutil
from functools import cache

from sqlalchemy import Table

from mechnorm.kb.tables.base import Fact, Model


@cache
def facts() -> dict[str, type[Fact]]:
    """Also completes `Model.metadata`. A model takes long to define, so a look-up imports only its own."""
    for subject in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{subject.name}")
    return {str(model.__tablename__): model for model in Fact.__subclasses__()}


def table_of(model: type[Model]) -> Table:
    return Model.metadata.tables[str(model.__tablename__)]
