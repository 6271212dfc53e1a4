"""The released names of the one element and the one result."""

from agrimech.document.element import METHOD
from agrimech.document.element import Element as CalculatedElement
from agrimech.document.links import Followed
from agrimech.document.result import Result as AssessedResult

__all__ = ["METHOD", "AssessedResult", "CalculatedElement", "Followed"]
