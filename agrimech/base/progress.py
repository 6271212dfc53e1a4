"""Progress and cancellation, shared between a solve and whoever waits for it."""

from __future__ import annotations

import threading
from typing import Callable

from agrimech.base.errors import Cancelled
from agrimech.base.text import joined


class Progress:
    """The state of one long task. Safe to read and to cancel from another thread."""

    def __init__(self, listener: Callable[[float, str], None] | None = None) -> None:
        self.fraction = 0.0
        self.message = ""
        self._listener = listener
        self._cancelled = threading.Event()

    def report(self, fraction: float, message: str) -> None:
        """Record how far the task is, from 0 to 1; raise `Cancelled` if it should stop."""
        self.check()
        if (fraction, message) != (self.fraction, self.message):
            self.fraction, self.message = fraction, message
            if self._listener:
                self._listener(fraction, message)

    def check(self) -> None:
        """Raise `Cancelled` if the task should stop."""
        if self._cancelled.is_set():
            raise Cancelled("The analysis was cancelled.")

    def cancel(self) -> None:
        """Ask the task to stop at its next check."""
        self._cancelled.set()

    def part(self, start: float, end: float, prefix: str = "") -> Progress:
        """Return the progress of a sub-task that fills this one from `start` to `end`."""
        child = Progress(
            lambda done, text: self.report(
                min(start + done * (end - start), end), joined("", [prefix, text])
            )
        )
        child._cancelled = self._cancelled
        return child
