"""A hub that is pressed or shrunk on a shaft."""

from agrimech.base.manifest import Manifest

MACROS = ("make_press_fit", "suggest_fits")
MANIFEST = Manifest(MACROS, {"Sprocket hub": "press-fit"})
