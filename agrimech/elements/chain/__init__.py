"""Roller chain drives: geometry, rating, inspection, and the stresses in plates and teeth."""

from agrimech.base.manifest import Manifest

MACROS = (
    "calibrate_chain",
    "chain_names",
    "export_sprocket",
    "make_chain_drive",
    "select_chain",
)
MANIFEST = Manifest(MACROS, {"Baler chain drive": "chain"})
