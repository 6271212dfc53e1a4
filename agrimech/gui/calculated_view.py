"""The released name of the one view of elements."""

from agrimech.gui.parametric_view import ElementView

CalculatedView = ElementView
