"""The names of views as documents of format 1 have stored them."""

from agrimech.gui.elements.cutter.view import CutterView
from agrimech.gui.elements.part.view import ExistingView, PartView
from agrimech.gui.parametric_view import CurveView, ElementView, ParametricView

__all__ = ["CurveView", "CutterView", "ElementView", "ExistingView", "ParametricView", "PartView"]
