"""The released name of `agrimech.base.materials`."""

import sys

from agrimech.base import materials

sys.modules[__name__] = materials
