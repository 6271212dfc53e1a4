"""The contract of an element, without FreeCAD."""
