"""The released name of `agrimech.tables.spreadsheets`."""

import sys

from agrimech.tables import spreadsheets

sys.modules[__name__] = spreadsheets
