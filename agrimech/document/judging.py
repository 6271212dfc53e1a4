"""How a document judges a design, and the base of the objects that carry a verdict."""

from __future__ import annotations

from typing import Any, Callable, Mapping

from agrimech.base.errors import AgriMechError
from agrimech.base.text import Doubt
from agrimech.core.assessment import Assessment, Judge
from agrimech.core.verdict import Verdict
from agrimech.damage.calibration import Calibration
from agrimech.document import properties
from agrimech.document.curve import curves_for
from agrimech.document.feature import Feature
from agrimech.document.properties import SHOWN, update


def judge_for(
    kind: Callable[..., Assessment],
    document: Any,
    design: Any,
    calibration: Mapping[str, str] | None,
) -> Judge:
    """Return what assesses a solution of a design."""
    fitted = Calibration.from_map(calibration) if calibration else None
    return Judge(kind, design, curves_for(document, design), fitted)


class Judged(Feature):
    """An element or a result. Its properties show its verdict, for the tree and for expressions."""

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        for kind, name, tooltip in (
            ("String", "Verdict", "Whether it passes, fails or is doubtful."),
            ("StringList", "Reasons", "Each check that fails, and each doubt."),
        ):
            properties.ensure(obj, kind, name, "Figures", tooltip, SHOWN)

    def verdict(self, obj: Any) -> Verdict:
        """Return the verdict, or raise if the object has no figures."""
        raise NotImplementedError

    def publish(self, obj: Any) -> None:
        """Put the figures, the warnings and the verdict into the properties, or raise."""
        raise NotImplementedError

    def build(self, obj: Any) -> None:
        """Do what a recompute does before it publishes. This never solves."""

    def execute(self, obj: Any) -> None:
        """Recompute. On bad input the old shape and figures stay, and the verdict says so."""
        try:
            self.build(obj)
            self.publish(obj)
        except AgriMechError:
            self.show_verdict(obj)
            raise

    def refresh(self, obj: Any) -> None:
        try:
            self.publish(obj)
        except AgriMechError as error:
            update(obj, Warnings=_unknown(error).doubts)
            self.show_verdict(obj, _unknown(error))

    def show_verdict(self, obj: Any, verdict: Verdict | None = None) -> None:
        """Put a verdict into the properties: this one, or else the one that holds now."""
        try:
            verdict = verdict or self.verdict(obj)
        except AgriMechError as error:
            verdict = _unknown(error)
        update(obj, Reasons=verdict.reasons, Verdict=verdict.status)


def _unknown(error: AgriMechError) -> Verdict:
    return Verdict((), (Doubt("These figures are out of date: {:t}", error),))


class Outcome(Judged):
    """A result, as the element in its `Source` sees it."""

    def staleness(self, obj: Any) -> str:
        """Return why the stresses are no longer the element's, or an empty text if they are."""
        raise NotImplementedError

    def mark(self, obj: Any) -> None:
        """Show at once whether it is out of date."""
        raise NotImplementedError
