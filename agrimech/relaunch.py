"""The released name of `agrimech.host.relaunch`."""

import sys

from agrimech.host import relaunch

sys.modules[__name__] = relaunch
