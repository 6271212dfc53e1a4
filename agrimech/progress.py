"""The released name of `agrimech.base.progress`."""

import sys

from agrimech.base import progress

sys.modules[__name__] = progress
