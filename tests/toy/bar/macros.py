"""The bar and its result as document objects, and its maker."""

import Part

from agrimech.document.element import Element
from agrimech.document.result import Result

from .analysis import BarAssessment, BarCalculation, BarDesign, BarJob, BarSolution

EXAMPLES = {"Plain bar": ("Bar", {})}


class Bar(Element):
    role, result_role = "Bar", "BarResult"
    design_class = BarDesign
    calculation_class = BarCalculation
    assessment_class = BarAssessment

    def pieces(self, design):
        return {"bar": [Part.makeBox(design.length, design.width, design.height)]}

    @classmethod
    def job_type(cls):
        return BarJob


class BarResult(Result):
    role = "BarResult"
    solution_class = BarSolution
    assessment_class = BarAssessment


def make_bar(doc=None, **properties):
    """Add a bar."""
    return Bar.make(doc, properties)
