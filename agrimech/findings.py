"""The released name of `agrimech.core.findings`."""

import sys

from agrimech.core import findings

sys.modules[__name__] = findings
