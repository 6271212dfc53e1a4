"""The released name of `agrimech.host.registration`."""

import sys

from agrimech.host import registration

sys.modules[__name__] = registration
