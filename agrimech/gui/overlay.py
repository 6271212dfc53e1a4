"""The legend and the labels of the 3D view. They are painted by Qt, so any text and theme reads."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Sequence

import FreeCADGui
import numpy as np
from pivy import coin

from agrimech.base.language import shown, shown_heading
from agrimech.base.units import rounded
from agrimech.gui.qt import Qt, QtCore, QtGui
from agrimech.gui.scene import colour_map, group
from agrimech.host.programs import require

_PAD, _LEADER, _BAR_WIDTH, _BAR_HEIGHT, _TICKS = 7, 70, 18, 190, 5  # pixels, but the last
_PAPER, _INK, _ALERT = "#fdfdfd", "#16181c", "#b3261e"


def _fonts() -> tuple[Any, Any]:
    plain = QtGui.QFont(FreeCADGui.getMainWindow().font())
    bold = QtGui.QFont(plain)
    bold.setBold(True)
    return bold, plain


def _text_size(texts: Sequence[str]) -> tuple[int, int]:
    """Return the width of lines whose first is bold, and the height of one line."""
    bold, plain = map(QtGui.QFontMetrics, _fonts())
    widths = [(plain if n else bold).horizontalAdvance(text) for n, text in enumerate(texts)]
    return max(widths), plain.height()


class _Canvas:
    """A transparent picture to paint on."""

    def __init__(self, width: int, height: int) -> None:
        ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
        self._image = QtGui.QImage(
            round(width * ratio), round(height * ratio), QtGui.QImage.Format_RGBA8888
        )
        self._image.setDevicePixelRatio(ratio)
        self._image.fill(Qt.transparent)
        self.painter = QtGui.QPainter(self._image)
        self.painter.setRenderHint(QtGui.QPainter.Antialiasing)

    def card(
        self, left: int, top: int, width: int, height: int, texts: Sequence[str], alert: bool
    ) -> None:
        """Paint a box with lines of text, the first of them bold."""
        painter, line = self.painter, _text_size(texts)[1]
        painter.setPen(QtGui.QColor(_ALERT if alert else _INK))
        painter.setBrush(QtGui.QColor(_PAPER))
        painter.drawRoundedRect(QtCore.QRectF(left + 0.5, top + 0.5, width - 1, height - 1), 4, 4)
        for number, text in enumerate(texts):
            painter.setFont(_fonts()[number > 0])
            painter.drawText(
                QtCore.QRectF(left + _PAD, top + _PAD + number * line, width, line), text
            )
            painter.setPen(QtGui.QColor(_INK))

    def node(self, at: Sequence[float], right: bool, top: bool) -> Any:
        """Return the picture with one of its corners at a point."""
        self.painter.end()
        image = self._image.transformed(QtGui.QTransform.fromScale(1, -1))
        node, move, pick = coin.SoImage(), coin.SoTranslation(), coin.SoPickStyle()
        node.image.setValue(
            coin.SbVec2s(image.width(), image.height()), 4, bytes(image.constBits())
        )
        node.horAlignment = coin.SoImage.RIGHT if right else coin.SoImage.LEFT
        node.vertAlignment = coin.SoImage.TOP if top else coin.SoImage.BOTTOM
        move.translation.setValue(*map(float, at))
        pick.style = coin.SoPickStyle.UNPICKABLE
        blend = coin.SoTransparencyType()
        blend.value = coin.SoTransparencyType.BLEND
        return group(pick, blend, move, node)


def label(point: np.ndarray, texts: Sequence[str], number: int, left: bool, alert: bool) -> Any:
    """Return a box of text with a leader to a point. They stand above and below it in turn."""
    below, texts = number % 2 == 1, [shown(text) for text in texts]
    width, line = _text_size(texts)
    width, height = width + 2 * _PAD, line * len(texts) + 2 * _PAD
    rise = _LEADER + number // 2 * 6 * line
    canvas = _Canvas(width + _LEADER, height + rise)
    tip = QtCore.QPointF(width + _LEADER if left else 0, 0 if below else height + rise)
    corner = QtCore.QPointF(width - 3 if left else _LEADER + 3, rise + 3 if below else height - 3)
    for colour, thickness in ((_PAPER, 3.5), (_INK, 1.5)):
        canvas.painter.setPen(QtGui.QPen(QtGui.QColor(colour), thickness))
        canvas.painter.drawLine(tip, corner)
    canvas.card(0 if left else _LEADER, rise * below, width, height, texts, alert)
    return _on_top(canvas.node(point.tolist(), right=left, top=below))


@dataclass
class Scale:
    """What the colours mean. `high` has the brightest one, and may be the smaller number."""

    texts: list[str]
    low: float
    high: float
    open_top: bool = False  # whether some values lie beyond `high`
    decades: bool = False  # whether the numbers are powers of ten

    def colours(self, values: np.ndarray) -> np.ndarray:
        """Return the colour of each value."""
        return colour_map((values - self.low) / (self.high - self.low))

    def ticks(self) -> dict[float, str]:
        """Return the text at each share of the bar, from its top."""
        locator = require("matplotlib.ticker").MaxNLocator(
            _TICKS + 1, steps=[1, 2, 5], integer=self.decades
        )
        ticks = {}
        for value in [self.high, *locator.tick_values(*sorted([self.low, self.high])), self.low]:
            share = (self.high - value) / (self.high - self.low)
            if share in (0, 1) or 0.08 < share < 0.92:
                plain = rounded(value) if share in (0, 1) else f"{value:g}"
                ticks[share] = rounded(10**value, 2) if self.decades else plain
        ticks[0] = "≥ " * self.open_top + ticks[0]
        return ticks


def legend(scale: Scale, alert: bool, slot: int) -> Any:
    """Return a colour bar in the view's upper left corner. Each `slot` stands further right."""
    texts, factor, offset = [], 1.0, 0.0
    for text in scale.texts:  # the first that ends in a unit has the bar's
        heading, *own = shown_heading(text)
        factor, offset = own if factor == 1 else (factor, offset)
        texts.append(heading)
    ticks = replace(
        scale, low=scale.low * factor + offset, high=scale.high * factor + offset
    ).ticks()
    width, line = _text_size(texts)
    width = max(width, _BAR_WIDTH + _PAD + _text_size(list(ticks.values()))[0]) + 2 * _PAD
    top = line * len(texts) + 2 * _PAD + line // 2
    height = top + _BAR_HEIGHT + _PAD + line // 2
    canvas = _Canvas(width, height)
    canvas.card(0, 0, width, height, texts, alert)
    canvas.painter.setRenderHint(QtGui.QPainter.Antialiasing, False)
    for row, colour in enumerate(colour_map(np.linspace(1, 0, _BAR_HEIGHT)).tolist()):
        canvas.painter.fillRect(_PAD, top + row, _BAR_WIDTH, 2, QtGui.QColor.fromRgbF(*colour))
    for share, text in ticks.items():
        middle = top + _BAR_HEIGHT * share
        canvas.painter.drawText(
            QtCore.QRectF(2 * _PAD + _BAR_WIDTH, middle - line / 2, width, line), text
        )

    # A camera of its own pins the legend to the screen.
    camera = coin.SoOrthographicCamera()
    camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
    camera.position.setValue(0, 0, 5)
    return _on_top(camera, canvas.node((-0.98 + 0.4 * slot, 0.97, 0), right=False, top=True))


def _on_top(*nodes: Any) -> Any:
    """Return nodes that are drawn over the model, and that fitting the view does not count."""
    skipped = coin.SoType.fromName("SoSkipBoundingGroup").createInstance
    return group(group(*nodes, kind=coin.SoAnnotation), kind=skipped)
