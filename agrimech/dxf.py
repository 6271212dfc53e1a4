"""The released name of `agrimech.tables.dxf`."""

import sys

from agrimech.tables import dxf

sys.modules[__name__] = dxf
