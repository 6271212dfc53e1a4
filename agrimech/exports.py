"""The released name of `agrimech.api.exports`."""

import sys

from agrimech.api import exports

sys.modules[__name__] = exports
