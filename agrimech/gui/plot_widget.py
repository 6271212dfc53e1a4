"""Plots in a panel. They are drawn as pictures, which needs no Qt binding of matplotlib's."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from agrimech.base.errors import AgriMechError
from agrimech.base.language import shown
from agrimech.gui.qt import Qt, QtCore, QtGui, QtWidgets

_HEIGHT = 145  # pixels for each plot
_DELAY = 120  # ms; the model follows a slider at once, the plots when it rests
_DPI = 96


class PlotWidget(QtWidgets.QLabel):
    """Shows the figure that `make` returns for the size of one plot in inches."""

    def __init__(self, make: Callable[[tuple[float, float]], Any]) -> None:
        super().__init__()
        self._make = make
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.setTextFormat(Qt.PlainText)
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._draw)

    def schedule(self) -> None:
        """Draw anew, soon."""
        self._timer.start(_DELAY)

    def stop(self) -> None:
        """Never draw again."""
        self._timer.timeout.disconnect()

    def resizeEvent(self, event: Any) -> None:
        """Follow the panel's width."""
        if event.size().width() != event.oldSize().width():
            self.schedule()

    def _draw(self) -> None:
        try:
            figure = self._make((max(self.width(), 200) / _DPI, _HEIGHT / _DPI))
        except AgriMechError as error:
            self.setText(shown(str(error)))
            return
        ratio = self.devicePixelRatioF()
        figure.set_dpi(_DPI * ratio)
        figure.canvas.draw()
        pixels = np.asarray(figure.canvas.buffer_rgba())
        data = pixels.tobytes()
        image = QtGui.QImage(data, pixels.shape[1], pixels.shape[0], QtGui.QImage.Format_RGBA8888)
        picture = QtGui.QPixmap.fromImage(image.copy())
        picture.setDevicePixelRatio(ratio)
        self.setFixedHeight(round(pixels.shape[0] / ratio))
        self.setPixmap(picture)
