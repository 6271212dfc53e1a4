"""What the layers above lend to documents. `agrimech` itself sets these, and loads nothing yet."""

from __future__ import annotations

from typing import Any, Callable

load_kinds: Callable[[], None]
"""Imports every kind of object."""

view_for: Callable[[Any], Any]
"""Returns the class of the view provider for a proxy's class."""
