"""Screw conveyors: the rigid auger and the flexible spiral."""

from agrimech.base.manifest import Manifest

MACROS = ("export_flight_blanks", "flight_blanks", "make_auger", "make_spiral", "size_auger")
MANIFEST = Manifest(MACROS, {"Grain auger": "auger", "Feed spiral": "spiral"})
