"""How a document judges a design: by its fatigue curves, and an element's calibration."""

from __future__ import annotations

from typing import Any, Callable, Mapping

from agrimech.core.assessment import Judge
from agrimech.damage.calibration import Calibration
from agrimech.document.curve import curves_for


def judge_for(
    kind: Callable[..., Any], document: Any, design: Any, calibration: Mapping[str, str] | None
) -> Judge:
    """Return what assesses a solution of a design."""
    fitted = Calibration.from_map(calibration) if calibration else None
    return Judge(kind, design, curves_for(document, design), fitted)
