"""The released name of `agrimech.core.display`."""

import sys

from agrimech.core import display

sys.modules[__name__] = display
