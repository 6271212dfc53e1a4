"""A plain bar, held at one end and bent to and fro at the other."""

from agrimech.base.manifest import Manifest

MANIFEST = Manifest(macros=("make_bar",), examples={"Plain bar": "part"})
