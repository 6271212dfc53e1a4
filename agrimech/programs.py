"""The released name of `agrimech.host.programs`."""

import sys

from agrimech.host import programs

sys.modules[__name__] = programs
