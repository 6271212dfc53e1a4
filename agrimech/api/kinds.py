"""Every kind of object. Importing this makes them all known, and the figures that they declare."""

from agrimech import elements
from agrimech.document import curve
from agrimech.study import feature

MODULES = [curve, feature, *map(elements.load, elements.manifests())]
