"""The machine elements, one package each. They are found here, and named nowhere else."""

from __future__ import annotations

import importlib
import pkgutil
from types import ModuleType

from agrimech.base.manifest import Manifest


def manifests() -> dict[str, Manifest]:
    """Return each element's manifest by its folder's name, in the order of the menus."""
    names = (each.name for each in pkgutil.iter_modules(__path__))
    packages = {name: vars(importlib.import_module(f"{__name__}.{name}")) for name in names}
    # ``MACROS`` alone is the released way to make a package known.
    found = {n: own.get("MANIFEST") or Manifest(own["MACROS"]) for n, own in packages.items()}
    return dict(sorted(found.items(), key=lambda item: item[1].rank))


def macros() -> dict[str, tuple[str, ...]]:
    """Return the module of each element's macros, with their public names."""
    return {f"{__name__}.{name}.macros": each.macros for name, each in manifests().items()}


def load(name: str) -> ModuleType:
    """Return an element's macros. Importing them makes its kinds of object known."""
    return importlib.import_module(f"{__name__}.{name}.macros")
