"""The released name of `agrimech.host.launch`."""

import sys

from agrimech.host import launch

sys.modules[__name__] = launch
