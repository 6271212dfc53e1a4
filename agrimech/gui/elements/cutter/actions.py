"""What the commands of cutters do."""

from __future__ import annotations

from typing import Any

from agrimech.elements.cutter.macros import service_work
from agrimech.gui.common_actions import solve


def analyse_service(obj: Any, method: str | None = None) -> None:
    """Analyse, and solve the blunter states too."""
    solve(obj, method, "analyse_service", service_work)
