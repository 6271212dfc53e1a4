"""The released name of `agrimech.base.language`."""

import sys

from agrimech.base import language

sys.modules[__name__] = language
