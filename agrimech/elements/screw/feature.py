"""The base of the auger's and the spiral's document objects."""

from agrimech.document.element import Element


class Conveyor(Element):
    """A screw that conveys."""
