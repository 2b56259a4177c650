"""The SQLModel tables, a module for each subject. Each table of facts is seeded from the CSV file of its name."""

import importlib
import pkgutil

from sqlalchemy import Table

from mechnorm.kb.tables.base import Fact, Model

for _subject in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_subject.name}")

FACTS: dict[str, type[Fact]] = {str(model.__tablename__): model for model in Fact.__subclasses__()}


def table_of(model: type[Model]) -> Table:
    return Model.metadata.tables[str(model.__tablename__)]
