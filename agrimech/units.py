"""The released name of `agrimech.base.units`."""

import sys

from agrimech.base import units

sys.modules[__name__] = units
