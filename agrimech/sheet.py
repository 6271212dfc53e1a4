"""The released name of `agrimech.tables.sheet`."""

import sys

from agrimech.tables import sheet

sys.modules[__name__] = sheet
