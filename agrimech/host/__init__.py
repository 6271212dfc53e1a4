"""Finding and starting FreeCAD and the programs."""
