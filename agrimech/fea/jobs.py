"""The released name of `agrimech.core.jobs`."""

import sys

from agrimech.core import jobs

sys.modules[__name__] = jobs
