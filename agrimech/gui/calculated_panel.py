"""The released name of the one panel of elements."""

from agrimech.gui.element_panel import ElementPanel

CalculatedPanel = ElementPanel
