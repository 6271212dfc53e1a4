"""The released name of `agrimech.core.assessment`."""

import sys

from agrimech.core import assessment

sys.modules[__name__] = assessment
