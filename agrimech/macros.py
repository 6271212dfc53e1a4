"""The released name of `agrimech.api.macros`."""

import sys

from agrimech.api import macros

sys.modules[__name__] = macros
