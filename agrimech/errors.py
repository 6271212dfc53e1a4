"""The released name of `agrimech.base.errors`."""

import sys

from agrimech.base import errors

sys.modules[__name__] = errors
