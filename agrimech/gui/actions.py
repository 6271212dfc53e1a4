"""The released names of actions that now stand in `common_actions` and with their elements."""

from __future__ import annotations

from functools import partial
from typing import Any

from agrimech.gui import common_actions
from agrimech.gui.common_actions import *  # noqa: F403
from agrimech.gui.elements.cutter.actions import analyse_service
from agrimech.gui.elements.part.actions import create_part_analysis as create_part_analysis
from agrimech.gui.elements.part.actions import use_result as use_result

create_cutter = partial(common_actions.add, kind="cutter")


def analyse(obj: Any, method: str | None = None, service: bool = False) -> None:  # type: ignore[no-redef]
    """Analyse an element, and with `service` its blunter states too."""
    (analyse_service if service else common_actions.analyse)(obj, method)
