"""The released name of `agrimech.base.parameters`."""

import sys

from agrimech.base import parameters

sys.modules[__name__] = parameters
