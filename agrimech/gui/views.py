"""The view provider of each kind of object."""

from __future__ import annotations

import importlib.util
import pkgutil

from agrimech.document.feature import Feature
from agrimech.document.result import Result
from agrimech.gui import elements
from agrimech.gui.parametric_view import ElementView
from agrimech.gui.result_view import ResultView
from agrimech.gui.view import VIEWS, View

for _package in pkgutil.iter_modules(elements.__path__):
    _name = f"{elements.__name__}.{_package.name}.view"
    if importlib.util.find_spec(_name):
        importlib.import_module(_name)


def view_for(kind: type[Feature]) -> type[View]:
    """Return the view that names a kind's role, or else that of any result or element."""
    return VIEWS.get(kind.role) or (ResultView if issubclass(kind, Result) else ElementView)
