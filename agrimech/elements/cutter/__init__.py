"""The knife and shearbar of a drum cutter."""

from agrimech.base.manifest import Manifest

MANIFEST = Manifest(
    macros=("analyse_service", "make_cutter"),
    examples={"Forage cutter": "cutter"},
    rank=0,
    tools={"calibration": "fit the reference wear coefficient anew, and store it"},
)
