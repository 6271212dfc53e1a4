"""The released name of `agrimech.api.examples`."""

import sys

from agrimech.api import examples

sys.modules[__name__] = examples
